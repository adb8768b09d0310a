package org.wavemarch.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Kernels;

/**
 * A block-sparse system, solved by restarted GMRES behind a sparse approximate inverse. A complex system is treated as
 * a real one of twice the size, which costs little when the preconditioned matrix is near the identity.
 */
public final class SparseSystem {
    /** On the preconditioned residual, which is close to the error. Floats allow little less. */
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
        private final float[] scratch = new float[vector.length];
        private final List<float[]> basis = new ArrayList<>();
        private final double[][] hessenberg = new double[RESTART][RESTART + 1];
        private final double[] cosines = new double[RESTART];
        private final double[] sines = new double[RESTART];
        private final double[] residual = new double[RESTART + 1];

        /** The right-hand side before {@link #solve}, and the solution after. */
        public float[] vector() {
            return vector;
        }

        /** Returns whether it converged. */
        public boolean solve() {
            float[] start = direction(0);
            inverse.multiply(kernels, vector, start);
            if (matrix.size <= ApproximateInverse.EXACT_SIZE) {
                System.arraycopy(start, 0, vector, 0, vector.length);
                return true;
            }
            Arrays.fill(vector, 0);
            double goal = TOLERANCE * Math.sqrt(dot(start, start));
            for (int cycle = 0; cycle < MOST_RESTARTS; cycle++) {
                Arrays.fill(residual, 0);
                residual[0] = normalise(start);
                int steps = 0;
                while (steps < RESTART && Math.abs(residual[steps]) > goal) {
                    extend(steps++);
                }
                addSolution(steps);
                if (Math.abs(residual[steps]) <= goal) {
                    return true;
                }
                restartFromResidual();
            }
            return false;
        }

        /** One Arnoldi step, with the Givens rotations that keep the small problem triangular. */
        private void extend(int step) {
            float[] next = direction(step + 1);
            matrix.multiply(kernels, direction(step), scratch);
            inverse.multiply(kernels, scratch, next);
            double[] column = hessenberg[step];
            for (int i = 0; i <= step; i++) {
                column[i] = dot(next, direction(i));
                addScaled(next, -column[i], direction(i));
            }
            column[step + 1] = normalise(next);
            for (int i = 0; i < step; i++) {
                rotate(column, i, sines[i]);
            }
            double length = Math.hypot(column[step], column[step + 1]);
            cosines[step] = column[step] / length;
            sines[step] = column[step + 1] / length;
            rotate(column, step, sines[step]);
            rotate(residual, step, sines[step]);
        }

        private void rotate(double[] values, int at, double sine) {
            double first = cosines[at] * values[at] + sine * values[at + 1];
            values[at + 1] = cosines[at] * values[at + 1] - sine * values[at];
            values[at] = first;
        }

        private void addSolution(int steps) {
            for (int i = steps - 1; i >= 0; i--) {
                double amount = residual[i] / hessenberg[i][i];
                for (int j = 0; j < i; j++) {
                    residual[j] -= amount * hessenberg[i][j];
                }
                addScaled(vector, amount, direction(i));
            }
        }

        /** Takes the residual from the recurrence. Computed afresh, its rounding could exceed the tolerance. */
        private void restartFromResidual() {
            Arrays.fill(residual, 0, RESTART, 0);
            for (int i = RESTART - 1; i >= 0; i--) {
                rotate(residual, i, -sines[i]);
            }
            Arrays.fill(scratch, 0);
            for (int i = 0; i <= RESTART; i++) {
                addScaled(scratch, residual[i], direction(i));
            }
            System.arraycopy(scratch, 0, direction(0), 0, scratch.length);
        }

        private float[] direction(int index) {
            if (index == basis.size()) {
                basis.add(new float[vector.length]);
            }
            return basis.get(index);
        }
    }

    private static double dot(float[] a, float[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < a.length; i += 4) { // Vectors are whole panels long.
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        return (first + second) + (third + fourth);
    }

    private static void addScaled(float[] target, double factor, float[] source) {
        float rounded = (float) factor;
        for (int i = 0; i < target.length; i++) {
            target[i] += rounded * source[i];
        }
    }

    private static double normalise(float[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        float factor = length == 0 ? 0 : (float) (1 / length);
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return length;
    }
}
