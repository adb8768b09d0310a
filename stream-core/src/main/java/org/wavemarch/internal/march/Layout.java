package org.wavemarch.internal.march;

import org.wavemarch.internal.kernel.Kernels;

/**
 * Where things lie in a step's arrays. The columns of a system are its unknowns and then its data. A step's values go
 * by stage, then column. The bank goes by column, then stage, then filter.
 */
public record Layout(int unknowns, int columns, int filters, int stages) {
    /** A place within a tile is a {@code char}. */
    private static final int PLACES = 1 << 16;

    /** So many columns' share of the bank stays in the nearest caches while a block's rows pass over it. */
    private static final int TILE = 64;

    /** The most filters that any layout can address. */
    public static final int MOST_FILTERS = PLACES / 4;

    /** The columns, rounded up for the kernels. */
    public int width() {
        return roundUp(columns, Kernels.COLUMN_GROUP);
    }

    /** The unknowns, rounded up to whole panels. */
    public int height() {
        return roundUp(unknowns, Kernels.PANEL);
    }

    public int stageStride() {
        return roundUp(filters, Kernels.PANEL);
    }

    int columnStride() {
        return stages * stageStride();
    }

    /** An empty bank with this stride from column to column, and the spare end that the kernels need. */
    float[] newBank(int columnStride) {
        return new float[Math.addExact(Math.multiplyExact(width(), columnStride), Kernels.CHUNK)];
    }

    int tileColumns() {
        return Math.min(TILE, PLACES / columnStride());
    }

    int tiles() {
        return (columns + tileColumns() - 1) / tileColumns();
    }

    static int roundUp(int value, int unit) {
        return (value + unit - 1) / unit * unit;
    }
}
