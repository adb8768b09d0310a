package org.wavemarch.internal.smoothbasis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.stream.InvalidInputException;

/**
 * Solves the space-time system, which has one block above its diagonal and a band below it. Going forwards, each
 * patch is expressed by the next, as x[k] = y[k] - C[k] x[k + 1]; going back gives the solution. Every leading part of
 * the matrix is the form of an energy, so pivoting within the blocks is enough.
 */
final class Elimination {
    /** The blocks that are alive at once beside the C: two of a row, and the copies that the library solves on. */
    static final int WORKING_BLOCKS = 7;

    private final SmoothBasis basis;
    private final Moments moments;
    private final double[][][] couplings;
    private final double[][] solution;

    private Elimination(SmoothBasis basis, Moments moments, double[][] load) {
        this.basis = basis;
        this.moments = moments;
        couplings = new double[basis.steps()][][];
        solution = load;
    }

    /** Overwrites the load with the coefficients, and returns them unless it was stopped. */
    static Optional<double[][]> solve(SmoothBasis basis, Moments moments, double[][] load, BooleanSupplier stopped) {
        Elimination elimination = new Elimination(basis, moments, load);
        for (int patch = 0; patch <= basis.steps(); patch++) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            elimination.divide(patch, elimination.pivot(patch));
        }
        for (int patch = basis.steps() - 1; patch >= 0; patch--) {
            subtract(elimination.couplings[patch], load[patch + 1], load[patch]);
        }
        return Optional.of(load);
    }

    /** The earliest patch that a patch still hears. */
    static int firstHeard(SmoothBasis basis, Lags lags, int patch) {
        return basis.stepAt(basis.start(patch) - lags.reach());
    }

    /** Substitutes the earlier patches into a row, from the oldest on, and returns what is left on the diagonal. */
    private double[][] pivot(int patch) {
        int first = firstHeard(basis, moments.lags(), patch);
        double[][] block = moments.block(basis, patch, first);
        for (int earlier = first; earlier < patch; earlier++) {
            subtract(block, solution[earlier], solution[patch]);
            double[][] next = moments.block(basis, patch, earlier + 1);
            subtractProduct(block, couplings[earlier], next);
            block = next;
        }
        return block;
    }

    private void divide(int patch, double[][] pivot) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(pivot.length);
        boolean regular = solver.setA(new DMatrixRMaj(pivot));
        DMatrixRMaj solved = new DMatrixRMaj(pivot.length, 1);
        solver.solve(DMatrixRMaj.wrap(pivot.length, 1, solution[patch]), solved);
        if (!regular || !Arrays.stream(solved.data).allMatch(Double::isFinite)) {
            throw new InvalidInputException("The equations of the smooth basis have no finite solution at step " + patch
                    + ". Check the size of the data, lower time.degree, or keep neighbouring steps alike in length.");
        }
        solution[patch] = solved.data;
        if (patch < basis.steps()) {
            DMatrixRMaj above = new DMatrixRMaj(moments.block(basis, patch, patch + 1));
            DMatrixRMaj coupling = above.createLike();
            solver.solve(above, coupling);
            couplings[patch] = coupling.get2DData();
        }
    }

    private static void subtract(double[][] matrix, double[] vector, double[] from) {
        for (int row = 0; row < matrix.length; row++) {
            double sum = 0;
            for (int column = 0; column < vector.length; column++) {
                sum += matrix[row][column] * vector[column];
            }
            from[row] -= sum;
        }
    }

    /** Most of a run's time. Rows that are arrays of their own let the JIT use vectors, as a flat matrix does not. */
    private static void subtractProduct(double[][] left, double[][] right, double[][] from) {
        Parallel.forEach(left.length, (long) left.length * right.length * right[0].length, row -> {
            double[] factors = left[row];
            int inner = 0;
            for (; inner + 1 < right.length; inner += 2) {
                subtractRows(factors[inner], right[inner], factors[inner + 1], right[inner + 1], from[row]);
            }
            if (inner < right.length) {
                subtractRows(factors[inner], right[inner], 0, right[inner], from[row]);
            }
        });
    }

    private static void subtractRows(double a, double[] first, double b, double[] second, double[] from) {
        if (a != 0 || b != 0) {
            for (int column = 0; column < from.length; column++) {
                from[column] -= a * first[column] + b * second[column];
            }
        }
    }
}
