package org.wavemarch.internal.solve;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A dense LU factorisation. Unlike EJML's solvers it has no scratch space, so several runs may share it. */
public final class RealLu {
    private final double[] factors;
    private final int[] order;

    public RealLu(DMatrixRMaj matrix) {
        LUDecompositionAlt_DDRM decomposition = new LUDecompositionAlt_DDRM();
        decomposition.decompose(matrix);
        factors = decomposition.getLU().data;
        order = Arrays.copyOf(decomposition.getPivot(), matrix.numRows);
    }

    public double[] solve(double[] right) {
        int size = order.length;
        double[] solution = new double[size];
        for (int row = 0; row < size; row++) {
            double sum = right[order[row]];
            for (int column = 0, at = row * size; column < row; column++, at++) {
                sum -= factors[at] * solution[column];
            }
            solution[row] = sum;
        }
        TriangularSolver_DDRM.solveU(factors, solution, size);
        return solution;
    }
}
