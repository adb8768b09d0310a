package org.wavemarch.internal.stationary;

import org.wavemarch.stream.InvalidInputException;

/** The levels of a Fourier method. Every one holds the kernels' square of modes whole, and each doubles n. */
record FourierPlan(Cross.Width width) {
    static final int MOST_DEGREE = 4096;

    /** The kernels are held to this share of the accuracy, since comparing levels does not show their error. */
    static final double KERNEL_SHARE = 0.1;

    private static final int LEAST_DEGREE = 32;

    /** A kernel with a larger tail is not resolved at all. */
    private static final double HOPELESS = 0.05;

    /** Refuses kernels that the largest square does not hold. */
    static FourierPlan of(Cross.Width width, String causeAndCure) {
        if (!(width.tail() < HOPELESS)) {
            throw new InvalidInputException("mesh: " + (2 * Cross.MOST_WHOLE + 1)
                    + " Fourier modes do not resolve this curve. It is too thin or too sharply bent" + causeAndCure);
        }
        return new FourierPlan(width);
    }

    int levels() {
        return Integer.numberOfTrailingZeros(MOST_DEGREE / cross(0).n()) + 1;
    }

    Cross cross(int level) {
        return new Cross(Math.max(LEAST_DEGREE, width.whole()) << level, width.whole());
    }
}
