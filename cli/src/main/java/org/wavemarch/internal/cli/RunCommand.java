package org.wavemarch.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wavemarch run}. */
@Command(name = "run", description = "Stream input through a scenario.")
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario's JSON file, or a compiled model.")
    private Path file = Path.of("");

    @Mixin
    private RunOptions options = new RunOptions();

    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        options.verify();
        new Run(Problem.load(file, options.compression), options, console).execute(Feed.NONE);
    }
}
