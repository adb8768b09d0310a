package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.internal.stationary.Cross;
import org.wavemarch.internal.stationary.Multilevel;
import org.wavemarch.internal.stationary.Nodes;
import org.wavemarch.internal.stationary.Path;
import org.wavemarch.internal.stationary.Series;

/**
 * Multilevel augmentation in the ellipse (cos t, 2 sin t), with du/dn = g0 - u - sin u. Each g0 comes from the exact
 * normal derivative, so that a wrong kernel would show.
 */
final class NonlinearFigures {
    static final Path ELLIPSE = StationaryPapers.ellipse(1, 2, 0);
    static final Multilevel.Loss LOSS = (node, u) -> u + Math.sin(u);
    static final int LOW = 16;
    static final double TOLERANCE = 1e-12;

    private static final int SAMPLES = 1 << 18;

    private NonlinearFigures() {}

    static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.atMost("Nonlinear, analytic, n = 16: error", analyticError(16), 1e-10));
        figures.add(Figure.atMost("Nonlinear, analytic, n = 32: error", analyticError(32), 1e-13));
        figures.addAll(
                rough("parabola", t -> (3 * t * t - 6 * Math.PI * t + 2 * Math.PI * Math.PI) / 12, 1.55, 1.8e-5));
        figures.addAll(rough("hat", t -> Math.min(t, 2 * Math.PI - t), 1.6, 6.5e-6));
        int[] entries = {6877, 15157, 33133};
        for (int i = 0; i < entries.length; i++) {
            int n = 256 << i;
            int found = new Multilevel(ELLIPSE, new Cross(n, 0), LOW).entries();
            figures.add(Figure.near("Nonlinear, n = " + n + ": entries", found, entries[i], 0));
        }
        return figures;
    }

    /** g0 for u = exp(x) cos(y). */
    static double[] analyticInflow(Nodes nodes) {
        return nodes.map(j -> {
            double u = Math.exp(nodes.x[j]) * Math.cos(nodes.y[j]);
            double uy = -Math.exp(nodes.x[j]) * Math.sin(nodes.y[j]);
            return (u * nodes.dy[j] - uy * nodes.dx[j]) / nodes.speed[j] + LOSS.at(j, u);
        });
    }

    private static double analyticError(int n) {
        Multilevel solver = new Multilevel(ELLIPSE, new Cross(n, n), n);
        double[] found = solver.solve(solver.load(analyticInflow(solver.nodes())), LOSS, TOLERANCE, 1)
                .boundaryValues();
        return error(found, series(t -> Math.exp(Math.cos(t)) * Math.cos(2 * Math.sin(t))));
    }

    private static List<Figure> rough(String shape, DoubleUnaryOperator u, double mostOrder, double bar) {
        double[] exact = series(u);
        double[] load = series(t -> LOSS.at(0, u.applyAsDouble(t)) * Math.hypot(Math.sin(t), 2 * Math.cos(t)));
        for (int m = 1 - SAMPLES / 2; m < SAMPLES / 2; m++) {
            // The harmonic function that is cos(m t) on this ellipse has this normal derivative, times the speed.
            double power = Math.pow(-1.0 / 3, Math.abs(m));
            load[Series.at(load, m)] += exact[Series.at(exact, m)] * Math.abs(m) * (1 - power) / (1 + power);
        }
        List<Figure> figures = new ArrayList<>();
        double before = 0;
        for (int n = 128; n <= 1024; n *= 2) {
            String name = "Nonlinear, " + shape + ", n = " + n + ": ";
            Multilevel.Result result = new Multilevel(ELLIPSE, new Cross(n, 0), LOW)
                    .solve(Arrays.copyOfRange(load, Series.at(load, 1 - n), Series.at(load, n)), LOSS, TOLERANCE, 1);
            double error = error(result.boundaryValues(), exact);
            if (n > 128) {
                figures.add(new Figure(name + "order", StationaryPapers.order(before, error), 1.45, mostOrder));
            }
            if (n == 1024) {
                figures.add(Figure.atMost(name + "error", error, bar));
                figures.add(Figure.atMost(name + "largest matrix factored", result.largestFactored(), 31));
            }
            before = error;
        }
        return figures;
    }

    private static double[] series(DoubleUnaryOperator function) {
        double[] samples = new double[SAMPLES];
        Arrays.setAll(samples, j -> function.applyAsDouble(2 * Math.PI * j / SAMPLES));
        return Series.ofReal(samples, SAMPLES / 2 - 1);
    }

    /** Relative, in the mean square. */
    private static double error(double[] found, double[] exact) {
        int start = (exact.length - found.length) / 2;
        double wrong = 0;
        double all = 0;
        for (int i = 0; i < exact.length; i++) {
            double difference = exact[i] - (i >= start && i < start + found.length ? found[i - start] : 0);
            wrong += difference * difference;
            all += exact[i] * exact[i];
        }
        return Math.sqrt(wrong / all);
    }
}
