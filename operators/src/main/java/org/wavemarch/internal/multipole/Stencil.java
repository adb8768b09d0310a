package org.wavemarch.internal.multipole;

import java.util.stream.IntStream;

/** How a function and its derivative at one place follow from its values at the nodes from {@code first} on. */
record Stencil(int first, double[] values, double[] slopes) {
    /**
     * A node's slope comes from so many nodes around it. With three the derivatives, which the equation of Burton and
     * Miller takes twice, would be of second order only.
     */
    private static final int SLOPE_NODES = 5;

    /** The polynomial through all the nodes. */
    static Stencil lagrange(double[] nodes, double place) {
        double[] values = new double[nodes.length];
        double[] slopes = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            values[i] = 1;
            for (int j = 0; j < nodes.length; j++) {
                if (j != i) {
                    slopes[i] = (slopes[i] * (place - nodes[j]) + values[i]) / (nodes[i] - nodes[j]);
                    values[i] *= (place - nodes[j]) / (nodes[i] - nodes[j]);
                }
            }
        }
        return new Stencil(0, values, slopes);
    }

    /**
     * Piecewise cubic Hermite interpolation on the nodes 0 to {@code count - 1}. Its slopes are differences: central
     * ones, but near the ends.
     */
    static Stencil hermite(int count, double place) {
        int piece = Math.max(0, Math.min(count - 2, (int) place));
        Stencil left = difference(count, piece);
        Stencil right = difference(count, piece + 1);
        int size = right.first + right.size() - left.first;
        Stencil sum = new Stencil(left.first, new double[size], new double[size]);
        double u = place - piece;
        double v = 1 - u;
        sum.add(piece, v * v * (1 + 2 * u), -6 * u * v);
        sum.add(piece + 1, u * u * (1 + 2 * v), 6 * u * v);
        for (int i = 0; i < left.size(); i++) {
            sum.add(left.first + i, left.slopes[i] * u * v * v, left.slopes[i] * v * (1 - 3 * u));
            sum.add(right.first + i, -right.slopes[i] * u * u * v, right.slopes[i] * u * (1 - 3 * v));
        }
        return sum;
    }

    private static Stencil difference(int count, int node) {
        int size = Math.min(count, SLOPE_NODES);
        int first = Math.max(0, Math.min(count - size, node - size / 2));
        Stencil local = lagrange(IntStream.range(0, size).asDoubleStream().toArray(), node - first);
        return new Stencil(first, local.values, local.slopes);
    }

    private void add(int node, double value, double slope) {
        values[node - first] += value;
        slopes[node - first] += slope;
    }

    int size() {
        return values.length;
    }

    /** The interpolated row, of one row for each node. */
    float[] value(float[][] rows) {
        return mix(values, 1, rows);
    }

    /** Its derivative, times a factor. */
    float[] slope(float[][] rows, double factor) {
        return mix(slopes, factor, rows);
    }

    private float[] mix(double[] weights, double factor, float[][] rows) {
        float[] sum = new float[rows[0].length];
        for (int i = 0; i < weights.length; i++) {
            Floats.add((float) (factor * weights[i]), rows[first + i], sum);
        }
        return sum;
    }
}
