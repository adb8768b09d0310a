package org.wavemarch.examples.peers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Evenly spaced real frequencies, and the signal that a Fourier sum makes of them. They start half a spacing above zero.
 * The sum repeats, so each probe keeps only the window that holds most of its signal.
 *
 * @param window in steps
 * @param starts by probe, in steps
 */
record SweepGrid(double step, int window, List<Integer> starts, int count) {
    private static final double WINDOW_GROWTH = 1.02;

    /** The fewest frequencies whose exact values would give these signals, by probe, to within a sum of squares. */
    static SweepGrid fewest(double[][] signals, double step, double allowed) {
        SweepGrid best = new SweepGrid(step, 0, List.of(), Integer.MAX_VALUE);
        for (int window = 2; window <= signals[0].length; window = (int) Math.ceil(window * WINDOW_GROWTH)) {
            int length = window;
            List<Integer> starts = Arrays.stream(signals)
                    .map(signal -> bestStart(signal, length))
                    .toList();
            double[] errors = new double[window / 2 + 1];
            for (int probe = 0; probe < signals.length; probe++) {
                addErrors(signals[probe], starts.get(probe), window, errors);
            }
            for (int count = 1; count < Math.min(errors.length, best.count); count++) {
                if (errors[count] <= allowed) {
                    best = new SweepGrid(step, window, starts, count);
                }
            }
        }
        if (best.window == 0) {
            throw new IllegalArgumentException("No window within the signals is good enough.");
        }
        return best;
    }

    private static int bestStart(double[] signal, int window) {
        int best = 0;
        double gain = 0;
        double bestGain = 0;
        for (int start = 1; start + window <= signal.length; start++) {
            gain += Math.pow(signal[start + window - 1], 2) - Math.pow(signal[start - 1], 2);
            if (gain > bestGain) {
                bestGain = gain;
                best = start;
            }
        }
        return best;
    }

    /** By count: what lies outside the window, what that folds onto the frequencies kept, and the frequencies left out. */
    private static void addErrors(double[] signal, int start, int window, double[] errors) {
        double[] inside = new double[2 * window];
        double[] outside = new double[2 * window];
        double error = 0;
        for (int i = 0; i < signal.length; i++) {
            double[] part = i >= start && i < start + window ? inside : outside;
            part[2 * (i % window)] += signal[i] * Math.cos(Math.PI * i / window);
            part[2 * (i % window) + 1] -= signal[i] * Math.sin(Math.PI * i / window);
            error += signal[i] * signal[i];
        }
        DoubleFFT_1D fft = new DoubleFFT_1D(window);
        fft.complexForward(inside);
        fft.complexForward(outside);
        for (int count = 1; count < errors.length; count++) {
            error += 2 * (squared(outside, count - 1) - squared(inside, count - 1)) / window;
            errors[count] += error;
        }
    }

    private static double squared(double[] spectrum, int bin) {
        return Math.pow(spectrum[2 * bin], 2) + Math.pow(spectrum[2 * bin + 1], 2);
    }

    double omega(int index) {
        return 2 * Math.PI * (index + 0.5) / (window * step);
    }

    List<Double> omegas() {
        return IntStream.range(0, count).mapToObj(this::omega).toList();
    }

    /** A probe's signal at the times step, 2 step and so on, from its Fourier transform at each frequency. */
    double[] signal(int probe, int length, IntFunction<Complex> transform) {
        double[] signal = new double[length];
        for (int index = 0; index < count; index++) {
            Complex value = transform.apply(index).multiply(2 / (window * step));
            for (int i = starts.get(probe); i < Math.min(length, starts.get(probe) + window); i++) {
                double angle = omega(index) * (i + 1) * step;
                signal[i] += value.getReal() * Math.cos(angle) - value.getImaginary() * Math.sin(angle);
            }
        }
        return signal;
    }
}
