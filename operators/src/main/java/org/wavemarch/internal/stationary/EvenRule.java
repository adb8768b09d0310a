package org.wavemarch.internal.stationary;

import java.util.stream.IntStream;

/**
 * Integrates a layer times a smooth density that is known at evenly spaced nodes. Far from the path that is the
 * trapezoid rule. Near it, or on it, the density is interpolated to the points of a {@link NearRule}.
 */
final class EvenRule {
    /** The trapezoid rule errs by exp(-2 pi times this) for a target so many spacings away. */
    private static final double SPACINGS = 5;

    private static final int STENCIL = 12;
    private static final int NODES_PER_PIECE = 4;
    private static final Lagrange LAGRANGE =
            new Lagrange(IntStream.range(0, STENCIL).asDoubleStream().toArray());

    final Nodes nodes;
    private final Path path;
    private final boolean closed;

    /** On a closed path the density is periodic. On an open one it is even about each end, and the nodes are midpoints. */
    EvenRule(Path path, int count, boolean closed) {
        this.path = path;
        this.closed = closed;
        nodes = Nodes.even(path, count, shift());
    }

    private double shift() {
        return closed ? 0 : 0.5;
    }

    /**
     * The pair of weights for each node.
     *
     * @param unitSum whether the first of each pair is a double layer, whose integral is 1 inside. Keeping that exact makes
     *     the result right up to the path and on it.
     */
    double[] weights(Layer layer, double x, double y, boolean unitSum) {
        int count = nodes.size();
        double[] weights = new double[2 * count];
        if (IntStream.range(0, count).allMatch(j -> nodes.distance(j, x, y) > SPACINGS * nodes.speed[j] / count)) {
            double[] pair = new double[4];
            for (int j = 0; j < count; j++) {
                layer.at(nodes.x[j] - x, nodes.y[j] - y, nodes.dx[j], nodes.dy[j], pair);
                weights[2 * j] = pair[0] / count;
                weights[2 * j + 1] = pair[1] / count;
            }
            return weights;
        }
        NearRule rule = new NearRule(path, layer, x, y);
        for (int j = 0; j < count; j += NODES_PER_PIECE) {
            rule.integrate(
                    (double) j / count,
                    Math.min(1, (double) (j + NODES_PER_PIECE) / count),
                    (parameter, first, second) -> spread(parameter, first, second, weights));
        }
        if (unitSum) {
            double sum =
                    IntStream.range(0, count).mapToDouble(j -> weights[2 * j]).sum();
            spread(rule.nearest(), 1 - sum, 0, weights);
        }
        return weights;
    }

    private void spread(double parameter, double first, double second, double[] weights) {
        int count = nodes.size();
        double place = parameter * count - shift();
        int start = (int) Math.floor(place) - STENCIL / 2 + 1;
        double[] shares = LAGRANGE.at(place - start);
        for (int i = 0; i < STENCIL; i++) {
            int node = Math.floorMod(start + i, closed ? count : 2 * count);
            node = node < count ? node : 2 * count - 1 - node;
            weights[2 * node] += shares[i] * first;
            weights[2 * node + 1] += shares[i] * second;
        }
    }
}
