package org.wavemarch.internal.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Step;
import org.wavemarch.stream.Time;
import reactor.core.Disposable;

/** The boundary data operator: turns samples into loaded frames, and decides where a run starts and ends. */
abstract class Loader implements Machine<Sample, Step> {
    final StageWork work;
    final Diagnostics diagnostics;
    final SampleInbox inbox;
    final List<Channel> channels;

    /** The last sample that was taken, and the time of the last that the state covers. */
    @Nullable
    Sample lastSample;

    @Nullable
    Time lastTime;

    private final Disposable stopListener;
    private volatile boolean stopped;
    private @Nullable Time resumedAt;
    private boolean behindCheckpoint;
    private long serial;

    Loader(Engine engine, Settings settings, Runnable wake) {
        channels = engine.facts().channels();
        diagnostics = settings.diagnostics;
        work = new StageWork(engine.facts(), diagnostics);
        inbox = new SampleInbox(settings.maxLag);
        stopListener = settings.onStop(() -> {
            stopped = true;
            wake.run();
        });
    }

    static Loader of(Engine engine, Settings settings, Runnable wake) {
        return engine.takesEvents() ? new EventLoader(engine, settings, wake) : new Stepper(engine, settings, wake);
    }

    /** Takes a sample that is later than all before it, and than any checkpoint. */
    abstract void acceptNew(Sample sample);

    abstract Frame makeFrame();

    /** Whether the end of the input frees frames that a longer input would have made differently. */
    abstract boolean endsWithInput();

    abstract void exchange(State state);

    @Override
    public final void accept(Sample sample) {
        if (sample.size() != channels.size()) {
            throw new InvalidInputException("The sample at t=" + sample.time() + " has " + sample.size()
                    + " values. Give one for each of the model's " + channels.size() + " channels.");
        }
        if (resumedAt != null && sample.time().compareTo(resumedAt) <= 0) {
            behindCheckpoint = sample.time().compareTo(resumedAt) < 0;
        } else if (lastTime != null && sample.time().minus(lastTime) <= 0) {
            throw new InvalidInputException("The sample at t=" + sample.time() + " follows one at t=" + lastTime
                    + ". Sample times must rise: sort or filter them first.");
        } else {
            acceptNew(sample);
        }
    }

    final Frame nextFrame() {
        Frame frame = makeFrame();
        frame.serial = serial++;
        return work.load(frame);
    }

    @Override
    public final Step next() {
        Frame frame = nextFrame();
        frame.passed = Stage.BOUNDARY_DATA;
        return frame;
    }

    final boolean isStopped() {
        return stopped;
    }

    /** Ignores the samples up to a time from now on. */
    final void resumeAfter(@Nullable Time time) {
        resumedAt = time;
    }

    /** The source's mark on the last sample that the saved state covers. */
    @Nullable
    Object origin() {
        return lastSample == null ? null : lastSample.origin();
    }

    @Override
    public final void tick() {
        work.meters.backlog(lastSample == null ? 0 : inbox.secondsAfter(lastSample));
    }

    @Override
    public void settle(@Nullable Throwable upstreamError) {
        if (behindCheckpoint && lastSample == null) {
            diagnostics.warn("All the input lies before the checkpoint, which is at t=" + resumedAt
                    + ", so none of it was used. If it is another recording, start afresh with another checkpoint.");
        }
    }

    @Override
    public final void release() {
        stopListener.dispose();
        work.meters.backlog(0);
        work.meters.flush();
    }
}
