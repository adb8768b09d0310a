package org.wavemarch.internal.cli;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** One run from end to end: check all that can be checked, assemble, stream, and sum up. */
final class Run {
    private final Scenario scenario;
    private final RunOptions options;
    private final Console console;
    private final Diagnostics diagnostics;
    private final OptionalDouble end;

    Run(Scenario scenario, RunOptions options, Console console) {
        this.scenario = scenario;
        this.options = options;
        this.console = console;
        this.diagnostics = Diagnostics.of(RunRecord.registry(), console::warn);
        this.end = options.end == null ? scenario.end() : OptionalDouble.of(options.end);
    }

    /** Runs on the input that the options name, or else on the command's own. */
    void execute(Feed builtIn) {
        if (scenario.probeNames().isEmpty()) {
            throw new InvalidInputException(
                    "The scenario has no probes, so the run would write nothing. Add some, as in \"probes\": {\"mic\": [0, 0, 2]}.");
        }
        if (end.isPresent() && end.getAsDouble() < scenario.step() / 2) {
            throw new InvalidInputException(
                    "--end leaves no room for one step of " + scenario.step() + " s. Give a later end, in seconds.");
        }
        try (Feed feed =
                options.input.feed(scenario.channels(), builtIn, options.brokers.forInput(), diagnostics, console)) {
            run(feed);
        }
    }

    private void run(Feed feed) {
        Targets targets = targets(feed);
        scenario.warnings().forEach(console::warn);
        if (end.isEmpty() && scenario.channels().isEmpty()) {
            console.say("With neither an input nor an end, this run goes on until it is stopped.");
        }
        if (options.engine == RunOptions.Engine.AUTO) {
            console.say("Engine: march, since it is the only one in this version.");
        }
        long start = System.nanoTime();
        Model model = assemble(feed);
        RunRecord record = new RunRecord(model, diagnostics, (System.nanoTime() - start) / 1e9);
        console.say(record.describeModel());
        try (StopSignal stop = new StopSignal()) {
            try (feed;
                    targets) {
                targets.open();
                stream(feed, model, targets, record, stop);
                targets.replaceOldFiles();
            } finally {
                record.warnOfFaults();
                if (options.report != null) {
                    record.write(options.report);
                }
            }
            console.say(record.describeRun());
        }
    }

    private Targets targets(Feed feed) {
        FileGuard guard = new FileGuard(
                Stream.concat(scenario.files().stream(), feed.files().stream()).toList());
        if (options.report != null) {
            guard.claim("--report", options.report);
        }
        OutputOptions columns =
                OutputOptions.of(scenario.probeNames(), scenario.step()).withDiagnostics(diagnostics);
        return new Targets(options.outputs, columns, options.brokers.forOutput(), guard, console);
    }

    private Model assemble(Feed feed) {
        Model model = scenario.assemble(new Progress("Assembling", console, System::nanoTime))
                .withDiagnostics(diagnostics);
        return options.live.apply(options.end == null ? model : model.withEnd(options.end), feed, console);
    }

    private void stream(Feed feed, Model model, Targets targets, RunRecord record, StopSignal stop) {
        // Rows on standard output show the progress themselves, and live input sets its own pace.
        DoubleConsumer progress = targets.usesStandardOutput() || feed.live()
                ? fraction -> {}
                : new Progress("Running", console, System::nanoTime);
        double steps = end.orElse(Double.POSITIVE_INFINITY) / model.step();
        feed.samples()
                .transform(model.stoppingOn(stop.requested()).readings())
                .doOnNext(reading -> {
                    targets.write(reading);
                    progress.accept((double) record.countStep() / steps);
                })
                .blockLast();
    }
}
