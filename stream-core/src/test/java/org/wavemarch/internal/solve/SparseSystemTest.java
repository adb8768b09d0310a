package org.wavemarch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.kernel.Kernels;

/** Against EJML's dense solve. */
class SparseSystemTest {
    /** A prime, so that the last panel is ragged and a shift visits every row. */
    private static final int LARGE = BigInteger.valueOf(ApproximateInverse.EXACT_SIZE + 120)
            .nextProbablePrime()
            .intValue();

    private static final int PANEL = Kernels.PANEL;

    private final Random random = new Random(6);

    /** Unsymmetric, and falling off with the distance on a grid, as the matrix of a step does. */
    private ZMatrixRMaj decaying(int size, boolean complex) {
        ZMatrixRMaj dense = new ZMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int down = row / 20 - column / 20;
                double distance = Math.hypot(down, row % 20 - column % 20);
                double strength = distance > 6 ? 0 : Math.exp(-distance);
                double real = row == column ? 2 : strength * random.nextDouble();
                dense.set(row, column, real, complex ? strength * (random.nextDouble() - 0.3) : 0);
            }
        }
        return dense;
    }

    /** The identity less a long cyclic shift. Its eigenvalues lie on a circle, which is the worst case for GMRES. */
    private static ZMatrixRMaj ring(double radius, boolean complex) {
        ZMatrixRMaj dense = CommonOps_ZDRM.identity(LARGE);
        for (int row = 0; row < LARGE; row++) {
            dense.set(row, (row + 97) % LARGE, complex ? -0.6 * radius : -radius, complex ? 0.8 * radius : 0);
        }
        return dense;
    }

    private static SparseSystem.Solver solver(ZMatrixRMaj dense, boolean complex, Kernels kernels) {
        int size = dense.numRows;
        PanelMatrix matrix = new PanelMatrix(size, complex);
        for (int first = 0; first < size; first += PANEL) {
            double[][] real = new double[Math.min(PANEL, size - first)][size];
            double[][] imaginary = new double[real.length][size];
            for (int row = 0; row < real.length; row++) {
                for (int column = 0; column < size; column++) {
                    real[row][column] = dense.getReal(first + row, column);
                    imaginary[row][column] = dense.getImag(first + row, column);
                }
            }
            matrix.setPanel(first / PANEL, IntStream.range(0, size).toArray(), real, imaginary);
        }
        return new SparseSystem(matrix, kernels).new Solver();
    }

    /** Gives the solver a random right-hand side, and returns it. */
    private ZMatrixRMaj load(SparseSystem.Solver solver, int size, boolean complex) {
        ZMatrixRMaj side = new ZMatrixRMaj(size, 1);
        float[] vector = solver.vector();
        for (int row = 0; row < size; row++) {
            side.set(row, 0, (float) random.nextGaussian(), complex ? (float) random.nextGaussian() : 0);
            vector[row] = (float) side.getReal(row, 0);
            if (complex) {
                vector[vector.length / 2 + row] = (float) side.getImag(row, 0);
            }
        }
        return side;
    }

    private double relativeError(SparseSystem.Solver solver, ZMatrixRMaj dense, boolean complex) {
        ZMatrixRMaj exact = new ZMatrixRMaj(dense.numRows, 1);
        assertThat(CommonOps_ZDRM.solve(dense, load(solver, dense.numRows, complex), exact))
                .isTrue();
        assertThat(solver.solve()).isTrue();
        float[] found = solver.vector();
        double error = 0;
        for (int row = 0; row < dense.numRows; row++) {
            double imaginary = complex ? found[found.length / 2 + row] : 0;
            error = Math.max(error, Math.hypot(found[row] - exact.getReal(row, 0), imaginary - exact.getImag(row, 0)));
        }
        return error / CommonOps_ZDRM.elementMaxAbs(exact);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesOnBothSidesOfTheExactSize(boolean complex) {
        for (int size : new int[] {1, 17, ApproximateInverse.EXACT_SIZE, ApproximateInverse.EXACT_SIZE + 1, LARGE}) {
            ZMatrixRMaj dense = decaying(size, complex);
            SparseSystem.Solver solver = solver(dense, complex, Kernels.best());
            assertThat(relativeError(solver, dense, complex))
                    .as("size %s", size)
                    .isLessThan(1e-5);
            Arrays.fill(solver.vector(), 0);
            assertThat(solver.solve()).isTrue();
            assertThat(solver.vector()).containsOnly(new float[] {0}, within(0f));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void restartsOnAHardSystem(boolean complex) {
        AtomicInteger panels = new AtomicInteger();
        Kernels counting = (Kernels) Proxy.newProxyInstance(
                Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (proxy, method, arguments) -> {
                    panels.incrementAndGet();
                    return method.invoke(Kernels.scalar(), arguments);
                });
        ZMatrixRMaj dense = ring(0.97, complex);
        assertThat(relativeError(solver(dense, complex, counting), dense, complex))
                .isLessThan(1e-4);
        int iterations = panels.get() / (2 * (LARGE / PANEL + 1));
        assertThat(iterations).as("iterations, against two cycles of 80").isGreaterThan(160);
    }

    @Test
    void saysWhenItCannotSolve() {
        SparseSystem.Solver solver = solver(ring(0.9999, false), false, Kernels.scalar());
        load(solver, LARGE, false);
        assertThat(solver.solve()).isFalse();
        ZMatrixRMaj singular = new ZMatrixRMaj(2, 2, true, 1, 0, 1, 0, 1, 0, 1, 0);
        assertThatThrownBy(() -> solver(singular, false, Kernels.scalar())).hasMessageContaining("singular");
    }
}
