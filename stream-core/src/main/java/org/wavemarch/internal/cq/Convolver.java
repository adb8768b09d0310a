package org.wavemarch.internal.cq;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.pipeline.Machine;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/**
 * One run of a user's transfer function. The weights are found again for twice as many lags whenever the run reaches
 * their end, until they are shown to be complete; from then on the history is a ring.
 */
public final class Convolver implements Machine<double[], double[]> {
    private static final int FIRST_LAGS = 64;
    private static final double NEGLIGIBLE = 1e-12;
    private static final double COMPLETE = 1e-9;

    /**
     * Angles on the unit circle, near zero too, where a late and smooth tail would show. Zero itself is left out: a
     * function such as (1 - exp(-s)) / s cancels to rounding there.
     */
    private static final double[] TEST_ANGLES = {1e-6, 1e-4, 3e-3, 0.05, 0.7, 2.1};

    private final TimeRule rule;
    private final TransferFunction function;
    private final int stages;
    private Weights weights;
    private boolean complete;
    private double[] history = new double[0];
    private long steps;
    private double @Nullable [] input;
    private boolean ended;

    /** A run of a function of s times the step. */
    public Convolver(TimeRule rule, TransferFunction function) {
        this.rule = rule;
        this.function = function;
        this.stages = rule.stages();
        this.weights = new Weights(stages, 0, new double[0]);
    }

    /** How many steps of the past are held. */
    int heldSteps() {
        return history.length / stages;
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
        if (!complete && steps == heldSteps()) {
            extend();
        }
        int slots = heldSteps();
        int newest = (int) (steps++ % slots);
        System.arraycopy(input, 0, history, newest * stages, stages);
        input = null;
        double[] output = new double[stages];
        double[] values = weights.values();
        int at = 0;
        for (int lag = weights.firstLag(); lag < Math.min(weights.endLag(), steps); lag++) {
            int past = (newest >= lag ? newest - lag : newest - lag + slots) * stages;
            for (int out = 0; out < stages; out++) {
                for (int in = 0; in < stages; in++) {
                    output[out] += values[at++] * history[past + in];
                }
            }
        }
        return output;
    }

    private void extend() {
        int lags = Math.max(FIRST_LAGS, 2 * heldSteps());
        history = Arrays.copyOf(history, lags * stages);
        weights = new Contour(rule, lags).weights(function);
        double largest = Arrays.stream(weights.values()).map(Math::abs).max().orElse(0);
        Weights cut = weights.cut(NEGLIGIBLE * largest);
        // Quiet weights prove nothing, as an echo may come later. They must also add up to the function itself.
        complete =
                cut.endLag() < lags && Arrays.stream(TEST_ANGLES).allMatch(a -> misfit(cut, a) <= COMPLETE * largest);
        weights = complete ? cut : weights;
    }

    private double misfit(Weights cut, double angle) {
        Complex z = new Complex(-1e-13, angle).exp();
        Spectrum spectrum = rule.spectrum(z);
        int last = stages - 1;
        Complex difference = Complex.ZERO;
        for (int lag = cut.endLag() - 1; lag >= 0; lag--) {
            difference = difference.multiply(z).add(cut.at(lag, last, last));
        }
        for (int mode = 0; mode < stages; mode++) {
            Complex value = function.at(spectrum.eigenvalues()[mode]);
            difference = difference.subtract(value.multiply(spectrum.projectors()[mode][last][last]));
        }
        return difference.norm();
    }

    @Override
    public void endInput() {
        ended = true;
    }

    @Override
    public boolean finished() {
        return ended;
    }
}
