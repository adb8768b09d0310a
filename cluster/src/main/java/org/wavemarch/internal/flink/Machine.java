package org.wavemarch.internal.flink;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Message;
import org.wavemarch.internal.broker.RepeatableIntake;
import org.wavemarch.internal.pipeline.DirectRun;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * One machine of a fleet, from its records to its readings. These depend on nothing but the records, in their order,
 * and no record makes it throw. Not thread-safe.
 */
final class Machine {
    /** The version of {@link #save}'s bytes, which savepoints keep. The run's checkpoint inside has its own. */
    private static final int STATE_VERSION = 1;

    private final Model model;
    private final Rules rules;
    private final Diagnostics diagnostics;
    private RepeatableIntake intake;
    private @Nullable DirectRun run;
    private Time last = Time.ZERO;

    /**
     * A machine at rest, or as it was saved.
     *
     * @throws InvalidInputException if the bytes are from another model or a later release
     */
    Machine(Model model, Rules rules, Diagnostics diagnostics, byte @Nullable [] saved) {
        this.model = model;
        this.rules = rules;
        this.diagnostics = diagnostics;
        intake = rules.intake(model.channels(), diagnostics);
        if (saved != null) {
            exchange(State.restoring(saved));
        }
    }

    /** Takes a record. What the receiver throws is no fault of the machine's, and passes through. */
    void take(Message message, Consumer<Reading> receiver) {
        try {
            intake.offer(message);
        } catch (RuntimeException failure) {
            // As when a clock has been set back so often that its shift outgrows every time.
            intake = rules.intake(model.channels(), diagnostics);
            fail(failure);
        }
        for (Sample sample = intake.poll(); sample != null; sample = intake.poll()) {
            advance(sample, receiver);
        }
    }

    /** After a pause there is a new run with its own grid of steps, so a jump of any length costs nothing. */
    private void advance(Sample sample, Consumer<Reading> receiver) {
        if (run != null && sample.time().minus(last) > rules.maxGap()) {
            diagnostics.fault(
                    "gap", "The input paused from t=" + last + " to t=" + sample.time() + "; restarting from rest.");
            compute(run, run::end, receiver);
            run = null;
        }
        last = sample.time();
        DirectRun current = run == null ? new DirectRun(model, diagnostics, null) : run;
        run = current;
        compute(current, () -> current.accept(sample), receiver);
    }

    private void compute(DirectRun current, Runnable input, Consumer<Reading> receiver) {
        Reading reading = guarded(() -> {
            input.run();
            return current.poll();
        });
        while (reading != null) {
            receiver.accept(reading);
            reading = guarded(current::poll);
        }
    }

    private @Nullable Reading guarded(Supplier<@Nullable Reading> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            fail(failure);
            return null;
        }
    }

    private void fail(RuntimeException failure) {
        run = null;
        String cause = failure.getMessage() == null ? failure + "." : failure.getMessage();
        diagnostics.fault("machine", "Its run failed, and starts from rest with the next sample. " + cause);
    }

    byte[] save() {
        State state = State.saving();
        exchange(state);
        return state.bytes();
    }

    private void exchange(State state) {
        if (state.exchange(STATE_VERSION) > STATE_VERSION) {
            throw new InvalidInputException("A later release saved the fleet's state. Use that release's job jar.");
        }
        String maker =
                model.engine() + " " + EngineModel.engineOf(model).facts().fingerprint();
        if (!state.exchange(maker).equals(maker)) {
            throw new InvalidInputException("The fleet's saved state is from another model. Give the scenario or the"
                    + " compiled model that it ran, or start without the savepoint.");
        }
        intake.exchange(state);
        last = state.exchange(last);
        byte[] running =
                state.resizable(run == null ? new byte[0] : run.checkpoint().state());
        if (state.isRestoring() && running.length > 0) {
            run = new DirectRun(model, diagnostics, Checkpoint.of(running, null));
        }
    }
}
