package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.quadrature.GaussRules;

/**
 * What the integral over time leaves of the functions hat(t) exp(i w t). These kernels are smooth within each shell, so
 * they are interpolated there. A table goes by lag beyond the shell's number, from -1, and then by node.
 */
final class WaveKernels {
    static final int NODES = 6;
    static final int LAGS = 4;

    private static final double[] DEPTHS = GaussRules.line(NODES)[0];
    private static final double[] WEIGHTS = GaussRules.line(NODES)[1];
    private static final double[] SCALES = IntStream.range(0, NODES)
            .mapToDouble(node -> 1 / product(node, DEPTHS[node]))
            .toArray();

    private WaveKernels() {}

    /** Sets each node's share in the value at a depth within the shell. */
    static void interpolate(double depth, double[] shares) {
        for (int node = 0; node < NODES; node++) {
            shares[node] = SCALES[node] * product(node, depth);
        }
    }

    private static double product(int node, double depth) {
        double product = 1;
        for (int other = 0; other < NODES; other++) {
            product *= other == node ? 1 : depth - DEPTHS[other];
        }
        return product;
    }

    static Complex value(double frequency, double time) {
        return new Complex(0, frequency * time).exp().multiply(Math.max(0, 1 - Math.abs(time)));
    }

    static Complex slope(double frequency, double time) {
        return Math.abs(time) >= 1
                ? Complex.ZERO
                : new Complex(0, frequency * time)
                        .exp()
                        .multiply(new Complex(-Math.signum(time), frequency * (1 - Math.abs(time))));
    }

    /** The trial function at a step's end. */
    static Complex[] values(double trial) {
        Complex[] table = new Complex[LAGS * NODES];
        Arrays.setAll(table, at -> value(trial, delay(at)));
        return table;
    }

    /** The trial function's derivative, times the test function. */
    static Complex[] products(double test, double trial) {
        Complex[] table = new Complex[LAGS * NODES];
        Arrays.fill(table, Complex.ZERO);
        for (int at = 0; at < table.length; at++) {
            double depth = DEPTHS[at % NODES];
            double[] kinks = {-1, depth - 1, 0, depth, 1};
            for (int piece = 0; piece < kinks.length - 1; piece++) {
                double length = kinks[piece + 1] - kinks[piece];
                for (int node = 0; node < NODES; node++) {
                    double time = kinks[piece] + length * DEPTHS[node];
                    table[at] = table[at].add(value(test, time)
                            .multiply(slope(trial, time + delay(at)))
                            .multiply(length * WEIGHTS[node]));
                }
            }
        }
        return table;
    }

    private static double delay(int at) {
        int lag = at / NODES - 1;
        return lag - DEPTHS[at % NODES];
    }
}
