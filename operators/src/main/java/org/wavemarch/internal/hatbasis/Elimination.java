package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wavemarch.internal.hatbasis.HatSystem.Closure;

/**
 * Block elimination of the whole system, which leaves x(n) = y(n) - G(n) x(n + 1) with G(n) = D(n)^-1 V(-1). It costs a
 * product of two dense blocks for each step and lag.
 */
final class Elimination {
    private final HatSystem system;
    private final Closure closure;
    private final DMatrixRMaj[] inverses;
    private final DMatrixRMaj[] couplings;

    Elimination(HatSystem system, int steps, Closure closure, Runnable heartbeat) {
        this.system = system;
        this.closure = closure;
        inverses = new DMatrixRMaj[steps];
        couplings = new DMatrixRMaj[steps];
        DMatrixRMaj ahead = system.block(-1, false);
        for (int step = 0; step < steps; step++) {
            boolean extrapolating = step == steps - 1 && closure == Closure.EXTRAPOLATED;
            int oldest = Math.min(step, Math.max(1, system.endLag() - 1));
            DMatrixRMaj pivot = system.block(oldest, extrapolating);
            for (int lag = oldest; lag > 0; lag--) {
                heartbeat.run();
                DMatrixRMaj newer = system.block(lag - 1, extrapolating);
                CommonOps_DDRM.multAdd(-1, pivot, couplings[step - lag], newer);
                pivot = newer;
            }
            CommonOps_DDRM.invert(pivot); // A singular pivot shows in the residual.
            inverses[step] = pivot;
            couplings[step] = CommonOps_DDRM.mult(pivot, ahead, null);
        }
    }

    static double bytes(int size, int steps) {
        return 2.0 * Double.BYTES * size * size * (steps + 3);
    }

    double[][] solve(double[][] loads) {
        int size = system.size();
        int lags = system.endLag();
        double[][] reduced = new double[loads.length][size];
        for (int step = 0; step < loads.length; step++) {
            // The past as it would be if this step's unknowns were zero.
            double[][] past = substitute(reduced, Math.max(0, step - lags), step);
            int now = past.length - 1;
            double[][] series = Rows.series(past);
            double[] load = loads[step];
            double[] right = IntStream.range(0, size)
                    .mapToDouble(row -> load[row] - system.rows.get(row).convolve(series, now, 0))
                    .toArray();
            if (step == loads.length - 1 && closure == Closure.EXTRAPOLATED) {
                system.addAhead(-1, system.extrapolated(past, now), right);
            }
            CommonOps_DDRM.mult(inverses[step], column(right), column(reduced[step]));
        }
        return substitute(reduced, 0, loads.length - 1);
    }

    /** The unknowns of the steps from the first to the last, if those after it are zero. */
    private double[][] substitute(double[][] reduced, int first, int last) {
        double[][] unknowns =
                Arrays.stream(reduced, first, last + 1).map(double[]::clone).toArray(double[][]::new);
        for (int at = last - first - 1; at >= 0; at--) {
            CommonOps_DDRM.multAdd(-1, couplings[first + at], column(unknowns[at + 1]), column(unknowns[at]));
        }
        return unknowns;
    }

    private static DMatrixRMaj column(double[] values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
    }
}
