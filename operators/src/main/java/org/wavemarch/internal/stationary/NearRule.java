package org.wavemarch.internal.stationary;

import org.wavemarch.internal.quadrature.GaussRules;

/** Integrates a layer for one target, which may be near the path or on it, by halving the pieces that are too close. */
final class NearRule {
    /** Gauss's ten points reach 1e-13 when the target is this many lengths from a piece's middle. */
    static final double CLEARANCE = 1.25;

    /** A piece this short adds nothing of note to a logarithm's integral. */
    private static final double SHORTEST = 1e-13;

    private static final double[][] GAUSS = GaussRules.line(10);

    /** Takes the layer's pair, times the weight, at a parameter. */
    interface Sink {
        void add(double parameter, double first, double second);
    }

    private final Path path;
    private final Layer layer;
    private final double x;
    private final double y;
    private final double[] point = new double[4];
    private final double[] pair = new double[4];
    private double leastSquare = Double.POSITIVE_INFINITY;
    private double nearest = Double.NaN;

    NearRule(Path path, Layer layer, double x, double y) {
        this.path = path;
        this.layer = layer;
        this.x = x;
        this.y = y;
    }

    /** The parameter of the nearest point used so far, or NaN. */
    double nearest() {
        return nearest;
    }

    void integrate(double from, double to, Sink sink) {
        double width = to - from;
        double middle = from + width / 2;
        path.at(middle, point);
        double reach = CLEARANCE * width;
        if (width > SHORTEST && square() < reach * reach * (point[2] * point[2] + point[3] * point[3])) {
            integrate(from, middle, sink);
            integrate(middle, to, sink);
            return;
        }
        for (int i = 0; i < GAUSS[0].length; i++) {
            double parameter = from + width * GAUSS[0][i];
            path.at(parameter, point);
            double square = square();
            if (square < leastSquare) {
                leastSquare = square;
                nearest = parameter;
            }
            if (square > 0) {
                layer.at(point[0] - x, point[1] - y, point[2], point[3], pair);
                sink.add(parameter, width * GAUSS[1][i] * pair[0], width * GAUSS[1][i] * pair[1]);
            }
        }
    }

    private double square() {
        return (point[0] - x) * (point[0] - x) + (point[1] - y) * (point[1] - y);
    }
}
