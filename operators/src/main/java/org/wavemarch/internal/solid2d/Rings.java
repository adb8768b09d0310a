package org.wavemarch.internal.solid2d;

/**
 * Cuts a wave's travel time into rings, with the edges ... 1/4, 1/2, 1, 2, 3 ... steps. At whole steps the front lies on
 * an edge, so within a ring every kernel is analytic in the square root of the depth below the outer edge, and a short
 * Chebyshev series in that root gives it to about 1e-9. The halving rings do the same for the logarithm at 0.
 */
final class Rings {
    static final int TERMS = 16;

    private Rings() {}

    static int of(double travel) {
        return travel >= 1 ? (int) travel : Math.getExponent(travel) + 1;
    }

    static double inner(int ring) {
        return ring >= 1 ? ring : Math.scalb(1.0, ring - 1);
    }

    static double outer(int ring) {
        return inner(ring + 1);
    }

    /** The travel time at which the series' variable is x, from -1 to 1. */
    static double travel(int ring, double x) {
        double root = (x + 1) / 2;
        return outer(ring) - root * root * (outer(ring) - inner(ring));
    }

    /** The Chebyshev polynomials at a travel time. */
    static void polynomials(int ring, double travel, double[] out) {
        double outer = outer(ring);
        double depth = (outer - travel) / (outer - inner(ring));
        double x = depth <= 0 ? -1 : depth >= 1 ? 1 : 2 * Math.sqrt(depth) - 1;
        out[0] = 1;
        out[1] = x;
        for (int k = 2; k < TERMS; k++) {
            out[k] = 2 * x * out[k - 1] - out[k - 2];
        }
    }
}
