package org.wavemarch.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.wavemarch.io.Brokers;
import org.wavemarch.stream.InvalidInputException;

/** What a run cannot have if its rows fall at uneven times, which are planned beforehand. */
final class UnevenRules {
    private UnevenRules() {}

    static void verify(Problem problem, RunOptions options, OptionalDouble end) {
        List<Double> times = problem.stepTimes();
        double last = times.get(times.size() - 1);
        if (end.orElse(last) > last * (1 + 1e-12)) {
            throw new InvalidInputException("--end lies beyond the last planned step, at " + last
                    + " s. Plan more steps, with the scenario's time.end or time.times.");
        }
        if (problem.rows(end.orElse(last)) == 0) {
            throw new InvalidInputException(
                    "The run would end before its first step does, at " + times.get(0) + " s. Give a later end.");
        }
        for (String target : options.outputs.rows()) {
            if (!Brokers.isAddress(target) && target.toLowerCase(Locale.ROOT).endsWith(".wav")) {
                throw needsEqualSteps("--output " + target + ": a WAV file", "Name a .csv or .jsonl file");
            }
        }
        refuse(options.outputs.factor != 1, "--decimate");
        refuse(options.serve.isGiven(), "--serve");
        refuse(options.checkpoints().saves(), "--checkpoint");
        refuse(options.live.isGiven(), "--overload skip or --max-gap");
    }

    private static void refuse(boolean given, String option) {
        if (given) {
            throw needsEqualSteps(option, "Leave it out");
        }
    }

    private static InvalidInputException needsEqualSteps(String what, String cure) {
        return new InvalidInputException(what + " needs equal steps, and the scenario's are uneven. " + cure
                + ", or leave out time.grading and time.times.");
    }
}
