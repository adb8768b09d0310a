package org.wavemarch.internal.response;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/**
 * The response engine's kernels on the Vector API. They are short and share their callers. Once
 * the JIT has inlined a few of them into one, it goes on only with the Vector API's own methods, so a helper of ours would
 * make an object of each vector.
 */
final class VectorResponseKernels implements ResponseKernels {
    @Override
    public String name() {
        return "vector" + FLOATS.vectorBitSize();
    }

    @Override
    public void mix(float[] taps, float[] x, int xAt, int terms, float[] out, int outAt) {
        for (int lane = 0; lane < CHUNK; lane += FLOATS.length()) {
            mixLanes(taps, lane, x, xAt, terms, out, outAt + lane);
        }
    }

    private static void mixLanes(float[] taps, int lane, float[] x, int xAt, int terms, float[] out, int outAt) {
        FloatVector first = FloatVector.zero(FLOATS);
        FloatVector second = first;
        FloatVector third = first;
        FloatVector fourth = first;
        int k = 0;
        for (int at = lane; k < terms - 3; k += 4, at += 4 * CHUNK) {
            first = fromArray(FLOATS, taps, at).fma(broadcast(FLOATS, x[xAt + k]), first);
            second = fromArray(FLOATS, taps, at + CHUNK).fma(broadcast(FLOATS, x[xAt + k + 1]), second);
            third = fromArray(FLOATS, taps, at + 2 * CHUNK).fma(broadcast(FLOATS, x[xAt + k + 2]), third);
            fourth = fromArray(FLOATS, taps, at + 3 * CHUNK).fma(broadcast(FLOATS, x[xAt + k + 3]), fourth);
        }
        FloatVector sum = first.add(second).add(third.add(fourth));
        for (; k < terms; k++) {
            sum = fromArray(FLOATS, taps, k * CHUNK + lane).fma(broadcast(FLOATS, x[xAt + k]), sum);
        }
        sum.intoArray(out, outAt);
    }

    @Override
    public void multiplySpectra(float[] a, int aAt, float[] b, int bAt, int terms, float[] out) {
        for (int lane = 0; lane < PANEL; lane += FLOATS.length()) {
            multiplyLanes(a, aAt + lane, b, bAt + lane, terms, out, lane);
        }
    }

    private static void multiplyLanes(float[] a, int aAt, float[] b, int bAt, int terms, float[] out, int lane) {
        FloatVector reals = FloatVector.zero(FLOATS);
        FloatVector imaginaries = reals;
        FloatVector mixed = reals;
        FloatVector crossed = reals;
        for (int at = 0; at < 2 * PANEL * terms; at += 2 * PANEL) {
            FloatVector aReal = fromArray(FLOATS, a, aAt + at);
            FloatVector aImaginary = fromArray(FLOATS, a, aAt + at + PANEL);
            FloatVector bReal = fromArray(FLOATS, b, bAt + at);
            FloatVector bImaginary = fromArray(FLOATS, b, bAt + at + PANEL);
            reals = aReal.fma(bReal, reals);
            imaginaries = aImaginary.fma(bImaginary, imaginaries);
            mixed = aReal.fma(bImaginary, mixed);
            crossed = aImaginary.fma(bReal, crossed);
        }
        reals.sub(imaginaries).intoArray(out, lane);
        mixed.add(crossed).intoArray(out, PANEL + lane);
    }

    @Override
    public void foldSpectra(float[] in, float[] turns, int rows, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane += FLOATS.length()) {
            foldLanes(in, turns, rows, lane, out);
        }
    }

    private static void foldLanes(float[] in, float[] turns, int rows, int lane, float[] out) {
        for (int k = 0; k < rows; k++) {
            FloatVector aReal = fromArray(FLOATS, in, k * ROW + lane);
            FloatVector aImaginary = fromArray(FLOATS, in, k * ROW + lane + CHUNK);
            FloatVector bReal = fromArray(FLOATS, in, (rows - k) * ROW + lane);
            FloatVector bImaginary = fromArray(FLOATS, in, (rows - k) * ROW + lane + CHUNK);
            FloatVector cosine = broadcast(FLOATS, turns[2 * k]);
            FloatVector sine = broadcast(FLOATS, turns[2 * k + 1]);
            FloatVector real = aReal.sub(bReal);
            FloatVector imaginary = aImaginary.add(bImaginary);
            aReal.add(bReal).sub(real.mul(sine).add(imaginary.mul(cosine))).intoArray(out, k * ROW + lane);
            real.mul(cosine)
                    .add(aImaginary.sub(bImaginary))
                    .sub(imaginary.mul(sine))
                    .intoArray(out, k * ROW + lane + CHUNK);
        }
    }

    @Override
    public void butterflies(float[] in, float[] turns, int run, int rows, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane += FLOATS.length()) {
            butterflyLanes(in, turns, run, rows / 2, lane, out);
        }
    }

    private static void butterflyLanes(float[] in, float[] turns, int run, int half, int lane, float[] out) {
        for (int k = 0, other = half * ROW + lane; k < half; k++) {
            FloatVector aReal = fromArray(FLOATS, in, k * ROW + lane);
            FloatVector aImaginary = fromArray(FLOATS, in, k * ROW + lane + CHUNK);
            FloatVector bReal = fromArray(FLOATS, in, k * ROW + other);
            FloatVector bImaginary = fromArray(FLOATS, in, k * ROW + other + CHUNK);
            FloatVector cosine = broadcast(FLOATS, turns[4 * (k & -run)]);
            FloatVector sine = broadcast(FLOATS, turns[4 * (k & -run) + 1]);
            FloatVector real = aReal.sub(bReal);
            FloatVector imaginary = aImaginary.sub(bImaginary);
            int to = 2 * ROW * k + lane;
            aReal.add(bReal).intoArray(out, to);
            aImaginary.add(bImaginary).intoArray(out, to + CHUNK);
            real.mul(cosine).sub(imaginary.mul(sine)).intoArray(out, to + ROW);
            real.mul(sine).add(imaginary.mul(cosine)).intoArray(out, to + ROW + CHUNK);
        }
    }

    @Override
    public void mixRows(float[] a, int aAt, float[] x, int xAt, int terms, int lanes, float[] out, int outAt) {
        for (int lane = 0; lane < lanes; lane += FLOATS.length()) {
            mixRowLanes(a, aAt + lane, x, xAt, terms, out, outAt + lane);
        }
    }

    private static void mixRowLanes(float[] a, int aAt, float[] x, int xAt, int terms, float[] out, int outAt) {
        FloatVector reals = FloatVector.zero(FLOATS);
        FloatVector imaginaries = reals;
        FloatVector mixed = reals;
        FloatVector crossed = reals;
        for (int k = 0; k < terms; k++) {
            FloatVector aReal = fromArray(FLOATS, a, aAt + k * ROW);
            FloatVector aImaginary = fromArray(FLOATS, a, aAt + k * ROW + CHUNK);
            FloatVector xReal = broadcast(FLOATS, x[xAt + 2 * k]);
            FloatVector xImaginary = broadcast(FLOATS, x[xAt + 2 * k + 1]);
            reals = aReal.fma(xReal, reals);
            imaginaries = aImaginary.fma(xImaginary, imaginaries);
            mixed = aReal.fma(xImaginary, mixed);
            crossed = aImaginary.fma(xReal, crossed);
        }
        reals.sub(imaginaries).intoArray(out, outAt);
        mixed.add(crossed).intoArray(out, outAt + CHUNK);
    }
}
