package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.wavemarch.internal.pipeline.RecordEngine;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;

/** Reads the whole record, solves the space-time system, and then gives the readings. */
final class WholeEngine extends Recorder implements RecordEngine {
    private final HatProblem problem;

    WholeEngine(HatProblem problem) {
        super(Hats.facts(problem.scene, "whole", problem.system.size(), problem.system.bytes()));
        this.problem = problem;
    }

    @Override
    public Flux<Reading> readings(Flux<Step> loaded, Settings settings) {
        return Flux.defer(() -> {
            if (settings.checkpointReceiver != null || settings.resume != null) {
                throw new InvalidInputException("The time.solver whole solves all steps at once, so it has no"
                        + " checkpoints. Leave them out, or use the time.solver march.");
            }
            return RecordEngine.afterRecord(
                    settings,
                    Recorded.collect(problem.scene, problem.system.size(), settings.end, loaded),
                    this::solve);
        });
    }

    private Flux<Reading> solve(Recorded record, BooleanSupplier over) {
        if (record.times.isEmpty()) {
            return Flux.empty();
        }
        try {
            WholeSolver.Solution solution = problem.solve(problem.loads(record), () -> {
                if (over.getAsBoolean()) {
                    throw new CancellationException();
                }
            });
            double[][] pressures = problem.pressures(record, solution.unknowns());
            return Flux.range(1, record.times.size())
                    .map(step -> Reading.of(
                            record.times.get(step - 1),
                            facts().outputs(),
                            Arrays.stream(pressures)
                                    .mapToDouble(series -> series[step - Recorded.FIRST])
                                    .toArray()));
        } catch (CancellationException stopped) {
            return Flux.empty();
        }
    }
}
