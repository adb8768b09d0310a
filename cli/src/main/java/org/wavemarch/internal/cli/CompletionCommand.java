package org.wavemarch.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code wavemarch completion}. */
@Command(name = "completion", description = "Write a script for bash or zsh that completes commands and options.")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;
    private final CommandLine root;

    CompletionCommand(Console console, CommandLine root) {
        this.console = console;
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        console.out().write(AutoComplete.bash(root.getCommandName(), root).getBytes(StandardCharsets.UTF_8));
        return ExitCode.OK;
    }
}
