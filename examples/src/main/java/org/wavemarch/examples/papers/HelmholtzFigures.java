package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.stationary.Cross;
import org.wavemarch.internal.stationary.FourierHelmholtz;
import org.wavemarch.internal.stationary.Nodes;
import org.wavemarch.internal.stationary.Solver;

/** The fast Fourier-Galerkin method in the ellipse (2 cos t, sin t), for the field Y0(2 |P - (4, 0)|). */
final class HelmholtzFigures {
    private static final int LOW = 16;

    private HelmholtzFigures() {}

    static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.atMost("Helmholtz, dense, n = 16: error", error(solver(16, 16, 16)), 1e-9));
        figures.add(Figure.atMost("Helmholtz, dense, n = 32: error", error(solver(32, 32, 32)), 1e-12));
        for (int n = 64; n <= 128; n *= 2) {
            double most = n == 64 ? 1e-8 : 1e-11;
            figures.add(Figure.atMost("Helmholtz, fast, direct, n = " + n + ": error", error(solver(n, 0, n)), most));
            figures.add(
                    Figure.atMost("Helmholtz, fast, by levels, n = " + n + ": error", error(solver(n, 0, LOW)), most));
        }
        double before = 0;
        for (int n = 16; n <= 256; n *= 2) {
            ZMatrixRMaj matrix = solver(n, 0, LOW).matrix(n);
            double plain = Extremes.singularRatio(matrix);
            if (n > 16) {
                figures.add(new Figure("Helmholtz, n = " + n + ": growth of the condition", plain / before, 1.9, 2.1));
            }
            before = plain;
            for (int i = 0; i < matrix.data.length; i++) {
                int mode = i / matrix.getRowStride() - n;
                matrix.data[i] *= Math.hypot(1, mode);
            }
            figures.add(new Figure("Helmholtz, n = " + n + ": preconditioned", Extremes.singularRatio(matrix), 29, 31));
        }
        FourierHelmholtz large = solver(512, 0, LOW);
        figures.add(
                Figure.near("Helmholtz, n = 512: entries of B", large.entries().get(0), 15169, 0));
        figures.add(
                Figure.near("Helmholtz, n = 512: entries of C", large.entries().get(1), 92929, 0));
        figures.add(Figure.atMost(
                "Helmholtz, n = 512: bytes over a dense matrix's",
                (double) large.bytes() / (16.0 * 1025 * 1025),
                0.11));
        return figures;
    }

    static FourierHelmholtz solver(int n, int whole, int low) {
        return new FourierHelmholtz(StationaryPapers.ellipse(2, 1, 0), 2, new Cross(n, whole), low);
    }

    static double[] data(Nodes nodes) {
        double[] values = new double[2 * nodes.size()];
        for (int j = 0; j < nodes.size(); j++) {
            values[2 * j] = exact(nodes.x[j], nodes.y[j]);
        }
        return values;
    }

    private static double exact(double x, double y) {
        return Bessel.y(0, 2 * Math.hypot(x - 4, y));
    }

    private static double error(FourierHelmholtz solver) {
        double[] density = solver.solve(data(solver.nodes()));
        double worst = 0;
        for (double distance : new double[] {0, 0.25, 0.5}) {
            double x = distance * Math.sqrt(0.5);
            worst = Math.max(
                    worst,
                    Solver.product(solver.row(x, x), density)
                            .subtract(exact(x, x))
                            .norm());
        }
        return worst;
    }
}
