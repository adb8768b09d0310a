package org.wavemarch.internal.solve;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;

/**
 * A square block-sparse matrix. A panel is a few consecutive rows that share one list of columns, so a product needs
 * no gathers. A vector is padded to whole panels; a complex one holds its real parts and then its imaginary ones.
 */
public final class PanelMatrix {
    private static final int PANELS_PER_TASK = 8;

    /** Entries this small are zero: their products with a vector could be subnormal. */
    private static final float TINY = 1e-20f;

    final int size;
    final boolean complex;
    private final int[][] columns;
    private final float[][] values;

    /** A matrix whose every panel is still to be set. */
    public PanelMatrix(int size, boolean complex) {
        this.size = size;
        this.complex = complex;
        columns = new int[(size + PANEL - 1) / PANEL][];
        values = new float[columns.length][];
    }

    /** Sets a panel from its rows, whose entries belong to the candidate columns. Empty columns are left out. */
    public void setPanel(int panel, int[] candidates, double[][] real, double[][] imaginary) {
        int[] used = IntStream.range(0, candidates.length)
                .filter(k -> isUsed(real, k) || isUsed(imaginary, k))
                .toArray();
        int parts = complex ? 2 : 1;
        float[] packed = new float[used.length * parts * PANEL];
        for (int k = 0; k < used.length; k++) {
            for (int part = 0; part < parts; part++) {
                for (int row = 0; row < real.length; row++) {
                    packed[(k * parts + part) * PANEL + row] = (float) (part == 0 ? real : imaginary)[row][used[k]];
                }
            }
        }
        setPanel(panel, Arrays.stream(used).map(k -> candidates[k]).toArray(), packed);
    }

    /** Sets a panel to entries that it keeps: for each column, PANEL real parts and then any imaginary ones. */
    public void setPanel(int panel, int[] used, float[] packed) {
        for (int i = 0; i < packed.length; i++) {
            if (Math.abs(packed[i]) < TINY) {
                packed[i] = 0;
            }
        }
        columns[panel] = used;
        values[panel] = packed;
    }

    private static boolean isUsed(double[][] rows, int column) {
        for (double[] row : rows) {
            if (row[column] != 0) {
                return true;
            }
        }
        return false;
    }

    int vectorLength() {
        return columns.length * PANEL * (complex ? 2 : 1);
    }

    /** The columns that a row holds, in rising order. */
    int[] columnsOf(int row) {
        return columns[row / PANEL];
    }

    /** The numbers of the panel that holds a row. */
    float[] valuesOf(int row) {
        return values[row / PANEL];
    }

    /** The real part of a row's entry in the kth of its columns. */
    double real(int row, int k) {
        return values[row / PANEL][k * (complex ? 2 : 1) * PANEL + row % PANEL];
    }

    double imaginary(int row, int k) {
        return complex ? values[row / PANEL][(2 * k + 1) * PANEL + row % PANEL] : 0;
    }

    long entries() {
        long entries = 0;
        for (float[] panel : values) {
            entries += panel.length;
        }
        return entries;
    }

    public long bytes() {
        return entries() * Float.BYTES + entries() / PANEL / (complex ? 2 : 1) * Integer.BYTES;
    }

    /** Multiplies both parts of a complex vector by this real matrix. */
    public void multiplyParts(Kernels kernels, float[] x, float[] y) {
        int half = x.length / 2;
        float[] imaginary = new float[half];
        multiply(kernels, x, y);
        multiply(kernels, Arrays.copyOfRange(x, half, x.length), imaginary);
        System.arraycopy(imaginary, 0, y, half, half);
    }

    public void multiply(Kernels kernels, float[] x, float[] y) {
        Parallel.forEach((columns.length + PANELS_PER_TASK - 1) / PANELS_PER_TASK, entries(), task -> {
            int end = Math.min(columns.length, (task + 1) * PANELS_PER_TASK);
            for (int panel = task * PANELS_PER_TASK; panel < end; panel++) {
                if (complex) {
                    kernels.complexPanel(values[panel], columns[panel], x, y, panel * PANEL);
                } else {
                    kernels.panel(values[panel], columns[panel], x, y, panel * PANEL);
                }
            }
        });
    }
}
