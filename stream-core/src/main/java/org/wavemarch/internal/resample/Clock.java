package org.wavemarch.internal.resample;

import org.wavemarch.stream.Time;

/** The grid of steps: step n ends at {@code start + n step}. */
public record Clock(Time start, double step) {
    /** A time within this share of a step of the grid is on it: files round their times. */
    static final double SLACK = 1e-3;

    public Time timeOf(long index) {
        double seconds = (double) index * step;
        // The product's rounding error reaches a thousandth of an audio step after a few years.
        return seconds < 1e5 ? start.plus(seconds) : start.plus(seconds).plus(Math.fma((double) index, step, -seconds));
    }

    public long stepAtOrAfter(Time time) {
        return (long) Math.ceil(time.minus(start) / step - SLACK);
    }

    public long stepAtOrBefore(Time time) {
        return (long) Math.floor(time.minus(start) / step + SLACK);
    }
}
