package org.wavemarch.internal.compression;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import org.wavemarch.internal.kernel.Kernels;

/** A dense real matrix between some entries of one vector and consecutive entries, in whole panels, of another. */
record Block(int firstRow, int[] columns, float[][] panels) {
    /** Gives a matrix's entries. */
    @FunctionalInterface
    interface Entries {
        double at(int row, int column);
    }

    static Block of(int firstRow, int rows, int[] columns, Entries entries) {
        float[][] panels = new float[(rows + PANEL - 1) / PANEL][columns.length * PANEL];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns.length; column++) {
                panels[row / PANEL][column * PANEL + row % PANEL] = (float) entries.at(row, column);
            }
        }
        return new Block(firstRow, columns, panels);
    }

    long entries() {
        return (long) panels.length * columns.length * PANEL;
    }

    /** Adds its product with x to y, in which the rows are counted from {@code yAt}. */
    void addTo(Kernels kernels, float[] x, float[] y, int yAt) {
        float[] sums = new float[PANEL];
        for (int panel = 0; panel < panels.length; panel++) {
            kernels.panel(panels[panel], columns, x, sums, 0);
            for (int row = 0, at = yAt + firstRow + panel * PANEL; row < PANEL; row++) {
                y[at + row] += sums[row];
            }
        }
    }
}
