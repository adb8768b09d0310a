package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.BUNDLE;
import static org.wavemarch.internal.kernel.Kernels.CHUNK;
import static org.wavemarch.internal.kernel.Kernels.NARROWEST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Cuts the runs of some rows into chunks, and sorts those by tile and then by width. For one block. */
final class Packer {
    /** Chunks join the next wider stretch while that wastes no more than so many numbers: starting one costs as much. */
    private static final int SPARE = 4;

    private final Layout layout;
    private final Runs source;
    private final List<Stretch> stretches = new ArrayList<>();

    /** The runs of up to a bundle of rows. A key is a run's column and then its number. */
    private long[] keys = new long[256];

    private int[] runRows = new int[keys.length];
    private int[] runFilters = new int[keys.length];
    private int[] runStarts = new int[keys.length + 1];
    private float[] runValues = new float[keys.length * CHUNK];
    private int runs;

    /** One column's entries, by row and then filter. It is all zeros between columns. */
    private final float[] entries;

    private final int entryStride;

    /** The chunks so far, each a whole CHUNK wide for every row. */
    private float[] chunkValues = new float[keys.length * BUNDLE * CHUNK];

    private int[] chunkColumns = new int[keys.length];
    private int[] chunkFilters = new int[keys.length];
    private int[] chunkWidths = new int[keys.length];
    private int chunks;

    Packer(Layout layout, Runs source) {
        this.layout = layout;
        this.source = source;
        entryStride = layout.stageStride() + CHUNK;
        entries = new float[BUNDLE * entryStride];
    }

    /** The stretches of some rows, by tile. Neighbours that share too little each get their own. */
    List<Stretch> pack(int firstRow, int rows) {
        for (int first = 0; first < rows; first += BUNDLE) {
            int count = Math.min(BUNDLE, rows - first);
            read(firstRow + first, count);
            cut(0, count);
            double shared =
                    (double) BUNDLE * Arrays.stream(chunkWidths, 0, chunks).sum();
            if (count == BUNDLE && RowBlock.isWorthSharing(shared, runStarts[runs])) {
                sort(first, BUNDLE);
                continue;
            }
            for (int row = 0; row < count; row++) {
                cut(row, 1);
                sort(first + row, 1);
            }
        }
        stretches.sort(Comparator.comparingInt(Stretch::tile));
        return stretches;
    }

    private void read(int firstRow, int rows) {
        runs = 0;
        for (int row = 0; row < rows; row++) {
            int inBundle = row;
            source.visit(
                    firstRow + row,
                    0,
                    layout.columns(),
                    (column, first, values, from, length) -> keep(inBundle, column, first, values, from, length));
        }
        Arrays.sort(keys, 0, runs);
    }

    private void keep(int row, int column, int firstFilter, float[] values, int from, int length) {
        if (runs == keys.length) {
            keys = Arrays.copyOf(keys, 4 * runs);
            runRows = Arrays.copyOf(runRows, keys.length);
            runFilters = Arrays.copyOf(runFilters, keys.length);
            runStarts = Arrays.copyOf(runStarts, keys.length + 1);
        }
        int start = runStarts[runs];
        if (start + length > runValues.length) {
            runValues = Arrays.copyOf(runValues, 2 * (start + length));
        }
        System.arraycopy(values, from, runValues, start, length);
        keys[runs] = (long) column << 32 | runs;
        runRows[runs] = row;
        runFilters[runs] = firstFilter;
        runStarts[++runs] = start + length;
    }

    /** Makes the chunks of some of the rows that were read. */
    private void cut(int firstRow, int rows) {
        chunks = 0;
        for (int next = 0; next < runs; ) {
            int column = (int) (keys[next] >>> 32);
            int low = entryStride;
            int high = 0;
            for (; next < runs && keys[next] >>> 32 == column; next++) {
                int run = (int) keys[next];
                int row = runRows[run] - firstRow;
                if (row >= 0 && row < rows) {
                    low = Math.min(low, runFilters[run]);
                    high = Math.max(high, add(run, row));
                }
            }
            cutColumn(column, rows, low, high);
        }
    }

    /** Adds a run to a row's entry, and returns the filter that follows it. */
    private int add(int run, int row) {
        int length = runStarts[run + 1] - runStarts[run];
        for (int i = 0, from = runStarts[run], to = row * entryStride + runFilters[run]; i < length; i++) {
            entries[to + i] += runValues[from + i];
        }
        return runFilters[run] + length;
    }

    private void cutColumn(int column, int rows, int low, int high) {
        for (int filter = low; filter < high; ) {
            if (isEmpty(filter)) {
                filter++;
                continue;
            }
            int width = CHUNK;
            while (width > NARROWEST && isEmpty(filter + width - 1)) {
                width--;
            }
            int rest = high - filter - CHUNK;
            if (rest > 0 && rest < NARROWEST) {
                width = Math.min(width, CHUNK + rest - NARROWEST); // Or the last chunk would be padded.
            }
            takeChunk(column, rows, filter, width);
            filter += width;
        }
    }

    private boolean isEmpty(int filter) {
        return entries[filter] == 0
                && entries[entryStride + filter] == 0
                && entries[2 * entryStride + filter] == 0
                && entries[3 * entryStride + filter] == 0;
    }

    private void takeChunk(int column, int rows, int filter, int width) {
        if (chunks == chunkColumns.length) {
            chunkColumns = Arrays.copyOf(chunkColumns, 4 * chunks);
            chunkFilters = Arrays.copyOf(chunkFilters, chunkColumns.length);
            chunkWidths = Arrays.copyOf(chunkWidths, chunkColumns.length);
            chunkValues = Arrays.copyOf(chunkValues, chunkColumns.length * BUNDLE * CHUNK);
        }
        for (int row = 0; row < rows; row++) {
            for (int i = 0, from = row * entryStride + filter, to = (chunks * BUNDLE + row) * CHUNK; i < CHUNK; i++) {
                chunkValues[to + i] = i < width ? entries[from + i] : 0;
                entries[from + i] = i < width ? 0 : entries[from + i];
            }
        }
        chunkColumns[chunks] = column;
        chunkFilters[chunks] = filter;
        chunkWidths[chunks++] = width;
    }

    /** Makes stretches of the chunks that were cut. */
    private void sort(int row, int rows) {
        for (int from = 0, to = 0; from < chunks; from = to) {
            int tile = chunkColumns[from] / layout.tileColumns();
            int[] counts = new int[CHUNK + 1];
            for (int end = (tile + 1) * layout.tileColumns(); to < chunks && chunkColumns[to] < end; to++) {
                counts[chunkWidths[to]]++;
            }
            for (int width = CHUNK; width >= NARROWEST; width--) {
                if (counts[width] > 0) {
                    int widest = width;
                    int count = counts[width];
                    while (width > NARROWEST && counts[width - 1] * (widest - width + 1) * rows <= SPARE) {
                        count += counts[--width];
                    }
                    float[] values = new float[count * rows * widest + CHUNK];
                    stretches.add(fill(new Stretch(tile, row, rows, widest, values, new char[count]), from, width));
                }
            }
        }
    }

    /** Gives a stretch the chunks from its tile's first on that fit it and have at least a width. */
    private Stretch fill(Stretch stretch, int first, int narrowest) {
        int firstColumn = stretch.tile() * layout.tileColumns();
        int columnStride = layout.columnStride();
        for (int chunk = first, next = 0, at = 0; next < stretch.places().length; chunk++) {
            if (chunkWidths[chunk] >= narrowest && chunkWidths[chunk] <= stretch.width()) {
                stretch.places()[next++] =
                        (char) ((chunkColumns[chunk] - firstColumn) * columnStride + chunkFilters[chunk]);
                for (int row = 0; row < stretch.rows(); row++, at += stretch.width()) {
                    // A whole chunk is the quicker copy. It ends in zeros, which the next one overwrites.
                    System.arraycopy(chunkValues, (chunk * BUNDLE + row) * CHUNK, stretch.values(), at, CHUNK);
                }
            }
        }
        return stretch;
    }
}
