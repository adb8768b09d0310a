package org.wavemarch.internal.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wavemarch.internal.details.ScenarioDetails;

/** What a run on the sweep cannot have, since it needs all its input before its first row. */
final class SweepRules {
    private static final String INSTEAD =
            " To stream, use the response engine: \"wavemarch compile --engine sweep\" makes its model from a sweep.";

    private SweepRules() {}

    /** Why the sweep cannot take the run, and the cure. */
    static Optional<String> refusal(Problem problem, RunOptions options, OptionalDouble end) {
        if (problem.compiled()) {
            return Optional.of("A compiled model holds no mesh, so it cannot be swept. Run its scenario instead.");
        }
        Optional<String> obstacle = problem.obstacle(ScenarioDetails::sweepObstacle);
        if (obstacle.isPresent()) {
            return Optional.of(
                    "The sweep cannot take this scenario, since " + obstacle.get() + ". Use --engine march.");
        }
        Optional<String> endless = endless(problem, options, end);
        if (endless.isPresent()) {
            return Optional.of("The sweep solves all steps at once, but " + endless.get() + INSTEAD);
        }
        if (!options.outputs.fields().isEmpty()) {
            return Optional.of("The sweep computes only the probes, so it cannot write the fields "
                    + options.outputs.fields().get(0) + ". Leave that --output out, or use --engine march.");
        }
        if (options.serve.isGiven()) {
            return Optional.of(
                    "The sweep has no row until it ends, so --serve would show nothing. Leave it out." + INSTEAD);
        }
        if (options.live.isGiven()) {
            return Optional.of(
                    "The sweep leaves no step out, so it takes neither --overload skip nor --max-gap." + INSTEAD);
        }
        return Optional.empty();
    }

    /** Why the run may never end, and the cure. */
    static Optional<String> endless(Problem problem, RunOptions options, OptionalDouble end) {
        if (options.input.isBroker()) {
            return Optional.of("a broker's input never ends. Record it to a file.");
        }
        if (end.isEmpty() && options.input.replays()) {
            return Optional.of("a replay never ends. Leave out --replay, or give --end SECONDS.");
        }
        if (end.isEmpty() && options.input.isPipe()) {
            return Optional.of("a pipe may never end. Name a file, or give --end SECONDS.");
        }
        if (end.isEmpty() && problem.channels().isEmpty()) {
            return Optional.of("with neither an input nor an end this run is endless. Give time.end or --end SECONDS.");
        }
        return Optional.empty();
    }
}
