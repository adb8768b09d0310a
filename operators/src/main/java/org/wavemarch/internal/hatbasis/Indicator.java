package org.wavemarch.internal.hatbasis;

import java.util.Arrays;

/**
 * The residual indicator of a solution, as a share of the size of its data.
 *
 * @param squares by triangle; they add up to the square of the whole
 * @param timeShare the part of that square which the time step's term makes up
 * @param scale what the squares were divided by, with time in steps and length in steps of travel
 */
public record Indicator(double[] squares, double timeShare, double scale) {
    public double total() {
        return Math.sqrt(Arrays.stream(squares).sum());
    }
}
