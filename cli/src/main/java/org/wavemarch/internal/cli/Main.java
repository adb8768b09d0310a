package org.wavemarch.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import reactor.core.Exceptions;
import reactor.core.publisher.Hooks;

/** The entry point, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "wavemarch",
        description = "Marches waves in time, from live or recorded signals.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:the usage, scenario, mesh or input is at fault", "1:any other failure"})
public final class Main {
    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean verbose;

    private final Console console;

    Main(Console console) {
        this.console = console;
    }

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(err); // A library's stray line must not land among the data.
        Main main =
                new Main(new Console(System.in, new StandardOutput(), err, Console.hasTerminal("wavemarch.terminal")));
        Hooks.onErrorDropped(main::trace); // These only follow the failure that is reported, or a stop.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(main.report(failure)));
        System.exit(main.execute(arguments));
    }

    int execute(String... arguments) {
        CommandLine line = commands();
        if (arguments.length == 0) {
            console.say(line.getUsageMessage());
            return ExitCode.USAGE;
        }
        return line.execute(arguments);
    }

    CommandLine commands() {
        CommandLine line = new CommandLine(this);
        line.addSubcommand(new DemoCommand(console))
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new CompileCommand(console))
                .addSubcommand(new RefineCommand(console))
                .addSubcommand(new SpectrumCommand(console))
                .addSubcommand(new SchemaCommand(console))
                .addSubcommand(new CompletionCommand(console, line))
                .addSubcommand(new CommandLine.HelpCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((fault, unused) -> misuse(fault))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
        String version = "wavemarch "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        return line;
    }

    private int misuse(ParameterException fault) {
        String suggestion = fault instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        console.say("error: " + fault.getMessage() + "." + suggestion + " See \""
                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return ExitCode.USAGE;
    }

    private int report(Throwable thrown) {
        Throwable failure = Exceptions.unwrap(thrown);
        // A parallel task wraps what it throws, so the telling exception may lie deeper.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StandardOutput.ReaderLeft) {
                return ExitCode.OK;
            } else if (cause instanceof InvalidInputException) {
                return fail(ExitCode.USAGE, String.valueOf(cause.getMessage()), failure);
            } else if (cause instanceof OutOfMemoryError) {
                return fail(
                        ExitCode.SOFTWARE,
                        "Java ran out of memory at " + Runtime.getRuntime().maxMemory() / 1_000_000
                                + " MB. Use a coarser mesh, or allow more, as in JAVA_OPTS=-Xmx16g.",
                        failure);
            }
        }
        String message = failure.getMessage();
        boolean foreseen = failure instanceof IllegalStateException
                || failure instanceof UncheckedIOException
                || failure instanceof IOException;
        return fail(
                ExitCode.SOFTWARE,
                foreseen && message != null
                        ? message
                        : failure + ". This is a fault in Wavemarch; --verbose shows where.",
                failure);
    }

    private int fail(int status, String message, Throwable failure) {
        console.say("error: " + message);
        trace(failure);
        return status;
    }

    private void trace(Throwable failure) {
        if (verbose) {
            console.trace(failure);
        }
    }
}
