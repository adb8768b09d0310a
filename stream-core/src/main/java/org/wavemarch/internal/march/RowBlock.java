package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.CHUNK;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** The tiles that have any chunk, rising; and for each of those, by row, its first chunk. */
    private final int[] tiles;

    private final int[] starts;
    private final float[] chunks;
    private final char[] places;

    /** Receives the value of a chunk. Several may belong to one entry. */
    @FunctionalInterface
    interface Entries {
        /** The row counts from the block's first, and the slot is the column's place in {@link #columnsBelow}. */
        void add(int row, int column, int slot, double real, double imaginary);
    }

    /** Packs the rows from {@code firstRow}. */
    public RowBlock(Layout layout, int firstRow, int rows, Runs runs) {
        this.layout = layout;
        this.firstRow = firstRow;
        this.rows = rows;
        int tileColumns = layout.tileColumns();
        int[][] next = new int[rows][layout.tiles()];
        for (int row = 0; row < rows; row++) {
            int[] counts = next[row];
            runs.visit(
                    firstRow + row,
                    0,
                    layout.columns(),
                    (column, first, values, from, length) ->
                            counts[column / tileColumns] += (length + CHUNK - 1) / CHUNK);
        }
        tiles = IntStream.range(0, layout.tiles())
                .filter(tile -> isUsed(next, tile))
                .toArray();
        starts = new int[tiles.length * rows + 1];
        for (int part = 0; part < starts.length - 1; part++) {
            starts[part + 1] = starts[part] + next[part % rows][tiles[part / rows]];
            next[part % rows][tiles[part / rows]] = starts[part];
        }
        places = new char[starts[starts.length - 1]];
        chunks = new float[Math.multiplyExact(places.length, CHUNK)];
        for (int row = 0; row < rows; row++) {
            runs.visit(firstRow + row, 0, layout.columns(), packer(next[row]));
        }
    }

    private static boolean isUsed(int[][] counts, int tile) {
        for (int[] ofRow : counts) {
            if (ofRow[tile] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Packs one row, given its next free chunk in each tile. */
    private Runs.Visitor packer(int[] next) {
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        int lastStart = layout.stageStride() - CHUNK;
        return (column, first, values, from, length) -> {
            for (int done = 0; done < length; done += CHUNK) {
                int chunk = next[column / tileColumns]++;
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
    }

    @Override
    public void visit(int row, int fromColumn, int toColumn, Visitor visitor) {
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        for (int index = 0; index < tiles.length; index++) {
            int part = index * rows + row - firstRow;
            for (int chunk = starts[part]; chunk < starts[part + 1]; chunk++) {
                int column = tiles[index] * tileColumns + places[chunk] / columnStride;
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
        for (int index = 0, part = 0; index < tiles.length; index++) {
            int bankAt = tiles[index] * tileStride;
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

    /** The columns, below a limit, of all the tiles that these rows use. */
    int[] columnsBelow(int limit) {
        int tileColumns = layout.tileColumns();
        int[] columns = new int[tiles.length * tileColumns];
        int count = 0;
        for (int tile : tiles) {
            for (int column = tile * tileColumns; column < Math.min(limit, (tile + 1) * tileColumns); column++) {
                columns[count++] = column;
            }
        }
        return Arrays.copyOf(columns, count);
    }

    /** The entries in some columns, where the filters take the given values. Those from {@code reach} on are zero. */
    void evaluate(int fromColumn, int toColumn, double[] real, double[] imaginary, int reach, Entries entries) {
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        for (int part = 0; part < starts.length - 1; part++) {
            int firstColumn = tiles[part / rows] * tileColumns;
            if (firstColumn >= toColumn || firstColumn + tileColumns <= fromColumn) {
                continue;
            }
            int row = part % rows;
            int firstSlot = part / rows * tileColumns;
            for (int chunk = starts[part]; chunk < starts[part + 1]; chunk++) {
                int within = places[chunk] / columnStride;
                int first = places[chunk] - within * columnStride;
                int column = firstColumn + within;
                if (first < reach && column >= fromColumn && column < toColumn) {
                    entries.add(
                            row,
                            column,
                            firstSlot + within,
                            dot(chunk * CHUNK, real, first),
                            dot(chunk * CHUNK, imaginary, first));
                }
            }
        }
    }

    private double dot(int a, double[] filters, int b) {
        return ((chunks[a] * filters[b] + chunks[a + 1] * filters[b + 1])
                        + (chunks[a + 2] * filters[b + 2] + chunks[a + 3] * filters[b + 3]))
                + ((chunks[a + 4] * filters[b + 4] + chunks[a + 5] * filters[b + 5])
                        + (chunks[a + 6] * filters[b + 6] + chunks[a + 7] * filters[b + 7]));
    }
}
