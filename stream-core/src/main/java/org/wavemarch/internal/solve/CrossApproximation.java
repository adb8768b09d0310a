package org.wavemarch.internal.solve;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wavemarch.internal.kernel.Kernels;

/**
 * Adaptive cross approximation of one complex block, with partial pivoting: the sum of a few columns times rows.
 *
 * <p>The usual rule takes the next row from the last column, and stops at the first small cross. It misses whole parts
 * of a block whose components do not couple, as on a solid's flat face. Here the remainder's products with random
 * vectors choose the row and say when to stop, so a block needs no splitting by component. The vectors are seeded.
 */
final class CrossApproximation {
    /** The floats in one column of a panel. */
    static final int STRIDE = 2 * PANEL;

    private static final int PROBES = 2;

    /** Halfway to the greatest rank, a remainder that is not this far towards its goal, in digits, will not reach it. */
    private static final double PROMISING = 0.4;

    /** Complex panels with a column for each cross: along the block's rows, and along its columns. */
    final float[][] left;

    final float[][] right;
    int rank;

    private final Kernels kernels;
    private final float[][] block;
    private final int rows;
    private final int columns;
    private final int mostRank;

    /** Where the imaginary parts of each vector start. */
    private final int half;

    private final float[][] probes;
    private final float[][] remainders;
    private final float[] factors;
    private final float[] row;
    private final float[] column;

    /** For a block in complex panels. */
    CrossApproximation(Kernels kernels, float[][] block, int columns, int mostRank) {
        this.kernels = kernels;
        this.block = block;
        this.columns = columns;
        this.mostRank = mostRank;
        rows = block.length * PANEL;
        left = new float[block.length][mostRank * STRIDE];
        right = new float[(columns + PANEL - 1) / PANEL][mostRank * STRIDE];
        half = Math.max(rows, right.length * PANEL);
        probes = new float[PROBES][2 * half];
        remainders = new float[PROBES][2 * half];
        factors = new float[2 * half];
        row = new float[2 * half];
        column = new float[2 * half];
        SplittableRandom random = new SplittableRandom(columns);
        for (int probe = 0; probe < PROBES; probe++) {
            for (int i = 0; i < 2 * half; i++) {
                probes[probe][i] = (float) random.nextDouble(-1, 1);
            }
            multiply(block, columns, probes[probe], remainders[probe]);
        }
    }

    /**
     * Adds crosses until the remainder is a share of the block in the Frobenius norm, and returns whether it is.
     *
     * @param least a smaller block counts as this large
     */
    boolean reach(double tolerance, double least) {
        double whole = remainder();
        double goal = tolerance * Math.max(whole, least);
        for (double rest = whole; rest > goal; rest = remainder()) {
            boolean hopeless = rank > 0 && rank == mostRank / 2 && rest > Math.pow(goal / whole, PROMISING) * whole;
            if (hopeless || rank == mostRank || !addCross(worstRow())) {
                return false;
            }
        }
        return Double.isFinite(whole + remainder());
    }

    /** An estimate of its Frobenius norm. The mean square of a probe's entry is 2/3. */
    private double remainder() {
        double sum = 0;
        for (float[] remainder : remainders) {
            sum += dot(remainder, 0, remainder, 0, 2 * half);
        }
        return Math.sqrt(1.5 * sum / PROBES);
    }

    private double dot(float[] a, int aAt, float[] b, int bAt, int length) {
        kernels.dot(a, aAt, b, bAt, length, factors);
        double sum = 0;
        for (int lane = 0; lane < PANEL; lane++) {
            sum += factors[lane];
        }
        return sum;
    }

    private int worstRow() {
        return largest(remainders[rank % PROBES], rows);
    }

    private int largest(float[] vector, int length) {
        int best = 0;
        float most = 0;
        for (int i = 0; i < length; i++) {
            float size = Math.abs(vector[i]) + Math.abs(vector[half + i]);
            if (size > most) {
                most = size;
                best = i;
            }
        }
        return best;
    }

    private boolean addCross(int i) {
        approximate(left, i, right, row);
        float[] entries = block[i / PANEL];
        for (int j = 0, at = i % PANEL; j < columns; j++, at += STRIDE) {
            row[j] = entries[at] - row[j];
            row[half + j] = entries[at + PANEL] - row[half + j];
        }
        int pivot = largest(row, columns);
        double size = (double) row[pivot] * row[pivot] + (double) row[half + pivot] * row[half + pivot];
        if (size == 0) {
            return false;
        }
        approximate(right, pivot, left, column);
        for (int panel = 0; panel < block.length; panel++) {
            for (int lane = 0, k = panel * PANEL; lane < PANEL; lane++, k++) {
                column[k] = block[panel][pivot * STRIDE + lane] - column[k];
                column[half + k] = block[panel][pivot * STRIDE + PANEL + lane] - column[half + k];
            }
        }
        float real = (float) (row[pivot] / size);
        float imaginary = (float) (-row[half + pivot] / size);
        for (int j = 0; j < columns; j++) {
            float old = row[j];
            row[j] = real * old - imaginary * row[half + j];
            row[half + j] = real * row[half + j] + imaginary * old;
        }
        keep(row, right);
        keep(column, left);
        rank++;
        for (int probe = 0; probe < PROBES; probe++) {
            subtractCross(probes[probe], remainders[probe]);
        }
        return true;
    }

    /** One row or column of the crosses so far. */
    private void approximate(float[][] across, int index, float[][] along, float[] result) {
        for (int cross = 0, at = index % PANEL; cross < rank; cross++, at += STRIDE) {
            factors[cross] = across[index / PANEL][at];
            factors[half + cross] = across[index / PANEL][at + PANEL];
        }
        multiply(along, rank, factors, result);
    }

    private void multiply(float[][] panels, int count, float[] x, float[] y) {
        int[] all = new int[count];
        Arrays.setAll(all, k -> k);
        for (int panel = 0; panel < panels.length; panel++) {
            kernels.complexPanel(panels[panel], all, x, y, panel * PANEL);
        }
    }

    private void keep(float[] vector, float[][] panels) {
        for (int panel = 0; panel < panels.length; panel++) {
            System.arraycopy(vector, panel * PANEL, panels[panel], rank * STRIDE, PANEL);
            System.arraycopy(vector, half + panel * PANEL, panels[panel], rank * STRIDE + PANEL, PANEL);
        }
    }

    private void subtractCross(float[] probe, float[] remainder) {
        float real = (float) (dot(row, 0, probe, 0, half) - dot(row, half, probe, half, half));
        float imaginary = (float) (dot(row, 0, probe, half, half) + dot(row, half, probe, 0, half));
        kernels.addScaled(remainder, 0, -real, column, 0, 2 * half);
        kernels.addScaled(remainder, 0, imaginary, column, half, half);
        kernels.addScaled(remainder, half, -imaginary, column, 0, half);
    }
}
