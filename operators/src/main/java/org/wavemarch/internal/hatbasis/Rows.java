package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import org.wavemarch.internal.lightcone.LagRow;

/** Products of a row with unknowns that go by step. No lag is below -1. */
final class Rows {
    private Rows() {}

    static long bytes(LagRow row) {
        return 3L * Integer.BYTES * row.runs() + (long) Double.BYTES * row.values().length;
    }

    /** Adds what one step's unknowns contribute at each lag to {@code future[now + lag]}. */
    static void scatter(LagRow row, double[] unknowns, double[] future, int now) {
        int[] columns = row.columns();
        int[] firstLags = row.firstLags();
        int[] starts = row.starts();
        double[] values = row.values();
        for (int run = 0, at = 0; run < columns.length; run++) {
            double unknown = unknowns[columns[run]];
            for (int to = now + firstLags[run], end = starts[run + 1]; at < end; at++, to++) {
                future[to] += values[at] * unknown;
            }
        }
    }

    /** The row's value at each of the first so many steps. The series go by column and then step. */
    static double[] convolve(LagRow row, double[][] series, int steps) {
        double[] sums = new double[steps];
        for (int run = 0; run < row.runs(); run++) {
            double[] past = series[row.columns()[run]];
            for (int at = row.starts()[run], lag = row.firstLags()[run]; at < row.starts()[run + 1]; at++, lag++) {
                double weight = row.values()[at];
                for (int step = Math.max(0, lag), end = Math.min(steps, past.length + lag); step < end; step++) {
                    sums[step] += weight * past[step - lag];
                }
            }
        }
        return sums;
    }

    /** The same numbers, by column and then step. */
    static double[][] series(double[][] unknowns) {
        double[][] series = new double[unknowns[0].length][unknowns.length];
        for (int column = 0; column < series.length; column++) {
            int own = column;
            Arrays.setAll(series[column], step -> unknowns[step][own]);
        }
        return series;
    }

    /** The weights of one lag, for so many columns. */
    static double[] at(LagRow row, int lag, int width) {
        double[] dense = new double[width];
        for (int run = 0; run < row.runs(); run++) {
            int offset = lag - row.firstLags()[run];
            if (offset >= 0 && offset < row.length(run)) {
                dense[row.columns()[run]] = row.values()[row.starts()[run] + offset];
            }
        }
        return dense;
    }

    /** Adds up each column's weights, times the factors of their lags, which start at the lag -1. */
    static void evaluate(LagRow row, double[] factors, float[] dense) {
        for (int run = 0; run < row.runs(); run++) {
            double sum = 0;
            for (int at = row.starts()[run], lag = row.firstLags()[run]; at < row.starts()[run + 1]; at++, lag++) {
                sum += row.values()[at] * factors[lag + 1];
            }
            dense[row.columns()[run]] += (float) sum;
        }
    }
}
