package org.wavemarch.internal.march;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/** One feed in one run. */
final class FeedRun {
    private final Feed feed;
    private final int firstColumn;
    private final int width;
    private final double step;
    private final double[] stageTimes;
    private final double[][][] derivative;
    private final double[][] integral;
    private final double pole;
    private final double decay;
    private final Feed.@Nullable Evaluator evaluator;
    private final double[] atOneTime;

    /** By derivative taken so far and by lag: the values by stage and column. */
    private final double[][][] recent;

    private final double[] delayed;
    private int delayAt;

    FeedRun(Feed feed, int firstColumn, TimeRule rule, double step) {
        this.feed = feed;
        this.firstColumn = firstColumn;
        this.step = step;
        width = feed.signal().width();
        stageTimes = rule.stageTimes();
        derivative = rule.derivative();
        pole = rule.pole();
        decay = feed.lag() > 0 ? 1 / feed.lag() : 0;
        integral = rule.integral(decay);
        evaluator = feed.signal() instanceof Feed.OfTime functions
                ? functions.evaluators().get()
                : null;
        atOneTime = new double[width];
        recent = new double[feed.lag() > 0 ? 2 : Math.abs(feed.derivatives()) + 1][derivative.length]
                [stageTimes.length * width];
        delayed = new double[feed.delay() * stageTimes.length * width];
    }

    /**
     * Writes this step's values into the frame.
     *
     * @param channels by channel and stage
     */
    void load(Frame frame, double[][] channels) {
        double[] values = makeRoom(0);
        if (feed.signal() instanceof Feed.OfChannel source) {
            System.arraycopy(channels[source.channel()], 0, values, 0, values.length);
        } else if (evaluator != null && !frame.beforeStart()) {
            for (int stage = 0; stage < stageTimes.length; stage++) {
                evaluator.evaluate(((double) (frame.index() - 1) + stageTimes[stage]) * step, atOneTime);
                System.arraycopy(atOneTime, 0, values, stage * width, width);
            }
        }
        for (int order = 1; order <= feed.derivatives(); order++) {
            values = differentiate(recent[order - 1], makeRoom(order));
            addBefore(-pole, recent[order], values);
        }
        if (feed.derivatives() < 0) {
            values = integrate(values, makeRoom(1));
        }
        if (feed.lag() > 0) {
            double[] relaxed = integrate(values, makeRoom(1)).clone();
            double direct = feed.lead() / feed.lag();
            for (int i = 0; i < relaxed.length; i++) {
                relaxed[i] = direct * values[i] + (1 - direct) / feed.lag() * relaxed[i];
            }
            values = relaxed;
        }
        int stride = frame.values.length / stageTimes.length;
        for (int stage = 0, at = 0; stage < stageTimes.length; stage++) {
            for (int column = 0; column < width; column++, at++) {
                frame.values[stage * stride + firstColumn + column] = March.flushed(feed.scale() * delay(values[at]));
            }
        }
    }

    /** Ages the values of one derivative, and returns zeros for the newest. */
    private double[] makeRoom(int order) {
        double[][] byLag = recent[order];
        double[] oldest = byLag[byLag.length - 1];
        System.arraycopy(byLag, 0, byLag, 1, byLag.length - 1);
        byLag[0] = oldest;
        Arrays.fill(oldest, 0);
        return oldest;
    }

    private double[] differentiate(double[][] byLag, double[] result) {
        for (int lag = 0; lag < derivative.length; lag++) {
            for (int out = 0; out < stageTimes.length; out++) {
                for (int in = 0; in < stageTimes.length; in++) {
                    double weight = derivative[lag][out][in];
                    for (int column = 0; column < width; column++) {
                        result[out * width + column] += weight * byLag[lag][in * width + column];
                    }
                }
            }
        }
        return result;
    }

    /** The terms that the symbol's denominator brings in from the step before. */
    private static void addBefore(double factor, double[][] byLag, double[] result) {
        for (int i = 0; factor != 0 && i < result.length; i++) {
            result[i] += factor * byLag[1][i];
        }
    }

    /** Solves (d/dt + decay) result = values. The result is still zero, so differentiating gives just what its past adds. */
    private double[] integrate(double[] values, double[] result) {
        double[] fromPast = differentiate(recent[1], new double[values.length]);
        addBefore(pole * decay, recent[1], fromPast);
        addBefore(-pole, recent[0], fromPast);
        for (int out = 0; out < stageTimes.length; out++) {
            for (int in = 0; in < stageTimes.length; in++) {
                for (int column = 0; column < width; column++) {
                    result[out * width + column] +=
                            integral[out][in] * (values[in * width + column] - fromPast[in * width + column]);
                }
            }
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.abs(result[i]) < 1e-200 ? 0 : result[i]; // Short of subnormals.
        }
        return result;
    }

    private double delay(double value) {
        if (delayed.length == 0) {
            return value;
        }
        double old = delayed[delayAt];
        delayed[delayAt] = value;
        delayAt = (delayAt + 1) % delayed.length;
        return old;
    }

    void exchange(State state) {
        for (double[][] byLag : recent) {
            for (double[] values : byLag) {
                state.exchange(values);
            }
        }
        state.exchange(delayed);
        delayAt = state.exchange(delayAt);
    }
}
