package org.wavemarch.internal.response;

/** The response engine's kernels in plain Java: the fallback, and the reference for the vector twin. */
final class ScalarResponseKernels implements ResponseKernels {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void mix(float[] taps, float[] x, int xAt, int terms, float[] out, int outAt) {
        for (int i = 0; i < CHUNK; i += 2) {
            float first = 0;
            float second = 0;
            for (int k = 0; k < terms; k++) {
                first += taps[k * CHUNK + i] * x[xAt + k];
                second += taps[k * CHUNK + i + 1] * x[xAt + k];
            }
            out[outAt + i] = first;
            out[outAt + i + 1] = second;
        }
    }

    @Override
    public void multiplySpectra(float[] a, int aAt, float[] b, int bAt, int terms, float[] out) {
        for (int lane = 0; lane < PANEL; lane++) {
            float real = 0;
            float imaginary = 0;
            for (int at = lane; at < 2 * PANEL * terms; at += 2 * PANEL) {
                real += a[aAt + at] * b[bAt + at] - a[aAt + at + PANEL] * b[bAt + at + PANEL];
                imaginary += a[aAt + at] * b[bAt + at + PANEL] + a[aAt + at + PANEL] * b[bAt + at];
            }
            out[lane] = real;
            out[PANEL + lane] = imaginary;
        }
    }

    @Override
    public void foldSpectra(float[] in, float[] turns, int rows, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int k = 0; k < rows; k++) {
                int a = k * ROW + lane;
                int b = (rows - k) * ROW + lane;
                float real = in[a] - in[b];
                float imaginary = in[a + CHUNK] + in[b + CHUNK];
                out[a] = in[a] + in[b] - (real * turns[2 * k + 1] + imaginary * turns[2 * k]);
                out[a + CHUNK] = in[a + CHUNK] - in[b + CHUNK] + (real * turns[2 * k] - imaginary * turns[2 * k + 1]);
            }
        }
    }

    @Override
    public void butterflies(float[] in, float[] turns, int run, int rows, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int k = 0; k < rows / 2; k++) {
                int a = k * ROW + lane;
                int b = a + rows / 2 * ROW;
                int to = 2 * k * ROW + lane;
                float cosine = turns[4 * (k & -run)];
                float sine = turns[4 * (k & -run) + 1];
                float real = in[a] - in[b];
                float imaginary = in[a + CHUNK] - in[b + CHUNK];
                out[to] = in[a] + in[b];
                out[to + CHUNK] = in[a + CHUNK] + in[b + CHUNK];
                out[to + ROW] = real * cosine - imaginary * sine;
                out[to + ROW + CHUNK] = real * sine + imaginary * cosine;
            }
        }
    }

    @Override
    public void mixRows(float[] a, int aAt, float[] x, int xAt, int terms, int lanes, float[] out, int outAt) {
        for (int lane = 0; lane < lanes; lane++) {
            float real = 0;
            float imaginary = 0;
            for (int k = 0, at = aAt + lane; k < terms; k++) {
                real += a[at + k * ROW] * x[xAt + 2 * k] - a[at + k * ROW + CHUNK] * x[xAt + 2 * k + 1];
                imaginary += a[at + k * ROW] * x[xAt + 2 * k + 1] + a[at + k * ROW + CHUNK] * x[xAt + 2 * k];
            }
            out[outAt + lane] = real;
            out[outAt + lane + CHUNK] = imaginary;
        }
    }
}
