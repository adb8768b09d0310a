package org.wavemarch.internal.hatbasis;

import java.util.stream.IntStream;

/**
 * A complex LU factorisation in floats, for a preconditioner. Each row's two parts are arrays of their own, so that the
 * JIT vectorises the updates, which EJML's interleaved layout prevents.
 */
final class ComplexFactors {
    private final float[][] real;
    private final float[][] imaginary;

    /** Of the given rows: what each was multiplied by, and which has come to each place. */
    private final double[] scales;

    private final int[] order;

    /** Factors the matrix in place. */
    ComplexFactors(float[][] real, float[][] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
        int size = real.length;
        order = IntStream.range(0, size).toArray();
        scales = IntStream.range(0, size).mapToDouble(row -> 1 / size(row, row)).toArray();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                real[row][column] *= (float) scales[row];
                imaginary[row][column] *= (float) scales[row];
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            choose(pivot);
            float square = real[pivot][pivot] * real[pivot][pivot] + imaginary[pivot][pivot] * imaginary[pivot][pivot];
            float re = real[pivot][pivot] / square;
            float im = -imaginary[pivot][pivot] / square;
            real[pivot][pivot] = re;
            imaginary[pivot][pivot] = im;
            for (int row = pivot + 1; row < size; row++) {
                float a = real[row][pivot] * re - imaginary[row][pivot] * im;
                float b = real[row][pivot] * im + imaginary[row][pivot] * re;
                real[row][pivot] = a;
                imaginary[row][pivot] = b;
                subtract(real[row], a, real[pivot], -b, imaginary[pivot], pivot + 1);
                subtract(imaginary[row], a, imaginary[pivot], b, real[pivot], pivot + 1);
            }
        }
    }

    private double size(int row, int column) {
        return Math.abs(real[row][column]) + Math.abs(imaginary[row][column]);
    }

    private void choose(int pivot) {
        int best = pivot;
        for (int row = pivot + 1; row < real.length; row++) {
            best = size(row, pivot) > size(best, pivot) ? row : best;
        }
        for (float[][] part : new float[][][] {real, imaginary}) {
            float[] row = part[best];
            part[best] = part[pivot];
            part[pivot] = row;
        }
        int given = order[best];
        order[best] = order[pivot];
        order[pivot] = given;
    }

    private static void subtract(float[] target, float a, float[] first, float b, float[] second, int from) {
        for (int i = from; i < target.length; i++) {
            target[i] -= a * first[i] + b * second[i];
        }
    }

    /** The solution's real and imaginary parts. It is found in doubles, so that the map is linear to their precision. */
    double[][] solve(double[] rightReal, double[] rightImaginary) {
        int size = order.length;
        double[] re = new double[size];
        double[] im = new double[size];
        for (int row = 0; row < size; row++) {
            re[row] = scales[order[row]] * rightReal[order[row]];
            im[row] = scales[order[row]] * rightImaginary[order[row]];
            reduce(row, 0, row, re, im);
        }
        for (int row = size - 1; row >= 0; row--) {
            reduce(row, row + 1, size, re, im);
            double turned = re[row] * real[row][row] - im[row] * imaginary[row][row];
            im[row] = re[row] * imaginary[row][row] + im[row] * real[row][row];
            re[row] = turned;
        }
        return new double[][] {re, im};
    }

    private void reduce(int row, int from, int to, double[] re, double[] im) {
        float[] a = real[row];
        float[] b = imaginary[row];
        double sumReal = 0;
        double sumImaginary = 0;
        for (int i = from; i < to; i++) {
            sumReal += a[i] * re[i] - b[i] * im[i];
            sumImaginary += a[i] * im[i] + b[i] * re[i];
        }
        re[row] -= sumReal;
        im[row] -= sumImaginary;
    }
}
