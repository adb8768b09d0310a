package org.wavemarch.internal.response;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The response engine's kernels on the Vector API. They are short and share their callers. Once
 * the JIT has inlined a few of them into one, it goes on only with the Vector API's own methods, so a helper of ours would
 * make an object of each vector.
 */
final class VectorResponseKernels implements ResponseKernels {
    static final VectorSpecies<Float> WIDE =
            FloatVector.SPECIES_PREFERRED.length() > PANEL ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Float> NARROW = WIDE.length() > CHUNK ? FloatVector.SPECIES_256 : WIDE;

    @Override
    public String name() {
        return "vector" + WIDE.vectorBitSize();
    }

    @Override
    public void mix(float[] taps, float[] x, int xAt, int terms, float[] out, int outAt) {
        for (int lane = 0; lane < CHUNK; lane += NARROW.length()) {
            mixLanes(taps, lane, x, xAt, terms, out, outAt + lane);
        }
    }

    private static void mixLanes(float[] taps, int lane, float[] x, int xAt, int terms, float[] out, int outAt) {
        FloatVector first = FloatVector.zero(NARROW);
        FloatVector second = first;
        FloatVector third = first;
        FloatVector fourth = first;
        int k = 0;
        for (int at = lane; k < terms - 3; k += 4, at += 4 * CHUNK) {
            first = fromArray(NARROW, taps, at).mul(x[xAt + k]).add(first);
            second = fromArray(NARROW, taps, at + CHUNK).mul(x[xAt + k + 1]).add(second);
            third = fromArray(NARROW, taps, at + 2 * CHUNK).mul(x[xAt + k + 2]).add(third);
            fourth = fromArray(NARROW, taps, at + 3 * CHUNK).mul(x[xAt + k + 3]).add(fourth);
        }
        FloatVector sum = first.add(second).add(third.add(fourth));
        for (; k < terms; k++) {
            sum = fromArray(NARROW, taps, k * CHUNK + lane).mul(x[xAt + k]).add(sum);
        }
        sum.intoArray(out, outAt);
    }

    @Override
    public void multiplySpectra(float[] a, int aAt, float[] b, int bAt, int terms, float[] out) {
        for (int lane = 0; lane < PANEL; lane += WIDE.length()) {
            multiplyLanes(a, aAt + lane, b, bAt + lane, terms, out, lane);
        }
    }

    private static void multiplyLanes(float[] a, int aAt, float[] b, int bAt, int terms, float[] out, int lane) {
        FloatVector reals = FloatVector.zero(WIDE);
        FloatVector imaginaries = reals;
        FloatVector mixed = reals;
        FloatVector crossed = reals;
        for (int at = 0; at < 2 * PANEL * terms; at += 2 * PANEL) {
            FloatVector aReal = fromArray(WIDE, a, aAt + at);
            FloatVector aImaginary = fromArray(WIDE, a, aAt + at + PANEL);
            FloatVector bReal = fromArray(WIDE, b, bAt + at);
            FloatVector bImaginary = fromArray(WIDE, b, bAt + at + PANEL);
            reals = aReal.mul(bReal).add(reals);
            imaginaries = aImaginary.mul(bImaginary).add(imaginaries);
            mixed = aReal.mul(bImaginary).add(mixed);
            crossed = aImaginary.mul(bReal).add(crossed);
        }
        reals.sub(imaginaries).intoArray(out, lane);
        mixed.add(crossed).intoArray(out, PANEL + lane);
    }

    @Override
    public void foldSpectra(float[] in, float[] turns, int rows, int lanes, float[] out) {
        for (int lane = 0; lane < lanes; lane += NARROW.length()) {
            foldLanes(in, turns, rows, lane, out);
        }
    }

    private static void foldLanes(float[] in, float[] turns, int rows, int lane, float[] out) {
        for (int k = 0; k < rows; k++) {
            FloatVector aReal = fromArray(NARROW, in, k * ROW + lane);
            FloatVector aImaginary = fromArray(NARROW, in, k * ROW + lane + CHUNK);
            FloatVector bReal = fromArray(NARROW, in, (rows - k) * ROW + lane);
            FloatVector bImaginary = fromArray(NARROW, in, (rows - k) * ROW + lane + CHUNK);
            FloatVector cosine = FloatVector.broadcast(NARROW, turns[2 * k]);
            FloatVector sine = FloatVector.broadcast(NARROW, turns[2 * k + 1]);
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
        for (int lane = 0; lane < lanes; lane += NARROW.length()) {
            butterflyLanes(in, turns, run, rows / 2, lane, out);
        }
    }

    private static void butterflyLanes(float[] in, float[] turns, int run, int half, int lane, float[] out) {
        for (int k = 0, other = half * ROW + lane; k < half; k++) {
            FloatVector aReal = fromArray(NARROW, in, k * ROW + lane);
            FloatVector aImaginary = fromArray(NARROW, in, k * ROW + lane + CHUNK);
            FloatVector bReal = fromArray(NARROW, in, k * ROW + other);
            FloatVector bImaginary = fromArray(NARROW, in, k * ROW + other + CHUNK);
            FloatVector cosine = FloatVector.broadcast(NARROW, turns[4 * (k & -run)]);
            FloatVector sine = FloatVector.broadcast(NARROW, turns[4 * (k & -run) + 1]);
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
        for (int lane = 0; lane < lanes; lane += NARROW.length()) {
            mixRowLanes(a, aAt + lane, x, xAt, terms, out, outAt + lane);
        }
    }

    private static void mixRowLanes(float[] a, int aAt, float[] x, int xAt, int terms, float[] out, int outAt) {
        FloatVector reals = FloatVector.zero(NARROW);
        FloatVector imaginaries = reals;
        FloatVector mixed = reals;
        FloatVector crossed = reals;
        for (int k = 0; k < terms; k++) {
            FloatVector aReal = fromArray(NARROW, a, aAt + k * ROW);
            FloatVector aImaginary = fromArray(NARROW, a, aAt + k * ROW + CHUNK);
            float xReal = x[xAt + 2 * k];
            float xImaginary = x[xAt + 2 * k + 1];
            reals = aReal.mul(xReal).add(reals);
            imaginaries = aImaginary.mul(xImaginary).add(imaginaries);
            mixed = aReal.mul(xImaginary).add(mixed);
            crossed = aImaginary.mul(xReal).add(crossed);
        }
        reals.sub(imaginaries).intoArray(out, outAt);
        mixed.add(crossed).intoArray(out, outAt + CHUNK);
    }
}
