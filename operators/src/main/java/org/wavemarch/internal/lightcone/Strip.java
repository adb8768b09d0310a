package org.wavemarch.internal.lightcone;

import java.util.Arrays;

/** Sums the entries of one row at a time, in any order. */
public final class Strip {
    /** So many zeros in a row end a run. */
    private static final int GAP = 8;

    private final double[][] cells;

    /** By column: the lag of its first cell, and the cells in use. */
    private final int[] bases;

    private final int[] lows;
    private final int[] highs;

    public Strip(int columns) {
        cells = new double[columns][32];
        bases = new int[columns];
        lows = new int[columns];
        highs = new int[columns];
    }

    public void add(int column, int lag, double value) {
        if (value != 0) {
            int at = reserve(column, lag, 1);
            cells[column][at] += value;
        }
    }

    /** Adds a multiple of some values to consecutive lags. */
    public void add(int column, int firstLag, double[] values, int from, int length, double factor) {
        int at = reserve(column, firstLag, length);
        double[] own = cells[column];
        for (int i = 0; i < length; i++) {
            own[at + i] += factor * values[from + i];
        }
    }

    /** Adds a multiple of a row, with its columns and its lags moved up. */
    public void add(LagRow row, double factor, int firstColumn, int delay) {
        for (int run = 0; run < row.runs(); run++) {
            int column = firstColumn + row.columns()[run];
            add(column, delay + row.firstLags()[run], row.values(), row.starts()[run], row.length(run), factor);
        }
    }

    /** Makes room for some lags, and gives the cell of the first. */
    private int reserve(int column, int lag, int length) {
        if (lows[column] == highs[column]) {
            lows[column] = cells[column].length / 3;
            highs[column] = lows[column];
            bases[column] = lag - lows[column];
        }
        int low = Math.min(lows[column], lag - bases[column]);
        int high = Math.max(highs[column], lag - bases[column] + length);
        if (low < 0 || high > cells[column].length) {
            double[] wider = new double[Math.max(cells[column].length, 2 * (high - low))];
            int shift = (wider.length - (high - low)) / 2 - low;
            System.arraycopy(cells[column], lows[column], wider, lows[column] + shift, highs[column] - lows[column]);
            cells[column] = wider;
            bases[column] -= shift;
            low += shift;
            high += shift;
        }
        lows[column] = low;
        highs[column] = high;
        return lag - bases[column];
    }

    /** The row so far. The strip is then empty again. */
    public LagRow take() {
        int most = 0;
        int mostRuns = 0;
        for (int column = 0; column < cells.length; column++) {
            most += highs[column] - lows[column];
            mostRuns += (highs[column] - lows[column] + GAP - 1) / GAP;
        }
        int[] columns = new int[mostRuns];
        int[] firstLags = new int[mostRuns];
        int[] starts = new int[mostRuns + 1];
        double[] values = new double[most];
        int runs = 0;
        for (int column = 0; column < cells.length; column++) {
            double[] own = cells[column];
            for (int from = lows[column]; from < highs[column]; from++) {
                if (own[from] != 0) {
                    int end = from + 1;
                    for (int at = end; at < highs[column] && at < end + GAP; at++) {
                        end = own[at] != 0 ? at + 1 : end;
                    }
                    columns[runs] = column;
                    firstLags[runs] = bases[column] + from;
                    System.arraycopy(own, from, values, starts[runs], end - from);
                    starts[runs + 1] = starts[runs] + end - from;
                    runs++;
                    from = end;
                }
            }
            Arrays.fill(own, lows[column], highs[column], 0);
            highs[column] = lows[column];
        }
        return new LagRow(
                Arrays.copyOf(columns, runs),
                Arrays.copyOf(firstLags, runs),
                Arrays.copyOf(starts, runs + 1),
                Arrays.copyOf(values, starts[runs]));
    }
}
