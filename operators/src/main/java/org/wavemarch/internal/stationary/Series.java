package org.wavemarch.internal.stationary;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Fourier series. Complex numbers are interleaved. A series of degree n holds the coefficients of exp(i m t) for m from
 * -n to n, and samples lie evenly over one period, a power of two of them.
 */
public final class Series {
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

    private Series() {}

    static DoubleFFT_1D plan(int size) {
        return PLANS.computeIfAbsent(size, DoubleFFT_1D::new);
    }

    static double[] zero(int degree) {
        return new double[2 * (2 * degree + 1)];
    }

    /** Where the real part of a coefficient is. */
    public static int at(double[] series, int m) {
        return series.length / 2 - 1 + 2 * m;
    }

    /** The series through complex samples, which it overwrites. */
    static double[] of(double[] samples, int degree) {
        int count = samples.length / 2;
        plan(count).complexForward(samples);
        double[] series = zero(degree);
        for (int m = -degree; m <= degree; m++) {
            int from = 2 * (m & (count - 1));
            series[at(series, m)] = samples[from] / count;
            series[at(series, m) + 1] = samples[from + 1] / count;
        }
        return series;
    }

    /** The series through real samples, which it overwrites. There are more than twice the degree of them. */
    public static double[] ofReal(double[] samples, int degree) {
        int count = samples.length;
        plan(count).realForward(samples);
        double[] series = zero(degree);
        series[at(series, 0)] = samples[0] / count;
        for (int m = 1; m <= degree; m++) {
            series[at(series, m)] = samples[2 * m] / count;
            series[at(series, m) + 1] = samples[2 * m + 1] / count;
            series[at(series, -m)] = samples[2 * m] / count;
            series[at(series, -m) + 1] = -samples[2 * m + 1] / count;
        }
        return series;
    }

    /** Samples of a real series, cut off at a degree below half their count. */
    static double[] realSamples(double[] series, int degree, int count) {
        double[] samples = new double[count];
        System.arraycopy(series, at(series, 0), samples, 0, 2 * degree + 2);
        samples[1] = 0;
        plan(count).realInverse(samples, true);
        for (int j = 0; j < count; j++) {
            samples[j] *= count;
        }
        return samples;
    }

    /** The weights on a series that give the same as these weights on its samples, which it overwrites. */
    static double[] dual(double[] weights, int degree) {
        int count = weights.length / 2;
        plan(count).complexInverse(weights, false);
        double[] row = zero(degree);
        for (int m = -degree; m <= degree; m++) {
            System.arraycopy(weights, 2 * (m & (count - 1)), row, at(row, m), 2);
        }
        return row;
    }

    /** The largest size among some real numbers, or NaN if one of them is. */
    static double largest(double[] values) {
        double most = 0;
        for (double value : values) {
            most = Math.max(most, Math.abs(value));
        }
        return most;
    }
}
