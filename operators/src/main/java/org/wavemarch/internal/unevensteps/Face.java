package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small real matrix: a sum of columns times rows if that is less to keep, and otherwise its own rows.
 *
 * @param columns none if the rows are the matrix's own
 */
record Face(List<float[]> columns, List<float[]> rows) {
    /** By cross approximation with full pivoting, to an absolute error in the Frobenius norm. The entries go by row. */
    static Face of(double[] entries, int width, double error) {
        int height = entries.length / width;
        double[] rest = entries.clone();
        Face face = new Face(new ArrayList<>(), new ArrayList<>());
        while ((face.rows.size() + 1) * (width + height) < entries.length) {
            int pivot = 0;
            double squares = 0;
            for (int entry = 0; entry < rest.length; entry++) {
                squares += rest[entry] * rest[entry];
                pivot = Math.abs(rest[entry]) > Math.abs(rest[pivot]) ? entry : pivot;
            }
            if (squares <= error * error) {
                return face;
            }
            float[] row = row(rest, pivot / width, width);
            float[] column = new float[height];
            double size = rest[pivot];
            for (int i = 0; i < height; i++) {
                column[i] = (float) (rest[i * width + pivot % width] / size);
                for (int j = 0; j < width; j++) {
                    rest[i * width + j] -= (double) column[i] * row[j];
                }
            }
            face.columns.add(column);
            face.rows.add(row);
        }
        return new Face(
                List.of(),
                IntStream.range(0, height).mapToObj(i -> row(entries, i, width)).toList());
    }

    private static float[] row(double[] entries, int index, int width) {
        float[] row = new float[width];
        for (int j = 0; j < width; j++) {
            row[j] = (float) entries[index * width + j];
        }
        return row;
    }

    /** With each array's header and reference. */
    long bytes() {
        return rows.stream()
                        .mapToLong(row -> 20L + (long) Float.BYTES * row.length)
                        .sum()
                + columns.stream()
                        .mapToLong(column -> 20L + (long) Float.BYTES * column.length)
                        .sum();
    }

    /** Adds a multiple of the matrix to entries that go by row. */
    void addTo(double[] entries, double multiple) {
        for (int k = 0; k < rows.size(); k++) {
            float[] row = rows.get(k);
            if (columns.isEmpty()) {
                add(entries, k * row.length, multiple, row);
            } else {
                float[] column = columns.get(k);
                for (int i = 0; i < column.length; i++) {
                    add(entries, i * row.length, multiple * column[i], row);
                }
            }
        }
    }

    void addProduct(double[] x, double[] y) {
        for (int k = 0; k < rows.size(); k++) {
            float[] row = rows.get(k);
            double sum = 0;
            for (int j = 0; j < row.length; j++) {
                sum += row[j] * x[j];
            }
            if (columns.isEmpty()) {
                y[k] += sum;
            } else {
                add(y, 0, sum, columns.get(k));
            }
        }
    }

    private static void add(double[] target, int at, double multiple, float[] source) {
        for (int i = 0; i < source.length; i++) {
            target[at + i] += multiple * source[i];
        }
    }
}
