package org.wavemarch.internal.unevensteps;

import org.wavemarch.internal.assembly.Entries;

/** Some consecutive rows while they are being summed. An entry is a run of factors of the knots' filters. */
public final class KnotRows implements Entries {
    private static final double[] EMPTY = {};

    private final int from;
    private final int to;
    private final int columns;
    private final double[][] runs;
    private final int[] firsts;
    private final Knots.Basis basis;

    KnotRows(Knots knots, int from, int to, int columns) {
        this.from = from;
        this.to = to;
        this.columns = columns;
        runs = new double[(to - from) * columns][];
        firsts = new int[runs.length];
        basis = knots.new Basis();
    }

    @Override
    public boolean holds(int row) {
        return row >= from && row < to;
    }

    @Override
    public void add(int row, int column, double distance, double a, double b, double c) {
        if (basis.moveTo(distance)) {
            double[] run = room(row, column, basis.first(), basis.first() + Knots.SPAN);
            int at = basis.first() - first(row, column);
            for (int i = 0; i < Knots.SPAN; i++) {
                run[at + i] += a * basis.value[i] + b * basis.slope[i] + c * basis.bend[i];
            }
        }
    }

    /** Adds a multiple of the factors, which go by filter, from {@code low} up to {@code high}. */
    public void add(int row, int column, double multiple, double[] factors, int low, int high) {
        if (multiple != 0 && low < high) {
            double[] run = room(row, column, low, high);
            int first = first(row, column);
            for (int filter = low; filter < high; filter++) {
                run[filter - first] += multiple * factors[filter];
            }
        }
    }

    int first(int row, int column) {
        return firsts[(row - from) * columns + column];
    }

    double[] run(int row, int column) {
        double[] run = runs[(row - from) * columns + column];
        return run == null ? EMPTY : run;
    }

    private double[] room(int row, int column, int low, int high) {
        int entry = (row - from) * columns + column;
        double[] old = run(row, column);
        int first = old.length == 0 ? low : firsts[entry];
        if (low >= first && high <= first + old.length) {
            return old;
        }
        firsts[entry] = Math.min(low, first);
        double[] run = new double[Math.max(high, first + old.length) - firsts[entry]];
        System.arraycopy(old, 0, run, first - firsts[entry], old.length);
        runs[entry] = run;
        return run;
    }
}
