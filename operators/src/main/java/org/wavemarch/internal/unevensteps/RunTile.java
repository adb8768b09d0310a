package org.wavemarch.internal.unevensteps;

/** A tile that keeps every entry's own run of factors. */
final class RunTile implements Tile {
    private final int[] rows;
    private final int[] columns;

    /** By entry: its first filter, and where its factors start. */
    private final int[] firsts;

    private final int[] starts;
    private final float[] factors;
    private int firstFilter = Integer.MAX_VALUE;
    private int endFilter;

    RunTile(KnotRows sums, int[] rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
        firsts = new int[rows.length * columns.length];
        starts = new int[firsts.length + 1];
        for (int entry = 0; entry < firsts.length; entry++) {
            int row = rows[entry / columns.length];
            int column = columns[entry % columns.length];
            int length = sums.run(row, column).length;
            firsts[entry] = sums.first(row, column);
            starts[entry + 1] = starts[entry] + length;
            if (length > 0) {
                firstFilter = Math.min(firstFilter, firsts[entry]);
                endFilter = Math.max(endFilter, firsts[entry] + length);
            }
        }
        factors = new float[starts[firsts.length]];
        for (int entry = 0; entry < firsts.length; entry++) {
            round(sums.run(rows[entry / columns.length], columns[entry % columns.length]), starts[entry]);
        }
    }

    /** Close knots have large factors that cancel in slow waves, so each passes its rounding on to the next. */
    private void round(double[] run, int start) {
        double[] lost = new double[Knots.PER_KNOT];
        for (int i = 0; i < run.length; i++) {
            double wanted = run[i] + lost[i % Knots.PER_KNOT];
            factors[start + i] = (float) wanted;
            lost[i % Knots.PER_KNOT] = wanted - factors[start + i];
        }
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

    /** One past the last filter that an entry uses; 0 if the tile is empty. */
    int endFilter() {
        return endFilter;
    }

    @Override
    public long bytes() {
        return (long) Float.BYTES * factors.length + 2L * Integer.BYTES * firsts.length;
    }

    /** One entry's factors, from the tile's first filter to its last. */
    double[] factorsOf(int entry) {
        double[] all = new double[endFilter - firstFilter];
        for (int at = starts[entry]; at < starts[entry + 1]; at++) {
            all[firsts[entry] - firstFilter + at - starts[entry]] = factors[at];
        }
        return all;
    }

    double at(int entry, double[] filters) {
        double sum = 0;
        for (int at = starts[entry], end = starts[entry + 1], filter = firsts[entry]; at < end; at++, filter++) {
            sum += factors[at] * filters[filter];
        }
        return sum;
    }

    @Override
    public double[] at(double[] filters) {
        double[] entries = new double[firsts.length];
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry] = at(entry, filters);
        }
        return entries;
    }

    @Override
    public void addProduct(double[][] bank, double[] sums) {
        int entry = 0;
        for (int row : rows) {
            double sum = 0;
            for (int column : columns) {
                sum += at(entry++, bank[column]);
            }
            sums[row] += sum;
        }
    }
}
