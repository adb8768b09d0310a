package org.wavemarch.internal.sweep;

import io.micrometer.core.instrument.Counter;
import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.internal.pipeline.WholeChain;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One subscription to a sweep: its frequencies one by one, so that one matrix is held at a time, and then its rows. */
final class SweepRun {
    /** Saving takes ever longer as the frequencies add up, and may take this share of the time. */
    private static final int TIME_OVER_SAVING = 20;

    private final SweepEngine engine;
    private final Settings settings;
    private final List<double[]> solved = new ArrayList<>();
    private volatile boolean stopped;
    private double source;
    private int emitted;
    private long nextSave;

    SweepRun(SweepEngine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    void stop() {
        stopped = true;
    }

    Flux<Reading> readings(Recording recording) {
        SweepPlan<List<Reading>> plan =
                RunPlanner.plan(engine.setup.outline(), recording, engine.setup.accuracy(), settings.diagnostics);
        source = plan.source();
        if (settings.resume != null) {
            exchange(State.restoring(settings.resume.state()));
            if (solved.removeIf(part -> !plan.owns(part))) {
                settings.diagnostics.warn(
                        "The checkpoint is from a release that chose other frequencies, so the sweep starts again.");
            }
        }
        counter("skipped").increment(plan.skipped());
        counter("resumed").increment(solved.size());
        Counter counter = counter("solved");
        save();
        return Flux.range(solved.size(), plan.frequencies() - solved.size())
                .takeWhile(frequency -> !stopped)
                .map(frequency -> plan.solve(engine, frequency))
                .doOnNext(part -> {
                    solved.add(part);
                    counter.increment();
                    engine.setup.progress().accept((double) solved.size() / plan.frequencies());
                    if (System.nanoTime() - nextSave >= 0 || solved.size() == plan.frequencies()) {
                        save();
                    }
                })
                .thenMany(Flux.defer(() -> stopped ? Flux.empty() : rows(plan.combine(solved))))
                .concatWith(Mono.fromRunnable(this::save));
    }

    private Flux<Reading> rows(List<Reading> rows) {
        return Flux.fromIterable(rows.subList(emitted, rows.size()))
                .takeWhile(row -> !stopped)
                .doOnNext(row -> emitted++);
    }

    private Counter counter(String fate) {
        return Counter.builder("wavemarch.frequencies")
                .description("Frequencies of a sweep")
                .tag("fate", fate)
                .register(settings.diagnostics.registry());
    }

    private void save() {
        if (settings.checkpointReceiver != null) {
            long start = System.nanoTime();
            State state = State.saving();
            exchange(state);
            settings.checkpointReceiver.accept(Checkpoint.of(state.bytes(), null));
            nextSave = start
                    + Math.max(settings.checkpointInterval.toNanos(), TIME_OVER_SAVING * (System.nanoTime() - start));
        }
    }

    private void exchange(State state) {
        WholeChain.exchangeHeader(
                state,
                new WholeChain.Maker(engine.facts().engine(), engine.facts().fingerprint()));
        if (state.exchange(source) != source) {
            throw new InvalidInputException("The checkpoint is from a sweep with another input, end or accuracy. Run it"
                    + " as it was, with its whole input, or start afresh with another checkpoint file.");
        }
        emitted = state.exchange(emitted);
        for (int i = 0, count = state.exchange(solved.size()); i < count; i++) {
            if (state.isRestoring()) {
                solved.add(state.resizable(new double[0]));
            } else {
                state.resizable(solved.get(i));
            }
        }
    }
}
