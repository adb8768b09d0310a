package org.wavemarch.internal.march;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.solve.ApproximateInverse;
import org.wavemarch.internal.solve.Gmres;
import org.wavemarch.internal.solve.HierarchicalMatrix;
import org.wavemarch.internal.solve.PanelMatrix;
import org.wavemarch.internal.solve.Product;

/**
 * A system's equations at single frequencies. One assembly serves them all. A solution depends on its frequency and data
 * alone, not on what was solved before. Thread-safe.
 */
public final class FrequencySystem {
    /** A body that rings needs an iteration for each of its modes, and a restart forgets them. */
    private static final int RESTART = 600;

    private static final int MOST_RESTARTS = 4;

    /** Frequencies within this factor share a preconditioner, which costs as much as many solves. */
    private static final double BAND = 8;

    /** The size of s times the step in the middle of one band, in which most of a usable signal lies. */
    private static final double USUAL = 1.5;

    /** Compressing the rows' blocks is repaid by about so many products, so a solve takes as many before it does so. */
    private static final int PATIENCE = 30;

    /**
     * The blocks' tolerance against the solve's. A sweep magnifies the errors of both alike, but a block's is against its
     * own size, which is small, and enters only the later directions of a solve.
     */
    private static final double BLOCK_TOLERANCE = 10;

    /** Below this share of a block lie the errors of the shells and the quadrature, which have no low rank. */
    private static final double FINEST_BLOCKS = 1e-4;

    private final MarchSystem system;
    private final Layout layout;
    private final Kernels kernels;
    private final Supplier<List<HierarchicalMatrix.Block>> partition;
    private final Map<Long, PanelMatrix> inverses = new HashMap<>();
    private @Nullable List<HierarchicalMatrix.Block> apart;

    /**
     * The end of a solve.
     *
     * @param columns the real and imaginary part of each column: the unknowns, then the data
     */
    public record Solution(double[] columns, int iterations, double residual, boolean converged) {}

    /**
     * The equations of an assembled system.
     *
     * @param partition finds the blocks of the rows that may have low rank. Only a long solve asks for them.
     */
    public FrequencySystem(MarchSystem system, Supplier<List<HierarchicalMatrix.Block>> partition, Kernels kernels) {
        this.system = system;
        this.partition = partition;
        this.kernels = kernels;
        layout = system.layout();
    }

    public MarchSystem system() {
        return system;
    }

    public Kernels kernels() {
        return kernels;
    }

    /** Evaluates the equations. Here s is times the step, and has a positive real part. */
    public At at(Complex s) {
        return new At(s);
    }

    /** A local inverse at a damped frequency, where neither the body nor a patch of it can resonate. */
    private synchronized PanelMatrix inverseNear(Complex s) {
        long band = Math.round(Math.log(s.norm() / USUAL) / Math.log(BAND));
        return inverses.computeIfAbsent(band, key -> {
            Complex damped = new Complex(USUAL * Math.pow(BAND, (double) key));
            return ApproximateInverse.of(new RowValues(system, damped).matrix(false));
        });
    }

    private synchronized List<HierarchicalMatrix.Block> apart() {
        if (apart == null) {
            apart = partition.get();
        }
        return apart;
    }

    /** The equations at one frequency. */
    public final class At {
        private final RowValues rows;
        private final PanelMatrix inverse;
        private final PanelMatrix near;
        private final List<FarField.Part> far;
        private final Complex[] filters = new Complex[system.filters().size()];
        private final Map<Double, HierarchicalMatrix> compressed = new HashMap<>();

        private At(Complex s) {
            inverse = inverseNear(s);
            rows = new RowValues(system, s);
            near = rows.matrix(true);
            far = system.far().stream()
                    .map(field -> field.at(s, true, kernels).orElseThrow())
                    .toList();
            Arrays.setAll(filters, filter -> system.filters().get(filter).at(s));
        }

        /** The size of the matrix. */
        public long bytes() {
            return near.bytes() + far.stream().mapToLong(FarField.Part::bytes).sum();
        }

        /** The rows as an H-matrix whose blocks err by this share of their size. */
        public synchronized HierarchicalMatrix compressed(double tolerance) {
            return compressed.computeIfAbsent(tolerance, key -> new HierarchicalMatrix(near, apart(), key, kernels));
        }

        /**
         * Finds the unknowns.
         *
         * @param data the real and imaginary part of each data column
         */
        public Solution solve(double[] data, double tolerance) {
            return solve(data, tolerance, new Patient(BLOCK_TOLERANCE * tolerance));
        }

        /** The same with this product in place of the rows'. */
        public Solution solve(double[] data, double tolerance, Product ofRows) {
            int unknowns = layout.unknowns();
            int width = layout.width();
            // The solve sees numbers near 1, however loud or faint the data are.
            double scale = Math.max(
                    Double.MIN_NORMAL, Arrays.stream(data).map(Math::abs).max().orElse(0));
            float[] given = new float[2 * width];
            for (int i = 0; i < data.length; i++) {
                given[i % 2 * width + unknowns + i / 2] = March.flushed(data[i] / scale);
            }
            float[] vector = rows.timesData(given);
            far.forEach(part -> part.addTo(vector, given, true));
            Product whole = (x, y) -> {
                ofRows.multiply(x, y);
                far.forEach(part -> part.addTo(y, x, false));
            };
            Gmres.Outcome outcome = new Gmres(kernels, vector.length, true, RESTART, MOST_RESTARTS)
                    .solve(whole, (x, y) -> inverse.multiplyParts(kernels, x, y), vector, tolerance);
            double[] columns = new double[2 * layout.columns()];
            for (int i = 0; i < 2 * unknowns; i++) {
                columns[i] = -scale * vector[i % 2 * layout.height() + i / 2];
            }
            System.arraycopy(data, 0, columns, 2 * unknowns, data.length);
            return new Solution(columns, outcome.iterations(), outcome.residual(), outcome.converged());
        }

        /** The products of one solve with the rows, which it compresses once it has proved long. */
        private final class Patient implements Product {
            private final double tolerance;
            private Product ofRows = (x, y) -> near.multiply(kernels, x, y);
            private int taken;

            Patient(double tolerance) {
                this.tolerance = tolerance;
            }

            @Override
            public void multiply(float[] x, float[] y) {
                if (taken++ == PATIENCE && tolerance >= FINEST_BLOCKS && !apart().isEmpty()) {
                    ofRows = compressed(tolerance).product(kernels);
                }
                ofRows.multiply(x, y);
            }
        }

        /** What a tap takes from a solution's columns, but for its delay of whole steps. */
        public Complex tap(Tap tap, double[] columns) {
            return tap.at(filters, columns);
        }
    }
}
