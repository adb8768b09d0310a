package org.wavemarch.internal.cli;

import java.util.Locale;
import org.wavemarch.internal.cli.RunOptions.Engine;
import org.wavemarch.io.Brokers;
import org.wavemarch.stream.InvalidInputException;

/** What a run cannot have if each of its samples is an event. */
final class StationaryRules {
    private StationaryRules() {}

    static void verify(RunOptions options) {
        if (options.engine != Engine.AUTO) {
            throw new InvalidInputException("--engine " + options.engine.name().toLowerCase(Locale.ROOT)
                    + " works in time, but the scenario is stationary, and has an engine of its own. Leave it out.");
        }
        for (String target : options.outputs.rows()) {
            if (!Brokers.isAddress(target) && target.toLowerCase(Locale.ROOT).endsWith(".wav")) {
                throw needsSteps("--output " + target + ": a WAV file", "Name a .csv or .jsonl file");
            }
        }
        if (options.outputs.factor != 1) {
            throw needsSteps("--decimate", "Leave it out");
        }
    }

    private static InvalidInputException needsSteps(String what, String cure) {
        return new InvalidInputException(
                what + " needs equal steps, but a stationary scenario has a row for each sample. " + cure + ".");
    }
}
