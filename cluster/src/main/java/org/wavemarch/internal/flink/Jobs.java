package org.wavemarch.internal.flink;

import java.io.UncheckedIOException;
import java.util.List;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wavemarch.scenario.Scenario;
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

    /** A message without a stack trace. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(@Nullable String message) {
            super(message, null, false, false);
        }
    }

    private Jobs() {}

    /** Runs a job on the cluster that Flink's client has chosen. */
    public static void main(String[] arguments) throws Exception {
        try {
            run(StreamExecutionEnvironment.getExecutionEnvironment(), arguments);
        } catch (InvalidInputException | IllegalStateException | UncheckedIOException foreseen) {
            // Flink prints whatever is thrown in full, and the message is all that there is to say.
            LoggerFactory.getLogger("org.wavemarch").debug("The job ends.", foreseen);
            throw new Refusal(foreseen.getMessage());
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
    static void say(String message) {
        System.err.println(message);
    }

    static void warn(String message) {
        say("warning: " + message);
    }

    static void warnOf(Scenario scenario) {
        scenario.warnings().forEach(Jobs::warn);
        if (!scenario.monitor().levelNames().isEmpty()
                || !scenario.monitor().alarms().isEmpty()) {
            warn("A job writes only the probes, not the scenario's levels or alarms.");
        }
    }

    private static ParseResult parse(String... arguments) {
        try {
            return new CommandLine(new Jobs())
                    .addSubcommand(new FleetJob())
                    .addSubcommand(new SweepJob())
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
