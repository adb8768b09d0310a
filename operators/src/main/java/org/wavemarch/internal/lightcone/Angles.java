package org.wavemarch.internal.lightcone;

import java.util.stream.IntStream;

/** An arc tangent to full precision. Java 17's own is a native call, which would take most of the assembly's time. */
final class Angles {
    private static final int STEPS = 64;
    private static final double[] TABLE = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> StrictMath.atan((double) i / STEPS))
            .toArray();

    private Angles() {}

    /** The angle of a point whose x is not negative; 0 at the origin. */
    static double of(double y, double x) {
        double size = Math.abs(y);
        if (size == 0) {
            return 0;
        }
        return Math.copySign(size <= x ? belowOne(size / x) : Math.PI / 2 - belowOne(x / size), y);
    }

    private static double belowOne(double tangent) {
        int index = (int) (tangent * STEPS + 0.5);
        double node = (double) index / STEPS;
        double rest = (tangent - node) / (1 + tangent * node);
        double square = rest * rest;
        return TABLE[index] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
    }
}
