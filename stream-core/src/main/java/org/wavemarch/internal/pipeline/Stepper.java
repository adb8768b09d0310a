package org.wavemarch.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.resample.BandWatch;
import org.wavemarch.internal.resample.Clock;
import org.wavemarch.internal.resample.Signals;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Resamples the samples to equal steps, and decides where a run starts, restarts and ends.
 *
 * <p>A run is a series of stretches, each of which starts from rest. A gap or a skip ends one and begins the next.
 */
final class Stepper extends Loader {
    /** The channel values kept: enough for the lead-in, and to report those at a step's own end. */
    private static final int RECENT = Engine.LEAD + 2;

    private final Engine engine;
    private final Engine.Facts facts;
    private final BandWatch bandWatch;
    private final double maxGap;
    private final long lastStep;
    private final double[][] recent = new double[RECENT][];
    private Clock clock;
    private @Nullable Signals signals;
    private Engine.@Nullable Run run;
    private @Nullable Sample nextStretch;
    private long stretchStart;
    private long nextStep;
    private int primed;
    private boolean inputEnded;

    Stepper(Engine engine, Settings settings, Runnable wake) {
        super(engine, settings, wake);
        this.engine = engine;
        facts = engine.facts();
        bandWatch = new BandWatch(facts.channels(), facts.step(), facts.usableHertz(), diagnostics);
        maxGap = settings.maxGap;
        lastStep = Math.round(settings.end / facts.step());
        clock = new Clock(Time.ZERO, facts.step());
    }

    @Override
    void acceptNew(Sample sample) {
        if (signals == null || lastTime == null) {
            clock = new Clock(sample.time(), facts.step());
            begin(sample);
            return;
        }
        double pause = sample.time().minus(lastTime);
        if (inbox.skippedToLast() || pause > maxGap) {
            String cause = inbox.skippedToLast() ? "The engine fell behind and skipped" : "The input paused";
            diagnostics.fault(
                    "gap", cause + " from t=" + lastTime + " to t=" + sample.time() + "; restarting from rest.");
            work.meters.countGap();
            signals.end();
            nextStretch = sample;
        } else {
            take(signals, sample);
        }
    }

    private void begin(@Nullable Sample first) {
        stretchStart = first == null ? 0 : clock.stepAtOrAfter(first.time());
        nextStep = stretchStart + 1;
        primed = 0;
        run = engine.start();
        signals = new Signals(facts.channels(), clock, stretchStart, bandWatch, diagnostics);
        if (first != null) {
            take(signals, first);
        }
    }

    private void take(Signals into, Sample sample) {
        into.add(sample);
        lastTime = sample.time();
        lastSample = sample;
    }

    @Override
    public void endInput() {
        inputEnded = true;
        if (signals == null) {
            begin(null);
        }
        Objects.requireNonNull(signals).end();
    }

    private void restartIfDue() {
        if (nextStretch != null && pastInput()) {
            begin(nextStretch);
            nextStretch = null;
        }
    }

    @Override
    public boolean ready() {
        restartIfDue();
        if (signals == null || nextStep > lastStep) {
            return false;
        }
        while (primed < RECENT - 1 && signals.ready()) {
            pull(signals);
            primed++;
        }
        return signals.ready();
    }

    @Override
    public boolean finished() {
        restartIfDue(); // The next stretch may lie beyond the end.
        return isStopped() || nextStep > lastStep || (inputEnded && endsWithInput() && pastInput());
    }

    /** Whether the run has no end of its own. Without channels or samples it goes on for ever. */
    @Override
    boolean endsWithInput() {
        return lastStep == Long.MAX_VALUE
                && (lastTime != null || !facts.channels().isEmpty());
    }

    private boolean pastInput() {
        return lastTime == null || nextStep > clock.stepAtOrBefore(lastTime);
    }

    private void pull(Signals from) {
        // Beyond the input a channel is silent if any step reports from there. Otherwise it is only interpolated
        // through, and a drop to zero would ring back into the last steps.
        boolean silent =
                inputEnded && !endsWithInput() && (lastTime == null || lastStep > clock.stepAtOrBefore(lastTime));
        for (int i = 1; i < RECENT; i++) {
            recent[i - 1] = recent[i];
        }
        recent[RECENT - 1] = from.next(silent);
    }

    @Override
    Frame makeFrame() {
        pull(Objects.requireNonNull(signals));
        Engine.Run current = Objects.requireNonNull(run);
        long index = nextStep++;
        double[] present = recent[RECENT - 1 - Engine.LEAD];
        Frame frame = new Frame(current, index, clock.timeOf(index), present, recent[RECENT - 1], false);
        if (index == stretchStart + 1) {
            List<Frame> leadIn = new ArrayList<>();
            for (int i = 0; i < RECENT - 1; i++) {
                long early = stretchStart - Engine.LEAD + i;
                leadIn.add(new Frame(current, early, clock.timeOf(early), recent[i], recent[i], true));
            }
            frame.leadIn = leadIn;
        }
        return frame;
    }

    @Override
    public void settle(@Nullable Throwable upstreamError) {
        super.settle(upstreamError);
        bandWatch.judge();
    }

    @Override
    @Nullable
    Object origin() {
        return nextStretch == null ? super.origin() : nextStretch.origin();
    }

    @Override
    void exchange(State state) {
        if (!state.exchange(signals != null)) {
            return;
        }
        clock = new Clock(state.exchange(clock.start()), facts.step());
        lastTime = state.optional(lastTime);
        stretchStart = state.exchange(stretchStart);
        nextStep = state.exchange(nextStep);
        primed = state.exchange(primed);
        inputEnded = state.exchange(inputEnded);
        exchangeNextStretch(state);
        if (state.isRestoring()) {
            resumeAfter(nextStretch == null ? lastTime : nextStretch.time());
            run = engine.start();
            signals = new Signals(facts.channels(), clock, stretchStart, bandWatch, diagnostics);
        }
        for (int i = 0; i < RECENT; i++) {
            recent[i] = state.resizable(recent[i] == null ? new double[0] : recent[i]);
        }
        Objects.requireNonNull(signals).exchange(state);
        Objects.requireNonNull(run).exchange(state);
    }

    private void exchangeNextStretch(State state) {
        Time time = state.optional(nextStretch == null ? null : nextStretch.time());
        if (time != null) {
            double[] values = new double[facts.channels().size()];
            if (nextStretch != null) {
                Arrays.setAll(values, nextStretch::value);
            }
            state.exchange(values);
            if (state.isRestoring()) {
                nextStretch = Sample.of(time, values);
            }
        }
    }
}
