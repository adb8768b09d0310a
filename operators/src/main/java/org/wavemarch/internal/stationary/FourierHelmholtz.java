package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.wavemarch.internal.solve.ComplexLu;

/**
 * Helmholtz's equation inside a smooth closed path, with given values, by the fast Fourier-Galerkin method. The single
 * layer is A + B + C, where A is diagonal and the others are sparse. Only the lowest modes are factored; multilevel
 * augmentation adds the rest, an octave at a time.
 */
public final class FourierHelmholtz implements Solver {
    /** The relative change of the wavenumber in the difference that finds a resonance. */
    private static final double NUDGE = 1e-7;

    private static final int POWER_STEPS = 12;

    private final int degree;
    private final int low;
    private final Layer layer;
    private final Nodes nodes;
    private final EvenRule rule;
    private final SparseModes smooth;
    private final SparseModes logarithmic;
    private final ComplexLu lowest;

    /** Factors the modes up to {@code low}, a power of two, which has to grow with the wavenumber times the size. */
    public FourierHelmholtz(Path path, double wavenumber, Cross cross, int low) {
        degree = cross.n();
        this.low = low;
        layer = Layer.helmholtz(wavenumber);
        nodes = Nodes.even(path, 2 * degree, 0);
        rule = new EvenRule(path, Math.max(256, 8 * degree), true);
        List<SparseModes> parts = parts(path, wavenumber, cross);
        smooth = parts.get(0);
        logarithmic = parts.get(1);
        lowest = new ComplexLu(matrix(low));
    }

    private static List<SparseModes> parts(Path path, double wavenumber, Cross cross) {
        List<SparseModes> kernels = cross.matrices(new Torus(path, 4 * cross.n()).helmholtz(wavenumber), cross.n());
        return List.of(kernels.get(0), LogProduct.of(kernels.get(1), cross));
    }

    /** A + B + C on the modes up to a degree. */
    public ZMatrixRMaj matrix(int modes) {
        ZMatrixRMaj block = new ZMatrixRMaj(2 * modes + 1, 2 * modes + 1);
        for (int m = -modes; m <= modes; m++) {
            block.setReal(m + modes, m + modes, -1.0 / Math.max(1, Math.abs(m)));
        }
        smooth.addTo(block);
        logarithmic.addTo(block);
        return block;
    }

    /** The entries kept of B, and of C. */
    public List<Integer> entries() {
        return List.of(smooth.count(), logarithmic.count());
    }

    /** The density for complex values at the nodes, which it overwrites. */
    public double[] solve(double[] values) {
        double[] load = Series.of(values, degree);
        Arrays.setAll(load, i -> -2 * load[i]);
        double[] density = Series.zero(degree);
        solveLow(load, density, low);
        for (int level = 2 * low; level <= degree; level *= 2) {
            double[] product = product(density, level / 2, level);
            for (int i = Series.at(load, -level); i < Series.at(load, level + 1); i++) {
                int mode = Math.abs(i / 2 - degree);
                density[i] = mode <= low ? 0 : mode * (product[i - 2 * (degree - level)] - load[i]);
            }
            solveLow(load, density, level);
        }
        return density;
    }

    /** Fills in the lowest modes, which are zero, so that their equations hold with the others as they are. */
    private void solveLow(double[] load, double[] density, int level) {
        double[] product = product(density, level, low);
        int start = Series.at(density, -low);
        for (int i = 0; i < product.length; i++) {
            density[start + i] = load[start + i] - product[i];
        }
        lowest.solve(density, start);
    }

    private double[] product(double[] density, int columns, int rows) {
        double[] product = Series.zero(rows);
        smooth.multiplyAdd(density, columns, product, rows);
        logarithmic.multiplyAdd(density, columns, product, rows);
        return product;
    }

    /**
     * The relative change of the wavenumber that would reach the nearest interior resonance, to first order: the inverse
     * of the largest eigenvalue of -M^-1 k dM/dk. It means little unless it is small.
     */
    static double detuning(Path path, double wavenumber, int whole) {
        Cross dense = new Cross(whole, whole);
        FourierHelmholtz here = new FourierHelmholtz(path, wavenumber, dense, whole);
        List<SparseModes> nudged = parts(path, wavenumber * (1 + NUDGE), dense);
        double[] mode = Series.zero(whole);
        Arrays.setAll(mode, i -> Math.sin(1.0 + (double) i * i));
        double detuning = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = here.product(mode, whole, whole);
            Arrays.setAll(next, i -> -next[i]);
            for (SparseModes part : nudged) {
                part.multiplyAdd(mode, whole, next, whole);
            }
            here.lowest.solve(next, 0);
            double size = Math.sqrt(dot(next, next));
            detuning = Math.copySign(NUDGE * Math.sqrt(dot(mode, mode)) / size, -dot(mode, next));
            Arrays.setAll(mode, i -> next[i] / size);
        }
        return detuning;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public Nodes nodes() {
        return nodes;
    }

    @Override
    public double[] row(double x, double y) {
        double[] row = Series.dual(rule.weights(layer, x, y, false), degree);
        Arrays.setAll(row, i -> 2 * Math.PI * row[i]);
        return row;
    }

    @Override
    public int unknowns() {
        return 2 * degree + 1;
    }

    @Override
    public long bytes() {
        return smooth.bytes() + logarithmic.bytes() + lowest.bytes();
    }
}
