package org.wavemarch.internal.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.cli.RunOptions.Engine;
import org.wavemarch.internal.details.ScenarioDetails;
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
    private final OptionalDouble end;
    private final Engine engine;

    /** Why auto has settled on its engine, if it could before assembly. */
    private final @Nullable String reason;

    /**
     * Refuses what cannot be done, before anything is opened or assembled.
     *
     * @param end the length of the run, in seconds
     * @param resumed the engine of the checkpoint that the run resumes from
     */
    EngineChoice(Problem problem, RunOptions options, OptionalDouble end, Optional<String> resumed, Console console) {
        this.problem = problem;
        this.console = console;
        this.end = end;
        Engine asked = options.engine;
        Optional<String> obstacle = problem.compileObstacle()
                .or(() -> options.outputs.fields().stream()
                        .findFirst()
                        .map(path -> "--output " + path + " needs the field on the whole surface"));
        Optional<String> sweepRefusal = SweepRules.refusal(problem, options, end);
        if (asked != Engine.SWEEP) {
            refuseObstacle(asked, obstacle);
            refuseWhatTheMethodLacks(options);
        }
        Optional<Engine> saved = resumed.flatMap(name -> Arrays.stream(Engine.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst());
        Optional<String> toSweep =
                asked == Engine.AUTO && resumed.isEmpty() ? problem.sweepReason(end) : Optional.empty();
        if (asked != Engine.AUTO) {
            engine = asked;
            reason = null;
        } else if (problem.compiled()) {
            engine = Engine.RESPONSE;
            reason = "the model is compiled";
        } else if (saved.isPresent() && !problem.isStationary()) {
            engine = saved.get();
            reason = "the checkpoint is from that engine";
        } else if (toSweep.isPresent() && sweepRefusal.isPresent() && obstacle.isEmpty()) {
            engine = Engine.RESPONSE;
            reason = toSweep.get() + ", and the run has to stream";
        } else if (toSweep.isPresent()
                && (sweepRefusal.isEmpty() || problem.marchObstacle().isPresent())) {
            engine = Engine.SWEEP;
            reason = toSweep.get();
        } else {
            engine = obstacle.isPresent() ? Engine.MARCH : Engine.AUTO;
            reason = obstacle.orElse(null);
        }
        if (engine == Engine.SWEEP && sweepRefusal.isPresent()) {
            throw new InvalidInputException(sweepRefusal.get());
        }
        if (asked == Engine.AUTO) {
            refuseObstacle(engine, obstacle);
        }
    }

    private void refuseObstacle(Engine wanted, Optional<String> obstacle) {
        if (problem.compiled() && (wanted == Engine.MARCH || obstacle.isPresent())) {
            throw new InvalidInputException("A compiled model holds no mesh, so it cannot march"
                    + obstacle.map(need -> ", and " + need).orElse("") + ". Run its scenario instead.");
        }
        if (wanted == Engine.RESPONSE && obstacle.isPresent()) {
            throw new InvalidInputException("--engine response cannot take this run: " + obstacle.get()
                    + ". Use --engine " + (problem.marchObstacle().isEmpty() ? "march." : "sweep."));
        }
    }

    private void refuseWhatTheMethodLacks(RunOptions options) {
        problem.obstacle(ScenarioDetails::streamObstacle).ifPresent(cause -> {
            String need = "This run needs its whole input, since " + cause;
            SweepRules.endless(problem, options, end).ifPresent(endless -> {
                throw new InvalidInputException(
                        need + ". But " + endless
                                + " To stream, use the scheme radau3, or galerkin with the solver march and the basis step or hat.");
            });
            if (options.live.isGiven() || options.checkpoints().saves()) {
                throw new InvalidInputException(
                        need + ". So it takes none of --checkpoint, --overload skip and --max-gap. Leave them out.");
            }
        });
        if (!options.outputs.fields().isEmpty() && problem.marchObstacle().isEmpty()) {
            problem.obstacle(ScenarioDetails::fieldObstacle).ifPresent(reason -> {
                throw new InvalidInputException(
                        "--output " + options.outputs.fields().get(0) + ": there are no fields, since " + reason
                                + ". Leave it out, and use probes.");
            });
        }
    }

    boolean sweeps() {
        return engine == Engine.SWEEP;
    }

    /** The model on its engine. */
    Model assemble() {
        if (reason != null) {
            announce(problem.isStationary() ? "stationary" : engine.name().toLowerCase(Locale.ROOT), reason);
        }
        Progress assembling = new Progress("Assembling", console, System::nanoTime);
        if (engine == Engine.SWEEP) {
            return problem.sweep()
                    .withEnd(end.orElse(Double.POSITIVE_INFINITY))
                    .withProgress(new Progress("Solving the frequencies", console, System::nanoTime))
                    .assemble(assembling);
        }
        if (engine == Engine.RESPONSE && problem.sweepsResponses()) {
            Progress progress = new Progress("Sweeping the impulse responses", console, System::nanoTime);
            return Responses.of(problem.sweep().assemble(assembling), progress).model();
        }
        Model model = problem.assembler().apply(assembling);
        if (problem.compiled() || engine == Engine.MARCH) {
            return model;
        }
        Progress progress = new Progress("Marching the impulse responses", console, System::nanoTime);
        return engine == Engine.RESPONSE ? Responses.of(model, progress).model() : pick(model, progress);
    }

    /** The choice rests on counts, not on clocks, so the same command always takes the same engine. */
    private Model pick(Model model, Progress progress) {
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
