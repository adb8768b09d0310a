package org.wavemarch.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.resample.StageInterpolator;
import org.wavemarch.internal.response.Measurement;
import org.wavemarch.internal.response.ResponseSet;
import org.wavemarch.stream.Sweep;

/** Plans the sweep of an impulse on each channel, in a window that doubles until the responses die out within it. */
public final class ImpulsePlanner {
    /** A response that has died out leaves nothing to alias, so the circle only has to keep clear of the axis. */
    private static final double ALIASING = 0.2;

    /** A response has died out when the last quarter of the window holds this share of the accuracy, or all of it if it rumbles. */
    private static final double FOR_TAIL = 0.03;

    /** An output that symmetry silences is only the solves' error, and is judged against this share of the loudest. */
    private static final double QUIETEST = 0.1;

    private final SweepSetup setup;
    private final Outline outline;
    private final double[][] interpolation;

    public ImpulsePlanner(Sweep sweep) {
        setup = (SweepSetup) sweep;
        outline = setup.outline();
        Measurement.requireChannelsAlone(outline.scheme(), outline.feeds(), outline.labels());
        interpolation = StageInterpolator.design(outline.rule().stageTimes(), Engine.LEAD);
    }

    /** The responses, unless they take more than so many steps to die out. */
    public static Optional<ResponseSet> responses(
            SweepEngine engine, double end, int mostTaps, DoubleConsumer progress) {
        ImpulsePlanner planner = new ImpulsePlanner(engine.setup.endingAt(end));
        double[] left = {1};
        double before = Double.POSITIVE_INFINITY;
        for (int attempt = 0; planner.window(attempt) <= mostTaps; attempt++) {
            SweepPlan<SweepPlan.Signals> plan = planner.windowed(attempt, signals -> signals);
            SweepPlan.Signals signals = plan.combine(IntStream.range(0, plan.frequencies())
                    .mapToObj(frequency -> {
                        // Nobody knows which window is the last, so each takes half of what is left.
                        progress.accept(1 - left[0] * (1 - 0.5 * frequency / plan.frequencies()));
                        return plan.solve(engine, frequency);
                    })
                    .toList());
            int points = (int) planner.window(attempt);
            double tail = planner.tail(signals, points);
            if (tail <= 1) {
                return Optional.of(planner.responses(signals, points));
            }
            if (attempt >= 4 && tail > 0.95 * before) {
                break; // At this rate they would not get there.
            }
            before = tail;
            left[0] /= 2;
        }
        return Optional.empty();
    }

    /** The plan of one window. Its result is empty if that is too short. */
    public <T> Sweep.Plan<Optional<T>> plan(int attempt, Function<ResponseSet, T> maker) {
        if (attempt < 0 || window(attempt) > Measurement.MOST_TAPS) {
            throw Measurement.neverDiesOut();
        }
        int points = (int) window(attempt);
        return windowed(
                attempt,
                signals -> tail(signals, points) <= 1
                        ? Optional.of(maker.apply(responses(signals, points)))
                        : Optional.empty());
    }

    /** The first one has room for the impulse to cross the scene and come back, so quiet is not just a late arrival. */
    private double window(int attempt) {
        int delay = outline.feeds().stream().mapToInt(Feed::delay).max().orElse(0);
        double crossing = 2 * StageInterpolator.TAPS + delay + 2 * outline.size() + outline.spread();
        return Math.scalb(Math.ceil(1.5 * crossing), attempt);
    }

    private <T> SweepPlan<T> windowed(int attempt, Function<SweepPlan.Signals, T> result) {
        Circle circle = new Circle(outline.rule(), (int) window(attempt), ALIASING);
        List<SweepPlan.Load> loads = IntStream.range(
                        0, outline.labels().channels().size())
                .<SweepPlan.Load>mapToObj(channel -> mode -> impulse(circle, mode, channel))
                .toList();
        double[] tolerances = new double[circle.modes().size()];
        Arrays.fill(tolerances, SweepPlan.TIGHTEST_TOLERANCE);
        return new SweepPlan<>(outline, 0, circle, new Band(0, tolerances.length, 0), tolerances, loads, result);
    }

    /** The feeds act in frequency here, since an integrated impulse never ends, and no window would hold it. */
    private double[] impulse(Circle circle, Circle.Mode mode, int channel) {
        int stages = circle.stages();
        Complex amplitude = Complex.ZERO;
        for (int stage = 0; stage < stages; stage++) {
            for (int lag = 0; lag < StageInterpolator.TAPS; lag++) {
                amplitude = amplitude.add(mode.share(stages - 1, stage, stages)
                        .multiply(circle.power(mode.point(), lag))
                        .multiply(interpolation[stage][lag]));
            }
        }
        double[] data = new double[2 * outline.feeds().size()];
        for (int column = 0; column < outline.feeds().size(); column++) {
            Feed feed = outline.feeds().get(column);
            if (feed.signal().equals(new Feed.OfChannel(channel))) {
                Complex value =
                        amplitude.multiply(feed.gain(mode.s())).multiply(circle.power(mode.point(), feed.delay()));
                data[2 * column] = value.getReal();
                data[2 * column + 1] = value.getImaginary();
            }
        }
        return data;
    }

    /** The largest share that the window's last quarter has in a response, over the share that it may have. */
    private double tail(SweepPlan.Signals signals, int points) {
        double largest = 0;
        for (int channel = 0; channel < outline.labels().channels().size(); channel++) {
            double[][] responses = signals.outputs(channel, points, false);
            largest = Math.max(largest, Measurement.share(responses, points - points / 4, points, QUIETEST));
        }
        return largest / ((outline.rumbles() ? 1 : FOR_TAIL) * setup.accuracy());
    }

    private ResponseSet responses(SweepPlan.Signals signals, int points) {
        MarchSystem.Labels labels = outline.labels();
        int length = points + signals.longestDelay();
        float[][][] taps = new float[labels.outputs().size()][labels.channels().size()][];
        for (int channel = 0; channel < labels.channels().size(); channel++) {
            double[][] responses = signals.outputs(channel, length);
            for (int output = 0; output < taps.length; output++) {
                taps[output][channel] = Measurement.toFloats(responses[output], length);
            }
        }
        return new ResponseSet(
                labels.step(),
                setup.end(),
                labels.usableHertz(),
                setup.unknowns(),
                labels.fingerprint(),
                labels.channels(),
                labels.outputs(),
                taps);
    }
}
