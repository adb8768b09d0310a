package org.wavemarch.internal.elastic;

import static org.wavemarch.internal.elastic.SolidSums.WINDOW;

/**
 * A few source points as one target sees them, and their radial functions in one window of shells. Lengths are in
 * shells. The functions are those of {@link Radial} times (1 - ratio^2) r, which the weights make up for.
 */
final class Batch {
    /** So many points' functions stay in the first-level cache. */
    static final int MOST_POINTS = 25;

    /** A point's terms: its weight for each source corner, their sum, that times r, and the number 1. */
    static final int CORNERS = 0;

    static final int WEIGHT = 3;
    static final int WEIGHT_TIMES_R = 4;
    static final int ONE = 5;

    /** The direction e, and its components along the two normals. */
    static final int DIRECTION = 6;

    static final int TO_TEST = 9;
    static final int TO_SOURCE = 10;

    /** e e, in the order xx, yy, zz, yz, zx, xy. */
    static final int DYAD = 11;

    static final int INVERSE = 17;
    static final int TERMS = 18;

    /** The functions of a traction: L, and the factor of e e in H. */
    static final int LAPLACIAN = 0;

    static final int ALONG = WINDOW;

    /** The factors in D of the tensor made from e e, of nx ny, and of (nx.ny) I + ny nx. */
    static final int HESSIAN = 2 * WINDOW;

    static final int STRAIGHT = 3 * WINDOW;
    static final int CROSSED = 4 * WINDOW;

    /** k^2 chi' / r and L', which make K'. */
    static final int ACROSS_SQUARE = 5 * WINDOW;

    static final int SLOPE = 6 * WINDOW;

    /** The functions of a value, each times eta: L, the factor of e e in H, k^2 chi, k^2 chi' and L'. */
    static final int ETA_LAPLACIAN = 7 * WINDOW;

    static final int ETA_ALONG = 8 * WINDOW;
    static final int ETA_POTENTIAL = 9 * WINDOW;
    static final int ETA_LAYER = 10 * WINDOW;
    static final int ETA_SLOPE = 11 * WINDOW;

    /** From here a twin may keep what it likes. */
    static final int SCRATCH = 12 * WINDOW;

    static final int FUNCTIONS = SCRATCH + 13 * WINDOW;

    final double ratio;
    final double[] distances = new double[MOST_POINTS];
    final float[] terms = new float[MOST_POINTS * TERMS];
    final float[] functions = new float[MOST_POINTS * FUNCTIONS];

    /** The target's weight for each test corner, and their sum. */
    final float[] testWeights = new float[4];

    int count;
    boolean takesTraction;

    /** Eta is {@code plain + rate k}. */
    float plain;

    float rate;

    Batch(double ratio) {
        this.ratio = ratio;
    }

    boolean takesValue() {
        return plain != 0 || rate != 0;
    }
}
