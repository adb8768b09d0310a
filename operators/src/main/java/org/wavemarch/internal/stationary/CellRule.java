package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavemarch.internal.quadrature.GaussRules;

/** Integrates Laplace's two layers times densities that are known at the Gauss points of each cell of a closed path. */
final class CellRule {
    final Nodes nodes;

    /** The nodes of a cell from 0 to 1, then their weights. */
    final double[][] gauss;

    private final Path path;
    private final double[] ends;
    private final int order;
    private final Lagrange lagrange;
    private final Nodes middles;
    private final Layer layer;
    private final double unit;

    /** How far, in lengths of a cell, a target must be from its middle for the cell's own nodes to reach 1e-12. */
    private final double clearance;

    /** What the Gauss rule misses of the integral of log|x - y| / 2 pi on a unit cell, for x at each node. */
    private final double[][] missed;

    CellRule(Path path, double[] ends, int order) {
        this.path = path;
        this.ends = ends;
        this.order = order;
        gauss = GaussRules.line(order);
        lagrange = new Lagrange(gauss[0]);
        int cells = ends.length - 1;
        double[] parameters = new double[cells * order];
        double[] weights = new double[cells * order];
        Arrays.setAll(parameters, j -> ends[j / order] + width(j / order) * gauss[0][j % order]);
        Arrays.setAll(weights, j -> width(j / order) * gauss[1][j % order]);
        nodes = new Nodes(path, parameters, weights);
        middles = new Nodes(
                path,
                IntStream.range(0, cells)
                        .mapToDouble(c -> ends[c] + width(c) / 2)
                        .toArray(),
                IntStream.range(0, cells).mapToDouble(this::width).toArray());
        unit = nodes.length();
        layer = Layer.laplace(unit);
        clearance = Math.max(NearRule.CLEARANCE, Math.pow(1e12, 0.5 / order) / 4);
        missed = Arrays.stream(gauss[0]).mapToObj(this::missedAt).toArray(double[][]::new);
    }

    private double width(int cell) {
        return ends[cell + 1] - ends[cell];
    }

    private double[] missedAt(double x) {
        double[] sums = new double[order];
        Arrays.setAll(
                sums, b -> gauss[0][b] == x ? 0 : -gauss[1][b] * Math.log(Math.abs(x - gauss[0][b])) / (2 * Math.PI));
        Path straight = (y, out) -> System.arraycopy(new double[] {y, 0, 1, 0}, 0, out, 0, 4);
        new NearRule(straight, Layer.laplace(1), x, 0).integrate(0, 1, (y, unused, logarithm) -> {
            double[] shares = lagrange.at(y);
            Arrays.setAll(sums, b -> sums[b] + shares[b] * logarithm);
        });
        return sums;
    }

    /** The pair of weights of each node for a point inside the path or on it. Those of the double layer add up to 1. */
    double[] towards(double x, double y) {
        NearRule rule = new NearRule(path, layer, x, y);
        double[] weights = weights(rule, x, y, -1);
        if (!Double.isNaN(rule.nearest())) {
            spread(cellOf(rule.nearest()), rule.nearest(), 1 - doubleLayerSum(weights), 0, weights);
        }
        return weights;
    }

    /** The same for a node, less its own value: those of the double layer add up to 0. */
    double[] onNode(int node) {
        int cell = node / order;
        double x = nodes.x[node];
        double y = nodes.y[node];
        double[] weights = weights(new NearRule(path, layer, x, y), x, y, node);
        weights[2 * node + 1] = nodes.weight[node] * Math.log(nodes.speed[node] * width(cell) / unit) / (2 * Math.PI);
        for (int b = 0; b < order; b++) {
            weights[2 * (cell * order + b) + 1] += width(cell) * missed[node % order][b];
        }
        weights[2 * node] = -doubleLayerSum(weights);
        return weights;
    }

    private double[] weights(NearRule rule, double x, double y, int ownNode) {
        double[] weights = new double[2 * nodes.size()];
        double[] pair = new double[4];
        for (int cell = 0; cell < middles.size(); cell++) {
            int here = cell;
            boolean own = ownNode >= 0 && cell == ownNode / order;
            if (!own && middles.distance(cell, x, y) < clearance * width(cell) * middles.speed[cell]) {
                rule.integrate(
                        ends[cell], ends[cell + 1], (at, first, second) -> spread(here, at, first, second, weights));
                continue;
            }
            for (int j = cell * order; j < (cell + 1) * order; j++) {
                if (j != ownNode) {
                    layer.at(nodes.x[j] - x, nodes.y[j] - y, nodes.dx[j], nodes.dy[j], pair);
                    weights[2 * j] = nodes.weight[j] * pair[0];
                    weights[2 * j + 1] = nodes.weight[j] * pair[1];
                }
            }
        }
        return weights;
    }

    private void spread(int cell, double parameter, double first, double second, double[] weights) {
        double[] shares = lagrange.at((parameter - ends[cell]) / width(cell));
        for (int b = 0; b < order; b++) {
            weights[2 * (cell * order + b)] += shares[b] * first;
            weights[2 * (cell * order + b) + 1] += shares[b] * second;
        }
    }

    private static double doubleLayerSum(double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i += 2) {
            sum += weights[i];
        }
        return sum;
    }

    private int cellOf(double parameter) {
        int found = Arrays.binarySearch(ends, parameter);
        return Math.min(ends.length - 2, found >= 0 ? found : -found - 2);
    }
}
