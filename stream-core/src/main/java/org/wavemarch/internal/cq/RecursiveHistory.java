package org.wavemarch.internal.cq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.stream.TransferFunction;

/**
 * What all earlier leaves of steps give to a convolution at the current step. This is the recursion of Banjai and
 * Schanz, "Wave Propagation Problems treated with Convolution Quadrature and BEM", unrolled so that it needs no end:
 * after step n, with B the largest power of two in n, the last B steps add to the next B by one FFT. That meets every
 * pair of steps once, in O(N log^2 N) work.
 *
 * <p>The room doubles whenever it is full, until the weights are shown to be complete. From then on no block is longer
 * than they are, and the room is a ring.
 */
final class RecursiveHistory {
    private static final int FIRST_ROOM = 64;

    private final TimeRule rule;
    private final TransferFunction function;
    private final int stages;
    private final int leaf;

    /** For blocks of one leaf, two, four and so on. */
    private final List<BlockProduct> products = new ArrayList<>();

    private Prefix prefix;
    private double[] past;
    private double[] sums;

    /** The current step's place in the room. */
    private int now;

    /** For leaves of so many steps, a power of two. */
    RecursiveHistory(TimeRule rule, TransferFunction function, int leaf) {
        this.rule = rule;
        this.function = function;
        this.leaf = leaf;
        stages = rule.stages();
        int room = Math.max(FIRST_ROOM, leaf);
        prefix = Prefix.of(rule, function, room);
        past = new double[room * stages];
        sums = new double[room * stages];
    }

    int heldSteps() {
        return past.length / stages;
    }

    /** Begins a step, and returns what the leaves before its own give to it. */
    double[] begin() {
        if (now > 0 && now % leaf == 0) {
            closeBlock();
        }
        return Arrays.copyOfRange(sums, now * stages, (now + 1) * stages);
    }

    /** Ends the step with its values. */
    void end(double[] values) {
        System.arraycopy(values, 0, past, now++ * stages, stages);
    }

    private void closeBlock() {
        int block = Integer.lowestOneBit(now);
        int from = now - block;
        if (now == heldSteps() && prefix.complete()) {
            now = 0;
            Arrays.fill(sums, 0);
        } else if (now == heldSteps()) {
            prefix = Prefix.of(rule, function, 2 * now);
            past = Arrays.copyOf(past, 2 * past.length);
            sums = new double[past.length];
        }
        int level = Integer.numberOfTrailingZeros(block / leaf);
        if (level == products.size()) {
            products.add(new BlockProduct(prefix.weights(), block));
        }
        products.get(level).add(past, from, sums, now);
    }
}
