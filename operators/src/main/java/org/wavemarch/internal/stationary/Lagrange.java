package org.wavemarch.internal.stationary;

/** Polynomial interpolation through fixed points, turned round: it spreads a weight at any place over those points. */
final class Lagrange {
    private final double[] points;
    private final double[] scales;

    Lagrange(double[] points) {
        this.points = points;
        scales = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            scales[i] = 1;
            for (int j = 0; j < points.length; j++) {
                scales[i] /= i == j ? 1 : points[i] - points[j];
            }
        }
    }

    /** The value at a place of each point's polynomial. */
    double[] at(double place) {
        double[] values = new double[points.length];
        double product = 1;
        for (int i = 0; i < points.length; i++) {
            values[i] = scales[i] * product;
            product *= place - points[i];
        }
        product = 1;
        for (int i = points.length - 1; i >= 0; i--) {
            values[i] *= product;
            product *= place - points[i];
        }
        return values;
    }
}
