package org.wavemarch.internal.contact;

import java.util.Arrays;
import java.util.function.Consumer;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.Time;

/**
 * The matrix A that takes a step's reactions to its bounded unknowns, within that step. It is the same in every step, so
 * it is found once, and an iteration then needs no solve.
 */
final class Compliance {
    private static final int COLUMNS_PER_TASK = 64;
    private static final int POWERS = 30;

    private final double[][] columns;

    Compliance(double[][] columns) {
        this.columns = columns;
    }

    static Compliance of(March march, Bounds bounds) {
        int nodes = bounds.nodes();
        double[][] columns = new double[nodes][];
        Layout layout = march.system().layout();
        Engine.Run owner = march.start();
        Parallel.forEach((nodes + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK, task -> {
            Consumer<Frame> solver = march.stepSolver();
            Frame frame = new Frame(owner, 1, Time.ZERO, new double[0], new double[0], false);
            for (int node = task * COLUMNS_PER_TASK; node < Math.min(nodes, (task + 1) * COLUMNS_PER_TASK); node++) {
                frame.values = new float[layout.width()];
                frame.past = new float[layout.height()];
                frame.past[bounds.unknowns()[node]] = (float) -bounds.weights()[node];
                solver.accept(frame);
                columns[node] = bounds.select(frame.values);
            }
        });
        return new Compliance(columns);
    }

    static long bytes(int nodes) {
        return (long) nodes * nodes * Double.BYTES;
    }

    int nodes() {
        return columns.length;
    }

    double diagonal(int node) {
        return columns[node][node];
    }

    /** Adds what a reaction at one node does to all the unknowns. */
    void add(int node, double reaction, double[] unknowns) {
        double[] column = columns[node];
        for (int i = 0; i < unknowns.length; i++) {
            unknowns[i] += reaction * column[i];
        }
    }

    /** The largest eigenvalue of A with each row divided by its diagonal entry, from below, by the power method. */
    double largestEigenvalue() {
        double[] vector = new double[nodes()];
        // Both the smoothest and the roughest shape may be the largest, so the start has some of each.
        Arrays.setAll(vector, node -> 1 + Math.sin((double) node * node));
        double growth = 1;
        for (int power = 0; power < POWERS; power++) {
            double[] image = new double[vector.length];
            for (int node = 0; node < vector.length; node++) {
                add(node, vector[node], image);
            }
            Arrays.setAll(image, node -> image[node] / diagonal(node));
            double length = length(image);
            growth = length / length(vector);
            Arrays.setAll(vector, node -> image[node] / length);
        }
        return Math.max(1, growth);
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
