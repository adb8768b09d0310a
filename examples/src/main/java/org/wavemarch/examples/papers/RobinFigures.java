package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavemarch.internal.stationary.Nodes;
import org.wavemarch.internal.stationary.Path;
import org.wavemarch.internal.stationary.WaveletRobin;
import org.wavemarch.internal.stationary.Wavelets;

/**
 * The dual-Chebyshev wavelet method on an ellipse, a square and a unit circle. The square's published data are values,
 * and the circle's published solution is not harmonic, so those two have Robin data from a harmonic function.
 */
final class RobinFigures {
    private static final Path SQUARE = (parameter, out) -> {
        int side = Math.min(3, (int) (4 * parameter));
        double[] corners = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
        for (int axis = 0; axis < 2; axis++) {
            double along = corners[2 * side + 2 + axis] - corners[2 * side + axis];
            out[axis] = Math.PI * (corners[2 * side + axis] + (4 * parameter - side) * along);
            out[2 + axis] = 4 * Math.PI * along;
        }
    };

    private RobinFigures() {}

    /** A harmonic u with its two derivatives, and the p of du/dn + p u = g. */
    private record Case(
            Path path,
            DoubleBinaryOperator u,
            DoubleBinaryOperator ux,
            DoubleBinaryOperator uy,
            DoubleBinaryOperator p) {
        /** The largest error on the boundary, with 2^(level - 1) cells. */
        double error(int level, int count) {
            int cells = 1 << (level - 1);
            double[] ends = IntStream.rangeClosed(0, cells)
                    .mapToDouble(c -> (double) c / cells)
                    .toArray();
            WaveletRobin solver =
                    new WaveletRobin(path, ends, count, at -> at.map(j -> p.applyAsDouble(at.x[j], at.y[j])));
            Nodes nodes = solver.nodes();
            double[] coefficients = solver.coefficients(nodes.map(j -> load(nodes, j)));
            double worst = 0;
            double[] point = new double[4];
            for (int cell = 0; cell < cells; cell++) {
                for (int i = 0; i <= 20; i++) {
                    path.at((cell + i / 20.0) / cells, point);
                    double found = solver.value(coefficients, cell, i / 10.0 - 1);
                    worst = Math.max(worst, Math.abs(found - u.applyAsDouble(point[0], point[1])));
                }
            }
            return worst;
        }

        private double load(Nodes nodes, int j) {
            double x = nodes.x[j];
            double y = nodes.y[j];
            double flux =
                    (ux.applyAsDouble(x, y) * nodes.dy[j] - uy.applyAsDouble(x, y) * nodes.dx[j]) / nodes.speed[j];
            return flux + p.applyAsDouble(x, y) * u.applyAsDouble(x, y);
        }
    }

    static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Case ellipse =
                new Case(StationaryPapers.ellipse(1, 2, 0), (x, y) -> 1 + x, (x, y) -> 1, (x, y) -> 0, (x, y) -> 1);
        for (int count = 2; count <= 4; count++) {
            String name = "Robin, ellipse, M = " + count + ", k = 7: ";
            double error = ellipse.error(7, count);
            double order = StationaryPapers.order(ellipse.error(6, count), error);
            figures.add(new Figure(name + "order", order, count - 0.15, count + 0.15));
            if (count > 2) {
                figures.add(Figure.atMost(name + "error", error, count == 3 ? 1e-5 : 1e-7));
            }
        }
        Case square = new Case(
                SQUARE,
                (x, y) -> Math.sin(x) * Math.sinh(y),
                (x, y) -> Math.cos(x) * Math.sinh(y),
                (x, y) -> Math.sin(x) * Math.cosh(y),
                (x, y) -> 1);
        figures.add(Figure.atMost("Robin, square, M = 4, k = 7: error", square.error(7, 4), 2e-5));
        Case circle = new Case(
                StationaryPapers.ellipse(1, 1, 1),
                (x, y) -> Math.exp(x) * Math.cos(y),
                (x, y) -> Math.exp(x) * Math.cos(y),
                (x, y) -> -Math.exp(x) * Math.sin(y),
                (x, y) -> (x + y) / (2 * (x + y + 2)));
        figures.add(Figure.atMost("Robin, unit circle, M = 4, k = 7: error", circle.error(7, 4), 5e-6));
        figures.add(Figure.atMost("Robin: wavelets against their duals, error", dualError(8), 1e-12));
        return figures;
    }

    private static double dualError(int count) {
        Wavelets wavelets = new Wavelets(count);
        var gauss = new GaussIntegratorFactory().legendre(count + 1);
        return IntStream.range(0, count * count)
                .mapToDouble(pair ->
                        Math.abs(gauss.integrate(x -> wavelets.value(pair / count, x) * wavelets.dual(pair % count, x))
                                - (pair / count == pair % count ? 1 : 0)))
                .max()
                .orElseThrow();
    }
}
