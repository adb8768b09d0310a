package org.wavemarch.internal.bessel;

import org.hipparchus.complex.Complex;

/**
 * Bessel functions of whole orders, all built on {@link BesselK}, which inner loops should call themselves. A complex z
 * has Re z >= 0, and a real x is positive. Near a zero, the error is relative to the size of the oscillation.
 */
public final class Bessel {
    private Bessel() {}

    /** Writes J0(x), Y0(x), J1(x) and Y1(x), the parts of the Hankel functions of the first kind, and allocates nothing. */
    public static void hankel(double x, double[] out) {
        BesselK.plain(0, -x, out);
        double real = out[0];
        out[0] = 2 / Math.PI * out[1];
        out[1] = -2 / Math.PI * real;
        out[2] *= -2 / Math.PI;
        out[3] *= -2 / Math.PI;
    }

    /** J_n(x). */
    public static double j(int order, double x) {
        if (x == 0) {
            return order == 0 ? 1 : 0;
        }
        // Below its turning point, J is lost beside Y in the Hankel function.
        return x < order
                ? i(order, new Complex(0, x)).multiply(minusIToThe(order)).getReal()
                : 2
                        / Math.PI
                        * k(order, new Complex(0, -x))
                                .multiply(minusIToThe(order))
                                .getImaginary();
    }

    /** Y_n(x). */
    public static double y(int order, double x) {
        return -2
                / Math.PI
                * k(order, new Complex(0, -x)).multiply(minusIToThe(order)).getReal();
    }

    /** K_n(z). */
    public static Complex k(int order, Complex z) {
        return scaledK(order, z).multiply(z.negate().exp());
    }

    /** I_n(z), wherever K_(n+1)(z) does not overflow. Its cost grows with |z|, and its error may reach 1e-16 |z|. */
    public static Complex i(int order, Complex z) {
        return scaledI(order, z).multiply(z.exp());
    }

    /** K_n(z) exp(z). */
    public static Complex scaledK(int order, Complex z) {
        return scaledPair(order, z)[0];
    }

    /** I_n(z) exp(-z), from the Wronskian with K and the continued fraction for I_(n+1) / I_n. */
    public static Complex scaledI(int order, Complex z) {
        Complex twiceInverse = z.reciprocal().multiply(2);
        Complex ratio = Complex.ZERO;
        // The fraction converges only once the order has passed |z|, over a width that grows as its cube root.
        int start = order + (int) (z.norm() + 8 * Math.cbrt(z.norm())) + 20;
        for (int n = start; n > order; n--) {
            ratio = twiceInverse.multiply(n).add(ratio).reciprocal();
        }
        Complex[] pair = scaledPair(order, z);
        return pair[1].add(ratio.multiply(pair[0])).multiply(z).reciprocal();
    }

    /** The scaled K of an order and of the next. K grows with its order, so the upward recurrence is stable. */
    private static Complex[] scaledPair(int order, Complex z) {
        if (order < 0) {
            throw new IllegalArgumentException("The order " + order + " is negative");
        }
        double[] first = new double[4];
        BesselK.scaled(z.getReal(), z.getImaginary(), first);
        Complex lower = new Complex(first[0], first[1]);
        Complex upper = new Complex(first[2], first[3]);
        Complex twiceInverse = z.reciprocal().multiply(2);
        for (int n = 1; n <= order; n++) {
            Complex next = upper.multiply(twiceInverse).multiply(n).add(lower);
            lower = upper;
            upper = next;
        }
        return new Complex[] {lower, upper};
    }

    private static Complex minusIToThe(int power) {
        return switch (power % 4) {
            case 0 -> Complex.ONE;
            case 1 -> Complex.MINUS_I;
            case 2 -> Complex.MINUS_ONE;
            default -> Complex.I;
        };
    }
}
