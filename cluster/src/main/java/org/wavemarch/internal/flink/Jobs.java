package org.wavemarch.internal.flink;

import java.io.UncheckedIOException;
import java.util.List;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The job jar's entry point. It throws rather than exits, since it may run inside a job manager. */
@Command(
        name = "wavemarch-job.jar",
        description = "Wavemarch's jobs for \"flink run\".",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public final class Jobs {
    /** A command. It checks all that it can before it submits anything. */
    interface Job {
        void run(StreamExecutionEnvironment flink) throws Exception;
    }

    private Jobs() {}

    /** Runs a job on the cluster that Flink's client has chosen. */
    public static void main(String[] arguments) throws Exception {
        try {
            run(StreamExecutionEnvironment.getExecutionEnvironment(), arguments);
        } catch (InvalidInputException | UncheckedIOException foreseen) {
            // Flink prints whatever is thrown in full, and the message is all that there is to say.
            RuntimeException plain = new InvalidInputException(String.valueOf(foreseen.getMessage()));
            plain.setStackTrace(new StackTraceElement[0]);
            throw plain;
        }
    }

    static void run(StreamExecutionEnvironment flink, String... arguments) throws Exception {
        ParseResult parsed = parse(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (!parsed.hasSubcommand()) {
            throw new InvalidInputException(
                    "Name a job after the jar: fleet or sweep. \"help fleet\" lists its options.");
        }
        ((Job) parsed.subcommand().commandSpec().userObject()).run(flink);
    }

    /** Tells the user who submits the job. */
    static void warn(String message) {
        System.err.println("warning: " + message);
    }

    private static ParseResult parse(String... arguments) {
        try {
            return new CommandLine(new Jobs())
                    .addSubcommand(new FleetJob())
                    .addSubcommand(new CommandLine.HelpCommand())
                    .setExpandAtFiles(false)
                    .parseArgs(arguments);
        } catch (ParameterException fault) {
            List<String> near =
                    fault instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
            CommandLine command = fault.getCommandLine();
            throw new InvalidInputException(
                    fault.getMessage() + "." + (near.isEmpty() ? "" : " Did you mean " + near.get(0) + "?")
                            + " See \"help" + (command.getParent() == null ? "" : " " + command.getCommandName())
                            + "\" after the jar.",
                    fault);
        }
    }
}
