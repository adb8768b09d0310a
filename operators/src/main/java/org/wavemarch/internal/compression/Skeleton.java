package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.List;

/**
 * Adaptive cross approximation of a small real matrix: rows and columns from which all its entries follow to a tolerance.
 *
 * @param rows the pivots, in the order of their choice
 */
record Skeleton(List<Integer> rows, List<Integer> columns) {
    /** Picks pivots, each the largest in its row and its column, until no entry of the remainder exceeds the tolerance. */
    static Skeleton of(double[][] matrix, double tolerance) {
        double[][] rest = new double[matrix.length][];
        for (int row = 0; row < rest.length; row++) {
            rest[row] = matrix[row].clone();
        }
        Skeleton skeleton = new Skeleton(new ArrayList<>(), new ArrayList<>());
        for (int start = 0, quiet = 0; quiet < rest.length; start = (start + 1) % rest.length) {
            int row = start;
            int column = largest(rest[row]);
            if (Math.abs(rest[row][column]) <= tolerance) {
                quiet++;
                continue;
            }
            for (int better = largest(rest, column);
                    Math.abs(rest[better][column]) > Math.abs(rest[row][column]);
                    better = largest(rest, column)) {
                row = better;
                column = largest(rest[row]);
            }
            eliminate(rest, row, column);
            skeleton.rows.add(row);
            skeleton.columns.add(column);
            quiet = 0;
        }
        return skeleton;
    }

    private static void eliminate(double[][] rest, int row, int column) {
        double[] pivotRow = rest[row].clone();
        for (double[] other : rest) {
            double factor = other[column] / pivotRow[column];
            if (factor != 0) {
                subtract(other, factor, pivotRow);
                other[column] = 0;
            }
        }
    }

    private static void subtract(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= factor * source[i];
        }
    }

    private static int largest(double[] row) {
        int best = 0;
        double most = 0;
        for (int i = 0; i < row.length; i++) {
            if (Math.abs(row[i]) > most) {
                most = Math.abs(row[i]);
                best = i;
            }
        }
        return best;
    }

    private static int largest(double[][] matrix, int column) {
        int best = 0;
        for (int row = 1; row < matrix.length; row++) {
            if (Math.abs(matrix[row][column]) > Math.abs(matrix[best][column])) {
                best = row;
            }
        }
        return best;
    }
}
