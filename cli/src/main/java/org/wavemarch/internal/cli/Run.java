package org.wavemarch.internal.cli;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** One run from end to end: check all that can be checked, assemble, stream, and sum up. */
final class Run {
    private final Problem problem;
    private final RunOptions options;
    private final Console console;
    private final Diagnostics diagnostics;
    private final OptionalDouble end;
    private final Checkpoints checkpoints;

    Run(Problem problem, RunOptions options, Console console) {
        this.problem = problem;
        this.options = options;
        this.console = console;
        this.checkpoints = options.checkpoints();
        this.diagnostics = Diagnostics.of(RunRecord.registry(options.serve.newRegistry()), console::warn);
        this.end = options.end == null ? problem.end() : OptionalDouble.of(options.end);
    }

    /** Runs on the input that the options name, or else on the command's own. */
    void execute(Feed builtIn) {
        if (problem.probeNames().isEmpty()
                && (options.outputs.fields().isEmpty()
                        || !options.outputs.rows().isEmpty())) {
            throw new InvalidInputException(
                    "The scenario has no probes, so the run would write nothing. Add some, as in \"probes\": {\"mic\": [0, 0, 2]}.");
        }
        if (problem.isStationary()) {
            StationaryRules.verify(options);
        } else if (!problem.stepTimes().isEmpty()) {
            UnevenRules.verify(problem, options, end);
        } else if (end.isPresent() && end.getAsDouble() < problem.step() / 2) {
            throw new InvalidInputException(
                    "--end leaves no room for one step of " + problem.step() + " s. Give a later end, in seconds.");
        }
        EngineChoice engine = new EngineChoice(problem, options, end, checkpoints.engine(), console);
        try (Feed feed = options.input.feed(
                        problem.channels(),
                        builtIn,
                        checkpoints.forInput(options.brokers.forInput()),
                        diagnostics,
                        console);
                Results results = results(feed)) {
            run(engine, feed, results);
        }
    }

    private void run(EngineChoice engine, Feed feed, Results results) {
        problem.warnings().forEach(console::warn);
        if (end.isEmpty() && problem.channels().isEmpty() && !problem.isStationary()) {
            console.say("With neither an input nor an end, this run goes on until it is stopped.");
        }
        long start = System.nanoTime();
        Model model =
                checkpoints.apply(results.attach(assemble(engine, feed), feed.live()), feed, results::marks, console);
        RunRecord record = new RunRecord(model, diagnostics, (System.nanoTime() - start) / 1e9);
        console.say(record.describeModel());
        try (StopSignal stop = new StopSignal()) {
            try (feed;
                    results) {
                stream(feed, model, results, record, stop, engine.sweeps());
                results.finish(!(stop.isRequested() && checkpoints.saves()));
            } finally {
                record.warnOfFaults();
                if (options.report != null) {
                    record.write(options.report);
                }
            }
            console.say(record.describeRun());
            if (engine.sweeps() && stop.isRequested()) {
                console.warn("The sweep was stopped before its last row."
                        + (checkpoints.saves()
                                ? " The same command goes on from the checkpoint."
                                : " With --checkpoint FILE it could go on."));
            }
        }
    }

    private Results results(Feed feed) {
        FileGuard guard = new FileGuard(
                Stream.concat(problem.files().stream(), feed.files().stream()).toList());
        if (options.report != null) {
            guard.claim("--report", options.report);
        }
        checkpoints.claim(guard);
        return new Results(problem, options, checkpoints.marks(), guard, diagnostics, console);
    }

    private Model assemble(EngineChoice engine, Feed feed) {
        Model model = engine.assemble().withDiagnostics(diagnostics);
        if (engine.sweeps()) {
            return model;
        }
        Model ending = options.end == null ? model : model.withEnd(options.end);
        boolean restarts = problem.stepTimes().isEmpty()
                && problem.obstacle(ScenarioDetails::streamObstacle).isEmpty();
        return restarts ? options.live.apply(ending, feed, console) : ending;
    }

    private void stream(Feed feed, Model model, Results results, RunRecord record, StopSignal stop, boolean sweeps) {
        // Rows on standard output show the progress themselves, and live input sets its own pace.
        DoubleConsumer progress = results.usesStandardOutput() || feed.live() || sweeps || problem.isStationary()
                ? fraction -> {}
                : new Progress("Running", console, System::nanoTime);
        double steps = problem.rows(end.orElse(Double.POSITIVE_INFINITY));
        results.open(feed, sweeps)
                .transform(model.stoppingOn(stop.requested()).readings())
                .doOnNext(reading -> {
                    results.write(reading);
                    progress.accept((double) record.countStep() / steps);
                })
                .blockLast();
    }
}
