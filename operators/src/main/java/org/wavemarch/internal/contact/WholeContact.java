package org.wavemarch.internal.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.RecordEngine;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;

/** Collects a run's steps, and then settles their contact together, by {@link SpaceTimeUzawa}. */
final class WholeContact implements RecordEngine {
    /** The work grows with the square of the steps, so beyond this even a small mesh takes days. */
    static final int MOST_STEPS = 20_000;

    /** The matrices need the rest. */
    private static final double SHARE_OF_HEAP = 0.3;

    private final ContactMarch engine;
    private final Facts facts;
    private final long mostSteps;

    WholeContact(ContactMarch engine) {
        this.engine = engine;
        facts = engine.facts("whole");
        Layout layout = engine.march.system().layout();
        mostSteps = mostSteps(stepBytes(layout.columns(), layout.unknowns(), engine.bounds.nodes()));
    }

    /** What one step of the record takes: its values, its past and its reactions. */
    static long stepBytes(int columns, int unknowns, int nodes) {
        return 400 + (long) Float.BYTES * (columns + unknowns) + (long) Double.BYTES * nodes;
    }

    private static long mostSteps(long stepBytes) {
        return (long) Math.min(
                MOST_STEPS, SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory() / (double) stepBytes);
    }

    private void requireRoom(long steps) {
        if (steps > mostSteps) {
            throw new InvalidInputException("time.solver: whole holds the whole run, and takes at most " + mostSteps
                    + " steps of this one. End it sooner, or use the solver march, which gives the same answer.");
        }
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return engine.march.start();
    }

    @Override
    public Flux<Reading> readings(Flux<Step> loaded, Settings settings) {
        return Flux.defer(() -> {
            requireRunnable(settings);
            return RecordEngine.afterRecord(
                    settings,
                    loaded.<List<Frame>>collect(ArrayList::new, (steps, step) -> keep(steps, (Frame) step)),
                    this::solve);
        });
    }

    private void requireRunnable(Settings settings) {
        if (settings.checkpointReceiver != null || settings.resume != null) {
            throw new InvalidInputException("time.solver: whole solves all steps at once, and has no checkpoints. Run"
                    + " it without, or use the solver march.");
        }
        if (Double.isFinite(settings.end)) {
            requireRoom(Math.round(settings.end / facts().step()));
        } else if (facts().channels().isEmpty()) {
            throw new InvalidInputException("time.solver: whole solves all steps at once, so it cannot take an endless"
                    + " run. Give it a time.end, or stream with the solver march.");
        }
    }

    private void keep(List<Frame> steps, Frame frame) {
        requireRoom(frame.index());
        if (frame.startsRun() && !steps.isEmpty()) {
            throw new InvalidInputException("time.solver: whole needs one unbroken record, but the run starts again in "
                    + frame + ". Use the solver march.");
        }
        steps.addAll(frame.leadIn());
        steps.add(frame);
    }

    private Flux<Reading> solve(List<Frame> steps, BooleanSupplier halted) {
        return Flux.<List<Reading>, SpaceTimeUzawa>generate(
                        () -> new SpaceTimeUzawa(engine, steps), (iteration, sink) -> {
                            if (iteration.isDone() || halted.getAsBoolean()) {
                                sink.complete();
                            } else {
                                sink.next(iteration.advance(halted));
                            }
                            return iteration;
                        })
                .concatMapIterable(readings -> readings, 1);
    }
}
