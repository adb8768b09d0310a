package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.CHUNK;

import org.wavemarch.internal.kernel.Kernels;

/**
 * A few rows of a factored operator, packed for the hot loop. Runs are cut into chunks of equal length, each with its
 * place in the bank, and are stored in the order in which they are read: by tile of columns, then by row.
 */
public final class RowBlock implements Runs {
    /** The most rows in a block. */
    public static final int ROWS = 2 * Kernels.PANEL;

    /** What a chunk takes, with its place. */
    public static final int CHUNK_BYTES = CHUNK * Float.BYTES + Character.BYTES;

    private final int firstRow;
    private final int rows;
    private final Layout layout;
    private final int[] starts;
    private final float[] chunks;
    private final char[] places;

    /** Packs the rows from {@code firstRow}. */
    public RowBlock(Layout layout, int firstRow, int rows, Runs runs) {
        this.layout = layout;
        this.firstRow = firstRow;
        this.rows = rows;
        starts = new int[layout.tiles() * rows + 1];
        int[] count = {0};
        for (int part = 0; part < starts.length - 1; part++) {
            visitPart(runs, part, (column, first, values, from, length) -> count[0] += (length + CHUNK - 1) / CHUNK);
            starts[part + 1] = count[0];
        }
        chunks = new float[Math.multiplyExact(count[0], CHUNK)];
        places = new char[count[0]];
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        int lastStart = layout.stageStride() - CHUNK;
        count[0] = 0;
        Runs.Visitor pack = (column, first, values, from, length) -> {
            for (int done = 0; done < length; done += CHUNK) {
                int chunk = count[0]++;
                int start = Math.min(first + done, lastStart);
                places[chunk] = (char) (column % tileColumns * columnStride + start);
                System.arraycopy(
                        values,
                        from + done,
                        chunks,
                        chunk * CHUNK + first + done - start,
                        Math.min(CHUNK, length - done));
            }
        };
        for (int part = 0; part < starts.length - 1; part++) {
            visitPart(runs, part, pack);
        }
    }

    private void visitPart(Runs runs, int part, Runs.Visitor visitor) {
        int fromColumn = part / rows * layout.tileColumns();
        runs.visit(
                firstRow + part % rows,
                fromColumn,
                Math.min(layout.columns(), fromColumn + layout.tileColumns()),
                visitor);
    }

    @Override
    public void visit(int row, int fromColumn, int toColumn, Visitor visitor) {
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        for (int tile = fromColumn / tileColumns; tile * tileColumns < toColumn; tile++) {
            int part = tile * rows + row - firstRow;
            for (int chunk = starts[part]; chunk < starts[part + 1]; chunk++) {
                int column = tile * tileColumns + places[chunk] / columnStride;
                if (column >= fromColumn && column < toColumn) {
                    visitor.run(column, places[chunk] % columnStride, chunks, chunk * CHUNK, CHUNK);
                }
            }
        }
    }

    public long bytes() {
        return (long) places.length * CHUNK_BYTES + (long) starts.length * Integer.BYTES;
    }

    /** Sets this block's rows of {@code product}, which goes by stage and then row, to the operator times the bank. */
    void multiply(Kernels kernels, float[] bank, float[] product) {
        int stages = layout.stages();
        int stageStride = layout.stageStride();
        int tileStride = layout.tileColumns() * layout.columnStride();
        float[] sums = new float[rows * stages * CHUNK];
        for (int part = 0, bankAt = 0; part < starts.length - 1; bankAt += tileStride) {
            for (int row = 0; row < rows; row++, part++) {
                kernels.gather(
                        chunks,
                        places,
                        starts[part],
                        starts[part + 1],
                        bank,
                        bankAt,
                        stageStride,
                        stages,
                        sums,
                        row * stages * CHUNK);
            }
        }
        int height = product.length / stages;
        for (int row = 0, at = 0; row < rows; row++) {
            for (int stage = 0; stage < stages; stage++) {
                double sum = 0;
                for (int lane = 0; lane < CHUNK; lane++) {
                    sum += sums[at++];
                }
                product[stage * height + firstRow + row] = (float) sum;
            }
        }
    }

    /**
     * One row of the operator, in the unknowns' columns, where the filters take the given values.
     *
     * @param filters zero beyond its length
     */
    void evaluateRow(int row, double[] filters, double[] entries) {
        visit(row, 0, layout.unknowns(), (column, first, values, from, length) -> {
            for (int i = 0; i < length && first + i < filters.length; i++) {
                entries[column] += values[from + i] * filters[first + i];
            }
        });
    }
}
