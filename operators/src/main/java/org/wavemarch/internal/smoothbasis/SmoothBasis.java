package org.wavemarch.internal.smoothbasis;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.wavemarch.internal.quadrature.GaussRules;

/**
 * The functions of time. Each node of the grid has a patch, which reaches to the nodes on either side. Its functions
 * are a bump, of a partition of unity, times Legendre polynomials. Those of the first patch start as t squared.
 */
public final class SmoothBasis {
    private final double[] nodes;
    private final int degree;

    /** The bumps are not analytic, so Gauss rules converge slowly on them. */
    private final double[][] forProducts;

    private final double[][] forData = GaussRules.line(40);

    /** A basis on nodes that rise from 0. Nobody changes the array once it is given. */
    public SmoothBasis(double[] nodes, int degree) {
        this.nodes = nodes;
        this.degree = degree;
        forProducts = GaussRules.line(24 + 2 * degree);
    }

    /** A basis on equal steps. */
    public static SmoothBasis even(int steps, double step, int degree) {
        return new SmoothBasis(
                IntStream.rangeClosed(0, steps).mapToDouble(n -> n * step).toArray(), degree);
    }

    int degree() {
        return degree;
    }

    /** The number of steps, which is also the last node and the last patch. */
    public int steps() {
        return nodes.length - 1;
    }

    public double node(int node) {
        return nodes[node];
    }

    /** The step that holds a time, counted from 0, or else the nearest. */
    int stepAt(double time) {
        return Lags.indexIn(nodes, time);
    }

    double start(int patch) {
        return nodes[Math.max(0, patch - 1)];
    }

    double end(int patch) {
        return nodes[Math.min(steps(), patch + 1)];
    }

    /** The number of a patch's functions. */
    int size(int patch) {
        return patch == 0 ? Math.max(1, degree - 1) : degree + 1;
    }

    /** A patch's member of the partition of unity. */
    public double bump(int patch, double time) {
        if (time < start(patch) || time > end(patch)) {
            return 0;
        }
        double edge = edge(patch, time);
        return SmoothStep.value((time - edge) / (nodes[patch] - edge));
    }

    /** The end of a patch on the same side of its node as a time. */
    private double edge(int patch, double time) {
        return patch == steps() || (patch > 0 && time < nodes[patch]) ? start(patch) : end(patch);
    }

    /** A patch's functions, or their derivatives, at a time within it. */
    void evaluate(int patch, double time, boolean derivatives, double[] out) {
        double edge = edge(patch, time);
        double pace = 1 / (nodes[patch] - edge);
        double bump = SmoothStep.value((time - edge) * pace);
        double rate = derivatives ? pace * SmoothStep.slope((time - edge) * pace) : 0;
        double stretch = 2 / (end(patch) - start(patch));
        double z = (time - start(patch)) * stretch - 1;
        if (patch == 0) {
            rate = (z + 1) * ((z + 1) * rate + 2 * stretch * bump);
            bump *= (z + 1) * (z + 1);
        }
        double before = 0;
        double legendre = 1;
        double slope = 0;
        for (int m = 0; m < size(patch); m++) {
            out[m] = derivatives ? rate * legendre + bump * stretch * slope : bump * legendre;
            slope = z * slope + (m + 1) * legendre;
            double next = ((2 * m + 1) * z * legendre - m * before) / (m + 1);
            before = legendre;
            legendre = next;
        }
    }

    /** The integrals of each test function times each trial function's derivative a lag earlier, by test and then trial. */
    double[] correlations(int test, int trial, double lag) {
        double[] tests = new double[size(test)];
        double[] trials = new double[size(trial)];
        double[] sums = new double[tests.length * trials.length];
        double from = Math.max(start(test), start(trial) + lag);
        double last = Math.min(end(test), end(trial) + lag);
        double[] cuts = {Math.min(nodes[test], nodes[trial] + lag), Math.max(nodes[test], nodes[trial] + lag), last};
        for (double cut : cuts) {
            double length = Math.min(cut, last) - from;
            if (length <= 0) {
                continue;
            }
            for (int point = 0; point < forProducts[0].length; point++) {
                double time = from + length * forProducts[0][point];
                evaluate(test, time, false, tests);
                evaluate(trial, time - lag, true, trials);
                for (int f = 0; f < tests.length; f++) {
                    double weight = length * forProducts[1][point] * tests[f];
                    for (int g = 0; g < trials.length; g++) {
                        sums[f * trials.length + g] += weight * trials[g];
                    }
                }
            }
            from += length;
        }
        return sums;
    }

    /**
     * The integrals of each function times the derivative of some data, by patch, and then by function and element. They
     * are taken by parts, so only the data themselves are needed.
     */
    double[][] tested(int elements, DoubleFunction<double[]> data) {
        double[][] sums = new double[nodes.length][];
        Arrays.setAll(sums, patch -> new double[size(patch) * elements]);
        for (int step = 0; step < steps(); step++) {
            double length = nodes[step + 1] - nodes[step];
            for (int point = 0; point < forData[0].length; point++) {
                double time = nodes[step] + length * forData[0][point];
                double[] values = data.apply(time);
                add(step, time, true, -length * forData[1][point], values, sums[step]);
                add(step + 1, time, true, -length * forData[1][point], values, sums[step + 1]);
            }
        }
        add(steps(), nodes[steps()], false, 1, data.apply(nodes[steps()]), sums[steps()]);
        return sums;
    }

    private void add(int patch, double time, boolean derivatives, double weight, double[] values, double[] sums) {
        double[] functions = new double[size(patch)];
        evaluate(patch, time, derivatives, functions);
        for (int f = 0; f < functions.length; f++) {
            for (int element = 0; element < values.length; element++) {
                sums[f * values.length + element] += weight * functions[f] * values[element];
            }
        }
    }

    /** One element's sum of the functions, with coefficients laid out as {@link #tested} does. It is 0 before the start. */
    double sum(double[][] coefficients, int element, double time) {
        if (time <= 0) {
            return 0;
        }
        double[] functions = new double[degree + 1];
        double sum = 0;
        int step = stepAt(time);
        for (int patch = step; patch <= step + 1; patch++) {
            evaluate(patch, time, false, functions);
            int elements = coefficients[patch].length / size(patch);
            for (int f = 0; f < size(patch); f++) {
                sum += functions[f] * coefficients[patch][f * elements + element];
            }
        }
        return sum;
    }
}
