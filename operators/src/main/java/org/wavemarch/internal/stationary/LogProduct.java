package org.wavemarch.internal.stationary;

import java.util.Arrays;

/**
 * The Galerkin matrix of a smooth kernel c times S log(4 S / e) / 2 pi, where S = sin^2((t - s)/2). That factor depends
 * on t - s alone, so each diagonal is a convolution of its coefficients with a diagonal of the matrix of c.
 */
final class LogProduct {
    /** A convolution with at most so many terms on one side is quicker done directly. */
    private static final int SHORT = 48;

    private final SparseModes product;
    private final Cross cross;
    private final int band;

    /** The factor's coefficients over 2 pi, by the size of their mode. */
    private final double[] factor;

    private LogProduct(Cross cross) {
        this.cross = cross;
        int n = cross.n();
        band = n * Integer.numberOfTrailingZeros(n);
        product = new SparseModes(n, column -> -lastRow(-column), this::lastRow);
        factor = new double[2 * n + 1];
        Arrays.setAll(factor, j -> (j == 0 ? 0 : j == 1 ? -0.125 : 0.5 / j / (j * (double) j - 1)) / (2 * Math.PI));
    }

    /** It keeps the entries (m, l) with |(m - l) l| <= n log2 n, and the cross's square. */
    static SparseModes of(SparseModes smooth, Cross cross) {
        LogProduct work = new LogProduct(cross);
        int[][] diagonals = rowsByDiagonal(smooth);
        for (int i = 0; i < diagonals.length; i++) {
            int[] rows = diagonals[i];
            int start = 0;
            for (int end = 1; end <= rows.length; end++) {
                if (end == rows.length || rows[end] != rows[end - 1] + 1) {
                    work.convolve(smooth, i - 2 * cross.n(), rows[start], rows[end - 1]);
                    start = end;
                }
            }
        }
        return work.product;
    }

    private int lastRow(int column) {
        int last = column + band / Math.max(1, Math.abs(column));
        return Math.abs(column) <= cross.whole() ? Math.max(last, cross.whole()) : last;
    }

    /** The rows that each diagonal keeps, rising. */
    private static int[][] rowsByDiagonal(SparseModes matrix) {
        int n = matrix.degree();
        int[] counts = new int[4 * n + 1];
        for (int column = -n; column <= n; column++) {
            for (int row = matrix.firstRow(column); row <= matrix.lastRow(column); row++) {
                counts[row - column + 2 * n]++;
            }
        }
        int[][] rows = new int[counts.length][];
        Arrays.setAll(rows, i -> new int[counts[i]]);
        for (int column = n; column >= -n; column--) {
            for (int row = matrix.firstRow(column); row <= matrix.lastRow(column); row++) {
                int diagonal = row - column + 2 * n;
                rows[diagonal][--counts[diagonal]] = row;
            }
        }
        return rows;
    }

    /** Adds what one run of rows on the diagonal m - l = offset contributes. */
    private void convolve(SparseModes smooth, int offset, int first, int last) {
        int n = cross.n();
        int columns = Math.min(n, band / Math.max(1, Math.abs(offset)));
        int from = Math.max(offset - columns, -n);
        int to = Math.min(offset + columns, n);
        if (Math.abs(offset) <= 2 * cross.whole()) {
            from = Math.min(from, Math.max(0, offset) - cross.whole());
            to = Math.max(to, Math.min(0, offset) + cross.whole());
        }
        int terms = last - first + 1;
        int count = to - from + 1;
        if (count <= 0) {
            return;
        }
        double[] run = new double[2 * terms];
        for (int k = 0; k < terms; k++) {
            run[2 * k] = smooth.re(first + k, first + k - offset);
            run[2 * k + 1] = smooth.im(first + k, first + k - offset);
        }
        double[] sums =
                Math.min(terms, count) <= SHORT ? direct(run, from - first, count) : fast(run, from - first, count);
        for (int j = 0; j < count; j++) {
            product.add(from + j, from + j - offset, sums[2 * j], sums[2 * j + 1]);
        }
    }

    /** Element j is the sum over k of factor[|shift + j - k|] run[k]. */
    private double[] direct(double[] run, int shift, int count) {
        double[] sums = new double[2 * count];
        for (int k = 0; k < run.length / 2; k++) {
            for (int j = 0; j < count; j++) {
                double weight = factor[Math.abs(shift + j - k)];
                sums[2 * j] += weight * run[2 * k];
                sums[2 * j + 1] += weight * run[2 * k + 1];
            }
        }
        return sums;
    }

    private double[] fast(double[] run, int shift, int count) {
        int terms = run.length / 2;
        int size = 2 * Integer.highestOneBit(terms + count - 2);
        double[] sums = Arrays.copyOf(run, 2 * size);
        double[] weights = new double[2 * size];
        for (int lag = 1 - terms; lag < count; lag++) {
            weights[2 * (lag & (size - 1))] = factor[Math.abs(shift + lag)];
        }
        Series.plan(size).complexForward(sums);
        Series.plan(size).complexForward(weights);
        for (int i = 0; i < sums.length; i += 2) {
            double re = sums[i] * weights[i] - sums[i + 1] * weights[i + 1];
            sums[i + 1] = sums[i] * weights[i + 1] + sums[i + 1] * weights[i];
            sums[i] = re;
        }
        Series.plan(size).complexInverse(sums, true);
        return sums;
    }
}
