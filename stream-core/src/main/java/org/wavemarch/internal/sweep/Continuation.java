package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Parallel;

/**
 * Carries a record on past its end, and fades it out. By causality this changes no reading, but a record that is cut
 * off would reach every frequency. It is linear prediction by Burg's method, whose predictors never grow without bound.
 */
final class Continuation {
    private static final int HIGHEST_ORDER = 16;
    private static final int FEWEST_STEPS_FITTED = 32;

    /** The share of the energy at which only the rounding of floats is left to predict. */
    private static final double ROUNDING = 1e-13;

    /** What follows the end aliases back, so it may not outgrow the record by more than this. */
    private static final double LARGEST_GROWTH = 2;

    /** The weights of the latest values, the newest first. */
    private final double[] predictor;

    private int length;

    private Continuation(Sketch sketch, int room) {
        List<double[]> series = sketch.series();
        predictor = fit(series);
        double limit = LARGEST_GROWTH * sketch.peak();
        length = room;
        while (series.stream()
                .flatMapToDouble(past -> Arrays.stream(after(past)))
                .anyMatch(x -> Math.abs(x) > limit)) {
            length = length * 3 / 4;
        }
    }

    /** The record, grown to so many steps. */
    static List<float[]> of(List<float[]> record, List<Sketch> sketches, int stages, int steps) {
        int end = record.size();
        int size = record.get(0).length;
        List<float[]> longer = new ArrayList<>(record);
        while (longer.size() < steps) {
            longer.add(new float[size]);
        }
        for (Sketch sketch : sketches) {
            Continuation continuation = new Continuation(sketch, steps - end);
            int width = sketch.feed().signal().width();
            Parallel.forEach(stages, (long) width * steps * HIGHEST_ORDER, stage -> {
                for (int column = 0; column < width; column++) {
                    continuation.extend(longer, end, stage * (size / stages) + sketch.firstColumn() + column);
                }
            });
        }
        return longer;
    }

    private void extend(List<float[]> record, int end, int at) {
        double[] past = new double[predictor.length];
        Arrays.setAll(past, i -> record.get(end - past.length + i)[at]);
        double[] future = after(past);
        for (int step = 0; step < future.length; step++) {
            record.get(end + step)[at] = (float) future[step];
        }
    }

    private double[] after(double[] past) {
        int order = predictor.length;
        double[] values = Arrays.copyOfRange(past, past.length - order, past.length + length);
        for (int step = order; step < values.length; step++) {
            for (int lag = 0; lag < order; lag++) {
                values[step] += predictor[lag] * values[step - 1 - lag];
            }
        }
        double[] faded = new double[length];
        for (int step = 0; step < length; step++) {
            double cube = Math.pow((step + 1.0) / length, 3);
            faded[step] = values[order + step] * Math.exp(-6 * cube * cube); // Flat where it meets the record.
        }
        return faded;
    }

    /** One predictor for the last steps of all the series. */
    private static double[] fit(List<double[]> series) {
        int steps = series.get(0).length;
        int fitted = Math.min(steps, Math.max(FEWEST_STEPS_FITTED, steps / 8));
        double[][] ahead = series.stream()
                .map(values -> Arrays.copyOfRange(values, steps - fitted, steps))
                .toArray(double[][]::new);
        double[][] behind = Arrays.stream(ahead).map(double[]::clone).toArray(double[][]::new);
        double[] weights = {};
        double floor = 0;
        for (int order = 1; order <= Math.min(HIGHEST_ORDER, fitted / 2); order++) {
            double product = 0;
            double energy = 0;
            for (int i = 0; i < ahead.length; i++) {
                for (int step = order; step < fitted; step++) {
                    product += 2 * ahead[i][step] * behind[i][step - 1];
                    energy += ahead[i][step] * ahead[i][step] + behind[i][step - 1] * behind[i][step - 1];
                }
            }
            floor = Math.max(floor, ROUNDING * energy);
            if (energy <= floor) {
                break;
            }
            double reflection = product / energy;
            for (int i = 0; i < ahead.length; i++) {
                for (int step = fitted - 1; step >= order; step--) {
                    behind[i][step] = behind[i][step - 1] - reflection * ahead[i][step];
                    ahead[i][step] -= reflection * behind[i][step - 1];
                }
            }
            weights = raised(weights, reflection);
        }
        return weights;
    }

    /** Levinson's step to the next order. */
    private static double[] raised(double[] weights, double reflection) {
        int order = weights.length;
        double[] next = new double[order + 1];
        Arrays.setAll(next, lag -> lag == order ? reflection : weights[lag] - reflection * weights[order - 1 - lag]);
        return next;
    }
}
