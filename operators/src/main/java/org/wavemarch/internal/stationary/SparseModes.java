package org.wavemarch.internal.stationary;

import java.util.function.IntUnaryOperator;
import org.ejml.data.ZMatrixRMaj;

/** A complex matrix on the modes from -n to n. Each column keeps one run of rows, as any hyperbolic cross does. */
final class SparseModes {
    private final int degree;
    private final int[] firstRows;
    private final int[] starts;
    private final double[] entries;

    /** Zeros, with the first and the last row that each column keeps. */
    SparseModes(int degree, IntUnaryOperator firstRow, IntUnaryOperator lastRow) {
        this.degree = degree;
        firstRows = new int[2 * degree + 1];
        starts = new int[2 * degree + 2];
        for (int i = 0; i < firstRows.length; i++) {
            firstRows[i] = Math.max(-degree, firstRow.applyAsInt(i - degree));
            int last = Math.min(degree, lastRow.applyAsInt(i - degree));
            starts[i + 1] = starts[i] + 2 * (last - firstRows[i] + 1);
        }
        entries = new double[starts[firstRows.length]];
    }

    int degree() {
        return degree;
    }

    int count() {
        return entries.length / 2;
    }

    long bytes() {
        return (long) Double.BYTES * (entries.length + starts.length);
    }

    int firstRow(int column) {
        return firstRows[column + degree];
    }

    int lastRow(int column) {
        return firstRow(column) + (starts[column + degree + 1] - starts[column + degree]) / 2 - 1;
    }

    private int index(int row, int column) {
        return starts[column + degree] + 2 * (row - firstRow(column));
    }

    double re(int row, int column) {
        return entries[index(row, column)];
    }

    double im(int row, int column) {
        return entries[index(row, column) + 1];
    }

    /** Adds to an entry, if it is kept. */
    void add(int row, int column, double re, double im) {
        if (row >= firstRow(column) && row <= lastRow(column)) {
            entries[index(row, column)] += re;
            entries[index(row, column) + 1] += im;
        }
    }

    /** Adds the entries among the lowest modes to a dense matrix of those. */
    void addTo(ZMatrixRMaj block) {
        int low = block.numRows / 2;
        for (int column = -low; column <= low; column++) {
            for (int row = Math.max(-low, firstRow(column)); row <= Math.min(low, lastRow(column)); row++) {
                int to = block.getIndex(row + low, column + low);
                block.data[to] += re(row, column);
                block.data[to + 1] += im(row, column);
            }
        }
    }

    /** Adds to the modes of y up to one degree the product with the modes of x up to another. Both are {@link Series}. */
    void multiplyAdd(double[] x, int columns, double[] y, int rows) {
        for (int column = -columns; column <= columns; column++) {
            double re = x[Series.at(x, column)];
            double im = x[Series.at(x, column) + 1];
            int first = Math.max(-rows, firstRow(column));
            int end = Series.at(y, Math.min(rows, lastRow(column)) + 1);
            int shift = index(first, column) - Series.at(y, first);
            for (int i = Series.at(y, first); i < end; i += 2) {
                y[i] += entries[i + shift] * re - entries[i + shift + 1] * im;
                y[i + 1] += entries[i + shift] * im + entries[i + shift + 1] * re;
            }
        }
    }
}
