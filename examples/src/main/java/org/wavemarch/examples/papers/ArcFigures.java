package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.stationary.Nodes;
import org.wavemarch.internal.stationary.OpenArc;
import org.wavemarch.internal.stationary.Path;
import org.wavemarch.internal.stationary.Solver;

/**
 * The example of Li, Huang and Zeng: the forward far field of the arc (2 sin(a/2), sin a), for a from pi/4 to 7 pi/4. The
 * references are from a separate solver, by Chebyshev product quadrature.
 */
final class ArcFigures {
    private static final Path ARC = (parameter, out) -> {
        double span = 1.5 * Math.PI;
        double a = Math.PI / 4 + span * parameter;
        out[0] = 2 * Math.sin(a / 2);
        out[1] = Math.sin(a);
        out[2] = span * Math.cos(a / 2);
        out[3] = span * Math.cos(a);
    };

    private ArcFigures() {}

    static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(figures(1, new Complex(-1.168526136634, 0.350507042638), 3e-7, 1e-9));
        figures.addAll(figures(5, new Complex(-1.756200020659, 1.122349330189), 5e-5, 5e-7));
        return figures;
    }

    private static List<Figure> figures(int wavenumber, Complex exact, double plainBar, double extrapolatedBar) {
        List<Figure> figures = new ArrayList<>();
        Complex coarse = Complex.ZERO;
        double condition = 0;
        for (int n = 32; n <= 512; n *= 2) {
            String name = "Open arc, k = " + wavenumber + ", n = " + n + ": ";
            OpenArc arc = new OpenArc(ARC, wavenumber, n, OpenArc.Crowding.SINE_CUBED);
            Complex error = Solver.product(arc.farRow(1, 0), arc.solve(data(arc.nodes(), wavenumber)))
                    .subtract(exact);
            if (n >= 128) {
                figures.add(new Figure(name + "order", StationaryPapers.order(coarse.norm(), error.norm()), 2.9, 3.1));
            }
            if (n == 256) {
                figures.add(Figure.atMost(name + "error", error.norm(), plainBar));
                figures.add(Figure.atMost(
                        name + "extrapolated",
                        error.multiply(8).subtract(coarse).norm() / 7,
                        extrapolatedBar));
            }
            if (n <= 256) {
                double ratio = Extremes.eigenvalueRatio(arc.matrix());
                if (n > 32) {
                    figures.add(new Figure(name + "growth of the condition", ratio / condition, 1.9, 2.1));
                }
                condition = ratio;
            }
            coarse = error;
        }
        return figures;
    }

    private static double[] data(Nodes nodes, double wavenumber) {
        double[] values = new double[2 * nodes.size()];
        for (int j = 0; j < nodes.size(); j++) {
            values[2 * j] = -Math.cos(wavenumber * nodes.x[j]);
            values[2 * j + 1] = -Math.sin(wavenumber * nodes.x[j]);
        }
        return values;
    }
}
