package org.wavemarch.internal.hatbasis;

import java.util.function.DoubleUnaryOperator;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.state.State;

/** One run's right-hand sides: the data's time derivative, tested with each step's functions in turn. */
final class Loads {
    private final Basis basis;
    private final Pressures pressures;
    private final double[][] rule;

    /** What the latest interval has left for the next step's load. */
    private final double[] carried;

    private double largest;

    Loads(Basis basis, Pressures pressures) {
        this.basis = basis;
        this.pressures = pressures;
        rule = GaussRules.line(basis.timesPerStep());
        carried = new double[basis.size()];
    }

    /**
     * The load of the next step, which needs the data up to one step later.
     *
     * @param window multiplies the data, by the share of that later step which has passed
     */
    double[] next(Signals signals, long index, DoubleUnaryOperator window) {
        double[] load = carried.clone();
        double[] later = new double[load.length];
        for (int node = 0; node < rule[0].length; node++) {
            double share = rule[0][node];
            double weight = rule[1][node] * window.applyAsDouble(share);
            if (weight != 0) {
                double[] data = pressures.at(signals, index, share);
                for (double value : data) {
                    largest = Math.max(largest, Math.abs(value));
                }
                basis.test(data, share, weight, load, later);
            }
        }
        System.arraycopy(later, 0, carried, 0, later.length);
        return load;
    }

    /** The largest pressure so far. */
    double largest() {
        return largest;
    }

    void exchange(State state) {
        state.exchange(carried);
        largest = state.exchange(largest);
    }
}
