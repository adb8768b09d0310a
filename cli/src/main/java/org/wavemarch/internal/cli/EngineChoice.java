package org.wavemarch.internal.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.cli.RunOptions.Engine;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;

/** Puts a run on the engine that was asked for, or picks one and says why. */
final class EngineChoice {
    /** Auto spends at most about a minute on responses: this many bytes of matrices read, but not under so many steps. */
    private static final double MOST_BYTES_READ = 5e11;

    private static final int FEWEST_STEPS_TRIED = 2000;

    private final Problem problem;
    private final Console console;
    private final Engine engine;

    /** Why auto has settled on its engine, if it could before assembly. */
    private final @Nullable String reason;

    /**
     * Refuses what cannot be done, before assembly.
     *
     * @param resumed the engine of the checkpoint that the run resumes from
     * @param marchNeeded what the run wants that only the march has
     */
    EngineChoice(
            Problem problem, Engine asked, Optional<String> resumed, Optional<String> marchNeeded, Console console) {
        this.problem = problem;
        this.console = console;
        Optional<String> obstacle = problem.compileObstacle().or(() -> marchNeeded);
        if (problem.compiled() && (asked == Engine.MARCH || obstacle.isPresent())) {
            throw new InvalidInputException("A compiled model holds no mesh, so it cannot march"
                    + obstacle.map(need -> ", and " + need).orElse("") + ". Run its scenario instead.");
        }
        if (asked == Engine.RESPONSE && obstacle.isPresent()) {
            throw new InvalidInputException("--engine response cannot take this run: " + obstacle.get()
                    + ". Use --engine " + (problem.marchObstacle().isEmpty() ? "march." : "sweep."));
        }
        if (asked != Engine.AUTO) {
            engine = asked;
            reason = null;
        } else if (sweeps(problem, asked, resumed)) {
            engine = Engine.SWEEP;
            reason = problem.marchObstacle().orElse("the checkpoint is from that engine");
        } else if (problem.compiled()) {
            engine = Engine.RESPONSE;
            reason = "the model is compiled";
        } else if (obstacle.isPresent()) {
            engine = Engine.MARCH;
            reason = obstacle.get();
        } else if (resumed.isPresent()) {
            engine = resumed.get().equals("march") ? Engine.MARCH : Engine.RESPONSE;
            reason = "the checkpoint is from that engine";
        } else {
            engine = Engine.AUTO;
            reason = null;
        }
    }

    /** Whether the run is on the sweep, which is plain before any input is opened. */
    static boolean sweeps(Problem problem, Engine asked, Optional<String> resumed) {
        return asked == Engine.SWEEP
                || (asked == Engine.AUTO
                        && (problem.marchObstacle().isPresent() || resumed.equals(Optional.of("sweep"))));
    }

    /** The model on its engine, for a run of so many seconds. */
    Model assemble(OptionalDouble end) {
        if (reason != null) {
            announce(engine.name().toLowerCase(Locale.ROOT), reason);
        }
        Progress assembling = new Progress("Assembling", console, System::nanoTime);
        if (engine == Engine.SWEEP) {
            return problem.sweep()
                    .withEnd(end.orElse(Double.POSITIVE_INFINITY))
                    .withProgress(new Progress("Solving the frequencies", console, System::nanoTime))
                    .assemble(assembling);
        }
        Model model = problem.assembler().apply(assembling);
        if (problem.compiled() || engine == Engine.MARCH) {
            return model;
        }
        Progress progress = new Progress("Marching the impulse responses", console, System::nanoTime);
        return engine == Engine.RESPONSE ? Responses.of(model, progress).model() : pick(model, end, progress);
    }

    /** The choice rests on counts, not on clocks, so the same command always takes the same engine. */
    private Model pick(Model model, OptionalDouble end, Progress progress) {

        int channels = model.channels().size();
        double affordable = Math.max(FEWEST_STEPS_TRIED, MOST_BYTES_READ / (double) model.storedBytes() / channels);
        double worthwhile = end.orElse(Double.POSITIVE_INFINITY) / model.step() / channels / 2;
        Optional<Responses> responses = Responses.within(model, (int) Math.min(affordable, worthwhile), progress);
        if (responses.isEmpty()) {
            announce(
                    "march",
                    worthwhile < affordable
                            ? "the run is too short to repay finding its impulse responses"
                            : "the impulse responses are slow to die out (--engine response waits longer for them)");
            return model;
        }
        announce(
                "response",
                "channels alone drive the scene, and its responses die out in "
                        + responses.get().impulseResponse(0, 0).length + " steps");
        return responses.get().model();
    }

    private void announce(String name, String why) {
        console.say("Engine: " + name + ", since " + why + ".");
    }
}
