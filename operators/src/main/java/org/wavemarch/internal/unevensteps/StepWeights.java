package org.wavemarch.internal.unevensteps;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.EllipticContour.Node;
import org.wavemarch.internal.kernel.Parallel;

/**
 * The weights of some filters, one step after another. The papers keep a state for each node and each unknown. Here each
 * node keeps what every past stage has added to such a state, which is less to keep and serves all unknowns at once.
 */
public final class StepWeights {
    private static final double NOTHING = 1e-16;
    private static final int STAGES_PER_TASK = 8;

    private final Steps steps;
    private final List<Node> nodes;
    private final Function<Complex, Complex[]> filters;
    private final int count;

    /** By node: the filters times twice the node's weight, up to the last that has not died out; and the largest. */
    private final double[][] real;

    private final double[][] imaginary;
    private final double[] peaks;

    /** By past stage and node, in complex pairs. */
    private final double[][] shares;

    private int step;

    /** Before the first step, for filters that are real on the real axis and a contour's upper half. */
    public StepWeights(Steps steps, List<Node> nodes, Function<Complex, Complex[]> filters) {
        this.steps = steps;
        this.nodes = nodes;
        this.filters = filters;
        count = filters.apply(steps.frequency(0)).length;
        real = new double[nodes.size()][];
        imaginary = new double[nodes.size()][];
        peaks = new double[nodes.size()];
        shares = new double[steps.count() * steps.stages()][];
        for (int node = 0; node < nodes.size(); node++) {
            Complex weight = nodes.get(node).weight().multiply(2);
            Complex[] values = filters.apply(nodes.get(node).s());
            int live = count;
            while (live > 0 && size(values[live - 1]) < NOTHING) {
                live--;
            }
            List<Complex> weighted =
                    Arrays.stream(values, 0, live).map(weight::multiply).toList();
            real[node] = weighted.stream().mapToDouble(Complex::getReal).toArray();
            imaginary[node] =
                    weighted.stream().mapToDouble(Complex::getImaginary).toArray();
            peaks[node] = weighted.stream().mapToDouble(StepWeights::size).max().orElse(0);
        }
    }

    private static double size(Complex value) {
        return Math.abs(value.getReal()) + Math.abs(value.getImaginary());
    }

    /** The next step's weights: by its stage, by every stage from the run's first to the step's last, and by filter. */
    public double[][][] next() {
        int stages = steps.stages();
        int past = step * stages;
        double[][][] weights = new double[stages][past + stages][count];
        double[][] carried = new double[stages][2 * nodes.size()];
        Arrays.setAll(shares, stage -> stage / stages == step ? new double[2 * nodes.size()] : shares[stage]);
        Complex[] own = filters.apply(steps.frequency(step));
        for (int node = 0; node < nodes.size(); node++) {
            Steps.Advance advance = steps.advance(step, nodes.get(node).s());
            for (int stage = 0; stage < stages; stage++) {
                carried[stage][2 * node] = advance.carried()[stage].getReal();
                carried[stage][2 * node + 1] = advance.carried()[stage].getImaginary();
                shares[past + stage][2 * node] = advance.taken()[stage].getReal();
                shares[past + stage][2 * node + 1] = advance.taken()[stage].getImaginary();
            }
        }
        Parallel.forEach(
                (past + STAGES_PER_TASK - 1) / STAGES_PER_TASK,
                (long) past * nodes.size() * count,
                task -> carry(task * STAGES_PER_TASK, Math.min(past, (task + 1) * STAGES_PER_TASK), carried, weights));
        for (int out = 0; out < stages; out++) {
            for (int in = 0; in < stages; in++) {
                Complex coupling = steps.coupling(out, in);
                Arrays.setAll(
                        weights[out][past + in],
                        filter -> own[filter].multiply(coupling).getReal());
            }
        }
        step++;
        return weights;
    }

    /** Takes some past stages' shares through the step, and sums their weights over the contour. */
    private void carry(int from, int to, double[][] carried, double[][][] weights) {
        for (int node = 0, at = 0; node < peaks.length; node++, at += 2) {
            for (int stage = from; stage < to; stage++) {
                double[] share = shares[stage];
                double x = share[at];
                double y = share[at + 1];
                boolean live = (Math.abs(x) + Math.abs(y)) * peaks[node] > NOTHING;
                for (int out = 0; out < carried.length && live; out++) {
                    share[at] = x * carried[out][at] - y * carried[out][at + 1];
                    share[at + 1] = x * carried[out][at + 1] + y * carried[out][at];
                    addRealPart(weights[out][stage], share[at], real[node], share[at + 1], imaginary[node]);
                }
            }
        }
    }

    private static void addRealPart(double[] sums, double x, double[] real, double y, double[] imaginary) {
        for (int filter = 0; filter < real.length; filter++) {
            sums[filter] += x * real[filter] - y * imaginary[filter];
        }
    }
}
