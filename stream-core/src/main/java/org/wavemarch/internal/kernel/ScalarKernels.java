package org.wavemarch.internal.kernel;

import java.util.Arrays;

/** The kernels in plain Java: the fallback, and the reference for the vector twin. */
final class ScalarKernels implements Kernels {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void gather(
            Chunks chunks,
            int stretch,
            float[] bank,
            int bankAt,
            int stageStride,
            int stages,
            float[] sums,
            int sumAt) {
        for (int stage = 0; stage < stages; stage++) {
            gatherStage(
                    chunks, stretch, bank, bankAt + stage * stageStride, sums, sumAt + stage * CHUNK, stages * CHUNK);
        }
    }

    private static void gatherStage(
            Chunks chunks, int stretch, float[] bank, int bankAt, float[] sums, int sumAt, int rowStride) {
        float[] values = chunks.values();
        char[] places = chunks.places();
        int width = chunks.widths()[stretch];
        int rows = chunks.rows()[stretch];
        int at = chunks.valueStarts()[stretch];
        for (int chunk = chunks.starts()[stretch], end = chunks.starts()[stretch + 1]; chunk < end; chunk++) {
            int b = bankAt + places[chunk];
            float b0 = bank[b];
            float b1 = bank[b + 1];
            float b2 = bank[b + 2];
            float b3 = bank[b + 3];
            float b4 = width > 4 ? bank[b + 4] : 0;
            float b5 = width > 5 ? bank[b + 5] : 0;
            float b6 = width > 6 ? bank[b + 6] : 0;
            float b7 = width > 7 ? bank[b + 7] : 0;
            for (int row = 0; row < BUNDLE; row++) { // A constant count, which the JIT unrolls.
                if (row < rows) {
                    // Summed as a tree, so that only one addition waits for the chunk before.
                    float low = (values[at] * b0 + values[at + 1] * b1) + (values[at + 2] * b2 + values[at + 3] * b3);
                    float high =
                            (values[at + 4] * b4 + values[at + 5] * b5) + (values[at + 6] * b6 + values[at + 7] * b7);
                    sums[sumAt + row * rowStride] += low + high;
                    at += width;
                }
            }
        }
    }

    @Override
    public void gatherPoints(
            float[] place,
            float[] points,
            int from,
            int to,
            float[] bank,
            int stageStride,
            int stages,
            float[] sums,
            int sumAt) {
        for (int point = from; point < to; point++) {
            float x = points[3 * point] - place[0];
            float y = points[3 * point + 1] - place[1];
            float z = points[3 * point + 2] - place[2];
            float distance = (float) Math.sqrt(x * x + y * y + z * z);
            int shell = (int) distance;
            float u = distance - shell;
            float v = 1 - u;
            float inverse = 1 / (6 * distance);
            float first = inverse * v * v * v;
            float second = inverse * (4 + u * u * (3 * u - 6));
            float third = inverse * (4 + v * v * (3 * v - 6));
            float fourth = inverse * u * u * u;
            for (int part = 0; part < 2 * stages; part++) {
                int at = (point * stages + part / 2) * stageStride + 2 * shell + part % 2;
                sums[sumAt + part / 2 * CHUNK + part % 2] +=
                        (first * bank[at] + second * bank[at + 2]) + (third * bank[at + 4] + fourth * bank[at + 6]);
            }
        }
    }

    @Override
    public void filter(
            float[] weights,
            int[] pastRows,
            int firstTerm,
            float[] past,
            int column,
            float[] bank,
            int bankAt,
            int columnStride) {
        int terms = weights.length / PANEL;
        for (int c = 0; c < COLUMN_GROUP; c++) {
            for (int f = 0; f < PANEL; f += 4) {
                float sum0 = 0;
                float sum1 = 0;
                float sum2 = 0;
                float sum3 = 0;
                for (int term = 0, at = f; term < terms; term++, at += PANEL) {
                    float x = past[pastRows[firstTerm + term] + column + c];
                    sum0 += weights[at] * x;
                    sum1 += weights[at + 1] * x;
                    sum2 += weights[at + 2] * x;
                    sum3 += weights[at + 3] * x;
                }
                int out = bankAt + c * columnStride + f;
                bank[out] = sum0;
                bank[out + 1] = sum1;
                bank[out + 2] = sum2;
                bank[out + 3] = sum3;
            }
        }
    }

    @Override
    public void panel(float[] panel, int[] columns, float[] x, float[] y, int row) {
        Arrays.fill(y, row, row + PANEL, 0);
        for (int k = 0; k < columns.length; k++) {
            float value = x[columns[k]];
            for (int r = 0; r < PANEL; r++) {
                y[row + r] += panel[k * PANEL + r] * value;
            }
        }
    }

    @Override
    public void complexPanel(float[] panel, int[] columns, float[] x, float[] y, int row) {
        int half = x.length / 2;
        Arrays.fill(y, row, row + PANEL, 0);
        Arrays.fill(y, half + row, half + row + PANEL, 0);
        for (int k = 0; k < columns.length; k++) {
            float real = x[columns[k]];
            float imaginary = x[half + columns[k]];
            for (int r = 0, at = 2 * k * PANEL; r < PANEL; r++, at++) {
                y[row + r] += panel[at] * real - panel[at + PANEL] * imaginary;
                y[half + row + r] += panel[at] * imaginary + panel[at + PANEL] * real;
            }
        }
    }

    @Override
    public void dot(float[] a, int aAt, float[] b, int bAt, int length, float[] sums) {
        Arrays.fill(sums, 0);
        for (int i = 0; i < length; i++) {
            sums[i & (PANEL - 1)] += a[aAt + i] * b[bAt + i];
        }
    }

    @Override
    public void addScaled(float[] y, int yAt, float factor, float[] x, int xAt, int length) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }
}
