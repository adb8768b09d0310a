package org.wavemarch.internal.solve;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;

/** The factors of a dense complex matrix. Unlike EJML's solvers, it may be shared by threads. */
public final class ComplexLu {
    private final double[] factors;
    private final int[] pivots;

    public ComplexLu(ZMatrixRMaj matrix) {
        LUDecompositionAlt_ZDRM lu = new LUDecompositionAlt_ZDRM();
        lu.decompose(matrix);
        factors = lu.getLU().data;
        pivots = lu.getPivot();
    }

    public int order() {
        return pivots.length;
    }

    public long bytes() {
        return (long) Double.BYTES * factors.length;
    }

    /** Solves in place, for the interleaved numbers that start at an index of the array. */
    public void solve(double[] values, int start) {
        int order = order();
        double[] x = new double[2 * order];
        for (int i = 0; i < order; i++) {
            x[2 * i] = values[start + 2 * pivots[i]];
            x[2 * i + 1] = values[start + 2 * pivots[i] + 1];
            eliminate(x, i, 0, i);
        }
        for (int i = order - 1; i >= 0; i--) {
            eliminate(x, i, i + 1, order);
            double re = factors[2 * i * (order + 1)];
            double im = factors[2 * i * (order + 1) + 1];
            double square = re * re + im * im;
            double real = (x[2 * i] * re + x[2 * i + 1] * im) / square;
            x[2 * i + 1] = (x[2 * i + 1] * re - x[2 * i] * im) / square;
            x[2 * i] = real;
        }
        System.arraycopy(x, 0, values, start, x.length);
    }

    private void eliminate(double[] x, int row, int from, int to) {
        int base = 2 * row * order();
        double re = 0;
        double im = 0;
        for (int j = 2 * from; j < 2 * to; j += 2) {
            re += factors[base + j] * x[j] - factors[base + j + 1] * x[j + 1];
            im += factors[base + j] * x[j + 1] + factors[base + j + 1] * x[j];
        }
        x[2 * row] -= re;
        x[2 * row + 1] -= im;
    }
}
