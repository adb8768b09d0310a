package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.CHUNK;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Chunks;
import org.wavemarch.internal.kernel.Kernels;

/**
 * A few rows of a factored operator, packed for the hot loop. Runs are cut into chunks, each with its place in the bank
 * and no wider than it must be. A product takes one tile of columns at a time through all the rows.
 */
public final class RowBlock implements Runs {
    /** The most rows in a block. */
    public static final int ROWS = 2 * Kernels.PANEL;

    /** A bundle is three times as quick as its rows alone, which pays for up to so many times their numbers. */
    private static final double MOST_FILL = 1.6;

    /** What a stretch takes besides its chunks. */
    private static final int STRETCH_BYTES = 3 * Integer.BYTES + 3;

    private final int firstRow;
    private final int rows;
    private final Layout layout;
    private final Chunks chunks;

    /** By stretch: the tile within which its places count, rising, and its first row, counted from this block's. */
    private final int[] stretchTiles;

    private final byte[] stretchRows;

    /** The tiles that have any chunk, rising. */
    private final int[] tiles;

    /** Receives the value of a chunk in one row. Several may belong to one entry. */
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
        List<Stretch> stretches = new Packer(layout, runs).pack(firstRow, rows);
        chunks = Stretch.join(stretches);
        stretchTiles = new int[stretches.size()];
        stretchRows = new byte[stretches.size()];
        for (int index = 0; index < stretchRows.length; index++) {
            stretchTiles[index] = stretches.get(index).tile();
            stretchRows[index] = (byte) stretches.get(index).row();
        }
        tiles = Arrays.stream(stretchTiles).distinct().toArray();
    }

    /** Whether rows become a bundle, if that takes so many numbers in place of their own. */
    public static boolean isWorthSharing(double shared, double own) {
        return shared <= MOST_FILL * own;
    }

    /** About what a run takes in each of so many rows that share it. */
    public static double bytesOfRun(int length, int rows) {
        int chunks = (length + CHUNK - 1) / CHUNK;
        int numbers = length == 0 ? 0 : Math.max(length, Kernels.NARROWEST);
        return numbers * Float.BYTES + (double) chunks * Character.BYTES / rows;
    }

    @Override
    public void visit(int row, int fromColumn, int toColumn, Visitor visitor) {
        int columnStride = layout.columnStride();
        for (int stretch = 0; stretch < stretchTiles.length; stretch++) {
            int within = row - firstRow - stretchRows[stretch];
            if (within < 0 || within >= chunks.rows()[stretch]) {
                continue;
            }
            int width = chunks.widths()[stretch];
            int at = chunks.valueStarts()[stretch] + within * width;
            for (int chunk = chunks.starts()[stretch]; chunk < chunks.starts()[stretch + 1]; chunk++) {
                int column = stretchTiles[stretch] * layout.tileColumns() + chunks.places()[chunk] / columnStride;
                int first = chunks.places()[chunk] % columnStride;
                if (column >= fromColumn && column < toColumn) {
                    visitor.run(column, first, chunks.values(), at, Math.min(width, layout.filters() - first));
                }
                at += chunks.rows()[stretch] * width;
            }
        }
    }

    public long bytes() {
        return numbers() * Float.BYTES
                + (long) chunks.places().length * Character.BYTES
                + (long) stretchTiles.length * STRETCH_BYTES;
    }

    /** The numbers that a product multiplies, in each stage. */
    public long numbers() {
        return (long) chunks.values().length - CHUNK;
    }

    /** Sets this block's rows of {@code product}, which goes by stage and then row, to the operator times the bank. */
    void multiply(Kernels kernels, float[] bank, float[] product) {
        int stages = layout.stages();
        int stageStride = layout.stageStride();
        int tileStride = layout.tileColumns() * layout.columnStride();
        float[] sums = new float[rows * stages * CHUNK];
        for (int stretch = 0; stretch < stretchTiles.length; stretch++) {
            int sumAt = stretchRows[stretch] * stages * CHUNK;
            kernels.gather(chunks, stretch, bank, stretchTiles[stretch] * tileStride, stageStride, stages, sums, sumAt);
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

    /**
     * The entries in some columns, where the filters take the given values, which run on for a spare chunk. Those from
     * {@code reach} on are zero.
     */
    void evaluate(int fromColumn, int toColumn, double[] real, double[] imaginary, int reach, Entries entries) {
        int tileColumns = layout.tileColumns();
        int columnStride = layout.columnStride();
        for (int stretch = 0; stretch < stretchTiles.length; stretch++) {
            int firstColumn = stretchTiles[stretch] * tileColumns;
            if (firstColumn >= toColumn || firstColumn + tileColumns <= fromColumn) {
                continue;
            }
            int firstSlot = Arrays.binarySearch(tiles, stretchTiles[stretch]) * tileColumns;
            int width = chunks.widths()[stretch];
            int sharing = chunks.rows()[stretch];
            int at = chunks.valueStarts()[stretch];
            for (int chunk = chunks.starts()[stretch]; chunk < chunks.starts()[stretch + 1]; chunk++) {
                int within = chunks.places()[chunk] / columnStride;
                int first = chunks.places()[chunk] - within * columnStride;
                int column = firstColumn + within;
                boolean wanted = first < reach && column >= fromColumn && column < toColumn;
                for (int row = 0; wanted && row < sharing; row++) {
                    entries.add(
                            stretchRows[stretch] + row,
                            column,
                            firstSlot + within,
                            dot(chunks.values(), at + row * width, real, first, width),
                            dot(chunks.values(), at + row * width, imaginary, first, width));
                }
                at += sharing * width;
            }
        }
    }

    /** Written out, as a loop this short costs more than its products. */
    private static double dot(float[] values, int a, double[] filters, int b, int width) {
        double sum = (values[a] * filters[b] + values[a + 1] * filters[b + 1])
                + (values[a + 2] * filters[b + 2] + values[a + 3] * filters[b + 3]);
        double rest = width > 4 ? values[a + 4] * filters[b + 4] : 0;
        rest += width > 5 ? values[a + 5] * filters[b + 5] : 0;
        rest += width > 6 ? values[a + 6] * filters[b + 6] : 0;
        rest += width > 7 ? values[a + 7] * filters[b + 7] : 0;
        return sum + rest;
    }
}
