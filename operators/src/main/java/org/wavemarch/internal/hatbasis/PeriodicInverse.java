package org.wavemarch.internal.hatbasis;

import org.wavemarch.internal.kernel.Parallel;

/**
 * The inverse of the system for a record that repeats with alternating sign, which a Fourier transform splits into one
 * dense system for each frequency. Unlike the extrapolated march it is exact but for the record's two ends, however
 * long the step. The alternation keeps the frequencies off 0 and half the rate, where a central difference vanishes.
 */
final class PeriodicInverse {
    private final int size;
    private final int period;
    private final ComplexFactors[] modes;

    PeriodicInverse(HatSystem system, int steps, Runnable heartbeat) {
        size = system.size();
        modes = new ComplexFactors[(steps + 1) / 2];
        period = 2 * modes.length;
        int lags = system.endLag() + 1;
        Parallel.forEach(modes.length, mode -> {
            heartbeat.run();
            double[] cosines = new double[lags];
            double[] sines = new double[lags];
            for (int at = 0; at < lags; at++) {
                cosines[at] = Math.cos(phase(mode, at - 1));
                sines[at] = -Math.sin(phase(mode, at - 1));
            }
            float[][] real = new float[size][size];
            float[][] imaginary = new float[size][size];
            for (int row = 0; row < size; row++) {
                Rows.evaluate(system.rows.get(row), cosines, real[row]);
                Rows.evaluate(system.rows.get(row), sines, imaginary[row]);
            }
            modes[mode] = new ComplexFactors(real, imaginary);
        });
    }

    static double bytes(int size, double steps) {
        return (double) Float.BYTES * size * size * (steps + 1);
    }

    private double phase(int mode, int step) {
        return Math.PI * (2 * mode + 1) * step / period;
    }

    double[][] solve(double[][] loads) {
        double[][][] spectrum = new double[modes.length][][];
        Parallel.forEach(modes.length, mode -> {
            double[][] right = new double[2][size];
            for (int step = 0; step < loads.length; step++) {
                add(right[0], Math.cos(phase(mode, step)), loads[step]);
                add(right[1], -Math.sin(phase(mode, step)), loads[step]);
            }
            spectrum[mode] = modes[mode].solve(right[0], right[1]);
        });
        double[][] unknowns = new double[loads.length][size];
        Parallel.forEach(loads.length, step -> {
            for (int mode = 0; mode < modes.length; mode++) {
                add(unknowns[step], Math.cos(phase(mode, step)) / modes.length, spectrum[mode][0]);
                add(unknowns[step], -Math.sin(phase(mode, step)) / modes.length, spectrum[mode][1]);
            }
        });
        return unknowns;
    }

    private static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
