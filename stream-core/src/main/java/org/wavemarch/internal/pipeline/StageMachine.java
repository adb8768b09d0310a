package org.wavemarch.internal.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Step;

/** The history, solve or probes operator: one output for each step, and a refusal of steps out of turn. */
final class StageMachine<O> implements Machine<Step, O> {
    private static final String KEEP_ORDER =
            "Do not drop or reorder steps between the stages; filter the readings instead.";

    private final Stage stage;
    private final StageWork work;
    private final Action<O> action;
    private final Runnable wake;
    private @Nullable Frame held;
    private @Nullable Frame previous;
    private long expectedSerial;
    private boolean ended;

    /** The stage's part of {@link StageWork}. */
    interface Action<O> {
        O apply(StageWork work, Frame frame);
    }

    StageMachine(Stage stage, StageWork work, Action<O> action, Runnable wake) {
        this.stage = stage;
        this.work = work;
        this.action = action;
        this.wake = wake;
    }

    @Override
    public void accept(Step step) {
        Stage before = stage.before();
        if (!(step instanceof Frame frame) || frame.passed != before) {
            throw new IllegalStateException(stage.operator + "() needs steps straight from " + before.operator
                    + "(), each once. Chain boundaryData, history, solve and probes in that order.");
        }
        if (frame.serial != expectedSerial++) {
            throw new IllegalStateException(stage.operator + "() got " + frame + " out of turn. " + KEEP_ORDER);
        }
        held = frame;
    }

    @Override
    public boolean ready() {
        if (held != null && previous != null && previous.dropped && previous.passed == Stage.HISTORY) {
            throw new IllegalStateException("solve() never got " + previous + ". " + KEEP_ORDER);
        }
        // The feedback edge: the history of a step needs the solution of the one before.
        return held != null && (previous == null || previous.passed != Stage.HISTORY);
    }

    @Override
    public boolean waiting() {
        return held != null;
    }

    @Override
    public O next() {
        Frame frame = Objects.requireNonNull(held);
        held = null;
        O output = action.apply(work, frame);
        if (stage == Stage.HISTORY) {
            previous = frame;
            frame.onSolved = wake;
        }
        frame.passed = stage;
        if (stage == Stage.SOLVE) {
            Objects.requireNonNull(frame.onSolved).run();
            frame.onSolved = null;
        }
        return output;
    }

    @Override
    public void endInput() {
        ended = true;
    }

    @Override
    public boolean finished() {
        return ended;
    }

    @Override
    public void release() {
        work.meters.flush();
        held = null;
        previous = null;
    }
}
