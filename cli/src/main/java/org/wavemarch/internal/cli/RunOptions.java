package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--output",
            paramLabel = "TARGET",
            description =
                    "A .csv, .jsonl or .wav file, - for CSV on standard output (the default), or a broker's address. May repeat.")
    List<String> outputs = new ArrayList<>();

    @Option(names = "--end", paramLabel = "SECONDS", description = "The length of the run. Overrides time.end.")
    @Nullable
    Double end;

    @Option(names = "--engine", paramLabel = "NAME", description = "march, or auto (the default).")
    Engine engine = Engine.AUTO;

    @Mixin
    LiveArguments live = new LiveArguments();

    @Mixin
    BrokerArguments brokers = new BrokerArguments();

    @Option(names = "--report", paramLabel = "FILE", description = "At the end, write sizes and timings there as JSON.")
    @Nullable
    Path report;

    @Option(names = "--serve", hidden = true, arity = "0..1")
    private @Nullable String serve;

    @Option(names = "--checkpoint", hidden = true)
    private @Nullable Path checkpoint;

    @Option(names = "--checkpoint-every", hidden = true)
    private @Nullable Double checkpointEvery;

    /** Refuses what is wrong whatever the scenario. */
    void verify() {
        if (serve != null) {
            throw Usage.notBuilt("--serve", "Use --report for figures of the run.");
        }
        if (checkpoint != null || checkpointEvery != null) {
            throw Usage.notBuilt(checkpoint != null ? "--checkpoint" : "--checkpoint-every", "Leave it out.");
        }
        if (engine == Engine.RESPONSE || engine == Engine.SWEEP) {
            throw Usage.notBuilt("--engine " + engine.name().toLowerCase(Locale.ROOT), "Use march or auto.");
        }
        Usage.requireSeconds("--end", end);
        live.verify();
    }
}
