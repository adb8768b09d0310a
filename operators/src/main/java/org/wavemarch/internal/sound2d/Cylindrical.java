package org.wavemarch.internal.sound2d;

import org.hipparchus.complex.Complex;
import org.wavemarch.internal.bessel.BesselK;
import org.wavemarch.internal.cq.Lingering;

/**
 * The kernel K0(s r) / (2 pi) at one distance, times a power of s, and brought forward by whole steps. In time the
 * kernel is 1 / (2 pi sqrt(t^2 - r^2)), which is the integral of I0(rate r) exp(-rate t) / (2 pi).
 */
record Cylindrical(double distance, int order, int delay) implements Lingering {
    /** From here on the asymptotic series of I0 is exact to rounding. */
    private static final double LARGE = 20;

    private static final int TERMS = 40;

    @Override
    public Complex at(Complex s) {
        double[] bessel = new double[4];
        BesselK.scaled(s.getReal() * distance, s.getImaginary() * distance, bessel);
        Complex value =
                new Complex(bessel[0], bessel[1]).multiply(s.multiply(-onset()).exp());
        return Rings.power(s, order).multiply(value).divide(2 * Math.PI);
    }

    @Override
    public double onset() {
        return distance - delay;
    }

    @Override
    public double density(double rate) {
        return Math.pow(-rate, order) * scaledI0(rate * distance) / (2 * Math.PI);
    }

    /** I0(x) exp(-x), at a cost that does not grow with x. */
    private static double scaledI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < TERMS; k++) {
            term *= x < LARGE ? x * x / (4.0 * k * k) : (2.0 * k - 1) * (2.0 * k - 1) / (8 * k * x);
            sum += term;
        }
        return x < LARGE ? sum * Math.exp(-x) : sum / Math.sqrt(2 * Math.PI * x);
    }
}
