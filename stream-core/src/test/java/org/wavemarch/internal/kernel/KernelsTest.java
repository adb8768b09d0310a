package org.wavemarch.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector twin against the scalar one. Whole arrays are compared, so a stray write shows too. */
class KernelsTest {
    private static final int CHUNK = Kernels.CHUNK;
    private static final int PANEL = Kernels.PANEL;
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 127, 1001};

    private final Random random = new Random(5);

    private float[] noise(int length) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = 2 * random.nextFloat() - 1;
        }
        return values;
    }

    private static void assertTwinsAgree(int terms, float[] start, BiConsumer<Kernels, float[]> call) {
        float[] scalar = start.clone();
        float[] vector = start.clone();
        call.accept(Kernels.scalar(), scalar);
        call.accept(Kernels.best(), vector);
        assertThat(vector).as("%s terms", terms).containsExactly(scalar, within(2e-7f * (terms + 4)));
    }

    @Test
    void theVectorTwinIsTheOneInUse() {
        assertThat(Kernels.best().name()).startsWith("vector");
        assertThat(Kernels.scalar().name()).isEqualTo("scalar");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 1", "1, 4", "2, 4", "3, 4"})
    void gather(int stages, int rows) {
        int stride = 40_000; // Places beyond the range of a short must not turn negative.
        float[] bank = noise(5 + stages * stride);
        for (int length : LENGTHS) {
            int width = Kernels.NARROWEST + length % (CHUNK - Kernels.NARROWEST + 1);
            char[] places = new char[3 + length];
            for (int i = 0; i < places.length; i++) {
                places[i] = (char) (i == places.length - 1 ? stride - CHUNK : random.nextInt(stride - CHUNK));
            }
            Chunks chunks = new Chunks(
                    noise(7 + length * rows * width + CHUNK),
                    places,
                    new int[] {0, 3, 3 + length},
                    new int[] {0, 7},
                    new byte[] {CHUNK, (byte) width},
                    new byte[] {1, (byte) rows});
            assertTwinsAgree(length * CHUNK, noise((rows * stages + 2) * CHUNK), (kernels, sums) -> {
                kernels.gather(chunks, 1, bank, 5, stride, stages, sums, CHUNK);
                // A twin may spread a sum over its lanes in any way.
                for (int at = 0; at < sums.length; at++) {
                    if (at % CHUNK != 0) {
                        sums[at - at % CHUNK] += sums[at];
                        sums[at] = 0;
                    }
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void gatherPoints(int stages) {
        int stride = 32;
        float[] place = {3, -2, 4};
        for (int length : LENGTHS) {
            float[] points = noise(3 * (2 + length));
            float[] bank = noise((2 + length) * stages * stride);
            assertTwinsAgree(length, noise((stages + 2) * CHUNK), (kernels, sums) -> {
                kernels.gatherPoints(place, points, 2, 2 + length, bank, stride, stages, sums, CHUNK);
                for (int at = 0; at < sums.length; at++) {
                    if (at % CHUNK > 1) {
                        sums[at - at % CHUNK + at % 2] += sums[at];
                        sums[at] = 0;
                    }
                }
            });
        }
    }

    @Test
    void dotAndAddScaled() {
        for (int length : LENGTHS) {
            float[] a = noise(3 + length * PANEL);
            float[] b = noise(5 + length * PANEL);
            assertTwinsAgree(length, noise(PANEL), (kernels, sums) -> kernels.dot(a, 3, b, 5, length * PANEL, sums));
            assertTwinsAgree(1, b, (kernels, y) -> kernels.addScaled(y, 5, 0.7f, a, 3, length * PANEL));
        }
    }

    @Test
    void filter() {
        float[] past = noise(500 + 3 + Kernels.COLUMN_GROUP);
        for (int length : LENGTHS) {
            float[] weights = noise(length * PANEL);
            int[] rows = random.ints(2L + length, 0, 501).toArray();
            assertTwinsAgree(
                    length,
                    noise(7 + 3 * PANEL * Kernels.COLUMN_GROUP),
                    (kernels, bank) -> kernels.filter(weights, rows, 2, past, 3, bank, 7, 3 * PANEL));
        }
    }

    @Test
    void panels() {
        float[] x = noise(6 * PANEL);
        for (int length : LENGTHS) {
            int[] columns = random.ints(length, 0, 3 * PANEL).toArray();
            float[] real = noise(length * PANEL);
            float[] complex = noise(2 * length * PANEL);
            assertTwinsAgree(length, noise(x.length), (kernels, y) -> kernels.panel(real, columns, x, y, PANEL));
            assertTwinsAgree(
                    2 * length,
                    noise(x.length),
                    (kernels, y) -> kernels.complexPanel(complex, columns, x, y, 2 * PANEL));
        }
    }
}
