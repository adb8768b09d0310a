package org.wavemarch.internal.acoustic;

import org.wavemarch.internal.kernel.Kernels;

/**
 * The inner loops of assembly, as scalar and vector twins: they spread the kernel's values at quadrature points over
 * the distance shells. The sums lie in strips, one for each test corner and part, that run along the shells.
 */
interface ShellSums {
    /** Strips are whole windows of shells long. */
    int WINDOW = 8;

    /**
     * The numbers that describe one point: its distance in shells; the factors of B, B' and B'' in the kernel of p; the
     * weights of the source's three corners; the factor of B in G; and those of B and B' in the kernel of q. The
     * derivatives are with respect to the distance in shells.
     */
    int TERMS = 10;

    /** The parts of a test corner: p at the source's three corners, then these. The last is the derivative of q's. */
    int FLUX = 3;

    int FLUX_SLOPE = 4;
    int PARTS = 5;

    /** After the three corners' strips comes that of G alone, tested with a constant. */
    int SINGLE = 3 * PARTS;

    static ShellSums best() {
        return Kernels.vectorTwin("org.wavemarch.internal.acoustic.VectorShellSums", ShellSums.class)
                .orElseGet(ScalarShellSums::new);
    }

    /**
     * Adds the points in {@code terms[0, end)}, all for one outer point. They reach only the shells [low, high).
     *
     * @param testWeights the outer point's weight for each test corner
     */
    void accumulate(float[] terms, int end, int low, int high, float[] testWeights, float[] sums, int stripLength);

    /**
     * Adds {@code a sums[first + i] + b sums[second + i]} to {@code row[at + i]}, for i up to the length. It may go on to
     * the end of a window, where the sums must be zero.
     */
    void addTo(float[] row, int at, float[] sums, int first, float a, int second, float b, int length);
}
