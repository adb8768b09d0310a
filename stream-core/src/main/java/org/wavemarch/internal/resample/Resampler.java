package org.wavemarch.internal.resample;

import java.util.Arrays;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Model;

/**
 * Takes samples at any rising positions, and gives band-limited values at the whole positions 0, 1, 2, and so on.
 *
 * <p>The filter is as wide as the step or as the samples' spacing, whichever is longer, so it removes aliases from fast
 * input and images from slow input. A dropout is filled on demand, so its length costs no memory.
 */
final class Resampler {
    /** A spacing of more than so many usual ones is a dropout. Less is jitter, which the weights mend better. */
    private static final double DROPOUT = 1.9;

    private static final int LOOK_AHEAD = Model.lookAheadSteps();
    private static final double EVEN_TOLERANCE = 1e-3;
    private static final double SAME_PHASE = 1e-5;
    private static final double EDGE = 1e-4;

    private final SampleBuffer samples;
    private final double[] spacings = new double[5];
    private final double[] sorted = new double[5];
    private final double[] target;
    private final double[] filler;
    private int spacingsSeen;
    private double usualSpacing = 1;
    private double targetPosition;
    private long rowsToTarget;
    private boolean ended;

    /** The samples from this one on are evenly spaced. */
    private long evenFrom;

    private double evenSpacing;

    /** The next position to give, and the first sample at or after it. */
    private double point;

    private long centre;
    private double[] weights = new double[0];
    private double[] offsets = new double[0];
    private double[] spans = new double[0];

    /** Where the weights' samples lay, if they were even. Even input mostly needs the same weights again. */
    private int evenCount;

    private double evenFirst;
    private double evenLast;

    Resampler(int channels) {
        samples = new SampleBuffer(channels);
        target = new double[channels];
        filler = new double[channels];
    }

    /** The array that {@link #add} takes the values from. */
    double[] incoming() {
        return target;
    }

    /** Adds a sample. Only while not {@link #ready}. */
    void add(double position) {
        targetPosition = position;
        rowsToTarget = 1;
        if (samples.end() > 0) {
            double spacing = position - newest();
            if (spacing <= 0) {
                rowsToTarget = 0; // Closer than rounding: it adds nothing.
                return;
            }
            observe(spacing);
            double pitch = Math.max(1, usualSpacing);
            rowsToTarget = spacing > DROPOUT * pitch ? Math.round(spacing / pitch) : 1;
        }
        advanceToTarget();
    }

    /** Follows the median of the last few spacings, which one dropout or one doubled sample does not move. */
    private void observe(double spacing) {
        spacings[spacingsSeen % spacings.length] = spacing;
        spacingsSeen = spacingsSeen == 2 * spacings.length - 1 ? spacings.length : spacingsSeen + 1;
        if (spacingsSeen == 1 || Math.abs(spacing - usualSpacing) > SAME_PHASE * usualSpacing) {
            int count = Math.min(spacingsSeen, spacings.length);
            System.arraycopy(spacings, 0, sorted, 0, count);
            Arrays.sort(sorted, 0, count);
            usualSpacing = sorted[(count - 1) / 2];
        }
    }

    private void advanceToTarget() {
        long newest = samples.end() - 1;
        double position = targetPosition;
        if (rowsToTarget > 1) {
            position = newest() + (targetPosition - newest()) / (double) rowsToTarget;
            for (int channel = 0; channel < filler.length; channel++) {
                double from = samples.value(newest, channel);
                filler[channel] = from + (target[channel] - from) / (double) rowsToTarget;
            }
        }
        if (newest >= 0 && Math.abs(position - newest() - evenSpacing) > EVEN_TOLERANCE * evenSpacing) {
            evenSpacing = position - newest();
            evenFrom = newest;
        }
        samples.add(position, usualSpacing, rowsToTarget > 1 ? filler : target, rowsToTarget > 1);
        rowsToTarget--;
    }

    /** No more samples will come. */
    void end() {
        ended = true;
    }

    /** Whether the next position can be given. After the end it always can, if it {@link #isCovered}. */
    boolean ready() {
        while (!seesFarEnough()) {
            if (rowsToTarget == 0) {
                return ended;
            }
            advanceToTarget();
        }
        return true;
    }

    /** Whether the next position is within the input. */
    boolean isCovered() {
        return samples.end() > 0 && point <= newest() + Clock.SLACK;
    }

    private boolean seesFarEnough() {
        if (samples.end() < 2) {
            return false;
        }
        while (centre < samples.end() - 1 && samples.position(centre) < point) {
            centre++;
        }
        // There is no need to wait for a sample that will fall outside the filter.
        double expected = newest() + (1 - Clock.SLACK) * Math.min(usualSpacing, localSpacing());
        return expected > point + LowPass.REACH * scale() || lookAheadIsSpent();
    }

    /** Where samples crowd together after sparse ones, the filter would wait for more of them than is promised. */
    private boolean lookAheadIsSpent() {
        long earliest = samples.end() - 1 - LOOK_AHEAD;
        double step = point + LowPass.REACH - LOOK_AHEAD; // The step that waits for this position.
        return newest() >= step + LOOK_AHEAD && earliest >= samples.first() && samples.position(earliest) >= step;
    }

    private double localSpacing() {
        return samples.usualSpacing(Math.min(Math.max(centre, 1), samples.end() - 1));
    }

    private double scale() {
        return Math.max(1, LowPass.SCALE_PER_SPACING * localSpacing());
    }

    private double newest() {
        return samples.position(samples.end() - 1);
    }

    /** A channel at the next position, with all its frequencies: a straight line between the samples around it. */
    double unfiltered(int channel) {
        long before = Math.max(samples.first(), centre - 1);
        double from = samples.position(before);
        double share = before == centre ? 0 : Math.min(1, (point - from) / (samples.position(centre) - from));
        return samples.value(before, channel)
                + share * (samples.value(centre, channel) - samples.value(before, channel));
    }

    /** The channels at the next position. */
    void evaluate(double[] values) {
        double scale = scale();
        double reach = (LowPass.REACH - EDGE) * scale;
        long from = samples.first();
        while (from < centre && samples.position(from) < point - reach) {
            from++;
        }
        samples.dropBefore(from - 1);
        long to = samples.end();
        while (to > centre + 1 && samples.position(to - 1) > point + reach) {
            to--;
        }
        int count = (int) (to - from);
        weigh(from, count, scale);
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = samples.weighted(from, weights, count, channel);
        }
    }

    private void weigh(long from, int count, double scale) {
        double first = samples.position(from) - point;
        double last = samples.position(from + count - 1) - point;
        double needed = LowPass.REACH * scale - (1 + EVEN_TOLERANCE) * evenSpacing;
        boolean even = evenFrom <= from && -first >= needed && last >= needed;
        if (even
                && count == evenCount
                && Math.abs(first - evenFirst) + Math.abs(last - evenLast) < SAME_PHASE * scale) {
            return;
        }
        if (spans.length < count) {
            weights = new double[2 * count];
            offsets = new double[2 * count];
            spans = new double[2 * count];
        }
        for (int i = 0; i < count; i++) {
            offsets[i] = (samples.position(from + i) - point) / scale;
            spans[i] = even ? 1 : (halfSpacing(from + i, scale) + halfSpacing(from + i + 1, scale)) / scale;
            weights[i] = spans[i] * LowPass.at(offsets[i]);
        }
        if (even) {
            LowPass.normalise(weights, count);
        } else {
            LowPass.correct(weights, offsets, spans, count);
        }
        evenCount = even ? count : 0;
        evenFirst = first;
        evenLast = last;
    }

    /** Half the distance from a sample to the one before it, or to where that would be. */
    private double halfSpacing(long sample, double scale) {
        boolean known = sample > samples.first() && sample < samples.end();
        double spacing = known ? samples.position(sample) - samples.position(sample - 1) : localSpacing();
        return Math.min(spacing / 2, scale);
    }

    /** Moves on to the next position. */
    void advance() {
        point++;
    }

    /** The next position. */
    double point() {
        return point;
    }

    /** Renumbers the positions so that the next is 0, which keeps them small and so precise. */
    void rebase() {
        samples.shift(point);
        targetPosition -= point;
        point = 0;
    }

    void exchange(State state) {
        samples.exchange(state);
        state.exchange(spacings);
        state.exchange(target);
        spacingsSeen = state.exchange(spacingsSeen);
        usualSpacing = state.exchange(usualSpacing);
        targetPosition = state.exchange(targetPosition);
        rowsToTarget = state.exchange(rowsToTarget);
        ended = state.exchange(ended);
        evenFrom = state.exchange(evenFrom);
        evenSpacing = state.exchange(evenSpacing);
        point = state.exchange(point);
        centre = state.exchange(centre);
        weights = state.resizable(weights);
        evenCount = state.exchange(evenCount);
        evenFirst = state.exchange(evenFirst);
        evenLast = state.exchange(evenLast);
    }
}
