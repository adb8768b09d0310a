package org.wavemarch.internal.cq;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * A small complex matrix M with distinct eigenvalues, as the sum of each eigenvalue times its projector. Then f(M) is
 * the sum of f(eigenvalue) times the same projectors (Sylvester's formula). Neither EJML nor Hipparchus decomposes a
 * complex matrix. A Radau symbol has a double eigenvalue only where |z| is between 0.06 and 0.2; callers stay away.
 */
public record Spectrum(Complex[] eigenvalues, Complex[][][] projectors) {
    static Spectrum of(Complex[][] matrix) {
        int size = matrix.length;
        Complex[] eigenvalues = roots(characteristicPolynomial(matrix));
        Complex[][][] projectors = new Complex[size][][];
        for (int i = 0; i < size; i++) {
            projectors[i] = identity(size);
            for (int j = 0; j < size; j++) {
                if (j != i) {
                    Complex gap = eigenvalues[i].subtract(eigenvalues[j]);
                    projectors[i] = product(projectors[i], shifted(matrix, eigenvalues[j].negate()), gap.reciprocal());
                }
            }
        }
        return new Spectrum(eigenvalues, projectors);
    }

    /** The coefficients after the leading 1, highest power first (Faddeev and LeVerrier). */
    private static Complex[] characteristicPolynomial(Complex[][] matrix) {
        int size = matrix.length;
        Complex[] coefficients = new Complex[size];
        Complex[][] running = identity(size);
        for (int k = 0; k < size; k++) {
            running = product(matrix, running, Complex.ONE);
            Complex trace = Complex.ZERO;
            for (int i = 0; i < size; i++) {
                trace = trace.add(running[i][i]);
            }
            coefficients[k] = trace.divide(-(k + 1.0));
            running = shifted(running, coefficients[k]);
        }
        return coefficients;
    }

    /** All the roots at once (Durand and Kerner). */
    private static Complex[] roots(Complex[] coefficients) {
        Complex[] roots = new Complex[coefficients.length];
        Arrays.setAll(roots, i -> new Complex(0.4, 0.9).pow(i + 1).multiply(4));
        for (int round = 0; round < 200; round++) {
            double moved = 0;
            for (int i = 0; i < roots.length; i++) {
                Complex value = Complex.ONE;
                for (Complex coefficient : coefficients) {
                    value = value.multiply(roots[i]).add(coefficient);
                }
                for (int j = 0; j < roots.length; j++) {
                    value = j == i ? value : value.divide(roots[i].subtract(roots[j]));
                }
                roots[i] = roots[i].subtract(value);
                moved = Math.max(moved, value.norm() / (1 + roots[i].norm()));
            }
            if (moved < 1e-12) { // Convergence is quadratic, so that last move left only rounding.
                return roots;
            }
        }
        throw new IllegalStateException("The time scheme's symbol has a double eigenvalue here.");
    }

    private static Complex[][] identity(int size) {
        Complex[][] identity = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            Arrays.fill(identity[row], Complex.ZERO);
            identity[row][row] = Complex.ONE;
        }
        return identity;
    }

    private static Complex[][] shifted(Complex[][] matrix, Complex shift) {
        Complex[][] result = new Complex[matrix.length][];
        for (int row = 0; row < matrix.length; row++) {
            result[row] = matrix[row].clone();
            result[row][row] = matrix[row][row].add(shift);
        }
        return result;
    }

    private static Complex[][] product(Complex[][] left, Complex[][] right, Complex factor) {
        int size = left.length;
        Complex[][] result = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                Complex sum = Complex.ZERO;
                for (int k = 0; k < size; k++) {
                    sum = sum.add(left[row][k].multiply(right[k][column]));
                }
                result[row][column] = sum.multiply(factor);
            }
        }
        return result;
    }
}
