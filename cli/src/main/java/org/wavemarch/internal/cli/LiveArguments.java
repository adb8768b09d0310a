package org.wavemarch.internal.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import picocli.CommandLine.Option;

/** What a run does when live input outruns it, or falls silent. */
final class LiveArguments {
    private static final double DEFAULT_LAG_SECONDS = 1;

    /** A gap shorter than either of these is quick enough to march through. */
    private static final double DEFAULT_GAP_SECONDS = 60;

    private static final double DEFAULT_GAP_STEPS = 100_000;
    private static final double LONGEST_FILE_GAP_SECONDS = 3600;

    enum Overload {
        WAIT,
        SKIP
    }

    @Option(
            names = "--overload",
            paramLabel = "POLICY",
            description =
                    "When live input outruns the engine: wait (the default) holds the source back; skip jumps to the present and starts from rest.")
    private Overload overload = Overload.WAIT;

    @Option(names = "--max-lag", paramLabel = "SECONDS", description = "The backlog at which skip jumps. Default: 1.")
    private @Nullable Double maxLag;

    @Option(
            names = "--max-gap",
            paramLabel = "SECONDS",
            description =
                    "After a longer jump in the times of live input, start from rest rather than march through it. Default: 60 s or 100,000 steps, whichever is longer.")
    private @Nullable Double maxGap;

    boolean isGiven() {
        return overload == Overload.SKIP || maxGap != null;
    }

    void verify() {
        Usage.requireSeconds("--max-lag", maxLag);
        Usage.requireSeconds("--max-gap", maxGap);
        if (maxLag != null && overload != Overload.SKIP) {
            throw new InvalidInputException("--max-lag belongs to --overload skip. Add that, or leave it out.");
        }
    }

    Model apply(Model model, Feed feed, Console console) {
        if (!feed.live()) {
            if (isGiven()) {
                console.warn("--overload skip and --max-gap act on live input only. No step of this run is left out.");
            }
            // A file's reader refuses a jump this long, but cannot see one from a checkpoint to the file's first row.
            return model.restartingAfter(Math.max(LONGEST_FILE_GAP_SECONDS, DEFAULT_GAP_STEPS * model.step()));
        }
        Model restarting = model.restartingAfter(
                Objects.requireNonNullElse(maxGap, Math.max(DEFAULT_GAP_SECONDS, DEFAULT_GAP_STEPS * model.step())));
        return overload == Overload.SKIP
                ? restarting.skippingBeyond(Objects.requireNonNullElse(maxLag, DEFAULT_LAG_SECONDS))
                : restarting;
    }
}
