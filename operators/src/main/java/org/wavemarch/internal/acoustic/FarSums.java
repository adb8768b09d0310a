package org.wavemarch.internal.acoustic;

import java.util.Optional;
import org.wavemarch.internal.kernel.Kernels;

/**
 * The inner loops of {@link FarPairs}. They exist only on the Vector API: {@link LayerIntegrals} gives the same numbers
 * without it. A field such as {@link #POINTS} numbers a quantity of a triangle; x, y and z follow one another.
 */
interface FarSums {
    /** The sources whose kernels are evaluated at once. Each field of a batch has so many numbers. */
    int BATCH = 8;

    /** Of any triangle: the point by each corner, the centre, the normal, and each corner's curl. */
    int POINTS = 0;

    int CENTRE = 9;
    int NORMAL = 12;
    int CURLS = 15;

    /** The furthest that a point is from the centre, and a point's weight. */
    int SPREAD = 24;

    int WEIGHT = 25;
    int SOURCE_FIELDS = 26;

    /** Of the test triangle alone, whose normal and curls are times its trace's slope. */
    int PLAIN = 26;

    int RATE = 27;
    int PER_SHELL = 28;
    int TEST_FIELDS = 29;

    /** The terms of a batch: the shell at which each pair's window starts, and the rest for the twin's own use. */
    int FIRST_SHELL = 0;

    int TERM_FIELDS = 82;

    /** The sums of a pair, in windows: q's kernel from each test point, its derivative, and more for the twin's own use. */
    int FLUX = 0;

    int FLUX_SLOPE = 3;
    int WINDOWS = 18;

    static Optional<FarSums> best() {
        return Kernels.vectorTwin("org.wavemarch.internal.acoustic.VectorFarSums", FarSums.class);
    }

    /** Sets the terms of a test triangle and the batch of sources that starts at {@code sources[at]}. */
    void evaluate(float[] test, float[] sources, int at, float[] terms);

    /** Sets the sums of one pair in the batch. */
    void spread(float[] terms, int pair, float[] sums);

    /** Adds a test corner's entries of p, at the source's three corners, to the windows that start at three places. */
    void addPressures(float[] terms, int pair, float[] sums, int corner, float[] row, int first, int second, int third);

    /** Adds a factor times a test corner's share of {@link #FLUX} or {@link #FLUX_SLOPE} to a window. */
    void addFlux(float[] sums, int part, int corner, float factor, float[] row, int at);
}
