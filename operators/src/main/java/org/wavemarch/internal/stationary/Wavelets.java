package org.wavemarch.internal.stationary;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The Chebyshev wavelets of one cell, which runs from -1 to 1, and their duals without a weight. */
public final class Wavelets {
    private final DMatrixRMaj inverseGram;

    public Wavelets(int count) {
        inverseGram = new DMatrixRMaj(count, count);
        for (int m = 0; m < count; m++) {
            for (int k = m % 2; k < count; k += 2) {
                double sum = 1.0 / ((m + k) * (m + k) - 1) + 1.0 / ((m - k) * (m - k) - 1);
                inverseGram.set(m, k, -scale(m) * scale(k) * sum);
            }
        }
        CommonOps_DDRM.invert(inverseGram);
    }

    private static double scale(int m) {
        return Math.sqrt((m == 0 ? 1 : 2) / Math.PI);
    }

    int count() {
        return inverseGram.numRows;
    }

    public double value(int m, double x) {
        return scale(m) * Math.cos(m * Math.acos(x));
    }

    /** Its integral against wavelet k is 1 if k = m, and otherwise 0. */
    public double dual(int m, double x) {
        double sum = 0;
        for (int k = 0; k < count(); k++) {
            sum += inverseGram.get(m, k) * value(k, x);
        }
        return sum;
    }
}
