package org.wavemarch.internal.smoothbasis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.internal.quadrature.GaussRules;

/**
 * The scalar form. On the unit sphere, a pressure g(t) times a spherical harmonic of order n has a density with the same
 * harmonic, and the single layer is a convolution in time with P_n(1 - r^2 / 2) / 2 over 0 &lt; r &lt; 2.
 */
public final class SphereMode {
    private static final double DIAMETER = 2;

    private SphereMode() {}

    /** The density as a function of time, up to the end of the basis. */
    public static DoubleUnaryOperator density(int order, SmoothBasis basis, DoubleUnaryOperator pressure) {
        Lags lags = new Lags(basis, DIAMETER);
        double[][] rule = GaussRules.line(48);
        double[] values = new double[(lags.edges.length - 1) * lags.terms];
        for (int cell = 0; cell + 1 < lags.edges.length; cell++) {
            double length = Math.min(DIAMETER, lags.edges[cell + 1]) - lags.edges[cell];
            for (int point = 0; point < rule[0].length; point++) {
                double lag = lags.edges[cell] + length * rule[0][point];
                lags.accumulate(lag, length * rule[1][point] * legendre(order, 1 - lag * lag / 2) / 2, 0, values);
            }
        }
        Moments moments = new Moments(lags, List.of(List.of(new Moments.Pair(0, 0, values))));
        double[][] load = basis.tested(1, time -> new double[] {pressure.applyAsDouble(time)});
        double[][] coefficients =
                Elimination.solve(basis, moments, load, () -> false).orElseThrow();
        return time -> basis.sum(coefficients, 0, time);
    }

    private static double legendre(int order, double z) {
        double before = 0;
        double value = 1;
        for (int m = 0; m < order; m++) {
            double next = ((2 * m + 1) * z * value - m * before) / (m + 1);
            before = value;
            value = next;
        }
        return value;
    }
}
