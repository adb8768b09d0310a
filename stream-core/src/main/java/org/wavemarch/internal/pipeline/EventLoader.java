package org.wavemarch.internal.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import reactor.core.Disposable;

/**
 * Makes one frame of each sample, at the sample's own time, with no resampling and no look-ahead. A missing value is
 * the channel's last. A model without channels, given no samples, has one event at t = 0.
 */
final class EventLoader implements Loader {
    /** Keeps a sample that lies on the end but for rounding. */
    private static final double END_SLACK = 1 + 1e-12;

    private final StageWork work;
    private final List<Channel> channels;
    private final Diagnostics diagnostics;
    private final SampleInbox inbox;
    private final Disposable stopListener;
    private final Engine.Run run;
    private final double end;
    private final double[] held;
    private volatile boolean stopped;
    private boolean over;
    private @Nullable Sample waiting;
    private @Nullable Sample lastSample;
    private @Nullable Time start;
    private @Nullable Time lastTime;
    private @Nullable Time resumedAt;
    private boolean behindCheckpoint;
    private long events;
    private long serial;

    EventLoader(Engine engine, Settings settings, Runnable wake) {
        channels = engine.facts().channels();
        diagnostics = settings.diagnostics;
        work = new StageWork(engine.facts(), diagnostics);
        inbox = new SampleInbox(settings.maxLag);
        run = engine.start();
        end = settings.end * END_SLACK;
        held = new double[channels.size()];
        Arrays.fill(held, Double.NaN);
        stopListener = settings.onStop(() -> {
            stopped = true;
            wake.run();
        });
    }

    @Override
    public SampleInbox inbox() {
        return inbox;
    }

    @Override
    public StageWork work() {
        return work;
    }

    @Override
    public void accept(Sample sample) {
        Loader.requireSize(sample, channels);
        if (resumedAt != null && sample.time().compareTo(resumedAt) <= 0) {
            behindCheckpoint = sample.time().compareTo(resumedAt) < 0;
            return;
        }
        if (lastTime != null) {
            Loader.requireLater(sample, lastTime);
        }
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
        return stopped || (over && waiting == null);
    }

    @Override
    public boolean endsWithInput() {
        return false;
    }

    @Override
    public Frame nextFrame() {
        Sample sample = Objects.requireNonNull(waiting);
        waiting = null;
        take(sample);
        double[] values = held.clone();
        Frame frame = new Frame(run, ++events, sample.time(), values, values, false);
        frame.elapsed = sample.time().minus(Objects.requireNonNull(start));
        frame.serial = serial++;
        return work.load(frame);
    }

    @Override
    public void tick() {
        work.meters.backlog(lastSample == null ? 0 : inbox.secondsAfter(lastSample));
    }

    @Override
    public void settle(@Nullable Throwable upstreamError) {
        if (behindCheckpoint && lastSample == null) {
            diagnostics.warn(Loader.behindCheckpoint(resumedAt));
        }
    }

    @Override
    public void release() {
        stopListener.dispose();
        work.meters.backlog(0);
        work.meters.flush();
    }

    @Override
    public @Nullable Object origin() {
        return lastSample == null ? null : lastSample.origin();
    }

    @Override
    public void exchange(State state) {
        start = state.optional(start);
        lastTime = state.optional(lastTime);
        events = state.exchange(events);
        state.exchange(held);
        if (state.isRestoring()) {
            resumedAt = lastTime;
        }
        run.exchange(state);
    }
}
