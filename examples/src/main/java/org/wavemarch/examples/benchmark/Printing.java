package org.wavemarch.examples.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** What every benchmark does with its measurements. */
public final class Printing {
    private Printing() {}

    public static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** One line on standard output, the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
