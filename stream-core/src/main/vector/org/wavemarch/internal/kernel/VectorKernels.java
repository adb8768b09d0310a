package org.wavemarch.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/**
 * The kernels on the Vector API. Accumulators are separate locals, as the JIT keeps only those in registers. No vector
 * is passed to a helper method: where the JIT declines to inline one, vectors become objects.
 */
final class VectorKernels implements Kernels {
    private static final int HALF_PANEL = PANEL / 2;

    /** The four cubic B-splines within a shell, each twice, by rising power. */
    private static final float[] SPLINES = {
        1, 1, 4, 4, 1, 1, 0, 0, -3, -3, 0, 0, 3, 3, 0, 0, 3, 3, -6, -6, 3, 3, 0, 0, -1, -1, 3, 3, -3, -3, 1, 1
    };

    @Override
    public String name() {
        return "vector" + FLOATS.vectorBitSize();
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
        VectorGather.gather(chunks, stretch, bank, bankAt, stageStride, stages, sums, sumAt);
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
        for (int lane = 0; lane < CHUNK; lane += FLOATS.length()) {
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
        FloatVector constant = fromArray(FLOATS, SPLINES, lane);
        FloatVector linear = fromArray(FLOATS, SPLINES, CHUNK + lane);
        FloatVector square = fromArray(FLOATS, SPLINES, 2 * CHUNK + lane);
        FloatVector cube = fromArray(FLOATS, SPLINES, 3 * CHUNK + lane);
        int middle = Math.min(1, stages - 1);
        int last = stages - 1;
        FloatVector first = fromArray(FLOATS, sums, sumAt);
        FloatVector second = fromArray(FLOATS, sums, sumAt + middle * CHUNK);
        FloatVector third = fromArray(FLOATS, sums, sumAt + last * CHUNK);
        for (int point = from; point < to; point++) {
            float x = points[3 * point] - place[0];
            float y = points[3 * point + 1] - place[1];
            float z = points[3 * point + 2] - place[2];
            float distance = (float) Math.sqrt(x * x + y * y + z * z);
            int shell = (int) distance;
            FloatVector u = broadcast(FLOATS, distance - shell);
            FloatVector weights = cube.mul(u)
                    .add(square)
                    .mul(u)
                    .add(linear)
                    .mul(u)
                    .add(constant)
                    .mul(1 / (6 * distance));
            int at = point * stages * stride + 2 * shell + lane;
            first = weights.fma(fromArray(FLOATS, bank, at), first);
            second = weights.fma(fromArray(FLOATS, bank, at + middle * stride), second);
            third = weights.fma(fromArray(FLOATS, bank, at + last * stride), third);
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
        for (int lane = 0; lane < PANEL; lane += FLOATS.length()) {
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
        FloatVector sum0 = FloatVector.zero(FLOATS);
        FloatVector sum1 = sum0;
        FloatVector sum2 = sum0;
        FloatVector sum3 = sum0;
        FloatVector sum4 = sum0;
        FloatVector sum5 = sum0;
        FloatVector sum6 = sum0;
        FloatVector sum7 = sum0;
        for (int term = 0, terms = weights.length / PANEL; term < terms; term++) {
            FloatVector weight = fromArray(FLOATS, weights, term * PANEL + lane);
            int at = pastRows[firstTerm + term] + column;
            sum0 = weight.fma(broadcast(FLOATS, past[at]), sum0);
            sum1 = weight.fma(broadcast(FLOATS, past[at + 1]), sum1);
            sum2 = weight.fma(broadcast(FLOATS, past[at + 2]), sum2);
            sum3 = weight.fma(broadcast(FLOATS, past[at + 3]), sum3);
            sum4 = weight.fma(broadcast(FLOATS, past[at + 4]), sum4);
            sum5 = weight.fma(broadcast(FLOATS, past[at + 5]), sum5);
            sum6 = weight.fma(broadcast(FLOATS, past[at + 6]), sum6);
            sum7 = weight.fma(broadcast(FLOATS, past[at + 7]), sum7);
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
        for (int lane = 0; lane < HALF_PANEL; lane += FLOATS.length()) {
            panelLanes(panel, lane, columns, x, y, row + lane);
        }
    }

    private static void panelLanes(float[] panel, int lane, int[] columns, float[] x, float[] y, int row) {
        FloatVector upper = FloatVector.zero(FLOATS);
        FloatVector lower = upper;
        for (int k = 0; k < columns.length; k++) {
            FloatVector value = broadcast(FLOATS, x[columns[k]]);
            upper = fromArray(FLOATS, panel, k * PANEL + lane).fma(value, upper);
            lower = fromArray(FLOATS, panel, k * PANEL + lane + HALF_PANEL).fma(value, lower);
        }
        upper.intoArray(y, row);
        lower.intoArray(y, row + HALF_PANEL);
    }

    @Override
    public void complexPanel(float[] panel, int[] columns, float[] x, float[] y, int row) {
        for (int lane = 0; lane < HALF_PANEL; lane += FLOATS.length()) {
            complexPanelLanes(panel, lane, columns, x, y, row + lane);
        }
    }

    private static void complexPanelLanes(float[] panel, int lane, int[] columns, float[] x, float[] y, int row) {
        int half = x.length / 2;
        FloatVector upperReal = FloatVector.zero(FLOATS);
        FloatVector upperImaginary = upperReal;
        FloatVector lowerReal = upperReal;
        FloatVector lowerImaginary = upperReal;
        for (int k = 0; k < columns.length; k++) {
            FloatVector xReal = broadcast(FLOATS, x[columns[k]]);
            FloatVector xImaginary = broadcast(FLOATS, x[half + columns[k]]);
            FloatVector turned = xImaginary.neg();
            int at = 2 * PANEL * k + lane;
            FloatVector real = fromArray(FLOATS, panel, at);
            FloatVector imaginary = fromArray(FLOATS, panel, at + PANEL);
            upperReal = real.fma(xReal, imaginary.fma(turned, upperReal));
            upperImaginary = real.fma(xImaginary, imaginary.fma(xReal, upperImaginary));
            real = fromArray(FLOATS, panel, at + HALF_PANEL);
            imaginary = fromArray(FLOATS, panel, at + PANEL + HALF_PANEL);
            lowerReal = real.fma(xReal, imaginary.fma(turned, lowerReal));
            lowerImaginary = real.fma(xImaginary, imaginary.fma(xReal, lowerImaginary));
        }
        upperReal.intoArray(y, row);
        upperImaginary.intoArray(y, half + row);
        lowerReal.intoArray(y, row + HALF_PANEL);
        lowerImaginary.intoArray(y, half + row + HALF_PANEL);
    }

    @Override
    public void dot(float[] a, int aAt, float[] b, int bAt, int length, float[] sums) {
        for (int lane = 0; lane < PANEL; lane += FLOATS.length()) {
            dotLanes(a, aAt + lane, b, bAt + lane, length, sums, lane);
        }
    }

    private static void dotLanes(float[] a, int aAt, float[] b, int bAt, int length, float[] sums, int lane) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int i = 0; i < length; i += PANEL) {
            sum = fromArray(FLOATS, a, aAt + i).fma(fromArray(FLOATS, b, bAt + i), sum);
        }
        sum.intoArray(sums, lane);
    }

    @Override
    public void addScaled(float[] y, int yAt, float factor, float[] x, int xAt, int length) {
        for (int i = 0; i < length; i += FLOATS.length()) {
            fromArray(FLOATS, x, xAt + i)
                    .mul(factor)
                    .add(fromArray(FLOATS, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
    }
}
