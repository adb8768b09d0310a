package org.wavemarch.internal.lightcone;

import java.util.Arrays;

/**
 * What the integral over time leaves: a function T of the lag and the distance r. On shell j it is a polynomial in
 * z = r - j for each of a few lags near j, and zero for the others.
 */
public final class TimeKernel {
    /** The highest power of z that the integrals take. */
    public static final int MOST_DEGREE = 3;

    /** The value at a step's end of a function that is constant on each step. */
    public static final TimeKernel A = new TimeKernel(0, new double[][] {{1}});

    /** The value of a hat at a step's end, or the integral over a step of a function that is constant on each. */
    public static final TimeKernel B = new TimeKernel(0, new double[][] {{1, -1}, {0, 1}});

    /** The integral of a hat over a step. */
    public static final TimeKernel C = new TimeKernel(0, new double[][] {{0.5, -1, 0.5}, {0.5, 1, -1}, {0, 0, 0.5}});

    private final int first;
    private final double[][] polynomials;

    /** Row k holds the coefficients, by rising power of z, of the lag j + first + k. The rows are equally long. */
    public TimeKernel(int first, double[][] polynomials) {
        if (polynomials[0].length > MOST_DEGREE + 1) {
            throw new IllegalArgumentException("A time kernel's degree is at most " + MOST_DEGREE);
        }
        this.first = first;
        this.polynomials = Arrays.stream(polynomials).map(double[]::clone).toArray(double[][]::new);
    }

    /** The least lag on shell 0. */
    public int first() {
        return first;
    }

    /** How many lags a shell reaches. */
    public int width() {
        return polynomials.length;
    }

    public int degree() {
        return polynomials[0].length - 1;
    }

    /** The coefficient of a power of z in the lag j + first + k. */
    public double coefficient(int k, int power) {
        return k >= 0 && k < width() && power <= degree() ? polynomials[k][power] : 0;
    }

    public double at(int lag, double distance) {
        int shell = (int) distance;
        double sum = 0;
        for (int power = degree(); power >= 0; power--) {
            sum = sum * (distance - shell) + coefficient(lag - shell - first, power);
        }
        return sum;
    }

    /** The kernel whose lag l is this one's lag l - steps. */
    public TimeKernel delayed(int steps) {
        return new TimeKernel(first + steps, polynomials);
    }

    /** This kernel plus a multiple of another. */
    public TimeKernel plus(double factor, TimeKernel other) {
        int from = Math.min(first, other.first);
        int to = Math.max(first + width(), other.first + other.width());
        double[][] sum = new double[to - from][Math.max(degree(), other.degree()) + 1];
        for (int lag = from; lag < to; lag++) {
            for (int power = 0; power < sum[0].length; power++) {
                sum[lag - from][power] =
                        coefficient(lag - first, power) + factor * other.coefficient(lag - other.first, power);
            }
        }
        return new TimeKernel(from, sum);
    }

    /** The kernel whose lag l is this one's lag l minus its lag l - 1. */
    public TimeKernel differenced() {
        return plus(-1, delayed(1));
    }

    /** The derivative by the distance, within each shell. */
    public TimeKernel derivative() {
        double[][] slopes = new double[width()][Math.max(1, degree())];
        for (int k = 0; k < width(); k++) {
            for (int power = 1; power <= degree(); power++) {
                slopes[k][power - 1] = power * polynomials[k][power];
            }
        }
        return new TimeKernel(first, slopes);
    }
}
