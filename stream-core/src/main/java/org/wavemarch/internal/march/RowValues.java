package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.CHUNK;
import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.solve.PanelMatrix;

/** A system's rows at one frequency. They decay exponentially with distance, and what has decayed is left out. */
final class RowValues {
    private static final double NEGLIGIBLE_FILTER = 1e-10;

    private final List<RowBlock> blocks;
    private final Layout layout;
    private final double drop;
    private final double[] real;
    private final double[] imaginary;

    /** One past the last filter that matters. */
    private final int reach;

    RowValues(MarchSystem system, Complex s) {
        this(system, s, Sensitivity.PLAIN.drop());
    }

    /** For the matrix of a march's step. */
    static RowValues ofStep(MarchSystem system, Complex eigenvalue) {
        return new RowValues(system, eigenvalue, system.sensitivity().drop());
    }

    private RowValues(MarchSystem system, Complex s, double drop) {
        this.drop = drop;
        blocks = system.rows();
        layout = system.layout();
        real = new double[layout.stageStride() + CHUNK];
        imaginary = new double[real.length];
        int end = 1;
        for (int filter = 0; filter < layout.filters(); filter++) {
            Complex value = system.filters().get(filter).at(s);
            if (value.norm() >= NEGLIGIBLE_FILTER) {
                real[filter] = value.getReal();
                imaginary[filter] = value.getImaginary();
                end = filter + 1;
            }
        }
        reach = end;
    }

    /** The columns of the unknowns. */
    PanelMatrix matrix(boolean complex) {
        PanelMatrix matrix = new PanelMatrix(layout.unknowns(), complex);
        int stride = (complex ? 2 : 1) * PANEL;
        Parallel.forEach(blocks.size(), index -> {
            RowBlock block = blocks.get(index);
            int[] columns = block.columnsBelow(layout.unknowns());
            int firstRow = index * RowBlock.ROWS;
            int rows = Math.min(RowBlock.ROWS, layout.unknowns() - firstRow);
            float[][] panels = new float[(rows + PANEL - 1) / PANEL][columns.length * stride];
            block.evaluate(0, layout.unknowns(), real, imaginary, reach, (row, column, slot, re, im) -> {
                float[] panel = panels[row / PANEL];
                panel[slot * stride + row % PANEL] += (float) re;
                if (complex) {
                    panel[slot * stride + PANEL + row % PANEL] += (float) im;
                }
            });
            for (int panel = 0; panel < panels.length; panel++) {
                int first = firstRow + panel * PANEL;
                keepLarge(matrix, first, Math.min(PANEL, layout.unknowns() - first), columns, panels[panel]);
            }
        });
        return matrix;
    }

    /** Sets a panel to the columns that are large in any of its rows. */
    private void keepLarge(PanelMatrix matrix, int firstRow, int rows, int[] columns, float[] entries) {
        int stride = entries.length / columns.length;
        int diagonal = Arrays.binarySearch(columns, firstRow);
        float[] limits = limits(entries, stride, diagonal, rows);
        float[] dropped = new float[stride];
        int[] kept = new int[columns.length];
        int count = 0;
        int keptDiagonal = 0;
        for (int slot = 0; slot < columns.length; slot++) {
            int at = slot * stride;
            keptDiagonal = slot == diagonal ? count : keptDiagonal;
            boolean large = slot >= diagonal && slot < diagonal + rows;
            for (int row = 0; row < rows && !large; row++) {
                large = Math.abs(entries[at + row]) + (stride > PANEL ? Math.abs(entries[at + PANEL + row]) : 0)
                        > limits[row];
            }
            if (large) {
                System.arraycopy(entries, at, entries, count * stride, stride);
                kept[count++] = columns[slot];
            } else {
                for (int i = 0; i < stride; i++) {
                    dropped[i] += entries[at + i];
                }
            }
        }
        for (int i = 0; i < stride; i++) {
            if (i % PANEL < rows) {
                entries[(keptDiagonal + i % PANEL) * stride + i] += dropped[i];
            }
        }
        matrix.setPanel(firstRow / PANEL, Arrays.copyOf(kept, count), Arrays.copyOf(entries, count * stride));
    }

    private float[] limits(float[] entries, int stride, int diagonal, int rows) {
        double[] sums = new double[2 * PANEL];
        for (int at = 0; at < entries.length; at += stride) {
            for (int i = 0; i < stride; i++) {
                sums[i] += entries[at + i];
            }
        }
        float[] limits = new float[rows];
        for (int row = 0; row < rows; row++) {
            int at = (diagonal + row) * stride + row;
            double own = Math.hypot(entries[at], stride > PANEL ? entries[at + PANEL] : 0);
            // A sliver makes the diagonal huge, but what it adds cancels along the row.
            limits[row] = (float) (drop * Math.min(2 * Math.hypot(sums[row], sums[PANEL + row]), own));
        }
        return limits;
    }

    /** The data columns times a complex vector of all the columns. */
    float[] timesData(float[] x) {
        int height = layout.height();
        int width = x.length / 2;
        float[] product = new float[2 * height];
        Parallel.forEach(blocks.size(), index -> {
            double[] sums = new double[2 * RowBlock.ROWS];
            blocks.get(index)
                    .evaluate(
                            layout.unknowns(),
                            layout.columns(),
                            real,
                            imaginary,
                            reach,
                            (row, column, slot, re, im) -> {
                                sums[2 * row] += re * x[column] - im * x[width + column];
                                sums[2 * row + 1] += re * x[width + column] + im * x[column];
                            });
            for (int row = 0, at = index * RowBlock.ROWS; row < RowBlock.ROWS && at < height; row++, at++) {
                product[at] = (float) sums[2 * row];
                product[height + at] = (float) sums[2 * row + 1];
            }
        });
        return product;
    }
}
