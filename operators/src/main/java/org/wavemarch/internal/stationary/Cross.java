package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The Fourier coefficients that are kept of a smooth kernel on the torus: the hyperbolic cross |p q| <= n, and a whole
 * square of low modes. The cross alone would need n = 2,500 to hold a kernel that is only 50 modes wide.
 *
 * @param n a power of two
 * @param whole the degree of the square, a power of two; 0 for the cross alone, and n for a dense matrix
 */
public record Cross(int n, int whole) {
    private static final int LEAST_WHOLE = 16;

    /** The largest square, which costs a dense factorisation of 1,025 modes. */
    static final int MOST_WHOLE = 512;

    /** Writes the real and the imaginary part of each of two kernels. */
    interface Values {
        void at(int row, int column, double[] out);
    }

    /** Two complex kernels on a grid of the torus, with so many points along each axis. */
    record Kernels(int points, Values values) {}

    /**
     * A square that holds some kernels.
     *
     * @param tail the most that one of the coefficients near its edge adds, relative to the operator's diagonal
     */
    record Width(int whole, double tail) {}

    private record Grid(int rows, int columns) {}

    /**
     * The smallest square that holds a path's kernels to a tolerance, or else the largest.
     *
     * @param secondKind whether the first kernel stands beside the identity. Otherwise each stands beside 1/|m|.
     */
    static Width width(Path path, Function<Torus, Kernels> kernels, boolean secondKind, double tolerance) {
        for (int whole = leastWhole(path, tolerance); ; whole *= 2) {
            List<SparseModes> both = new Cross(whole, whole).matrices(kernels.apply(new Torus(path, 2 * whole)), whole);
            double tail = Math.max((secondKind ? 1 : whole) * edge(both.get(0)), whole * edge(both.get(1)));
            if (tail <= tolerance || whole == MOST_WHOLE) {
                return new Width(whole, tail);
            }
        }
    }

    /** It holds the path's own modes, since a ripple that keeps step with a coarse grid would not show in the kernels. */
    private static int leastWhole(Path path, double tolerance) {
        Nodes nodes = Nodes.even(path, 16 * MOST_WHOLE, 0);
        double[] points = new double[2 * nodes.size()];
        Arrays.setAll(points, i -> i % 2 == 0 ? nodes.x[i / 2] - nodes.x[0] : nodes.y[i / 2] - nodes.y[0]);
        double[] shape = Series.of(points, nodes.size() / 2);
        double negligible = tolerance * nodes.length();
        int highest = IntStream.range(0, shape.length)
                .filter(i -> Math.abs(shape[i]) > negligible)
                .map(i -> Math.abs(i / 2 - nodes.size() / 2))
                .max()
                .orElse(0);
        return Math.max(LEAST_WHOLE, Math.min(MOST_WHOLE, 2 * Integer.highestOneBit(highest)));
    }

    /** The largest entry in the outermost columns of a dense matrix. */
    private static double edge(SparseModes matrix) {
        int degree = matrix.degree();
        double most = 0;
        for (int column = 7 * degree / 8; column <= degree; column++) {
            for (int row = -degree; row <= degree; row++) {
                most = Math.max(most, Math.abs(matrix.re(row, column)) + Math.abs(matrix.im(row, column)));
                most = Math.max(most, Math.abs(matrix.re(row, -column)) + Math.abs(matrix.im(row, -column)));
            }
        }
        return most;
    }

    /** The largest |p| that is kept beside q. */
    int reach(int q) {
        return Math.max(q == 0 ? n : n / Math.abs(q), Math.abs(q) <= whole ? whole : 0);
    }

    /**
     * The Galerkin matrices of two kernels up to a degree: entry (m, l) is 2 pi times the coefficient of exp(i m t - i l
     * s). The kernels' grid has 4n points, or at least 2n for a dense matrix.
     */
    List<SparseModes> matrices(Kernels kernels, int degree) {
        List<SparseModes> matrices = new ArrayList<>();
        for (int which = 0; which < 2; which++) {
            matrices.add(new SparseModes(degree, column -> -reach(column), this::reach));
        }
        grids().forEach((grid, weight) -> {
            double[][][] samples = sample(kernels, grid);
            for (int which = 0; which < 2; which++) {
                addTransform(samples[which], 2 * Math.PI * weight, matrices.get(which));
            }
        });
        return matrices;
    }

    /** The Boolean sum of interpolations on uneven grids, with the square's added and their overlap taken away. */
    private Map<Grid, Integer> grids() {
        Map<Grid, Integer> weights = new LinkedHashMap<>();
        if (whole > 0) {
            weights.put(new Grid(2 * whole, 2 * whole), 1);
        }
        for (int rows = 4; whole < n && rows <= 4 * n; rows *= 2) {
            for (int sign = 1; sign >= (rows < 4 * n ? -1 : 1); sign -= 2) {
                int columns = (sign > 0 ? 16 : 8) * n / rows;
                weights.merge(new Grid(rows, columns), sign, Integer::sum);
                if (whole > 0) {
                    Grid overlap = new Grid(Math.min(rows, 2 * whole), Math.min(columns, 2 * whole));
                    weights.merge(overlap, -sign, Integer::sum);
                }
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        return weights;
    }

    private static double[][][] sample(Kernels kernels, Grid grid) {
        double[][][] samples = new double[2][grid.rows][2 * grid.columns];
        double[] values = new double[4];
        int down = kernels.points() / grid.rows;
        int across = kernels.points() / grid.columns;
        for (int i = 0; i < grid.rows; i++) {
            for (int j = 0; j < grid.columns; j++) {
                kernels.values().at(i * down, j * across, values);
                for (int part = 0; part < 4; part++) {
                    samples[part / 2][i][2 * j + part % 2] = values[part];
                }
            }
        }
        return samples;
    }

    private static void addTransform(double[][] samples, double weight, SparseModes matrix) {
        int rows = samples.length;
        int columns = samples[0].length / 2;
        var across = Series.plan(columns);
        var down = Series.plan(rows);
        for (double[] row : samples) {
            across.complexForward(row);
        }
        double[] line = new double[2 * rows];
        int widest = Math.min(columns / 2, matrix.degree());
        for (int column = -widest; column <= widest; column++) {
            int q = -column & (columns - 1);
            for (int i = 0; i < rows; i++) {
                line[2 * i] = samples[i][2 * q];
                line[2 * i + 1] = samples[i][2 * q + 1];
            }
            down.complexForward(line);
            int tallest = Math.min(rows / 2, matrix.lastRow(column));
            for (int p = -tallest; p <= tallest; p++) {
                double scale = weight * share(p, rows) * share(column, columns);
                int from = 2 * (p & (rows - 1));
                matrix.add(p, column, scale * line[from], scale * line[from + 1]);
            }
        }
    }

    /** A grid cannot tell its two highest modes apart, so they share their coefficient. */
    private static double share(int mode, int points) {
        return (2 * Math.abs(mode) == points ? 0.5 : 1) / points;
    }
}
