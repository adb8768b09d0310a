package org.wavemarch.internal.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.kernel.Kernels;

/** Packed rows against the plain array that they were packed from. */
class RowBlockTest {
    private static final int COLUMNS = 150;
    private static final int FILTERS = 32;

    private final Random random = new Random(11);

    /** With little scatter neighbouring rows become bundles, and with much they stay apart. */
    @ParameterizedTest
    @CsvSource({"32, 1, 3", "32, 20, 3", "7, 2, 2", "1, 1, 1", "18, 20, 1"})
    void packingLosesNothing(int rows, int scatter, int stages) {
        float[][][] plain = entries(rows, scatter);
        Layout layout = new Layout(rows, COLUMNS, FILTERS, stages);
        RowBlock block = new RowBlock(layout, 0, rows, (row, from, to, visitor) -> {
            for (int column = to - 1; column >= from; column--) {
                for (int filter = 0; filter < FILTERS; filter++) {
                    if (plain[row][column][filter] != 0) {
                        visitor.run(column, filter, plain[row][column], filter, 1);
                    }
                }
            }
        });
        for (int row = 0; row < rows; row++) {
            float[][] unpacked = new float[COLUMNS][FILTERS];
            block.visit(row, 0, COLUMNS, (column, first, values, from, length) -> {
                for (int i = 0; i < length; i++) {
                    unpacked[column][first + i] += values[from + i];
                }
            });
            assertThat(unpacked).isDeepEqualTo(plain[row]);
        }
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.best())) {
            assertProduct(kernels, block, layout, plain);
        }
    }

    private void assertProduct(Kernels kernels, RowBlock block, Layout layout, float[][][] plain) {
        float[] bank = layout.newBank(layout.columnStride());
        for (int i = 0; i < bank.length; i++) {
            bank[i] = (float) random.nextGaussian();
        }
        float[] product = new float[layout.stages() * layout.height()];
        block.multiply(kernels, bank, product);
        for (int row = 0; row < plain.length; row++) {
            for (int stage = 0; stage < layout.stages(); stage++) {
                double sum = 0;
                for (int column = 0; column < COLUMNS; column++) {
                    for (int filter = 0; filter < FILTERS; filter++) {
                        sum += plain[row][column][filter]
                                * bank[column * layout.columnStride() + stage * layout.stageStride() + filter];
                    }
                }
                assertThat((double) product[stage * layout.height() + row]).isCloseTo(sum, within(1e-4));
            }
        }
    }

    /** Some columns are empty, and some runs reach the last filter. */
    private float[][][] entries(int rows, int scatter) {
        float[][][] plain = new float[rows][COLUMNS][FILTERS];
        for (int column = 0; column < COLUMNS; column++) {
            int shared = random.nextInt(FILTERS);
            int length = random.nextInt(20);
            for (int row = 0; row < rows; row++) {
                int first = (shared + random.nextInt(scatter)) % FILTERS;
                for (int filter = first; filter < Math.min(FILTERS, first + length); filter++) {
                    plain[row][column][filter] = (float) random.nextGaussian();
                }
            }
        }
        return plain;
    }
}
