package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import org.wavemarch.internal.hatbasis.HatSystem.Closure;
import org.wavemarch.internal.solve.DoubleGmres;
import org.wavemarch.internal.solve.RealLu;
import org.wavemarch.internal.state.State;

/** The triangular system U, in which row n takes 2 x(n) - x(n - 1) for x(n + 1). It can be marched. Immutable. */
public final class Extrapolation {
    /** Smaller values become zero: in silence they would sink to subnormals, which many processors crawl on. */
    private static final double SILENCE = 1e-150;

    private final HatSystem system;
    private final RealLu first;

    public Extrapolation(HatSystem system) {
        this.system = system;
        first = new RealLu(system.block(0, true));
    }

    /** Marches through the loads of all the steps. */
    public double[][] solve(double[][] loads) {
        Steps run = new Steps();
        double[][] unknowns = new double[loads.length][];
        for (int step = 0; step < loads.length; step++) {
            run.recall();
            unknowns[step] = run.solve(loads[step]);
        }
        return unknowns;
    }

    /** The inverse of U, times V x. Their difference is sparse, so this takes one pass over the blocks. */
    public double[][] preconditioned(double[][] unknowns, Closure closure) {
        double[][] difference = new double[unknowns.length][system.size()];
        for (int step = 0; step < unknowns.length; step++) {
            boolean last = step == unknowns.length - 1;
            if (!last) {
                system.addAhead(1, unknowns[step + 1], difference[step]);
            }
            if (!last || closure == Closure.ZERO) {
                system.addAhead(-1, system.extrapolated(unknowns, step), difference[step]);
            }
        }
        double[][] product = solve(difference);
        DoubleGmres.addScaled(product, 1, unknowns);
        return product;
    }

    /** A march from rest. Its two methods take turns. */
    final class Steps {
        private final Futures futures = new Futures(system.rows);
        private final double[] latest = new double[system.size()];

        /** Brings the latest step into the past. */
        void recall() {
            futures.push(latest);
        }

        double[] solve(double[] load) {
            double[] right = new double[latest.length];
            Arrays.setAll(right, row -> load[row] - futures.next(row));
            system.addAhead(1, system.basis.advanced(latest, 2), right);
            double[] unknowns = first.solve(right);
            Arrays.setAll(latest, row -> Math.abs(unknowns[row]) < SILENCE ? 0 : unknowns[row]);
            return latest.clone();
        }

        void exchange(State state) {
            futures.exchange(state);
            state.exchange(latest);
        }
    }
}
