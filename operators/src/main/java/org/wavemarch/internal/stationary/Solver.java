package org.wavemarch.internal.stationary;

import org.hipparchus.complex.Complex;

/**
 * One method at one resolution, factored. It is immutable. A solution is an array of interleaved complex numbers, and
 * each output is its product with a row that is made once. A real problem's output is the real part of that.
 */
public interface Solver {
    /** Where it takes the boundary data. */
    Nodes nodes();

    /** The row for the field at a point, which may be on the path. */
    double[] row(double x, double y);

    int unknowns();

    long bytes();

    static Complex product(double[] row, double[] solution) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < row.length; i += 2) {
            re += row[i] * solution[i] - row[i + 1] * solution[i + 1];
            im += row[i] * solution[i + 1] + row[i + 1] * solution[i];
        }
        return new Complex(re, im);
    }
}
