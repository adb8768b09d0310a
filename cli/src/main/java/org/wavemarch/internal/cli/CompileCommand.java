package org.wavemarch.internal.cli;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.cli.RunOptions.Engine;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.io.Outputs;
import org.wavemarch.io.ReadingSink;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Time;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wavemarch compile}. */
@Command(name = "compile", description = "Save a scenario's impulse responses, which run takes in its place.")
final class CompileCommand implements Runnable {
    static final String EXTENSION = ".wmr";

    @Parameters(paramLabel = "SCENARIO", description = "The scenario's JSON file, or a compiled model to export.")
    private Path file = Path.of("");

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description =
                    "The compiled model; or a .wav or .csv file of the responses. May repeat. Default: the scenario's name with .wmr.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "What finds the responses: march, sweep, or auto (the default).")
    private Engine engine = Engine.AUTO;

    @Mixin
    private CompressionArgument compression = new CompressionArgument();

    private final Console console;

    CompileCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (engine == Engine.RESPONSE) {
            throw new InvalidInputException(
                    "--engine response runs a compiled model, and cannot make one. Use march or sweep.");
        }
        Problem problem = Problem.load(file, compression);
        problem.compileObstacle().ifPresent(reason -> {
            throw new InvalidInputException(file + " cannot be compiled: " + reason + ". Run the scenario itself.");
        });
        List<Path> targets = outputs.isEmpty()
                ? List.of(Path.of(file.toString().replaceFirst("\\.\\w+$", "") + EXTENSION))
                : outputs;
        FileGuard guard = new FileGuard(problem.files());
        for (Path target : targets) {
            guard.claim("--output", target);
            if ("json".equals(extension(target))) {
                throw new InvalidInputException(
                        "--output " + target + ": a compiled model is not JSON. End its name in " + EXTENSION + ".");
            }
        }
        problem.warnings().forEach(console::warn);
        if (!problem.monitor().levelNames().isEmpty()
                || !problem.monitor().alarms().isEmpty()) {
            console.warn(
                    "A compiled model holds no levels or alarms. For those, run the scenario with --engine response.");
        }
        boolean sweeps =
                !problem.compiled() && (engine == Engine.SWEEP || (engine == Engine.AUTO && problem.sweepsResponses()));
        Progress assembling = new Progress("Assembling", console, System::nanoTime);
        Model model = sweeps
                ? problem.sweep().assemble(assembling)
                : problem.assembler().apply(assembling);
        Responses responses = Responses.of(
                model,
                new Progress((sweeps ? "Sweeping" : "Marching") + " the impulse responses", console, System::nanoTime));
        for (Path target : targets) {
            if (List.of("wav", "csv", "jsonl").contains(String.valueOf(extension(target)))) {
                export(responses, model, target);
            } else {
                responses.write(target);
            }
            console.say("Wrote " + target + ": " + model.channels().size() + " x "
                    + model.probeNames().size() + " responses of " + responses.impulseResponse(0, 0).length
                    + " steps.");
        }
    }

    private static @Nullable String extension(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : null;
    }

    /** One track for each pair: all the probes of the first channel, then those of the next. */
    private void export(Responses responses, Model model, Path target) {
        List<String> names = new ArrayList<>();
        List<double[]> tracks = new ArrayList<>();
        for (int channel = 0; channel < model.channels().size(); channel++) {
            for (int probe = 0; probe < model.probeNames().size(); probe++) {
                names.add(model.channels().get(channel).name() + ">"
                        + model.probeNames().get(probe));
                tracks.add(responses.impulseResponse(channel, probe));
            }
        }
        OutputOptions options = OutputOptions.of(names, model.step())
                .withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), console::warn));
        try (ReadingSink sink = Outputs.file(target, options)) {
            for (int lag = 0; lag < tracks.get(0).length; lag++) {
                int at = lag;
                Time time = Time.of((lag - Responses.IMPULSE_INDEX) * model.step());
                sink.write(Reading.of(
                        time,
                        names,
                        tracks.stream().mapToDouble(track -> track[at]).toArray()));
            }
        }
    }
}
