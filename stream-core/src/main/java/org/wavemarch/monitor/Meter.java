package org.wavemarch.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.levelfilter.Band;
import org.wavemarch.internal.levelfilter.Filter;
import org.wavemarch.internal.levelfilter.WeightingCurve;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Reading;

/** One level in one run: filters for each component, and then a detector of the squares for each column. */
final class Meter {
    /** Silence has no level, and not every format has a minus infinity. */
    private static final double FLOOR_DECIBELS = -100;

    /**
     * A level, fitted to a monitor's readings.
     *
     * @param sources the probe's components within a reading
     */
    record Plan(Level level, int[] sources, List<Band> bands) {
        List<String> names() {
            return bands.isEmpty()
                    ? List.of(level.name)
                    : bands.stream()
                            .map(band -> level.name + "." + band.label())
                            .toList();
        }

        long rows(double interval) {
            return Math.max(1, Math.round(level.window / interval));
        }
    }

    /** The moments in a step at which a peak particle velocity is looked for. */
    private static final int LOOKS = 4;

    private final Level level;
    private final int[] sources;
    private final Filter[] weightings;
    private final double[] weighted;
    private final Detector[] detectors;
    private final double smoothing;
    private final boolean takesLargest;

    /** The steps in each interval of the window. A gap leaves fewer. */
    private final double[] counts;

    private int slot;

    Meter(Plan plan, double step, double interval) {
        level = plan.level;
        sources = plan.sources;
        weighted = new double[sources.length];
        weightings = new Filter[sources.length];
        Arrays.setAll(weightings, unused -> switch (level.weighting) {
            case A -> WeightingCurve.A.filter(step);
            case C -> WeightingCurve.C.filter(step);
            case Z -> Filter.none();
        });
        smoothing = level.kind.hasTimeConstant() ? -Math.expm1(-step / level.timeConstant) : 1;
        takesLargest = level.kind == Level.Kind.PEAK || level.kind == Level.Kind.PPV || level.kind == Level.Kind.LMAX;
        counts = new double[(int) plan.rows(interval)];
        detectors = new Detector[plan.names().size()];
        Arrays.setAll(detectors, i -> new Detector(plan.bands.isEmpty() ? null : plan.bands.get(i), step));
    }

    void accept(Reading reading) {
        for (int i = 0; i < sources.length; i++) {
            weighted[i] = weightings[i].apply(reading.value(sources[i]));
        }
        counts[slot]++;
        for (Detector detector : detectors) {
            detector.accept();
        }
    }

    /** Writes the columns for the interval so far, and returns the place after them. */
    int report(double[] row, int from) {
        double steps = Arrays.stream(counts).sum();
        int at = from;
        for (Detector detector : detectors) {
            double square = detector.square(steps);
            row[at++] = level.kind.inDecibels()
                    ? Math.max(FLOOR_DECIBELS, 10 * Math.log10(square / (level.reference * level.reference)))
                    : Math.sqrt(square);
        }
        return at;
    }

    /** Moves the window on by so many intervals. */
    void advance(long intervals) {
        for (long i = 0; i < Math.min(intervals, counts.length); i++) {
            slot = (slot + 1) % counts.length;
            counts[slot] = 0;
            for (Detector detector : detectors) {
                detector.totals[slot] = 0;
            }
        }
    }

    /** After a gap the run starts from rest, and so do the filters. */
    void rest() {
        Arrays.stream(weightings).forEach(Filter::rest);
        for (Detector detector : detectors) {
            Arrays.stream(detector.filters).forEach(Filter::rest);
            detector.smoothed = 0;
        }
    }

    void exchange(State state) {
        slot = state.exchange(slot);
        state.exchange(counts);
        Arrays.stream(weightings).forEach(filter -> filter.exchange(state));
        for (Detector detector : detectors) {
            Arrays.stream(detector.filters).forEach(filter -> filter.exchange(state));
            detector.smoothed = state.exchange(detector.smoothed);
            state.exchange(detector.totals);
        }
    }

    private final class Detector {
        final Filter[] filters;

        /** By interval. They are summed afresh for each row, since a running sum would keep a loud event's rounding. */
        final double[] totals = new double[counts.length];

        double smoothed;

        Detector(@Nullable Band band, double step) {
            if (level.kind == Level.Kind.PPV) {
                filters = new Filter[LOOKS * sources.length];
                Arrays.setAll(filters, i -> look(i / sources.length));
            } else {
                filters = new Filter[sources.length];
                Arrays.setAll(filters, unused -> band == null ? Filter.none() : band.filter(step));
            }
        }

        private static Filter look(int moment) {
            return moment == 0 ? Filter.none() : Filter.between((double) moment / LOOKS);
        }

        void accept() {
            double square = 0;
            for (int i = 0; i < filters.length; i++) {
                double value = filters[i].apply(weighted[i % weighted.length]);
                square = level.kind == Level.Kind.PPV ? Math.max(square, value * value) : square + value * value;
            }
            smoothed = Filter.flushed((1 - smoothing) * smoothed + smoothing * square);
            totals[slot] = takesLargest ? Math.max(totals[slot], smoothed) : totals[slot] + smoothed;
        }

        double square(double steps) {
            if (takesLargest) {
                return Arrays.stream(totals).max().orElse(0);
            }
            return level.kind == Level.Kind.SPL
                    ? smoothed
                    : Arrays.stream(totals).sum() / steps;
        }
    }
}
