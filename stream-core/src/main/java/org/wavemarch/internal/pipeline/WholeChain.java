package org.wavemarch.internal.pipeline;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.scheduler.Schedulers;

/** All four stages as one machine. Between two steps nothing is in flight, so this is where checkpoints are made. */
public final class WholeChain implements Machine<Sample, Reading> {
    private static final int STATE_VERSION = 1;

    private final Engine.Facts facts;
    private final Loader loader;
    private final StageWork work;
    private final @Nullable Consumer<Checkpoint> receiver;
    private final Disposable timer;
    private volatile boolean due = true;
    private boolean changed = true;
    private boolean inLastSteps;

    /** Who made a checkpoint. */
    public record Maker(String engine, String fingerprint) {}

    WholeChain(Engine.Facts facts, Settings settings, Loader loader, Runnable wake) {
        this.facts = facts;
        this.loader = loader;
        this.work = loader.work;
        this.receiver = settings.checkpointReceiver;
        if (settings.resume != null) {
            State state = State.restoring(settings.resume.state());
            exchangeHeader(state, new Maker("", ""));
            loader.exchange(state);
        }
        long interval = settings.checkpointInterval.toNanos();
        Runnable remind = () -> {
            due = true;
            wake.run();
        };
        timer = receiver == null
                ? Disposables.disposed()
                : Schedulers.boundedElastic().schedulePeriodically(remind, interval, interval, TimeUnit.NANOSECONDS);
    }

    public static Maker makerOf(Checkpoint checkpoint) {
        return exchangeHeader(State.restoring(checkpoint.state()), new Maker("", ""));
    }

    static void requireFit(Checkpoint checkpoint, Engine.Facts facts) {
        Maker maker = makerOf(checkpoint);
        if (!maker.engine().equals(facts.engine())) {
            throw new InvalidInputException("The checkpoint is from the " + maker.engine() + " engine, not the "
                    + facts.engine() + " engine. Choose that engine, or start afresh with another checkpoint file.");
        }
        if (!maker.fingerprint().equals(facts.fingerprint())) {
            throw new InvalidInputException("The checkpoint is from another scenario. Run the scenario that made it,"
                    + " or start afresh with another checkpoint file.");
        }
    }

    /** Every saved state starts with this. */
    public static Maker exchangeHeader(State state, Maker maker) {
        if (state.exchange(STATE_VERSION) > STATE_VERSION) {
            throw new InvalidInputException("A later release made the checkpoint. Upgrade Wavemarch.");
        }
        return new Maker(state.exchange(maker.engine()), state.exchange(maker.fingerprint()));
    }

    @Override
    public boolean ready() {
        return loader.ready();
    }

    @Override
    public Reading next() {
        changed = true;
        return work.probe(work.solve(work.history(loader.nextFrame())));
    }

    @Override
    public boolean finished() {
        return loader.finished();
    }

    @Override
    public void accept(Sample sample) {
        changed = true;
        loader.accept(sample);
    }

    @Override
    public void endInput() {
        if (loader.endsWithInput()) {
            // The last steps are made without their look-ahead. A run that resumes with more input must redo them.
            save();
            inLastSteps = true;
        }
        loader.endInput();
    }

    @Override
    public void tick() {
        loader.tick();
        if (due) {
            due = false;
            save();
        }
    }

    @Override
    public void settle(@Nullable Throwable upstreamError) {
        loader.settle(upstreamError);
        save();
    }

    @Override
    public void release() {
        timer.dispose();
        loader.release();
    }

    private void save() {
        if (receiver != null && changed && !inLastSteps) {
            changed = false;
            receiver.accept(checkpoint());
        }
    }

    Checkpoint checkpoint() {
        State state = State.saving();
        exchangeHeader(state, new Maker(facts.engine(), facts.fingerprint()));
        loader.exchange(state);
        return Checkpoint.of(state.bytes(), loader.origin());
    }
}
