package org.wavemarch.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run} and {@code demo}. */
final class RunOptions {
    enum Engine {
        AUTO,
        MARCH,
        RESPONSE,
        SWEEP
    }

    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    OutputArguments outputs = new OutputArguments();

    @Option(names = "--end", paramLabel = "SECONDS", description = "The length of the run. Overrides time.end.")
    @Nullable
    Double end;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "march, response, sweep, or auto (the default), which says what it chose and why.")
    Engine engine = Engine.AUTO;

    @Mixin
    CompressionArgument compression = new CompressionArgument();

    @Mixin
    LiveArguments live = new LiveArguments();

    @Mixin
    BrokerArguments brokers = new BrokerArguments();

    @Option(names = "--report", paramLabel = "FILE", description = "At the end, write sizes and timings there as JSON.")
    @Nullable
    Path report;

    @Mixin
    ServeArguments serve = new ServeArguments();

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the state there as the run goes, and resume from it if it exists.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            description = "The time between checkpoints. Default: 2.")
    private @Nullable Double checkpointEvery;

    Checkpoints checkpoints() {
        return new Checkpoints(checkpoint, checkpointEvery == null ? 2 : checkpointEvery);
    }

    /** Refuses what is wrong whatever the scenario. */
    void verify() {
        serve.verify();
        if (checkpoint == null && checkpointEvery != null) {
            throw new InvalidInputException(
                    "--checkpoint-every belongs to --checkpoint FILE. Add that, or leave it out.");
        }
        if (checkpoint != null && input.replays()) {
            throw new InvalidInputException("--replay always starts from the file's start. Leave out --checkpoint.");
        }
        Usage.requireSeconds("--checkpoint-every", checkpointEvery);
        Usage.requireSeconds("--end", end);
        live.verify();
    }
}
