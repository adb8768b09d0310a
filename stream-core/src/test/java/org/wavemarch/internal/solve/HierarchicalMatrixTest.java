package org.wavemarch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.solve.HierarchicalMatrix.Block;

class HierarchicalMatrixTest {
    /** It ends within a panel. */
    private static final int SIZE = 379;

    private static final int CLUSTER = 64;
    private static final int HEIGHT = 384;
    private static final Kernels KERNELS = Kernels.best();

    private interface Entries {
        Complex at(int row, int column);
    }

    /** Waves along a line, in three components that do not couple, as on a solid's flat face. */
    private static Complex wave(int row, int column) {
        double distance = 1 + Math.abs(row - column);
        return row % 3 == column % 3
                ? new Complex(0, -0.02 * (1 + row % 3) * distance).exp().divide(distance)
                : Complex.ZERO;
    }

    private static PanelMatrix matrix(Entries entries) {
        PanelMatrix matrix = new PanelMatrix(SIZE, true);
        for (int first = 0; first < SIZE; first += PANEL) {
            double[][][] parts = new double[2][Math.min(PANEL, SIZE - first)][SIZE];
            for (int row = 0; row < parts[0].length; row++) {
                for (int column = 0; column < SIZE; column++) {
                    Complex entry = entries.at(first + row, column);
                    parts[0][row][column] = entry.getReal();
                    parts[1][row][column] = entry.getImaginary();
                }
            }
            matrix.setPanel(first / PANEL, IntStream.range(0, SIZE).toArray(), parts[0], parts[1]);
        }
        return matrix;
    }

    private static HierarchicalMatrix compressed(PanelMatrix matrix, double tolerance) {
        List<Block> blocks = new ArrayList<>();
        for (int row = 0; row < SIZE; row += CLUSTER) {
            for (int column = 0; column < SIZE; column += CLUSTER) {
                if (Math.abs(row - column) > CLUSTER) {
                    blocks.add(new Block(row, Math.min(SIZE, row + CLUSTER), column, Math.min(SIZE, column + CLUSTER)));
                }
            }
        }
        return new HierarchicalMatrix(matrix, blocks, tolerance, KERNELS);
    }

    /** Against the dense product in doubles, over the size of the far blocks' part in it. */
    private static double error(HierarchicalMatrix matrix, Entries entries) {
        Random random = new Random(1);
        float[] x = new float[2 * HEIGHT];
        for (int i = 0; i < SIZE; i++) {
            x[i] = (float) random.nextGaussian();
            x[HEIGHT + i] = (float) random.nextGaussian();
        }
        float[] y = new float[x.length];
        matrix.product(KERNELS).multiply(x, y);
        double misfit = 0;
        double size = 0;
        for (int row = 0; row < SIZE; row++) {
            Complex[] sums = {Complex.ZERO, Complex.ZERO};
            for (int column = 0; column < SIZE; column++) {
                int far = Math.abs(row / CLUSTER - column / CLUSTER) > 1 ? 1 : 0;
                sums[far] = sums[far].add(entries.at(row, column).multiply(new Complex(x[column], x[HEIGHT + column])));
            }
            Complex found = new Complex(y[row], y[HEIGHT + row]);
            misfit += Math.pow(found.subtract(sums[0]).subtract(sums[1]).norm(), 2);
            size += Math.pow(sums[1].norm(), 2);
        }
        return Math.sqrt(misfit / size);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4})
    void aProductKeepsTheToleranceInLessRoom(double tolerance) {
        PanelMatrix dense = matrix(HierarchicalMatrixTest::wave);
        HierarchicalMatrix matrix = compressed(dense, tolerance);
        assertThat(error(matrix, HierarchicalMatrixTest::wave)).isLessThan(tolerance);
        assertThat((double) matrix.bytes() / dense.bytes()).isLessThan(0.7);
    }

    @Test
    void aBlockMayLackSomeOfItsColumns() {
        Entries cut = (row, column) -> Math.abs(row - column) < 230 && (column % CLUSTER != 0 || column == row)
                ? wave(row, column)
                : Complex.ZERO;
        PanelMatrix sparse = matrix(cut);
        HierarchicalMatrix matrix = compressed(sparse, 1e-3);
        assertThat(error(matrix, cut)).isLessThan(1e-3);
        assertThat(matrix.bytes()).isLessThan(sparse.bytes());
    }

    @Test
    void blocksOfFullRankStayAsTheyAre() {
        Entries noise = (row, column) -> new Complex(Math.sin(1e3 * row * column + row), Math.cos(7e2 * row * column));
        PanelMatrix dense = matrix(noise);
        HierarchicalMatrix matrix = compressed(dense, 1e-2);
        assertThat(error(matrix, noise)).isLessThan(1e-5);
        assertThat(matrix.bytes()).isEqualTo(dense.bytes());
    }
}
