package org.wavemarch.internal.kernel;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.wavemarch.internal.kernel.Kernels.CHUNK;
import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/**
 * {@link Kernels#gather} on the Vector API, written out for each shape so that every sum has a register. The lanes past a
 * chunk's width sum up its neighbours' numbers, and are dropped at the end of the stretch.
 */
final class VectorGather {
    private static final float[] KEPT = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0};

    private VectorGather() {}

    static void gather(
            Chunks chunks, int stretch, float[] bank, int bankAt, int stride, int stages, float[] sums, int sumAt) {
        for (int lane = 0; lane < chunks.widths()[stretch]; lane += FLOATS.length()) {
            if (stages == 3 && chunks.rows()[stretch] > 1) {
                bundleInThreeStages(chunks, stretch, lane, bank, bankAt + lane, stride, sums, sumAt + lane);
            } else if (stages == 3) {
                rowInThreeStages(chunks, stretch, lane, bank, bankAt + lane, stride, sums, sumAt + lane);
            } else {
                for (int stage = 0; stage < stages; stage++) {
                    int from = bankAt + lane + stage * stride;
                    int to = sumAt + lane + stage * CHUNK;
                    if (chunks.rows()[stretch] > 1) {
                        bundle(chunks, stretch, lane, bank, from, sums, to, stages * CHUNK);
                    } else {
                        row(chunks, stretch, lane, bank, from, sums, to);
                    }
                }
            }
        }
    }

    /** The usual shape: twelve products for seven loads. */
    private static void bundleInThreeStages(
            Chunks chunks, int stretch, int lane, float[] bank, int bankAt, int stride, float[] sums, int sumAt) {
        float[] values = chunks.values();
        char[] places = chunks.places();
        int width = chunks.widths()[stretch];
        FloatVector sum00 = FloatVector.zero(FLOATS);
        FloatVector sum01 = sum00;
        FloatVector sum02 = sum00;
        FloatVector sum10 = sum00;
        FloatVector sum11 = sum00;
        FloatVector sum12 = sum00;
        FloatVector sum20 = sum00;
        FloatVector sum21 = sum00;
        FloatVector sum22 = sum00;
        FloatVector sum30 = sum00;
        FloatVector sum31 = sum00;
        FloatVector sum32 = sum00;
        int at = chunks.valueStarts()[stretch] + lane;
        for (int chunk = chunks.starts()[stretch], end = chunks.starts()[stretch + 1]; chunk < end; chunk++) {
            int place = bankAt + places[chunk];
            FloatVector stage0 = fromArray(FLOATS, bank, place);
            FloatVector stage1 = fromArray(FLOATS, bank, place + stride);
            FloatVector stage2 = fromArray(FLOATS, bank, place + 2 * stride);
            FloatVector row = fromArray(FLOATS, values, at);
            sum00 = row.fma(stage0, sum00);
            sum01 = row.fma(stage1, sum01);
            sum02 = row.fma(stage2, sum02);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum10 = row.fma(stage0, sum10);
            sum11 = row.fma(stage1, sum11);
            sum12 = row.fma(stage2, sum12);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum20 = row.fma(stage0, sum20);
            sum21 = row.fma(stage1, sum21);
            sum22 = row.fma(stage2, sum22);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum30 = row.fma(stage0, sum30);
            sum31 = row.fma(stage1, sum31);
            sum32 = row.fma(stage2, sum32);
            at += width;
        }
        FloatVector kept = fromArray(FLOATS, KEPT, CHUNK - width + lane);
        kept.fma(sum00, fromArray(FLOATS, sums, sumAt)).intoArray(sums, sumAt);
        kept.fma(sum01, fromArray(FLOATS, sums, sumAt + CHUNK)).intoArray(sums, sumAt + CHUNK);
        kept.fma(sum02, fromArray(FLOATS, sums, sumAt + 2 * CHUNK)).intoArray(sums, sumAt + 2 * CHUNK);
        kept.fma(sum10, fromArray(FLOATS, sums, sumAt + 3 * CHUNK)).intoArray(sums, sumAt + 3 * CHUNK);
        kept.fma(sum11, fromArray(FLOATS, sums, sumAt + 4 * CHUNK)).intoArray(sums, sumAt + 4 * CHUNK);
        kept.fma(sum12, fromArray(FLOATS, sums, sumAt + 5 * CHUNK)).intoArray(sums, sumAt + 5 * CHUNK);
        kept.fma(sum20, fromArray(FLOATS, sums, sumAt + 6 * CHUNK)).intoArray(sums, sumAt + 6 * CHUNK);
        kept.fma(sum21, fromArray(FLOATS, sums, sumAt + 7 * CHUNK)).intoArray(sums, sumAt + 7 * CHUNK);
        kept.fma(sum22, fromArray(FLOATS, sums, sumAt + 8 * CHUNK)).intoArray(sums, sumAt + 8 * CHUNK);
        kept.fma(sum30, fromArray(FLOATS, sums, sumAt + 9 * CHUNK)).intoArray(sums, sumAt + 9 * CHUNK);
        kept.fma(sum31, fromArray(FLOATS, sums, sumAt + 10 * CHUNK)).intoArray(sums, sumAt + 10 * CHUNK);
        kept.fma(sum32, fromArray(FLOATS, sums, sumAt + 11 * CHUNK)).intoArray(sums, sumAt + 11 * CHUNK);
    }

    private static void rowInThreeStages(
            Chunks chunks, int stretch, int lane, float[] bank, int bankAt, int stride, float[] sums, int sumAt) {
        float[] values = chunks.values();
        char[] places = chunks.places();
        int width = chunks.widths()[stretch];
        FloatVector sum0 = FloatVector.zero(FLOATS);
        FloatVector sum1 = sum0;
        FloatVector sum2 = sum0;
        int at = chunks.valueStarts()[stretch] + lane;
        for (int chunk = chunks.starts()[stretch], end = chunks.starts()[stretch + 1]; chunk < end; chunk++) {
            int place = bankAt + places[chunk];
            FloatVector stage0 = fromArray(FLOATS, bank, place);
            FloatVector stage1 = fromArray(FLOATS, bank, place + stride);
            FloatVector stage2 = fromArray(FLOATS, bank, place + 2 * stride);
            FloatVector row = fromArray(FLOATS, values, at);
            sum0 = row.fma(stage0, sum0);
            sum1 = row.fma(stage1, sum1);
            sum2 = row.fma(stage2, sum2);
            at += width;
        }
        FloatVector kept = fromArray(FLOATS, KEPT, CHUNK - width + lane);
        kept.fma(sum0, fromArray(FLOATS, sums, sumAt)).intoArray(sums, sumAt);
        kept.fma(sum1, fromArray(FLOATS, sums, sumAt + CHUNK)).intoArray(sums, sumAt + CHUNK);
        kept.fma(sum2, fromArray(FLOATS, sums, sumAt + 2 * CHUNK)).intoArray(sums, sumAt + 2 * CHUNK);
    }

    private static void bundle(
            Chunks chunks, int stretch, int lane, float[] bank, int bankAt, float[] sums, int sumAt, int rowStride) {
        float[] values = chunks.values();
        char[] places = chunks.places();
        int width = chunks.widths()[stretch];
        FloatVector sum0 = FloatVector.zero(FLOATS);
        FloatVector sum1 = sum0;
        FloatVector sum2 = sum0;
        FloatVector sum3 = sum0;
        int at = chunks.valueStarts()[stretch] + lane;
        for (int chunk = chunks.starts()[stretch], end = chunks.starts()[stretch + 1]; chunk < end; chunk++) {
            int place = bankAt + places[chunk];
            FloatVector stage = fromArray(FLOATS, bank, place);
            FloatVector row = fromArray(FLOATS, values, at);
            sum0 = row.fma(stage, sum0);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum1 = row.fma(stage, sum1);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum2 = row.fma(stage, sum2);
            at += width;
            row = fromArray(FLOATS, values, at);
            sum3 = row.fma(stage, sum3);
            at += width;
        }
        FloatVector kept = fromArray(FLOATS, KEPT, CHUNK - width + lane);
        kept.fma(sum0, fromArray(FLOATS, sums, sumAt)).intoArray(sums, sumAt);
        kept.fma(sum1, fromArray(FLOATS, sums, sumAt + rowStride)).intoArray(sums, sumAt + rowStride);
        kept.fma(sum2, fromArray(FLOATS, sums, sumAt + 2 * rowStride)).intoArray(sums, sumAt + 2 * rowStride);
        kept.fma(sum3, fromArray(FLOATS, sums, sumAt + 3 * rowStride)).intoArray(sums, sumAt + 3 * rowStride);
    }

    private static void row(Chunks chunks, int stretch, int lane, float[] bank, int bankAt, float[] sums, int sumAt) {
        float[] values = chunks.values();
        char[] places = chunks.places();
        int width = chunks.widths()[stretch];
        FloatVector sum = FloatVector.zero(FLOATS);
        int at = chunks.valueStarts()[stretch] + lane;
        for (int chunk = chunks.starts()[stretch], end = chunks.starts()[stretch + 1]; chunk < end; chunk++) {
            int place = bankAt + places[chunk];
            FloatVector stage = fromArray(FLOATS, bank, place);
            FloatVector row = fromArray(FLOATS, values, at);
            sum = row.fma(stage, sum);
            at += width;
        }
        FloatVector kept = fromArray(FLOATS, KEPT, CHUNK - width + lane);
        kept.fma(sum, fromArray(FLOATS, sums, sumAt)).intoArray(sums, sumAt);
    }
}
