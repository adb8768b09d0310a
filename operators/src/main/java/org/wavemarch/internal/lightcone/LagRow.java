package org.wavemarch.internal.lightcone;

/**
 * One row of all the lag blocks: for each column, by rising column, a run of values for consecutive lags. A column
 * has several runs if its lags lie far apart, as with the ground's image. Nobody changes the arrays.
 *
 * @param starts where each run's values start, and then where the last one's end
 */
public record LagRow(int[] columns, int[] firstLags, int[] starts, double[] values) {
    public static final LagRow EMPTY = new LagRow(new int[0], new int[0], new int[1], new double[0]);

    /** Receives an entry of a row. */
    @FunctionalInterface
    public interface Entries {
        void accept(int column, int lag, double value);
    }

    public int runs() {
        return columns.length;
    }

    public int length(int run) {
        return starts[run + 1] - starts[run];
    }

    /** The least lag, or the largest int if the row is empty. */
    public int firstLag() {
        int least = Integer.MAX_VALUE;
        for (int lag : firstLags) {
            least = Math.min(least, lag);
        }
        return least;
    }

    /** One past the greatest lag, and at least 0. */
    public int endLag() {
        int most = 0;
        for (int run = 0; run < runs(); run++) {
            most = Math.max(most, firstLags[run] + length(run));
        }
        return most;
    }

    public void forEach(Entries entries) {
        for (int run = 0; run < runs(); run++) {
            for (int at = starts[run]; at < starts[run + 1]; at++) {
                entries.accept(columns[run], firstLags[run] + at - starts[run], values[at]);
            }
        }
    }

    /** The sum over lags from {@code leastLag} of the row times {@code series[column][step - lag]}, which is 0 beyond its ends. */
    public double convolve(double[][] series, int step, int leastLag) {
        double sum = 0;
        for (int run = 0; run < columns.length; run++) {
            double[] past = series[columns[run]];
            int shift = starts[run] - firstLags[run];
            int from = Math.max(firstLags[run], Math.max(leastLag, step - past.length + 1));
            int to = Math.min(starts[run + 1] - shift, step + 1);
            for (int lag = from; lag < to; lag++) {
                sum += values[shift + lag] * past[step - lag];
            }
        }
        return sum;
    }
}
