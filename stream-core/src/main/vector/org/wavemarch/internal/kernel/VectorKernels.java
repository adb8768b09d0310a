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

    /** The four cubic B-splines within a shell, each twice, by rising power. */
    private static final float[] SPLINES = {
        1, 1, 4, 4, 1, 1, 0, 0, -3, -3, 0, 0, 3, 3, 0, 0, 3, 3, -6, -6, 3, 3, 0, 0, -1, -1, 3, 3, -3, -3, 1, 1
    };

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
        for (int lane = 0; lane < CHUNK; lane += NARROW.length()) {
            gatherPointLanes(place, points, from, to, bank, lane, stageStride, stages, sums, sumAt + lane);
        }
    }

    /** With fewer than three stages it reads the last one again, which is cheaper than a branch. */
    private static void gatherPointLanes(
            float[] place,
            float[] points,
            int from,
            int to,
            float[] bank,
            int lane,
            int stride,
            int stages,
            float[] sums,
            int sumAt) {
        FloatVector constant = fromArray(NARROW, SPLINES, lane);
        FloatVector linear = fromArray(NARROW, SPLINES, CHUNK + lane);
        FloatVector square = fromArray(NARROW, SPLINES, 2 * CHUNK + lane);
        FloatVector cube = fromArray(NARROW, SPLINES, 3 * CHUNK + lane);
        int middle = Math.min(1, stages - 1);
        int last = stages - 1;
        FloatVector first = fromArray(NARROW, sums, sumAt);
        FloatVector second = fromArray(NARROW, sums, sumAt + middle * CHUNK);
        FloatVector third = fromArray(NARROW, sums, sumAt + last * CHUNK);
        for (int point = from; point < to; point++) {
            float x = points[3 * point] - place[0];
            float y = points[3 * point + 1] - place[1];
            float z = points[3 * point + 2] - place[2];
            float distance = (float) Math.sqrt(x * x + y * y + z * z);
            int shell = (int) distance;
            FloatVector u = FloatVector.broadcast(NARROW, distance - shell);
            FloatVector weights = cube.mul(u)
                    .add(square)
                    .mul(u)
                    .add(linear)
                    .mul(u)
                    .add(constant)
                    .mul(1 / (6 * distance));
            int at = point * stages * stride + 2 * shell + lane;
            first = weights.mul(fromArray(NARROW, bank, at)).add(first);
            second = weights.mul(fromArray(NARROW, bank, at + middle * stride)).add(second);
            third = weights.mul(fromArray(NARROW, bank, at + last * stride)).add(third);
        }
        first.intoArray(sums, sumAt);
        second.intoArray(sums, sumAt + middle * CHUNK);
        third.intoArray(sums, sumAt + last * CHUNK);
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
}
