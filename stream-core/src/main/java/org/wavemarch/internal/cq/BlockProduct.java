package org.wavemarch.internal.cq;

import org.jtransforms.fft.DoubleFFT_1D;

/** What a block of steps gives to the block of the same length that follows it, by FFT. For one thread. */
final class BlockProduct {
    private final int steps;
    private final int stages;
    private final DoubleFFT_1D fft;

    /** By stage out, then stage in. */
    private final double[][][] spectra;

    /** For blocks of so many steps, which meet the lags from 1 to just under twice that. */
    BlockProduct(Weights weights, int steps) {
        this.steps = steps;
        stages = weights.stages();
        fft = new DoubleFFT_1D(2L * steps);
        spectra = new double[stages][stages][2 * steps];
        for (int out = 0; out < stages; out++) {
            for (int in = 0; in < stages; in++) {
                for (int lag = 1; lag < 2 * steps; lag++) {
                    spectra[out][in][lag] = weights.at(lag, out, in);
                }
                fft.realForward(spectra[out][in]);
            }
        }
    }

    /** Adds the share of the block at step {@code from} of the past to the block at step {@code to} of the sums. */
    void add(double[] past, int from, double[] sums, int to) {
        double[][] signals = new double[stages][2 * steps];
        for (int in = 0; in < stages; in++) {
            for (int step = 0; step < steps; step++) {
                signals[in][step] = past[(from + step) * stages + in];
            }
            fft.realForward(signals[in]);
        }
        for (int out = 0; out < stages; out++) {
            double[] product = new double[2 * steps];
            for (int in = 0; in < stages; in++) {
                multiplyAdd(spectra[out][in], signals[in], product);
            }
            fft.realInverse(product, true);
            // Only the first half has wrapped around.
            for (int step = 0; step < steps; step++) {
                sums[(to + step) * stages + out] += product[steps + step];
            }
        }
    }

    /** JTransforms keeps the two real values, the first and the last, in the first two slots. */
    private static void multiplyAdd(double[] a, double[] b, double[] sum) {
        sum[0] += a[0] * b[0];
        sum[1] += a[1] * b[1];
        for (int i = 2; i < sum.length; i += 2) {
            sum[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
            sum[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
        }
    }
}
