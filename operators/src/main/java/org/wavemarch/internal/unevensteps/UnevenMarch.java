package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Parallel;

/** One run of an {@link UnevenSystem}, from rest. */
public final class UnevenMarch {
    private static final int COLUMNS_PER_TASK = 16;

    private final UnevenSystem system;
    private final int stages;
    private final StepWeights weights;
    private final StageData data;
    private final StageSolver solver;

    /** All the columns at every stage so far. */
    private final List<double[]> past = new ArrayList<>();

    /** By stage of the step, column and filter. */
    private final double[][][] bank;

    /** The channels at any time. */
    @FunctionalInterface
    public interface Channels {
        double at(int channel, double seconds);
    }

    /** A run whose unit of time is so many seconds. */
    public UnevenMarch(UnevenSystem system, double seconds, Channels channels) {
        this.system = system;
        stages = system.steps.stages();
        weights = new StepWeights(system.steps, system.nodes, system.knots::at);
        data = new StageData(system, seconds, channels);
        solver = new StageSolver(system);
        bank = new double[stages][system.columns][system.knots.filters()];
    }

    /** Takes the next step, and returns the outputs at its end. */
    public double[] step() {
        int step = past.size() / stages;
        double[][] values = data.at(step);
        past.addAll(List.of(values));
        double[][][] lags = weights.next();
        Parallel.forEach(
                (system.columns + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
                (long) system.columns * past.size() * system.knots.filters(),
                task -> fill(task * COLUMNS_PER_TASK, Math.min(system.columns, (task + 1) * COLUMNS_PER_TASK), lags));
        double[][] known = new double[stages][system.unknowns];
        Parallel.forEach(system.bands.size(), band -> {
            for (Tile tile : system.bands.get(band).tiles()) {
                for (int stage = 0; stage < stages; stage++) {
                    tile.addProduct(bank[stage], known[stage]);
                }
            }
        });
        solver.solve(step, known, values);
        for (int stage = step * stages; stage < past.size(); stage++) {
            filter(0, system.unknowns, past.get(stage), lags[stages - 1][stage], bank[stages - 1]);
        }
        double[] outputs = new double[system.outputs.size()];
        system.outputs.forEach(output -> output.addProduct(bank[stages - 1], outputs));
        return outputs;
    }

    /** A column at a stage of the latest step. */
    public double value(int column, int stage) {
        return past.get(past.size() - stages + stage)[column];
    }

    /** Filters all that is known of some columns: their past, and this step's data. */
    private void fill(int from, int to, double[][][] lags) {
        for (int out = 0; out < stages; out++) {
            for (int column = from; column < to; column++) {
                Arrays.fill(bank[out][column], 0);
            }
            for (int stage = 0; stage < past.size(); stage++) {
                filter(from, to, past.get(stage), lags[out][stage], bank[out]);
            }
        }
    }

    private static void filter(int from, int to, double[] values, double[] weights, double[][] bank) {
        for (int column = from; column < to; column++) {
            double value = values[column];
            double[] sums = bank[column];
            if (value != 0) {
                for (int filter = 0; filter < sums.length; filter++) {
                    sums[filter] += value * weights[filter];
                }
            }
        }
    }
}
