package org.wavemarch.internal.flink;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.io.Inputs;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.io.Outputs;
import org.wavemarch.io.ReadingSink;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import reactor.core.publisher.Flux;

/** The {@code sweep} command. The client plans and combines, which needs no assembly, so all files are its own. */
@Command(name = "sweep", description = "Solve a scenario's frequencies on the task managers.")
final class SweepJob implements Jobs.Job {
    private final Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), Jobs::warn);

    @Parameters(paramLabel = "SCENARIO", description = "The scenario's JSON file.")
    private Path file = Path.of("");

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "A .wmr file for the compiled model, or a .csv, .jsonl or .wav file for a run's rows.")
    private Path output = Path.of("");

    @Option(names = "--input", paramLabel = "FILE", description = "A run's .csv, .jsonl or .wav file.")
    private @Nullable Path input;

    @Mixin
    private RecordOptions records = new RecordOptions();

    @Option(names = "--end", paramLabel = "SECONDS", description = "Overrides time.end.")
    private @Nullable Double end;

    @Option(
            names = "--one-thread",
            description = "Solve on one thread in each slot, for task managers with a slot for each core.")
    private boolean oneThread;

    @Override
    public void run(StreamExecutionEnvironment flink) throws Exception {
        if (Responses.isCompiled(file)) {
            throw new InvalidInputException(
                    file + " is compiled already. Sweep its scenario, or run it with wavemarch run.");
        }
        if (end != null && !(end > 0 && Double.isFinite(end))) {
            throw new InvalidInputException("--end must be a positive number of seconds, not " + end + ".");
        }
        ScenarioDetails scenario = ScenarioDetails.load(file);
        if (scenario.probeNames().isEmpty()) {
            throw new InvalidInputException(
                    file + " has no probe, so there is nothing to write. Add a point in \"probes\".");
        }
        boolean compiling = checkOutput(scenario);
        Jobs.warnOf(scenario);
        SweepOrder order =
                new SweepOrder(Shipment.of(scenario.files()), end == null ? Double.NaN : end, compiling, new byte[0]);
        if (compiling) {
            compile(flink, scenario, order).write(output);
        } else {
            writeRows(flink, scenario, order);
        }
        Jobs.say("Wrote " + output + ".");
    }

    /** Finds out now what would lose the result at the end. Returns whether the output is a compiled model. */
    private boolean checkOutput(ScenarioDetails scenario) throws IOException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(".wmr", ".csv", ".tsv", ".jsonl", ".wav").noneMatch(name::endsWith)) {
            throw new InvalidInputException(
                    "--output " + output + " gives no format. End it in .wmr, .csv, .jsonl or .wav.");
        }
        Path folder = output.toAbsolutePath().resolveSibling("");
        if (Files.isDirectory(output)
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(output) ? output : folder)) {
            throw new InvalidInputException("--output " + output + " cannot be written. Name a file in a folder that"
                    + " exists on this machine, and check its permissions.");
        }
        for (Path read : Stream.concat(scenario.files().stream(), Stream.ofNullable(input))
                .toList()) {
            if (Files.exists(output) && Files.exists(read) && Files.isSameFile(read, output)) {
                throw new InvalidInputException(
                        "--output " + output + " would overwrite a file that the sweep reads. Name another file.");
            }
        }
        return name.endsWith(".wmr");
    }

    private void writeRows(StreamExecutionEnvironment flink, ScenarioDetails scenario, SweepOrder order)
            throws Exception {
        OutputOptions options =
                OutputOptions.of(scenario.probeNames(), scenario.step()).withDiagnostics(diagnostics);
        Queue<Sample> read = new ConcurrentLinkedQueue<>();
        Sweep.Plan<List<Reading>> plan =
                order.sweep(scenario, diagnostics).plan(samples(scenario).doOnNext(read::add));
        Jobs.say("Solving " + plan.frequencies() + " frequencies, and skipping " + plan.skipped() + ".");
        List<Reading> rows;
        if (plan.frequencies() == 0) {
            rows = plan.combine(List.of());
        } else {
            try (Farm farm =
                    new Farm(flink, order.with(List.copyOf(read)), 0, new int[] {plan.frequencies()}, oneThread)) {
                rows = farm.result(0, plan);
            }
        }
        try (ReadingSink sink = Outputs.file(output, options)) {
            rows.forEach(sink::write);
        }
    }

    private Flux<Sample> samples(ScenarioDetails scenario) {
        if (scenario.channels().isEmpty() != (input == null)) {
            throw new InvalidInputException(
                    input == null
                            ? "The scenario reads channels. Name their file with --input, or compile it to a .wmr file."
                            : "--input would go unread, since the scenario has no channel. Leave it out.");
        }
        if (input == null) {
            return Flux.empty();
        }
        if (Inputs.isLive(input) || input.toString().matches("-|(?i)(mqtt|kafka)s?:/.*")) {
            throw new InvalidInputException("A sweep needs its whole input first, so --input must be a file. For live"
                    + " input, compile the scenario to a .wmr file, and run that on the response engine.");
        }
        return Inputs.file(input, records.checked(scenario.channels()).withDiagnostics(diagnostics));
    }

    /** Sweeps ever longer windows until the responses die out in one. A job takes as many as its lots have room for. */
    private Responses compile(StreamExecutionEnvironment flink, ScenarioDetails scenario, SweepOrder order)
            throws Exception {
        scenario.compileObstacle().ifPresent(reason -> {
            throw new InvalidInputException(
                    file + " cannot be compiled: " + reason + ". Sweep a run of it to a .csv file.");
        });
        if (input != null) {
            throw new InvalidInputException(
                    "--input would go unread, since a compiled model serves any input. Leave it out.");
        }
        Sweep sweep = order.sweep(scenario, diagnostics);
        for (int attempt = 0; ; ) {
            List<Sweep.Plan<Optional<Responses>>> plans = new ArrayList<>(List.of(Responses.plan(sweep, attempt)));
            while (4 * plans.get(plans.size() - 1).frequencies() <= Farm.MOST_LOTS) {
                plans.add(Responses.plan(sweep, attempt + plans.size()));
            }
            int[] frequencies = plans.stream().mapToInt(Sweep.Plan::frequencies).toArray();
            try (Farm farm = new Farm(flink, order, attempt, frequencies, oneThread)) {
                for (Sweep.Plan<Optional<Responses>> plan : plans) {
                    Jobs.say((attempt == 0 ? "Solving " : "The responses last longer. Solving ") + plan.frequencies()
                            + " frequencies.");
                    Optional<Responses> responses = farm.result(attempt++, plan);
                    if (responses.isPresent()) {
                        return responses.get();
                    }
                }
            }
        }
    }
}
