package org.wavemarch.internal.cq;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.TransferFunction;

/**
 * The first weights of a function.
 *
 * @param complete whether they are shown to be all that it has
 */
record Prefix(Weights weights, boolean complete) {
    private static final double NEGLIGIBLE = 1e-12;
    private static final double COMPLETE = 1e-9;

    /**
     * Angles on the unit circle, near zero too, where a late and smooth tail would show. Zero itself is left out: a
     * function such as (1 - exp(-s)) / s cancels to rounding there.
     */
    private static final double[] TEST_ANGLES = {1e-6, 1e-4, 3e-3, 0.05, 0.7, 2.1};

    static Prefix of(TimeRule rule, TransferFunction function, int lags) {
        Weights weights = new Contour(rule, lags).weights(function);
        double largest = largest(weights.values(), 0, weights.values().length);
        Weights cut = weights.cut(NEGLIGIBLE * largest);
        // Quiet weights prove nothing, as an echo may come later. They must also add up to the function itself.
        boolean complete = cut.endLag() < lags
                && Arrays.stream(TEST_ANGLES).allMatch(a -> misfit(rule, function, cut, a) <= COMPLETE * largest);
        return new Prefix(complete ? cut : weights, complete);
    }

    /** Whether the later half holds a larger weight than the earlier, by more than rounding. */
    boolean grows() {
        double[] values = weights.values();
        int half = values.length / 2;
        return largest(values, half, values.length) > (1 + COMPLETE) * largest(values, 0, half);
    }

    private static double largest(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(Math::abs).max().orElse(0);
    }

    private static double misfit(TimeRule rule, TransferFunction function, Weights cut, double angle) {
        Complex z = new Complex(-1e-13, angle).exp();
        Spectrum spectrum = rule.spectrum(z);
        int last = rule.stages() - 1;
        Complex difference = Complex.ZERO;
        for (int lag = cut.endLag() - 1; lag >= 0; lag--) {
            difference = difference.multiply(z).add(cut.at(lag, last, last));
        }
        for (int mode = 0; mode <= last; mode++) {
            Complex value = function.at(spectrum.eigenvalues()[mode]);
            difference = difference.subtract(value.multiply(spectrum.projectors()[mode][last][last]));
        }
        return difference.norm();
    }
}
