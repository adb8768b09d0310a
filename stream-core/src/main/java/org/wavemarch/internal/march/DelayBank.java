package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.COLUMN_GROUP;
import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.List;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.state.State;

/** Passes the recent past of every column through every filter. Each block of filters reads only its own window. */
public final class DelayBank implements Bank {
    private static final int COLUMNS_PER_TASK = 128;

    private final Layout layout;
    private final int lags;

    /** By block of filters and stage out: the first term (lag times stages, plus stage in), and the terms' weights. */
    private final int[] firstTerms;

    private final float[][] blocks;
    private final long weightCount;

    public DelayBank(Layout layout, List<Weights> filters) {
        this.layout = layout;
        lags = Weights.longest(filters);
        int stages = layout.stages();
        blocks = new float[layout.stageStride() / PANEL * stages][];
        firstTerms = new int[blocks.length];
        long count = 0;
        for (int block = 0; block < blocks.length; block++) {
            int firstFilter = block / stages * PANEL;
            List<Weights> members = filters.subList(firstFilter, Math.min(filters.size(), firstFilter + PANEL));
            int firstLag = members.stream().mapToInt(Weights::firstLag).min().orElse(0);
            int terms = (Weights.longest(members) - firstLag) * stages;
            firstTerms[block] = firstLag * stages;
            blocks[block] = new float[terms * PANEL];
            for (int term = 0; term < terms; term++) {
                for (int member = 0; member < members.size(); member++) {
                    double weight = members.get(member).at(firstLag + term / stages, block % stages, term % stages);
                    blocks[block][term * PANEL + member] =
                            Math.abs(weight) < March.NEGLIGIBLE_WEIGHT / 100 ? 0 : (float) weight;
                }
            }
            count += blocks[block].length;
        }
        weightCount = count;
    }

    @Override
    public Ring start() {
        return new Ring();
    }

    @Override
    public long bytes() {
        return weightCount * Float.BYTES;
    }

    /** One run's past: a ring as long as the longest filter, so that memory is constant. */
    public final class Ring implements Past {
        private final int stepSize = layout.stages() * layout.width();
        private final float[] past = new float[Math.multiplyExact(lags, stepSize)];
        private final float[] bank = layout.newBank(layout.columnStride());
        private final int[] pastRows = new int[lags * layout.stages()];
        private int newest;

        @Override
        public void push(float[] values) {
            newest = newest == 0 ? lags - 1 : newest - 1;
            replaceNewest(values);
        }

        @Override
        public void replaceNewest(float[] values) {
            System.arraycopy(values, 0, past, newest * stepSize, stepSize);
        }

        @Override
        public float[] filter(Kernels kernels) {
            int width = layout.width();
            for (int term = 0; term < pastRows.length; term++) {
                pastRows[term] = (newest * layout.stages() + term) % pastRows.length * width;
            }
            Parallel.forEach(
                    (width + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
                    weightCount * width / 4,
                    task -> filter(kernels, task * COLUMNS_PER_TASK, Math.min(width, (task + 1) * COLUMNS_PER_TASK)));
            return bank;
        }

        private void filter(Kernels kernels, int fromColumn, int toColumn) {
            int stages = layout.stages();
            int columnStride = layout.columnStride();
            for (int column = fromColumn; column < toColumn; column += COLUMN_GROUP) {
                for (int block = 0; block < blocks.length; block++) {
                    int at = column * columnStride + block % stages * layout.stageStride() + block / stages * PANEL;
                    kernels.filter(blocks[block], pastRows, firstTerms[block], past, column, bank, at, columnStride);
                }
            }
        }

        @Override
        public void exchange(State state) {
            newest = state.exchange(newest);
            state.exchange(past);
        }
    }
}
