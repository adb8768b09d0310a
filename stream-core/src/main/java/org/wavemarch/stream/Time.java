package org.wavemarch.stream;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;

/**
 * A moment, in seconds on any clock. It has two parts because one {@code double} holds a time since 1970 only to a
 * quarter of a microsecond, which is too coarse at audio rates.
 *
 * @param whole the whole seconds, rounded down
 * @param fraction the rest, in [0, 1)
 */
public record Time(long whole, double fraction) implements Comparable<Time> {
    /** The origin of the clock. */
    public static final Time ZERO = new Time(0, 0);

    /** Far beyond any clock, and small enough that differences are exact. */
    private static final long LIMIT = 1L << 52;

    /** Checks the ranges. */
    public Time {
        if (!(fraction >= 0 && fraction < 1) || whole > LIMIT || whole < -LIMIT) {
            throw new InvalidInputException("A time must be a finite number of seconds, below 4e15 in size.");
        }
        fraction += 0.0; // Turns -0.0 into 0.0, so that equal times are equal records.
    }

    /** The moment so many seconds after the origin. */
    public static Time of(double seconds) {
        return ZERO.plus(seconds);
    }

    /** The moment so many seconds after the origin, with all the digits that matter. */
    public static Time of(BigDecimal seconds) {
        double rough = seconds.doubleValue();
        if (Math.abs(rough) < 1 || Math.abs(rough) > LIMIT) {
            return of(rough); // Also spares setScale an extreme exponent.
        }
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        return new Time(whole.longValue(), 0).plus(seconds.subtract(whole).doubleValue());
    }

    /** The instant, counted from 1970. */
    public static Time of(Instant instant) {
        return new Time(instant.getEpochSecond(), instant.getNano() / 1e9);
    }

    /** The moment so many seconds later. */
    public Time plus(double seconds) {
        double floor = Math.floor(seconds);
        double rest = fraction + (seconds - floor);
        double carry = Math.floor(rest);
        return new Time(whole + (long) (floor + carry), rest - carry);
    }

    /** The seconds from {@code earlier} to this moment. */
    public double minus(Time earlier) {
        return (double) (whole - earlier.whole) + (fraction - earlier.fraction);
    }

    /** The seconds since the origin, rounded to one {@code double}. */
    public double seconds() {
        return (double) whole + fraction;
    }

    @Override
    public int compareTo(Time other) {
        return whole != other.whole ? Long.compare(whole, other.whole) : Double.compare(fraction, other.fraction);
    }

    /** The seconds as a plain decimal, to a picosecond. */
    @Override
    public String toString() {
        BigDecimal rest = BigDecimal.valueOf(fraction).setScale(12, RoundingMode.HALF_EVEN);
        return rest.add(BigDecimal.valueOf(whole)).stripTrailingZeros().toPlainString();
    }
}
