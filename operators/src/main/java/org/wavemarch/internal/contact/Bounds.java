package org.wavemarch.internal.contact;

import java.util.List;

/**
 * The unknowns of a march that may not fall below zero. Each has a reaction, which is never negative, and is zero unless
 * the unknown is.
 *
 * @param unknowns by node, its place among the unknowns, which is that of its equation too
 * @param weights by node, what a reaction of 1 adds to the right side of that equation
 */
public record Bounds(int[] unknowns, double[] weights, List<Gauge> gauges) {
    /** An output that is a weighted sum over some nodes: of their reactions, or else of their unknowns. */
    public record Gauge(int output, boolean ofReactions, int[] nodes, double[] weights) {}

    int nodes() {
        return unknowns.length;
    }

    /** The bounded unknowns among a step's values. */
    double[] select(float[] values) {
        double[] selected = new double[unknowns.length];
        for (int node = 0; node < selected.length; node++) {
            selected[node] = values[unknowns[node]];
        }
        return selected;
    }

    /** Moves the reactions into a step's past, which the unknowns then cancel. */
    void apply(double[] reactions, float[] past) {
        for (int node = 0; node < reactions.length; node++) {
            past[unknowns[node]] = (float) (past[unknowns[node]] - weights[node] * reactions[node]);
        }
    }

    /** Sets the gauges' outputs. */
    void report(float[] values, double[] reactions, double[] outputs) {
        for (Gauge gauge : gauges) {
            double sum = 0;
            for (int i = 0; i < gauge.nodes.length; i++) {
                int node = gauge.nodes[i];
                // An unknown at its bound holds what the iteration left over, which is not a force.
                double unknown = reactions[node] > 0 ? 0 : Math.max(0, values[unknowns[node]]);
                sum += gauge.weights[i] * (gauge.ofReactions ? reactions[node] : unknown);
            }
            outputs[gauge.output] = sum;
        }
    }
}
