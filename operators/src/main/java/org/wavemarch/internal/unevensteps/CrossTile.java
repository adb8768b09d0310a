package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.compression.FrequencyCross;

/**
 * A tile as a sum of faces times fibres. A fibre is a sum of a few entries, so it is kept as their factors of the filters.
 * That is shorter than its values on the contour, and serves each step's own frequency too.
 */
final class CrossTile implements Tile {
    private final int[] rows;
    private final int[] columns;
    private final int firstFilter;
    private final List<Face> faces = new ArrayList<>();
    private final List<double[]> fibres = new ArrayList<>();

    /** From the crosses of a tile's real entries. Each face may add so much error to the whole. */
    CrossTile(RunTile tile, List<FrequencyCross.Cross> crosses, double error) {
        rows = tile.rows();
        columns = tile.columns();
        firstFilter = tile.firstFilter();
        for (FrequencyCross.Cross cross : crosses) {
            double[] fibre = tile.factorsOf(cross.entry);
            for (int old = 0; old < fibres.size(); old++) {
                double known = crosses.get(old).face[2 * cross.entry];
                double[] earlier = fibres.get(old);
                for (int i = 0; i < fibre.length; i++) {
                    fibre[i] -= known * earlier[i];
                }
            }
            for (int i = 0; i < fibre.length; i++) {
                fibre[i] /= cross.face[2 * cross.entry];
            }
            double[] face = new double[rows.length * columns.length];
            for (int entry = 0; entry < face.length; entry++) {
                face[entry] = cross.face[2 * entry];
            }
            fibres.add(fibre);
            faces.add(Face.of(face, columns.length, error / Math.sqrt(dot(cross.fibre, cross.fibre, 0))));
        }
    }

    static double dot(double[] factors, double[] values, int from) {
        double sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += factors[i] * values[from + i];
        }
        return sum;
    }

    @Override
    public int[] rows() {
        return rows;
    }

    @Override
    public int[] columns() {
        return columns;
    }

    @Override
    public int firstFilter() {
        return firstFilter;
    }

    @Override
    public long bytes() {
        return faces.stream().mapToLong(Face::bytes).sum()
                + fibres.stream()
                        .mapToLong(fibre -> (long) Double.BYTES * fibre.length)
                        .sum();
    }

    @Override
    public double[] at(double[] filters) {
        double[] entries = new double[rows.length * columns.length];
        for (int cross = 0; cross < faces.size(); cross++) {
            faces.get(cross).addTo(entries, dot(fibres.get(cross), filters, firstFilter));
        }
        return entries;
    }

    @Override
    public void addProduct(double[][] bank, double[] sums) {
        double[] x = new double[columns.length];
        double[] y = new double[rows.length];
        for (int cross = 0; cross < faces.size(); cross++) {
            for (int j = 0; j < x.length; j++) {
                x[j] = dot(fibres.get(cross), bank[columns[j]], firstFilter);
            }
            faces.get(cross).addProduct(x, y);
        }
        for (int i = 0; i < y.length; i++) {
            sums[rows[i]] += y[i];
        }
    }
}
