package org.wavemarch.internal.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector twin against the scalar one. Whole arrays are compared, so a stray write shows too. */
class ResponseKernelsTest {
    private static final int CHUNK = ResponseKernels.CHUNK;
    private static final int PANEL = ResponseKernels.PANEL;
    private static final int ROW = ResponseKernels.ROW;
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 127, 1001};

    private final Random random = new Random(5);

    private float[] noise(int length) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = 2 * random.nextFloat() - 1;
        }
        return values;
    }

    private static void assertTwinsAgree(int terms, float[] start, BiConsumer<ResponseKernels, float[]> call) {
        float[] scalar = start.clone();
        float[] vector = start.clone();
        call.accept(new ScalarResponseKernels(), scalar);
        call.accept(ResponseKernels.best(), vector);
        assertThat(vector).as("%s terms", terms).containsExactly(scalar, within(2e-7f * (terms + 4)));
    }

    @Test
    void theVectorTwinIsTheOneInUse() {
        assertThat(ResponseKernels.best().name()).startsWith("vector");
        assertThat(new ScalarResponseKernels().name()).isEqualTo("scalar");
    }

    @Test
    void mix() {
        for (int length : LENGTHS) {
            float[] taps = noise(length * CHUNK);
            float[] x = noise(3 + length);
            assertTwinsAgree(length, noise(3 * CHUNK), (kernels, out) -> kernels.mix(taps, x, 3, length, out, 5));
        }
    }

    @Test
    void multiplySpectra() {
        for (int length : LENGTHS) {
            float[] a = noise(3 + 2 * PANEL * length);
            float[] b = noise(7 + 2 * PANEL * length);
            assertTwinsAgree(
                    2 * length, noise(3 * PANEL), (kernels, out) -> kernels.multiplySpectra(a, 3, b, 7, length, out));
        }
    }

    /** Wipes the lanes that a twin may leave in any state. */
    private static void keepLanes(int lanes, float[] out, int from, int rows) {
        for (int at = from; at < from + rows * ROW; at += CHUNK) {
            Arrays.fill(out, at + lanes, at + CHUNK, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, CHUNK})
    void mixRows(int lanes) {
        for (int length : LENGTHS) {
            float[] a = noise(3 + length * ROW);
            float[] x = noise(7 + 2 * length);
            assertTwinsAgree(2 * length, noise(2 * ROW), (kernels, out) -> {
                kernels.mixRows(a, 3, x, 7, length, lanes, out, 5);
                keepLanes(lanes, out, 5, 1);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 8", "4, 1", "32, 5", "512, 8"})
    void passesOfTheInverseTransform(int rows, int lanes) {
        float[] in = noise((rows + 1) * ROW);
        float[] turns = noise(2 * rows);
        assertTwinsAgree(4, noise(in.length), (kernels, out) -> {
            kernels.foldSpectra(in, turns, rows, lanes, out);
            keepLanes(lanes, out, 0, rows);
        });
        for (int run : new int[] {1, 2, rows / 2}) {
            assertTwinsAgree(4, noise(in.length), (kernels, out) -> {
                kernels.butterflies(in, turns, run, rows, lanes, out);
                keepLanes(lanes, out, 0, rows);
            });
        }
    }
}
