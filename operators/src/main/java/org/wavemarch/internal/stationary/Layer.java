package org.wavemarch.internal.stationary;

import org.wavemarch.internal.bessel.Bessel;

/** The kernel of a potential, or of two, as a pair of numbers. */
@FunctionalInterface
interface Layer {
    /**
     * Writes the pair to the start of an array of four.
     *
     * @param x the source on the path less the target, with y
     * @param dx the path's derivative there, with dy
     */
    void at(double x, double y, double dx, double dy, double[] out);

    /** The real and the imaginary part of (i/4) H0(k r). */
    static Layer helmholtz(double wavenumber) {
        return (x, y, dx, dy, out) -> {
            Bessel.hankel(wavenumber * Math.sqrt(x * x + y * y), out);
            double regular = out[0];
            out[0] = -out[1] / 4;
            out[1] = regular / 4;
        };
    }

    /** The derivative of log(r / unit) / 2 pi along the source's normal, times its speed; and that logarithm itself. */
    static Layer laplace(double unit) {
        return (x, y, dx, dy, out) -> {
            double square = x * x + y * y;
            out[0] = (dy * x - dx * y) / (2 * Math.PI * square);
            out[1] = Math.log(square / (unit * unit)) / (4 * Math.PI);
        };
    }
}
