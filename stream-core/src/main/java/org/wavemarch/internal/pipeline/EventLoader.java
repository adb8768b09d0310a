package org.wavemarch.internal.pipeline;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Makes one frame of each sample, at the sample's own time, with no resampling and no look-ahead. A missing value is
 * the channel's last. A model without channels, given no samples, has one event at t = 0.
 */
final class EventLoader extends Loader {
    /** Keeps a sample that lies on the end but for rounding. */
    private static final double END_SLACK = 1 + 1e-12;

    private final Engine.Run run;
    private final double end;
    private final double[] held;
    private boolean over;
    private @Nullable Sample waiting;
    private @Nullable Time start;
    private long events;

    EventLoader(Engine engine, Settings settings, Runnable wake) {
        super(engine, settings, wake);
        run = engine.start();
        end = settings.end * END_SLACK;
        held = new double[channels.size()];
        Arrays.fill(held, Double.NaN);
    }

    @Override
    void acceptNew(Sample sample) {
        if (start == null) {
            start = sample.time();
        }
        if (sample.time().minus(start) > end) {
            over = true;
            return;
        }
        if (inbox.skippedToLast()) {
            diagnostics.fault("gap", "The engine fell behind and skipped the events before t=" + sample.time() + ".");
            work.meters.countGap();
        }
        if (isComplete(sample)) {
            waiting = sample;
        } else {
            take(sample);
        }
    }

    /** Whether every channel has a value, in this sample or an earlier one. */
    private boolean isComplete(Sample sample) {
        boolean complete = true;
        for (int i = 0; i < held.length; i++) {
            if (!Double.isFinite(scaled(sample, i))) {
                boolean known = !Double.isNaN(held[i]);
                diagnostics.fault(
                        "missing",
                        "Channel \"" + channels.get(i).name() + "\" has no value at t=" + sample.time()
                                + (known ? "; its last is held." : " or before, so that sample has no row."));
                complete &= known;
            }
        }
        return complete;
    }

    private double scaled(Sample sample, int channel) {
        return sample.value(channel) * channels.get(channel).scale();
    }

    /** Only now does the state cover the sample, so that a checkpoint never loses one that waits for demand. */
    private void take(Sample sample) {
        for (int i = 0; i < held.length; i++) {
            double value = scaled(sample, i);
            held[i] = Double.isFinite(value) ? value : held[i];
        }
        lastTime = sample.time();
        lastSample = sample;
    }

    @Override
    public void endInput() {
        over = true;
        if (lastTime == null && channels.isEmpty()) {
            accept(Sample.of(Time.ZERO));
        }
    }

    @Override
    public boolean ready() {
        return waiting != null;
    }

    @Override
    public boolean finished() {
        return isStopped() || (over && waiting == null);
    }

    @Override
    boolean endsWithInput() {
        return false;
    }

    @Override
    Frame makeFrame() {
        Sample sample = Objects.requireNonNull(waiting);
        waiting = null;
        take(sample);
        double[] values = held.clone();
        Frame frame = new Frame(run, ++events, sample.time(), values, values, false);
        frame.elapsed = sample.time().minus(Objects.requireNonNull(start));
        return frame;
    }

    @Override
    void exchange(State state) {
        start = state.optional(start);
        lastTime = state.optional(lastTime);
        events = state.exchange(events);
        state.exchange(held);
        if (state.isRestoring()) {
            resumeAfter(lastTime);
        }
        run.exchange(state);
    }
}
