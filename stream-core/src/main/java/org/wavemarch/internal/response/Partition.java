package org.wavemarch.internal.response;

import static org.wavemarch.internal.response.ResponseKernels.CHUNK;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Chooses the levels of a convolution. Short blocks shorten the direct part, long ones need fewer products, and each
 * size has its own transforms to pay for. The choice depends on the shape of the problem alone, never on a timing,
 * since it decides the rounding, which a resumed run must repeat.
 */
final class Partition {
    /** Rising powers of two. None exceeds 2,048, because a single step does all the work of a block. */
    private static final int[][] BLOCKS = {{32}, {64}, {128}, {32, 512}, {64, 1024}, {128, 2048}, {32, 256, 2048}};

    // Nanoseconds for each step, as measured with 256-bit vectors. Only their ratios matter.
    private static final double DIRECT_TERM = 0.5;
    private static final double PRODUCT = 0.2;
    private static final double TRANSFORM = 11;
    private static final double BATCHED_TRANSFORM = 18;

    private final int outputs;
    private final int batches;
    private final int channels;
    private final int length;

    private Partition(float[][][] taps) {
        outputs = taps.length;
        batches = (outputs + CHUNK - 1) / CHUNK;
        channels = taps[0].length;
        length = taps[0][0].length;
    }

    /** The levels for taps by output, channel and lag, shortest block first. */
    static Level[] cheapest(float[][][] taps) {
        Partition partition = new Partition(taps);
        int[] blocks = Arrays.stream(BLOCKS)
                .min(Comparator.comparingDouble(partition::cost))
                .orElseThrow();
        Level[] levels = new Level[blocks.length];
        for (int level = 0; level < blocks.length; level++) {
            int parts = partition.parts(blocks, level);
            double terms = partition.meanTerms(blocks, level);
            levels[level] = partition.batchedCost(terms) < partition.separateCost(terms)
                    ? new BatchedLevel(taps, blocks[level], parts)
                    : new SeparateLevel(taps, blocks[level], parts);
        }
        return levels;
    }

    /** The last level looks back to the last tap, and the others to the start of the next one's block. */
    private int parts(int[] blocks, int level) {
        return level == blocks.length - 1 ? (length - 1) / blocks[level] + 1 : blocks[level + 1] / blocks[level] - 1;
    }

    private double meanTerms(int[] blocks, int level) {
        return channels * parts(blocks, level) * (level == blocks.length - 1 ? 1 : 0.5);
    }

    private double cost(int[] blocks) {
        double cost = DIRECT_TERM * blocks[0] / 2 * channels * batches;
        for (int level = 0; level < blocks.length; level++) {
            double terms = meanTerms(blocks, level);
            cost += channels * TRANSFORM + Math.min(batchedCost(terms), separateCost(terms));
        }
        return cost;
    }

    private double batchedCost(double terms) {
        return batches * (CHUNK * terms * PRODUCT + BATCHED_TRANSFORM);
    }

    private double separateCost(double terms) {
        return outputs * (terms * PRODUCT + TRANSFORM);
    }
}
