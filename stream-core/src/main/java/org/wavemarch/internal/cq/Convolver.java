package org.wavemarch.internal.cq;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.pipeline.Machine;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/**
 * One run of a user's transfer function, which applies K or solves with it. Steps come in leaves. Earlier leaves act
 * through a {@link RecursiveHistory} of K; the current one acts by plain sums, so that no step waits for a later one. To
 * solve, the history is taken from the data and the leaf's sums use 1 / K, of which only a leaf's weights are needed.
 */
public final class Convolver implements Machine<double[], double[]> {
    /** Shorter blocks are quicker by plain sums than by FFT. */
    private static final int LEAF = 16;

    /** So many weights are looked at to choose how to undo a function. */
    private static final int TRIAL_LAGS = 1024;

    private final int stages;
    private final Supplier<Run> start;
    private @Nullable Run run;
    private long steps;
    private double @Nullable [] input;
    private boolean ended;

    /** The run starts at the first step, so that the user's function is called on the worker. */
    private Convolver(TimeRule rule, Supplier<Run> start) {
        this.stages = rule.stages();
        this.start = start;
    }

    /** Applies a function of s times the step. */
    public static Convolver applying(TimeRule rule, TransferFunction function) {
        return new Convolver(rule, () -> new Run(rule, function, LEAF, false));
    }

    /** Solves with a function, in leaves of so many steps: a power of two. */
    public static Convolver solving(TimeRule rule, TransferFunction function, int leaf) {
        if (Integer.bitCount(leaf) != 1) {
            throw new IllegalArgumentException("A leaf of " + leaf + " steps is not a power of two.");
        }
        return new Convolver(rule, () -> new Run(rule, function, leaf, true));
    }

    /**
     * Undoes a function in the better of two ways. Solving with K bounds the history if K's response dies out and that
     * of 1 / K does not. But it feeds its own rounding back through 1 / K, so it is no use if that response grows.
     */
    public static Convolver undoing(TimeRule rule, TransferFunction function) {
        return new Convolver(rule, () -> {
            Prefix inverse = Prefix.of(rule, reciprocal(function), TRIAL_LAGS);
            boolean solves = !inverse.complete()
                    && !inverse.grows()
                    && Prefix.of(rule, function, TRIAL_LAGS).complete();
            return new Run(rule, solves ? function : reciprocal(function), LEAF, solves);
        });
    }

    private static TransferFunction reciprocal(TransferFunction function) {
        return s -> function.at(s).reciprocal();
    }

    /** How many steps of the past are held. */
    int heldSteps() {
        return run == null ? 0 : run.history.heldSteps();
    }

    @Override
    public void accept(double[] values) {
        if (values.length != stages || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InvalidInputException("Step " + (steps + 1) + " has the values " + Arrays.toString(values)
                    + ". Give " + stages + " finite number(s), one for each stage time.");
        }
        input = values;
    }

    @Override
    public boolean ready() {
        return input != null;
    }

    @Override
    public double[] next() {
        if (run == null) {
            run = start.get();
        }
        double[] values = Objects.requireNonNull(input);
        input = null;
        return run.step(steps++, values);
    }

    @Override
    public void endInput() {
        ended = true;
    }

    @Override
    public boolean finished() {
        return ended;
    }

    private static final class Run {
        private final RecursiveHistory history;
        private final boolean solves;
        private final double[] leafWeights;

        /** By step in the leaf, then stage. */
        private final double[][] leafData;

        Run(TimeRule rule, TransferFunction function, int leaf, boolean solves) {
            this.solves = solves;
            history = new RecursiveHistory(rule, function, leaf);
            leafWeights = new Contour(rule, leaf)
                    .weights(solves ? reciprocal(function) : function)
                    .values();
            leafData = new double[leaf][rule.stages()];
        }

        double[] step(long index, double[] input) {
            int place = (int) (index % leafData.length);
            double[] earlier = history.begin();
            Arrays.setAll(leafData[place], stage -> solves ? input[stage] - earlier[stage] : input[stage]);
            double[] output = solves ? new double[input.length] : earlier;
            for (int lag = 0, at = 0; lag <= place; lag++) {
                for (int out = 0; out < output.length; out++) {
                    for (double datum : leafData[place - lag]) {
                        output[out] += leafWeights[at++] * datum;
                    }
                }
            }
            history.end(solves ? output : input);
            return output;
        }
    }
}
