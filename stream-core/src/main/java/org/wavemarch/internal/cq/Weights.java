package org.wavemarch.internal.cq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.TransferFunction;

/**
 * A run of convolution weights, each a matrix from stages in to stages out. All other lags are zero.
 *
 * @param values by lag, then stage out, then stage in
 */
public record Weights(int stages, int firstLag, double[] values) {
    private static final int MOST_LAGS = 1 << 16;

    /**
     * The weights of functions that die out, for a step of 1, each cut to its window.
     *
     * @param tolerance the size below which a weight is dropped
     * @param longestDelay roughly when the slowest function responds, in steps
     */
    public static List<Weights> untilNegligible(
            TimeRule rule, List<TransferFunction> functions, double tolerance, double longestDelay) {
        for (int lags = 48 + (int) (1.5 * longestDelay); lags <= MOST_LAGS; lags *= 2) {
            Contour contour = new Contour(rule, lags);
            List<Weights> all = new ArrayList<>();
            for (TransferFunction function : functions) {
                all.add(contour.weights(function).cut(tolerance));
            }
            if (longest(all) < lags - lags / 8) {
                return all;
            }
        }
        throw new IllegalStateException("The convolution weights do not die out within " + MOST_LAGS + " steps.");
    }

    /** The delays of 0, 1, 2 and more steps, as BDF1 has them. */
    public static List<TransferFunction> delayFunctions(int count) {
        return IntStream.range(0, count)
                .<TransferFunction>mapToObj(lag -> s -> {
                    Complex delay = Complex.ONE.subtract(s);
                    return lag == 0 ? Complex.ONE : delay.isZero() ? Complex.ZERO : delay.pow(lag);
                })
                .toList();
    }

    /** Their weights, without the rounding of a transform. */
    public static List<Weights> delays(int count) {
        return IntStream.range(0, count)
                .mapToObj(lag -> new Weights(1, lag, new double[] {1}))
                .toList();
    }

    /** One past the last lag of any of them, and at least 1. */
    public static int longest(List<Weights> all) {
        return Math.max(1, all.stream().mapToInt(Weights::endLag).max().orElse(0));
    }

    /** One past the last lag. */
    public int endLag() {
        return firstLag + values.length / (stages * stages);
    }

    public double at(int lag, int out, int in) {
        return lag < firstLag || lag >= endLag() ? 0 : values[((lag - firstLag) * stages + out) * stages + in];
    }

    /**
     * The shortest run outside which no weight exceeds the tolerance. A wave from distance d arrives within a window
     * around lag d, so this is the cut-off of Hackbusch, Kress and Sauter, with the tightest windows.
     */
    public Weights cut(double tolerance) {
        int entries = stages * stages;
        int from = 0;
        int to = values.length;
        while (to > 0 && Math.abs(values[to - 1]) <= tolerance) {
            to--;
        }
        while (from < to && Math.abs(values[from]) <= tolerance) {
            from++;
        }
        int first = from / entries;
        int end = (to + entries - 1) / entries;
        return new Weights(
                stages, end == 0 ? 0 : firstLag + first, Arrays.copyOfRange(values, first * entries, end * entries));
    }
}
