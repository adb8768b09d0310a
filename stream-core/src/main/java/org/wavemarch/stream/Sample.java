package org.wavemarch.stream;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the sensors read at one moment: a value for each of a model's channels, in order. NaN is a missing value. */
public final class Sample {
    private final Time time;
    private final double[] values;
    private final @Nullable Object origin;

    private Sample(Time time, double[] values, @Nullable Object origin) {
        this.time = Objects.requireNonNull(time, "time");
        this.values = values;
        this.origin = origin;
    }

    /** A sample at a time in seconds. The values are copied. */
    public static Sample of(double seconds, double... values) {
        return of(Time.of(seconds), values);
    }

    /** A sample at a precise time. The values are copied. */
    public static Sample of(Time time, double... values) {
        return new Sample(time, values.clone(), null);
    }

    /** This sample with its source's own mark, such as an offset, by which the source knows it at a checkpoint. */
    public Sample withOrigin(Object origin) {
        return new Sample(time, values, origin);
    }

    /** The mark that {@link #withOrigin} set, if any. */
    public @Nullable Object origin() {
        return origin;
    }

    /** When the values were read. */
    public Time time() {
        return time;
    }

    /** The number of values. */
    public int size() {
        return values.length;
    }

    /** The value of a channel, before its scale and filter. */
    public double value(int channel) {
        return values[channel];
    }

    @Override
    public String toString() {
        return "t=" + time + " " + Arrays.toString(values);
    }
}
