package org.wavemarch.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.spectrum.Amplification;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wavemarch spectrum}. */
@Command(
        name = "spectrum",
        description = "Write by how many dB the mesh amplifies the sources at each probe, by frequency.")
final class SpectrumCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario with an end, whose sources are pulses.")
    private Path file = Path.of("");

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "A .csv file, or - for standard output, which is the default.")
    private String output = "-";

    @Mixin
    private CompressionArgument compression = new CompressionArgument();

    private final Console console;

    SpectrumCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (Problem.isCompiled(file)) {
            throw new InvalidInputException(
                    file + " is a compiled model, which does not know its sources. Give its scenario instead.");
        }
        ScenarioDetails scenario = compression.applyTo(ScenarioDetails.load(file));
        boolean toFile = !output.equals("-");
        if (toFile) {
            if (output.contains("://") || !output.toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw new InvalidInputException(
                        "--output " + output + ": a spectrum is written as CSV. Name a .csv file, or - for a pipe.");
            }
            new FileGuard(scenario.files()).claim("--output", Usage.file("--output", output));
        }
        scenario.warnings().forEach(console::warn);
        Amplification spectrum = Amplification.of(
                scenario,
                new Progress("Assembling", console, System::nanoTime),
                new Progress("Solving", console, System::nanoTime));
        console.clearStatus();
        byte[] table = table(spectrum, scenario.probeNames()).getBytes(StandardCharsets.UTF_8);
        if (toFile) {
            Files.write(Path.of(output), table);
        } else {
            console.out().write(table);
        }
        spectrum.warnings().forEach(console::warn);
        return ExitCode.OK;
    }

    private static String table(Amplification spectrum, List<String> probes) {
        StringBuilder text = new StringBuilder("hertz");
        probes.forEach(probe -> text.append(',').append(quoted(probe)));
        List<double[]> columns = probes.stream().map(spectrum::decibels).toList();
        double[] hertz = spectrum.hertz();
        for (int row = 0; row < hertz.length; row++) {
            text.append('\n').append((float) hertz[row]);
            for (double[] column : columns) {
                text.append(String.format(Locale.ROOT, ",%.3f", column[row]));
            }
        }
        return text.append('\n').toString();
    }

    private static String quoted(String name) {
        return name.matches("[^,\"\\r\\n]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
