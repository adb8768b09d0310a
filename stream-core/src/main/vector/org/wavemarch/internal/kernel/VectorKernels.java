package org.wavemarch.internal.kernel;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Accumulators are separate locals, as the JIT keeps only those in registers. No vector
 * is passed to a helper method: where the JIT declines to inline one, vectors become objects. Nor is a multiply fused with
 * its add, which some processors would emulate.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Float> WIDE =
            FloatVector.SPECIES_PREFERRED.length() > PANEL ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> NARROW = WIDE.length() > CHUNK ? FloatVector.SPECIES_256 : WIDE;

    @Override
    public String name() {
        return "vector" + WIDE.vectorBitSize();
    }

    @Override
    public void gather(
            float[] chunks,
            char[] places,
            int from,
            int to,
            float[] bank,
            int bankAt,
            int stageStride,
            int stages,
            float[] sums,
            int sumAt) {
        for (int lane = 0; lane < CHUNK; lane += NARROW.length()) {
            if (stages == 3) {
                gatherThree(chunks, lane, places, from, to, bank, bankAt + lane, stageStride, sums, sumAt + lane);
            } else {
                for (int stage = 0; stage < stages; stage++) {
                    int at = bankAt + lane + stage * stageStride;
                    gatherOne(chunks, lane, places, from, to, bank, at, sums, sumAt + stage * CHUNK + lane);
                }
            }
        }
    }

    private static void gatherThree(
            float[] chunks,
            int lane,
            char[] places,
            int from,
            int to,
            float[] bank,
            int bankAt,
            int stride,
            float[] sums,
            int sumAt) {
        FloatVector first = fromArray(NARROW, sums, sumAt);
        FloatVector second = fromArray(NARROW, sums, sumAt + CHUNK);
        FloatVector third = fromArray(NARROW, sums, sumAt + 2 * CHUNK);
        for (int chunk = from; chunk < to; chunk++) {
            FloatVector values = fromArray(NARROW, chunks, chunk * CHUNK + lane);
            int at = bankAt + places[chunk];
            first = values.mul(fromArray(NARROW, bank, at)).add(first);
            second = values.mul(fromArray(NARROW, bank, at + stride)).add(second);
            third = values.mul(fromArray(NARROW, bank, at + 2 * stride)).add(third);
        }
        first.intoArray(sums, sumAt);
        second.intoArray(sums, sumAt + CHUNK);
        third.intoArray(sums, sumAt + 2 * CHUNK);
    }

    private static void gatherOne(
            float[] chunks,
            int lane,
            char[] places,
            int from,
            int to,
            float[] bank,
            int bankAt,
            float[] sums,
            int sumAt) {
        FloatVector sum = fromArray(NARROW, sums, sumAt);
        for (int chunk = from; chunk < to; chunk++) {
            sum = fromArray(NARROW, chunks, chunk * CHUNK + lane)
                    .mul(fromArray(NARROW, bank, bankAt + places[chunk]))
                    .add(sum);
        }
        sum.intoArray(sums, sumAt);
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
        for (int lane = 0; lane < PANEL; lane += WIDE.length()) {
            filterLanes(weights, lane, pastRows, firstTerm, past, column, bank, bankAt + lane, columnStride);
        }
    }

    private static void filterLanes(
            float[] weights,
            int lane,
            int[] pastRows,
            int firstTerm,
            float[] past,
            int column,
            float[] bank,
            int bankAt,
            int stride) {
        FloatVector sum0 = FloatVector.zero(WIDE);
        FloatVector sum1 = sum0;
        FloatVector sum2 = sum0;
        FloatVector sum3 = sum0;
        FloatVector sum4 = sum0;
        FloatVector sum5 = sum0;
        FloatVector sum6 = sum0;
        FloatVector sum7 = sum0;
        for (int term = 0, terms = weights.length / PANEL; term < terms; term++) {
            FloatVector weight = fromArray(WIDE, weights, term * PANEL + lane);
            int at = pastRows[firstTerm + term] + column;
            sum0 = weight.mul(past[at]).add(sum0);
            sum1 = weight.mul(past[at + 1]).add(sum1);
            sum2 = weight.mul(past[at + 2]).add(sum2);
            sum3 = weight.mul(past[at + 3]).add(sum3);
            sum4 = weight.mul(past[at + 4]).add(sum4);
            sum5 = weight.mul(past[at + 5]).add(sum5);
            sum6 = weight.mul(past[at + 6]).add(sum6);
            sum7 = weight.mul(past[at + 7]).add(sum7);
        }
        sum0.intoArray(bank, bankAt);
        sum1.intoArray(bank, bankAt + stride);
        sum2.intoArray(bank, bankAt + 2 * stride);
        sum3.intoArray(bank, bankAt + 3 * stride);
        sum4.intoArray(bank, bankAt + 4 * stride);
        sum5.intoArray(bank, bankAt + 5 * stride);
        sum6.intoArray(bank, bankAt + 6 * stride);
        sum7.intoArray(bank, bankAt + 7 * stride);
    }

    @Override
    public void panel(float[] panel, int[] columns, float[] x, float[] y, int row) {
        for (int lane = 0; lane < PANEL; lane += WIDE.length()) {
            panelLanes(panel, lane, columns, x, y, row + lane);
        }
    }

    private static void panelLanes(float[] panel, int lane, int[] columns, float[] x, float[] y, int row) {
        FloatVector sum = FloatVector.zero(WIDE);
        for (int k = 0; k < columns.length; k++) {
            sum = fromArray(WIDE, panel, k * PANEL + lane).mul(x[columns[k]]).add(sum);
        }
        sum.intoArray(y, row);
    }

    @Override
    public void complexPanel(float[] panel, int[] columns, float[] x, float[] y, int row) {
        for (int lane = 0; lane < PANEL; lane += WIDE.length()) {
            complexPanelLanes(panel, lane, columns, x, y, row + lane);
        }
    }

    private static void complexPanelLanes(float[] panel, int lane, int[] columns, float[] x, float[] y, int row) {
        int half = x.length / 2;
        FloatVector realReal = FloatVector.zero(WIDE);
        FloatVector realImaginary = realReal;
        FloatVector imaginaryReal = realReal;
        FloatVector imaginaryImaginary = realReal;
        for (int k = 0; k < columns.length; k++) {
            FloatVector real = fromArray(WIDE, panel, 2 * k * PANEL + lane);
            FloatVector imaginary = fromArray(WIDE, panel, (2 * k + 1) * PANEL + lane);
            FloatVector xReal = FloatVector.broadcast(WIDE, x[columns[k]]);
            FloatVector xImaginary = FloatVector.broadcast(WIDE, x[half + columns[k]]);
            realReal = real.mul(xReal).add(realReal);
            realImaginary = real.mul(xImaginary).add(realImaginary);
            imaginaryReal = imaginary.mul(xReal).add(imaginaryReal);
            imaginaryImaginary = imaginary.mul(xImaginary).add(imaginaryImaginary);
        }
        realReal.sub(imaginaryImaginary).intoArray(y, row);
        realImaginary.add(imaginaryReal).intoArray(y, half + row);
    }

    // The kernels from here on are short and share their callers. Once the JIT has inlined a few of them into one, it
    // goes on only with the Vector API's own methods, so a helper of ours would make an object of each vector.

    @Override
    public void dot(float[] a, int aAt, float[] b, int bAt, int length, float[] sums) {
        for (int lane = 0; lane < PANEL; lane += WIDE.length()) {
            dotLanes(a, aAt + lane, b, bAt + lane, length, sums, lane);
        }
    }

    private static void dotLanes(float[] a, int aAt, float[] b, int bAt, int length, float[] sums, int lane) {
        FloatVector sum = FloatVector.zero(WIDE);
        for (int i = 0; i < length; i += PANEL) {
            sum = fromArray(WIDE, a, aAt + i).mul(fromArray(WIDE, b, bAt + i)).add(sum);
        }
        sum.intoArray(sums, lane);
    }

    @Override
    public void addScaled(float[] y, int yAt, float factor, float[] x, int xAt, int length) {
        for (int i = 0; i < length; i += WIDE.length()) {
            fromArray(WIDE, x, xAt + i)
                    .mul(factor)
                    .add(fromArray(WIDE, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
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
