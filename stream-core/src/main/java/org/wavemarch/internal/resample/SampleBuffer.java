package org.wavemarch.internal.resample;

import java.util.Arrays;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;

/**
 * The samples around the present step, with their missing values bridged. Positions are in steps. A sample keeps its
 * index for as long as it is held.
 */
final class SampleBuffer {
    private static final int MOST_NUMBERS = 1 << 26;

    /** Longer gaps are bridged by a straight line, since a cubic would swing. */
    private static final int LONGEST_CUBIC_GAP = 3;

    private final int channels;

    /** Each row: the position, the usual spacing there, the values, and 1 for each value that is a guess. */
    private final int width;

    private double[] rows;
    private long offset;
    private long first;
    private long end;

    SampleBuffer(int channels) {
        this.channels = channels;
        this.width = 2 + 2 * channels;
        this.rows = new double[256 * width];
    }

    long first() {
        return first;
    }

    /** One past the newest sample. */
    long end() {
        return end;
    }

    double position(long sample) {
        return rows[row(sample)];
    }

    double usualSpacing(long sample) {
        return rows[row(sample) + 1];
    }

    double value(long sample, int channel) {
        return rows[row(sample) + 2 + channel];
    }

    /** The sum of the values of consecutive samples, each times its weight. */
    double weighted(long from, double[] weights, int count, int channel) {
        double sum = 0;
        for (int i = 0, at = row(from) + 2 + channel; i < count; i++, at += width) {
            sum += weights[i] * rows[at];
        }
        return sum;
    }

    void dropBefore(long sample) {
        first = Math.max(first, sample);
    }

    void shift(double steps) {
        for (long sample = first; sample < end; sample++) {
            rows[row(sample)] -= steps;
        }
    }

    /** Adds a sample. A NaN holds the value before it, until a real one comes and the gap can be bridged. */
    void add(double position, double usualSpacing, double[] values, boolean guessed) {
        makeRoom();
        long sample = end++;
        int row = row(sample);
        rows[row] = position;
        rows[row + 1] = usualSpacing;
        for (int channel = 0; channel < channels; channel++) {
            boolean missing = Double.isNaN(values[channel]);
            rows[row + 2 + channel] = !missing ? values[channel] : sample > first ? value(sample - 1, channel) : 0;
            rows[row + 2 + channels + channel] = missing || guessed ? 1 : 0;
            if (!missing && !guessed) {
                bridge(sample, channel);
            }
        }
    }

    private void bridge(long newest, int channel) {
        if (isGuess(newest - 1, channel)) {
            long before = lastKnown(newest - 1, channel);
            boolean nothingYet = before == 0 && isGuess(0, channel);
            interpolate(
                    channel,
                    nothingYet ? 0 : before + 1,
                    newest,
                    nothingYet ? new long[] {newest} : new long[] {before, newest});
        } else if (isGuess(newest - 2, channel)) {
            long after = newest - 1;
            long before = lastKnown(newest - 2, channel);
            if (after - before - 1 <= LONGEST_CUBIC_GAP && before > first && !isGuess(before - 1, channel)) {
                double lever = Math.min(position(before) - position(before - 1), position(newest) - position(after));
                if (position(after) - position(before) < (LONGEST_CUBIC_GAP + 1.5) * lever) {
                    interpolate(channel, before + 1, after, new long[] {before - 1, before, after, newest});
                }
            }
        }
    }

    private long lastKnown(long from, int channel) {
        long sample = from;
        while (sample > first && isGuess(sample, channel)) {
            sample--;
        }
        return sample;
    }

    private void interpolate(int channel, long from, long to, long[] nodes) {
        for (long sample = from; sample < to; sample++) {
            double sum = 0;
            for (long node : nodes) {
                double term = value(node, channel);
                for (long other : nodes) {
                    if (other != node) {
                        term *= (position(sample) - position(other)) / (position(node) - position(other));
                    }
                }
                sum += term;
            }
            rows[row(sample) + 2 + channel] = sum;
        }
    }

    private boolean isGuess(long sample, int channel) {
        return sample >= first && rows[row(sample) + 2 + channels + channel] != 0;
    }

    private int row(long sample) {
        return (int) (sample - offset) * width;
    }

    private void makeRoom() {
        if (row(end) + width <= rows.length) {
            return;
        }
        int used = (int) (end - first) * width;
        if (used > MOST_NUMBERS) {
            throw new InvalidInputException("The input has millions of samples for each time step."
                    + " Check the unit of its times, or take a shorter step.");
        }
        double[] target = 2 * (used + width) > rows.length ? new double[4 * (used + width)] : rows;
        System.arraycopy(rows, row(first), target, 0, used);
        rows = target;
        offset = first;
    }

    void exchange(State state) {
        double[] held = state.resizable(Arrays.copyOfRange(rows, row(first), row(end)));
        first = state.exchange(first);
        end = state.exchange(end);
        if (state.isRestoring()) {
            rows = held;
            offset = first;
        }
    }
}
