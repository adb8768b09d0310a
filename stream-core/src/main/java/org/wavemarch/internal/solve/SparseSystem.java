package org.wavemarch.internal.solve;

import org.wavemarch.internal.kernel.Kernels;

/** A system whose strong couplings are block-sparse, solved by GMRES behind a sparse approximate inverse of those. */
public final class SparseSystem {
    /** Floats allow little less. */
    private static final double TOLERANCE = 1e-6;

    private static final int RESTART = 80;
    private static final int MOST_RESTARTS = 10;

    private final PanelMatrix matrix;
    private final PanelMatrix inverse;
    private final Kernels kernels;

    public SparseSystem(PanelMatrix matrix, Kernels kernels) {
        this.matrix = matrix;
        this.kernels = kernels;
        inverse = ApproximateInverse.of(matrix);
    }

    public long bytes() {
        return matrix.bytes() + inverse.bytes();
    }

    /** The scratch space for solving on one thread. */
    public final class Solver {
        private final float[] vector = new float[matrix.vectorLength()];
        private final Gmres gmres = new Gmres(kernels, vector.length, matrix.complex, RESTART, MOST_RESTARTS);
        private final Product product;
        private final boolean exact;

        /** For the sparse matrix alone. */
        public Solver() {
            product = (x, y) -> matrix.multiply(kernels, x, y);
            exact = matrix.size <= ApproximateInverse.EXACT_SIZE;
        }

        /** For a matrix of which the sparse one is the near part. The rest must add to y. */
        public Solver(Product rest) {
            product = (x, y) -> {
                matrix.multiply(kernels, x, y);
                rest.multiply(x, y);
            };
            exact = false;
        }

        /** The right-hand side before {@link #solve}, and the solution after. */
        public float[] vector() {
            return vector;
        }

        /** Returns whether it converged. */
        public boolean solve() {
            if (exact) {
                inverse.multiply(kernels, vector.clone(), vector);
                return true;
            }
            return gmres.solve(product, (x, y) -> inverse.multiply(kernels, x, y), vector, TOLERANCE)
                    .converged();
        }
    }
}
