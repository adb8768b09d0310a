package org.wavemarch.internal.smoothbasis;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/**
 * The step (1 + erf(2 artanh(2 u - 1))) / 2, which rises from 0 to 1 as u does, with all its derivatives zero at both
 * ends. The error function is slow, so this is a cubic Hermite table, good to about 1e-14.
 */
final class SmoothStep {
    private static final int CELLS = 8192;

    /** For each node, the value and then the slope for each cell's width. */
    private static final double[] TABLE = tabulate();

    private SmoothStep() {}

    private static double[] tabulate() {
        double[] table = new double[2 * CELLS + 2];
        for (int node = 1; node < CELLS; node++) {
            double z = 2.0 * node / CELLS - 1;
            double stretched = 2 * FastMath.atanh(z);
            table[2 * node] = (1 + Erf.erf(stretched)) / 2;
            table[2 * node + 1] = 4 * Math.exp(-stretched * stretched) / (Math.sqrt(Math.PI) * (1 - z * z)) / CELLS;
        }
        table[2 * CELLS] = 1;
        return table;
    }

    static double value(double u) {
        int cell = Math.max(0, Math.min(CELLS - 1, (int) (u * CELLS)));
        double s = u * CELLS - cell;
        double rise = TABLE[2 * cell + 2] - TABLE[2 * cell];
        double left = TABLE[2 * cell + 1];
        double right = TABLE[2 * cell + 3];
        return TABLE[2 * cell] + s * (left + s * (3 * rise - 2 * left - right + s * (left + right - 2 * rise)));
    }

    static double slope(double u) {
        int cell = Math.max(0, Math.min(CELLS - 1, (int) (u * CELLS)));
        double s = u * CELLS - cell;
        double rise = TABLE[2 * cell + 2] - TABLE[2 * cell];
        double left = TABLE[2 * cell + 1];
        double right = TABLE[2 * cell + 3];
        return CELLS * (left + s * (2 * (3 * rise - 2 * left - right) + 3 * s * (left + right - 2 * rise)));
    }
}
