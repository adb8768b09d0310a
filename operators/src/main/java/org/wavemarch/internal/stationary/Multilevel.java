package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.wavemarch.internal.solve.ComplexLu;

/**
 * Laplace's equation inside a smooth closed path with du/dn = g0 - g(x, u), by the fast Fourier-Galerkin method. This
 * holds the linear parts of (I - K) u = (A + B) (du/dn times the speed), on the modes below n. An {@link Augmentation}
 * solves one event.
 */
public final class Multilevel implements Solver {
    /** The function g at a node. It may give NaN where it is not defined. */
    @FunctionalInterface
    public interface Loss {
        double at(int node, double u);
    }

    /**
     * What an event gives.
     *
     * @param values the {@link Series} of u, and then that of du/dn times the speed
     * @param unsettled how far u may still be from the discrete solution
     * @param largestFactored the order of the largest matrix that was factored
     */
    public record Result(double[] values, double unsettled, int largestFactored) {
        public double[] boundaryValues() {
            return Arrays.copyOf(values, values.length / 2);
        }
    }

    final int n;
    final int low;
    private final EvenRule rule;
    private final Layer layer;

    /** -K, but for the constant's column: I - K is exactly 0 there, which a weak loss depends on. */
    private final SparseModes doubleLayer;

    private final SparseModes smooth;

    /** Newton's method will work on the modes below {@code low}, a power of two. */
    public Multilevel(Path path, Cross cross, int low) {
        n = cross.n();
        this.low = low;
        // Twice the samples that the modes need, or the products in g would alias.
        rule = new EvenRule(path, 4 * n, true);
        double unit = rule.nodes.length();
        layer = Layer.laplace(unit);
        List<SparseModes> matrices = cross.matrices(new Torus(path, 4 * n).laplace(unit), n - 1);
        doubleLayer = matrices.get(0);
        smooth = matrices.get(1);
        for (int m = 1 - n; m < n; m++) {
            doubleLayer.add(m, 0, -doubleLayer.re(m, 0), -doubleLayer.im(m, 0));
        }
    }

    /** The entries kept of each of K and B. */
    public int entries() {
        return smooth.count();
    }

    /** The series of g0 times the speed, from g0 at the nodes. */
    public double[] load(double[] inflow) {
        return Series.ofReal(nodes().map(j -> inflow[j] * speed(j)), n - 1);
    }

    /**
     * Solves one event, from nothing but its own data.
     *
     * @param tolerance for the changes in u, relative to its size
     * @param mostSweeps how often the last level may be repeated; the published method takes it once
     * @throws NewtonFailure if no solution is found
     */
    public Result solve(double[] load, Loss loss, double tolerance, int mostSweeps) {
        return new Augmentation(this, load, loss, tolerance).run(mostSweeps);
    }

    /** For the parameter from 0 to 2 pi. */
    double speed(int node) {
        return nodes().speed[node] / (2 * Math.PI);
    }

    /** The modes below {@code rows} of (I - K) u + (A + B) outflow, from the modes below {@code level}. */
    double[] residual(double[] u, double[] outflow, int level, int rows) {
        double[] residual = singleLayer(outflow, level, rows);
        doubleLayer.multiplyAdd(u, level - 1, residual, rows - 1);
        for (int m = 1 - rows; m < rows; m++) {
            if (m != 0) {
                residual[Series.at(residual, m)] += u[Series.at(u, m)];
                residual[Series.at(residual, m) + 1] += u[Series.at(u, m) + 1];
            }
        }
        return residual;
    }

    private double[] singleLayer(double[] density, int level, int rows) {
        double[] result = Series.zero(rows - 1);
        for (int m = 1 - rows; m < rows; m++) {
            result[Series.at(result, m)] = density[Series.at(density, m)] / Math.max(1, Math.abs(m));
            result[Series.at(result, m) + 1] = density[Series.at(density, m) + 1] / Math.max(1, Math.abs(m));
        }
        smooth.multiplyAdd(density, level - 1, result, rows - 1);
        return result;
    }

    /** The Jacobian on the lowest modes, from the series of dg/du times the speed, of degree level + low - 2. */
    ComplexLu jacobian(double[] slope, int level) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(2 * low - 1, 2 * low - 1);
        for (int l = 1 - low; l < low; l++) {
            double[] shifted = Arrays.copyOfRange(slope, Series.at(slope, 1 - level - l), Series.at(slope, level - l));
            double[] column = singleLayer(shifted, level, low);
            column[Series.at(column, l)] += l == 0 ? 0 : 1;
            for (int row = 0; row < matrix.numRows; row++) {
                matrix.set(row, l + low - 1, column[2 * row], column[2 * row + 1]);
            }
        }
        doubleLayer.addTo(matrix);
        return new ComplexLu(matrix);
    }

    @Override
    public Nodes nodes() {
        return rule.nodes;
    }

    @Override
    public double[] row(double x, double y) {
        double[] weights = rule.weights(layer, x, y, true);
        double[] row = new double[4 * unknowns()];
        for (int part = 0; part < 2; part++) {
            double[] real = new double[weights.length];
            for (int i = 0; i < weights.length; i += 2) {
                real[i] = part == 0 ? weights[i] : -2 * Math.PI * weights[i + 1];
            }
            System.arraycopy(Series.dual(real, n - 1), 0, row, part * row.length / 2, row.length / 2);
        }
        return row;
    }

    @Override
    public int unknowns() {
        return 2 * n - 1;
    }

    @Override
    public long bytes() {
        return doubleLayer.bytes() + smooth.bytes();
    }
}
