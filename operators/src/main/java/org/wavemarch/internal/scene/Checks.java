package org.wavemarch.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.wavemarch.stream.InvalidInputException;

/** Refusals. Each message starts with a key path, such as {@code time.step}, by which its line in a file is found. */
public final class Checks {
    /** Beyond any physical quantity, and safe to multiply a few times. */
    private static final double LARGEST = 1e30;

    private Checks() {}

    public static InvalidInputException fault(String place, String message) {
        return new InvalidInputException(place + ": " + message);
    }

    /** For what the scenario format names, but this version cannot do. */
    public static InvalidInputException notBuilt(String place, String what, String instead) {
        return fault(place, what + " is not supported in this version. " + instead);
    }

    public static double finite(String place, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw fault(place, "give a finite number below 1e30 in size, not " + brief(value) + ".");
        }
        return value;
    }

    public static double positive(String place, double value, String unit) {
        if (!(value >= 1 / LARGEST && value <= LARGEST)) {
            throw fault(place, brief(value) + " is impossible. Give a positive number, in " + unit + ".");
        }
        return value;
    }

    /** The nearest of 1, 2, 2.5 and 5 times a power of ten, whose reciprocals are round sample rates too. */
    public static double round(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        return DoubleStream.of(1, 2, 2.5, 5, 10)
                .mapToObj(digits -> Double.valueOf(digits + "e" + exponent))
                .min(Comparator.comparingDouble(candidate -> Math.abs(Math.log(candidate / value))))
                .orElseThrow();
    }

    /** A number to four digits, as a message shows it. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9 ? rounded.toPlainString() : rounded.toString();
    }
}
