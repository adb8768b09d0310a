package org.wavemarch.examples.papers;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;

/** Condition numbers of complex matrices, which EJML does not decompose. */
final class Extremes {
    private static final int POWER_STEPS = 400;

    private Extremes() {}

    /** The largest eigenvalue over the smallest, in size. */
    static double eigenvalueRatio(ZMatrixRMaj matrix) {
        return radius(matrix, false) * radius(inverse(matrix), false);
    }

    /** The largest singular value over the smallest. */
    static double singularRatio(ZMatrixRMaj matrix) {
        return radius(matrix, true) * radius(inverse(matrix), true);
    }

    private static ZMatrixRMaj inverse(ZMatrixRMaj matrix) {
        ZMatrixRMaj inverse = matrix.copy();
        CommonOps_ZDRM.invert(inverse);
        return inverse;
    }

    /** The mean growth over the second half of a power iteration, which takes turns with the adjoint if asked to. */
    private static double radius(ZMatrixRMaj matrix, boolean singular) {
        ZMatrixRMaj other = singular ? CommonOps_ZDRM.transposeConjugate(matrix, null) : matrix;
        ZMatrixRMaj vector = new ZMatrixRMaj(matrix.numRows, 1);
        for (int i = 0; i < vector.data.length; i++) {
            vector.data[i] = Math.sin(1.0 + (double) i * i);
        }
        double growth = 0;
        for (int step = 0; step < 2 * POWER_STEPS; step++) {
            ZMatrixRMaj next = new ZMatrixRMaj(matrix.numRows, 1);
            CommonOps_ZDRM.mult(step % 2 == 0 ? matrix : other, vector, next);
            double size = NormOps_ZDRM.normF(next);
            CommonOps_ZDRM.scale(1 / size, 0, next);
            vector = next;
            growth += step < POWER_STEPS ? 0 : Math.log(size);
        }
        return Math.exp(growth / POWER_STEPS);
    }
}
