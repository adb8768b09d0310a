package org.wavemarch.internal.solid2d;

import java.util.Arrays;
import org.wavemarch.internal.state.State;

/** Every step's density so far, by element, shape and component. What has been added never changes. */
final class History {
    private final int width;
    private double[][] steps;
    private int count;

    History(int width) {
        this(width, new double[16][], 0);
    }

    private History(int width, double[][] steps, int count) {
        this.width = width;
        this.steps = steps;
        this.count = count;
    }

    int count() {
        return count;
    }

    void add(double[] density) {
        if (count == steps.length) {
            steps = Arrays.copyOf(steps, 2 * count + 1);
        }
        steps[count++] = density;
    }

    /** The history as it is now, for another thread to read while this one goes on. */
    History frozen() {
        return new History(width, steps, count);
    }

    History copy() {
        return new History(width, steps.clone(), count);
    }

    /**
     * What each of a kernel's columns acts on, by coefficient and then column. Columns from before the start are left off.
     *
     * @param newest the lag of the newest step
     */
    double[][] columns(Lags lags, int newest) {
        int oldest = newest + count - 1;
        double[][] columns = new double[width][oldest < lags.direct() ? oldest + 1 : lags.columns()];
        for (int lag = newest; lag <= oldest && lag < lags.direct(); lag++) {
            double[] density = steps[oldest - lag];
            for (int i = 0; i < width; i++) {
                columns[i][lag] = density[i];
            }
        }
        if (oldest >= lags.direct()) {
            double[][] tail = tail(lags, oldest);
            for (int k = 0; k < Lags.TAIL; k++) {
                for (int i = 0; i < width; i++) {
                    columns[i][lags.direct() + k] = tail[k][i];
                }
            }
        }
        return columns;
    }

    private double[][] tail(Lags lags, int oldest) {
        double[][] sums = new double[Lags.TAIL][width];
        double[] weights = new double[Lags.TAIL];
        for (int lag = oldest; lag >= lags.direct(); lag--) {
            lags.tailWeights(lag, weights);
            double[] density = steps[oldest - lag];
            for (int k = 0; k < Lags.TAIL; k++) {
                double[] sum = sums[k];
                double weight = weights[k];
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += weight * density[i];
                }
            }
        }
        return sums;
    }

    void exchange(State state) {
        int saved = state.exchange(count);
        if (state.isRestoring()) {
            steps = new double[16][];
            count = 0;
        }
        for (int step = 0; step < saved; step++) {
            if (state.isRestoring()) {
                add(new double[width]);
            }
            state.exchange(steps[step]);
        }
    }
}
