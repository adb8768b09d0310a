package org.wavemarch.internal.sweep;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Sweep;
import reactor.core.publisher.Flux;

/**
 * A sweep before its assembly.
 *
 * @param assembler makes the equations, and reports the share that is done
 * @param end in seconds, or infinity
 */
public record SweepSetup(
        Outline outline,
        int unknowns,
        Function<DoubleConsumer, FrequencySystem> assembler,
        double end,
        double accuracy,
        Diagnostics diagnostics,
        DoubleConsumer progress)
        implements Sweep {
    public SweepSetup(Outline outline, int unknowns, Function<DoubleConsumer, FrequencySystem> assembler) {
        this(outline, unknowns, assembler, Double.POSITIVE_INFINITY, 1e-3, Diagnostics.standard(), share -> {});
    }

    public SweepSetup {
        EngineModel.requirePositive("The end", end);
        if (!(accuracy >= 1e-5 && accuracy <= 0.1)) {
            throw new InvalidInputException("The sweep's accuracy must be from 1e-5 to 0.1, not " + accuracy + ".");
        }
        Objects.requireNonNull(diagnostics, "diagnostics");
        Objects.requireNonNull(progress, "progress");
    }

    @Override
    public Sweep withEnd(double seconds) {
        Recording.requireRoom(outline, seconds);
        return endingAt(seconds);
    }

    /** With an end that may only be meant for the runs of a compiled model, and so is not checked yet. */
    public SweepSetup endingAt(double seconds) {
        return new SweepSetup(outline, unknowns, assembler, seconds, accuracy, diagnostics, progress);
    }

    /** A sweep that stays within this share of a signal's peak of the march. */
    public SweepSetup withAccuracy(double share) {
        return new SweepSetup(outline, unknowns, assembler, end, share, diagnostics, progress);
    }

    @Override
    public SweepSetup withDiagnostics(Diagnostics other) {
        return new SweepSetup(outline, unknowns, assembler, end, accuracy, other, progress);
    }

    @Override
    public Sweep withProgress(DoubleConsumer receiver) {
        return new SweepSetup(outline, unknowns, assembler, end, accuracy, diagnostics, receiver);
    }

    @Override
    public Model assemble(DoubleConsumer assembled) {
        Model model = modelOf(new SweepEngine(this, assembler.apply(assembled)));
        assembled.accept(1);
        return model;
    }

    @Override
    public Plan<List<Reading>> plan(Flux<Sample> samples) {
        Recording recording = Recording.of(
                        outline,
                        end,
                        samples.transform(modelOf(new DataStage(this, "", 0)).boundaryData()))
                .blockOptional()
                .orElseThrow();
        return RunPlanner.plan(outline, recording, accuracy, diagnostics);
    }

    private Model modelOf(Engine engine) {
        return new EngineModel(engine).withEnd(end).withDiagnostics(diagnostics);
    }
}
