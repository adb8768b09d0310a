package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.COLUMN_GROUP;
import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.state.State;

/**
 * The bank of filters whose weights never die out. Beside each step's values, the ring keeps the decaying sums of all
 * steps up to it. A block of filters reads the values in its window, and then the sums just beyond.
 */
final class TailBank implements Bank {
    private static final int COLUMNS_PER_TASK = 64;

    /** A term is left out of a block if it gives less than this, even from a signal that has been steady for ever. */
    private static final double NEGLIGIBLE_GAIN = 1e-10;

    private final Layout layout;
    private final Exponentials exponentials;
    private final int rowsPerStep;
    private final List<Block> blocks = new ArrayList<>();
    private final int lags;
    private final long weightCount;

    /**
     * One panel of filters.
     *
     * @param rows of the ring, counted from the newest step's first
     * @param weights by stage out, and then by row and filter
     */
    private record Block(int[] rows, float[][] weights) {}

    /** If the layout has fewer stages than the scheme, only the last ones come out. */
    TailBank(Layout layout, List<Tailed> filters) {
        this.layout = layout;
        exponentials = filters.get(0).exponentials();
        rowsPerStep = exponentials.stages() + exponentials.count();
        lags = 1 + filters.stream().mapToInt(Tailed::start).max().orElse(0);
        for (int first = 0; first < filters.size(); first += PANEL) {
            blocks.add(block(filters.subList(first, Math.min(filters.size(), first + PANEL))));
        }
        weightCount = blocks.stream().mapToLong(block -> block.rows.length).sum() * PANEL * layout.stages();
    }

    private Block block(List<Tailed> members) {
        int stages = exponentials.stages();
        int end = members.stream().mapToInt(Tailed::start).max().orElse(1);
        int first = members.stream()
                .filter(member -> !member.isZero())
                .mapToInt(Tailed::firstLag)
                .min()
                .orElse(end);
        int[] terms = IntStream.range(0, exponentials.count())
                .filter(term -> members.stream()
                        .anyMatch(member ->
                                Math.abs(member.factor(term, end)) > NEGLIGIBLE_GAIN * exponentials.loss(term)))
                .toArray();
        int window = (end - first) * stages;
        int[] rows = new int[window + terms.length];
        Arrays.setAll(
                rows,
                row -> row < window
                        ? (first + row / stages) * rowsPerStep + row % stages
                        : end * rowsPerStep + stages + terms[row - window]);
        float[][] weights = new float[layout.stages()][rows.length * PANEL];
        int skipped = stages - layout.stages();
        for (int member = 0; member < members.size(); member++) {
            Tailed filter = members.get(member);
            for (int lag = first; lag < end; lag++) {
                double[] weight = filter.at(lag);
                for (int entry = skipped * stages; entry < weight.length; entry++) {
                    weights[entry / stages - skipped][((lag - first) * stages + entry % stages) * PANEL + member] =
                            Math.abs(weight[entry]) < NEGLIGIBLE_GAIN ? 0 : (float) weight[entry];
                }
            }
            for (int i = 0; i < terms.length; i++) {
                for (int out = skipped; out < stages; out++) {
                    weights[out - skipped][(window + i) * PANEL + member] =
                            March.flushed(filter.factor(terms[i], end) * exponentials.out(terms[i], out));
                }
            }
        }
        return new Block(rows, weights);
    }

    Exponentials exponentials() {
        return exponentials;
    }

    /** The steps that a ring holds. */
    int lags() {
        return lags;
    }

    @Override
    public long bytes() {
        return weightCount * Float.BYTES;
    }

    @Override
    public Ring start() {
        return new Ring();
    }

    /** One run's past. */
    final class Ring implements Past {
        private final int width = layout.width();
        private final int stepSize = rowsPerStep * width;
        private final float[] past = new float[Math.multiplyExact(lags, stepSize)];
        private final float[] bank = layout.newBank(layout.columnStride());
        private final int[][] places =
                blocks.stream().map(block -> new int[block.rows.length]).toArray(int[][]::new);

        /** By term and then column. In floats, the slowest would lose nothing in a step. */
        final double[] sums = new double[exponentials.count() * width];

        private int newest;

        @Override
        public void push(float[] values) {
            newest = newest == 0 ? lags - 1 : newest - 1;
            System.arraycopy(values, 0, past, newest * stepSize, values.length);
        }

        @Override
        public void replaceNewest(float[] values) {
            System.arraycopy(values, 0, past, newest * stepSize, values.length);
            exponentials.advance(sums, values);
            int at = newest * stepSize + values.length;
            for (int i = 0; i < sums.length; i++) {
                past[at + i] = March.flushed(sums[i]);
            }
        }

        @Override
        public float[] filter(Kernels kernels) {
            int ringRows = lags * rowsPerStep;
            for (int block = 0; block < places.length; block++) {
                int[] rows = blocks.get(block).rows;
                for (int i = 0; i < rows.length; i++) {
                    int row = newest * rowsPerStep + rows[i];
                    places[block][i] = (row < ringRows ? row : row - ringRows) * width;
                }
            }
            Parallel.forEach(
                    (width + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
                    weightCount * width / 4,
                    task -> filter(kernels, task * COLUMNS_PER_TASK, Math.min(width, (task + 1) * COLUMNS_PER_TASK)));
            return bank;
        }

        private void filter(Kernels kernels, int fromColumn, int toColumn) {
            int columnStride = layout.columnStride();
            for (int block = 0; block < places.length; block++) {
                float[][] weights = blocks.get(block).weights;
                for (int column = fromColumn; column < toColumn; column += COLUMN_GROUP) {
                    for (int stage = 0; stage < weights.length; stage++) {
                        int at = column * columnStride + stage * layout.stageStride() + block * PANEL;
                        kernels.filter(weights[stage], places[block], 0, past, column, bank, at, columnStride);
                    }
                }
            }
        }

        @Override
        public void exchange(State state) {
            newest = state.exchange(newest);
            state.exchange(past);
            state.exchange(sums);
        }
    }
}
