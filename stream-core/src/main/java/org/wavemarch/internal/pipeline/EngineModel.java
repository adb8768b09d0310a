package org.wavemarch.internal.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.reactivestreams.Publisher;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;

/** The pipeline around any engine. */
public final class EngineModel implements Model {
    private static final int STEPS_HELD = 2;

    private final Engine engine;
    private final Settings settings;

    public EngineModel(Engine engine) {
        this(engine, new Settings());
    }

    private EngineModel(Engine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    /** The engine behind a model. */
    public static Engine engineOf(Model model) {
        return ((EngineModel) model).engine;
    }

    /** A model that runs as this one does, on another engine. */
    public Model withEngine(Engine other) {
        return new EngineModel(other, settings);
    }

    @Override
    public OptionalDouble end() {
        return Double.isFinite(settings.end) ? OptionalDouble.of(settings.end) : OptionalDouble.empty();
    }

    @Override
    public Function<Flux<Sample>, Flux<Reading>> readings() {
        if (engine instanceof RecordEngine whole) {
            Settings unstopped = settings.copy();
            unstopped.stop = null;
            return samples -> whole.readings(load(samples, unstopped).doOnNext(this::requirePlanned), settings);
        }

        return samples -> Pump.over(samples, settings.scheduler(), wake -> {
            Loader loader = Loader.of(engine, settings, wake);
            return new Pump.Parts<>(loader.inbox, new WholeChain(engine.facts(), settings, loader, wake));
        });
    }

    @Override
    public Function<Flux<Sample>, Flux<Step>> boundaryData() {
        requireCausal("has no separate stages. Use readings()");
        if (settings.checkpointReceiver != null || settings.resume != null) {
            throw new InvalidInputException("Checkpoints need all stages at the same step. Use readings().");
        }
        return samples -> load(samples, settings);
    }

    private Flux<Step> load(Flux<Sample> samples, Settings chosen) {
        return Pump.over(samples, chosen.scheduler(), wake -> {
            Loader loader = Loader.of(engine, chosen, wake);
            return new Pump.Parts<>(loader.inbox, loader);
        });
    }

    @Override
    public List<Double> stepTimes() {
        return engine instanceof RecordEngine whole ? whole.stepTimes() : List.of();
    }

    /** An input may run on by one mean step, as it would make no further row with equal steps either. */
    private void requirePlanned(Step step) {
        List<Double> times = stepTimes();
        if (!times.isEmpty() && Double.isInfinite(settings.end)) {
            double last = times.get(times.size() - 1);
            if ((double) step.index() * step() > last + Math.max(step(), last / times.size())) {
                throw new InvalidInputException("The input goes on beyond the last planned step, which ends " + last
                        + " s into the run. List more time.times, or give a time.end to leave out the rest.");
            }
        }
    }

    private void requireEqualSteps(String consequence) {
        if (!stepTimes().isEmpty()) {
            throw new InvalidInputException("A model with uneven steps " + consequence + ", or take equal steps.");
        }
    }

    private void requireCausal(String consequence) {
        requireEqualSteps(consequence);
        if (engine instanceof RecordEngine) {
            throw new InvalidInputException("The " + engine() + " engine solves all steps at once, so it " + consequence
                    + ", or the march or the response engine.");
        }
    }

    @Override
    public Function<Flux<Step>, Flux<Step>> history() {
        return stage(Stage.HISTORY, StageWork::history);
    }

    @Override
    public Function<Flux<Step>, Flux<Step>> solve() {
        Function<Flux<Step>, Flux<Step>> solve = stage(Stage.SOLVE, StageWork::solve);
        return steps -> solve.apply(steps.doOnDiscard(Frame.class, Frame::drop));
    }

    @Override
    public Function<Flux<Step>, Flux<Reading>> probes() {
        return stage(Stage.PROBES, StageWork::probe);
    }

    private <O> Function<Flux<Step>, Flux<O>> stage(Stage stage, StageMachine.Action<O> action) {
        requireCausal("has no separate stages. Use readings()");
        return steps -> Pump.over(steps, settings.scheduler(), wake -> {
            StageWork work = new StageWork(engine.facts(), settings.diagnostics);
            return new Pump.Parts<>(Inbox.holding(STEPS_HELD), new StageMachine<>(stage, work, action, wake));
        });
    }

    @Override
    public List<Channel> channels() {
        return engine.facts().channels();
    }

    @Override
    public List<String> probeNames() {
        return engine.facts().outputs();
    }

    @Override
    public double step() {
        return engine.facts().step();
    }

    @Override
    public double usableHertz() {
        return engine.facts().usableHertz();
    }

    @Override
    public String engine() {
        return engine.facts().engine();
    }

    @Override
    public String kernel() {
        return engine.facts().kernel();
    }

    @Override
    public int unknowns() {
        return engine.facts().unknowns();
    }

    @Override
    public long storedBytes() {
        return engine.facts().storedBytes();
    }

    @Override
    public Model withEnd(double seconds) {
        requirePositive("The end", seconds);
        List<Double> times = stepTimes();
        if (!times.isEmpty() && seconds > times.get(times.size() - 1) * (1 + 1e-12)) {
            throw new InvalidInputException("The end, " + seconds + " s, lies beyond the last planned step, at "
                    + times.get(times.size() - 1) + " s. Plan more steps in the scenario.");
        }
        return with(copy -> copy.end = seconds);
    }

    @Override
    public Model withScheduler(Scheduler scheduler) {
        return with(copy -> copy.scheduler = Objects.requireNonNull(scheduler, "scheduler"));
    }

    @Override
    public Model withDiagnostics(Diagnostics diagnostics) {
        return with(copy -> copy.diagnostics = Objects.requireNonNull(diagnostics, "diagnostics"));
    }

    @Override
    public Model skippingBeyond(double maxLagSeconds) {
        requireCausal("cannot skip. Use a recorded input");
        requirePositive("The longest lag", maxLagSeconds);
        return with(copy -> copy.maxLag = maxLagSeconds);
    }

    @Override
    public Model restartingAfter(double gapSeconds) {
        requireCausal("cannot restart after a gap. Use one run for each stretch");
        requirePositive("The longest gap", gapSeconds);
        return with(copy -> copy.maxGap = gapSeconds);
    }

    @Override
    public Model stoppingOn(Publisher<?> signal) {
        return with(copy -> copy.stop = Objects.requireNonNull(signal, "signal"));
    }

    @Override
    public Model checkpointing(Duration interval, Consumer<Checkpoint> receiver) {
        requireEqualSteps("has no checkpoints. Run it without");
        requirePositive("The interval between checkpoints", interval.toNanos() / 1e9);
        return with(copy -> {
            copy.checkpointInterval = interval;
            copy.checkpointReceiver = Objects.requireNonNull(receiver, "receiver");
        });
    }

    @Override
    public Model resuming(Checkpoint checkpoint) {
        requireEqualSteps("has no checkpoints. Run it without");
        WholeChain.requireFit(checkpoint, engine.facts());
        return with(copy -> copy.resume = checkpoint);
    }

    private Model with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new EngineModel(engine, copy);
    }

    public static void requirePositive(String what, double seconds) {
        if (!(seconds > 0)) {
            throw new InvalidInputException(what + " must be a positive number of seconds, not " + seconds + ".");
        }
    }
}
