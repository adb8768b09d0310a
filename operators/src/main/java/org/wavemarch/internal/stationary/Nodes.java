package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wavemarch.internal.formula.Sites;

/** The points of a quadrature rule on a path. A solver takes its data there. Nobody changes the arrays. */
public final class Nodes {
    public final double[] parameter;
    public final double[] x;
    public final double[] y;
    public final double[] dx;
    public final double[] dy;
    public final double[] speed;

    /** By the parameter, not by length. */
    final double[] weight;

    Nodes(Path path, double[] parameter, double[] weight) {
        this.parameter = parameter;
        this.weight = weight;
        int count = parameter.length;
        x = new double[count];
        y = new double[count];
        dx = new double[count];
        dy = new double[count];
        speed = new double[count];
        double[] point = new double[4];
        for (int j = 0; j < count; j++) {
            path.at(parameter[j], point);
            x[j] = point[0];
            y[j] = point[1];
            dx[j] = point[2];
            dy[j] = point[3];
            speed[j] = Math.sqrt(dx[j] * dx[j] + dy[j] * dy[j]);
        }
    }

    /** Evenly spaced, with the first at a share of the spacing. */
    static Nodes even(Path path, int count, double shift) {
        double[] parameter = new double[count];
        double[] weight = new double[count];
        Arrays.setAll(parameter, j -> (j + shift) / count);
        Arrays.fill(weight, 1.0 / count);
        return new Nodes(path, parameter, weight);
    }

    public int size() {
        return x.length;
    }

    /** A value at each node. */
    public double[] map(IntToDoubleFunction ofNode) {
        double[] values = new double[size()];
        Arrays.setAll(values, ofNode);
        return values;
    }

    double distance(int node, double px, double py) {
        return Math.sqrt((x[node] - px) * (x[node] - px) + (y[node] - py) * (y[node] - py));
    }

    double integral(IntToDoubleFunction ofNode) {
        double sum = 0;
        for (int j = 0; j < size(); j++) {
            sum += ofNode.applyAsDouble(j) * weight[j] * speed[j];
        }
        return sum;
    }

    /** It is at least twice the logarithmic capacity, so it serves as the unit of length inside a logarithm. */
    double length() {
        return integral(node -> 1);
    }

    /** Some of the nodes, with the normal to the right of the path. */
    Sites sites(int[] chosen) {
        return new Sites(
                Arrays.stream(chosen).mapToDouble(j -> x[j]).toArray(),
                Arrays.stream(chosen).mapToDouble(j -> y[j]).toArray(),
                new double[chosen.length],
                Arrays.stream(chosen).mapToDouble(j -> dy[j] / speed[j]).toArray(),
                Arrays.stream(chosen).mapToDouble(j -> -dx[j] / speed[j]).toArray(),
                new double[chosen.length]);
    }
}
