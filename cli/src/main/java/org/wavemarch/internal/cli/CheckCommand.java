package org.wavemarch.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Report;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wavemarch check}. */
@Command(
        name = "check",
        description = "Report size, groups, repairs, usable band, look-ahead and memory. Solves nothing.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SCENARIO-or-MESH",
            description = "A scenario, or a mesh alone, which is taken to be in air.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Write one JSON object.")
    private boolean json;

    @Mixin
    private CompressionArgument compression = new CompressionArgument();

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (Problem.isCompiled(file)) {
            throw new InvalidInputException(
                    file + " is a compiled model, which holds no mesh. Check its scenario instead.");
        }
        Report report =
                compression.applyTo(ScenarioDetails.loadScenarioOrMesh(file)).check();
        console.out().write(((json ? report.toJson() : report.toString()) + "\n").getBytes(StandardCharsets.UTF_8));
        report.warnings().forEach(console::warn);
        return ExitCode.OK;
    }
}
