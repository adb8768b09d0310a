package org.wavemarch.monitor;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.wavemarch.internal.state.State;

/**
 * Keeps every nth step, after a symmetric low-pass that is centred on that step and so delays nothing. It is flat to
 * 0.3 of the new rate, and over 70 dB down from half of it. Each value is spread over the rows that it touches, so
 * the state does not grow with n.
 */
final class Decimator {
    /** The filter's reach to either side, in rows. */
    private static final int REACH = 14;

    private static final double CUTOFF_SHARE_OF_RATE = 0.4;

    private final int factor;
    private final double[] weights;
    private final double[][] sums;
    private final ObjLongConsumer<double[]> receiver;
    private double[] last;
    private long firstStep = -1;
    private long lastStep;

    Decimator(int factor, int columns, ObjLongConsumer<double[]> receiver) {
        this.factor = factor;
        this.receiver = receiver;
        sums = new double[2 * REACH][columns];
        last = new double[columns];
        weights = new double[REACH * factor + 1];
        for (int i = 0; i < weights.length; i++) {
            double angle = 2 * Math.PI * CUTOFF_SHARE_OF_RATE * i / factor;
            double phase = Math.PI * i / (REACH * factor);
            double blackman = 0.42 + 0.5 * Math.cos(phase) + 0.08 * Math.cos(2 * phase);
            weights[i] = blackman * (i == 0 ? 1 : Math.sin(angle) / angle);
        }
        double total = 2 * Arrays.stream(weights).sum() - weights[0];
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    void accept(long step, double[] values) {
        firstStep = firstStep < 0 ? step : firstStep;
        lastStep = step;
        last = values;
        spread(step);
    }

    private void spread(long step) {
        long oldest = Math.floorDiv(step - 1, (long) factor) + 1 - REACH;
        for (long row = oldest; row < oldest + sums.length; row++) {
            double weight = weights[(int) Math.abs(step - row * factor)];
            double[] sum = sums[Math.floorMod(row, sums.length)];
            for (int column = 0; column < sum.length; column++) {
                sum[column] += weight * last[column];
            }
        }
        if (step % factor == 0) {
            double[] sum = sums[Math.floorMod(oldest, sums.length)];
            if (oldest * factor >= firstStep) {
                receiver.accept(sum, oldest * factor);
            }
            Arrays.fill(sum, 0);
        }
    }

    /** Gives the rows that still wait for their future, by holding the last value, and returns to rest. */
    void drain() {
        for (long step = lastStep + 1; firstStep >= 0 && step <= lastStep + (long) REACH * factor; step++) {
            spread(step);
        }
        Arrays.stream(sums).forEach(sum -> Arrays.fill(sum, 0));
        firstStep = -1;
    }

    void exchange(State state) {
        firstStep = state.exchange(firstStep);
        lastStep = state.exchange(lastStep);
        state.exchange(last);
        Arrays.stream(sums).forEach(state::exchange);
    }
}
