package org.wavemarch.internal.elastic;

import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Layers;

/**
 * The displacement under a point force, for a shear modulus of 1, times a factor. With the shear wave S = exp(-k r) and the
 * pressure wave P = ratio^2 exp(-ratio k r), it is ((S - A) I + (P - S + 3 A) e e) / (4 pi r), where A is the near field.
 *
 * @param k the shear wave number
 */
record StokesTensor(Complex k, double ratio, Complex factor) implements Layers.PointKernel {
    /** Below this |k r| the near field's terms would cancel, and it takes their series. */
    private static final double SMALL = 0.02;

    private static final int TERMS = 7;

    @Override
    public void evaluate(double x, double y, double z, double[] tensor) {
        double r = Math.sqrt(x * x + y * y + z * z);
        Wave shear = Wave.at(k.getReal() * r, k.getImaginary() * r);
        Wave pressure = Wave.at(ratio * k.getReal() * r, ratio * k.getImaginary() * r);
        double square = ratio * ratio;
        double nearReal = shear.nearReal - square * pressure.nearReal;
        double nearImaginary = shear.nearImaginary - square * pressure.nearImaginary;
        double acrossReal = shear.real - nearReal;
        double acrossImaginary = shear.imaginary - nearImaginary;
        double alongReal = (square * pressure.real - shear.real + 3 * nearReal) / (r * r);
        double alongImaginary = (square * pressure.imaginary - shear.imaginary + 3 * nearImaginary) / (r * r);
        double factorReal = factor.getReal() / (4 * Math.PI * r);
        double factorImaginary = factor.getImaginary() / (4 * Math.PI * r);
        for (int i = 0, at = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++, at += 2) {
                double outer = along(i, x, y, z) * along(j, x, y, z);
                double real = alongReal * outer + (i == j ? acrossReal : 0);
                double imaginary = alongImaginary * outer + (i == j ? acrossImaginary : 0);
                tensor[at] = factorReal * real - factorImaginary * imaginary;
                tensor[at + 1] = factorReal * imaginary + factorImaginary * real;
            }
        }
    }

    private static double along(int axis, double x, double y, double z) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** exp(-w), and its part in the near field: (1 - (1 + w) exp(-w)) / w^2. */
    private record Wave(double real, double imaginary, double nearReal, double nearImaginary) {
        /** At w = a + b i. */
        static Wave at(double a, double b) {
            double size = Math.exp(-a);
            double real = size * Math.cos(b);
            double imaginary = -size * Math.sin(b);
            double square = a * a + b * b;
            double nearReal = 0;
            double nearImaginary = 0;
            if (square < SMALL * SMALL) {
                // The sum of (-w)^n / (n! (n + 2)), by Horner's rule.
                for (int n = TERMS - 1; n >= 0; n--) {
                    double next = 1.0 / (n + 2) - (a * nearReal - b * nearImaginary) / (n + 1);
                    nearImaginary = -(a * nearImaginary + b * nearReal) / (n + 1);
                    nearReal = next;
                }
            } else {
                double topReal = (1 - (1 + a) * real + b * imaginary) / (square * square);
                double topImaginary = -((1 + a) * imaginary + b * real) / (square * square);
                nearReal = topReal * (a * a - b * b) + topImaginary * 2 * a * b;
                nearImaginary = topImaginary * (a * a - b * b) - topReal * 2 * a * b;
            }
            return new Wave(real, imaginary, nearReal, nearImaginary);
        }
    }
}
