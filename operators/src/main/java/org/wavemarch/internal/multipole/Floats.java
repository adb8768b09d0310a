package org.wavemarch.internal.multipole;

/** The inner loops. The JIT makes vectors of them only because all their arrays have the same index. */
final class Floats {
    private Floats() {}

    /** Adds a times x to y. */
    static void add(float a, float[] x, float[] y) {
        if (a != 0) {
            for (int i = 0; i < y.length; i++) {
                y[i] += a * x[i];
            }
        }
    }

    /** Adds the products of complex numbers. Each argument holds its real parts, and then its imaginary ones. */
    static void addProducts(float[][] a, float[][] b, float[][] sum) {
        addDifferences(a[0], b[0], a[1], b[1], sum[0]);
        addSums(a[0], b[1], a[1], b[0], sum[1]);
    }

    private static void addDifferences(float[] a, float[] b, float[] c, float[] d, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] - c[i] * d[i];
        }
    }

    private static void addSums(float[] a, float[] b, float[] c, float[] d, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + c[i] * d[i];
        }
    }
}
