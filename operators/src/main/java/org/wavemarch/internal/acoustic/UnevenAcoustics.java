package org.wavemarch.internal.acoustic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.unevensteps.Equations;
import org.wavemarch.internal.unevensteps.Steps;
import org.wavemarch.internal.unevensteps.UnevenEngine;
import org.wavemarch.internal.unevensteps.UnevenSystem;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** Sound with uneven steps, by generalised convolution quadrature. */
public record UnevenAcoustics(Scene scene) implements Numerics {
    /** The longest step over the shortest. Beyond this the factors of the closest knots cancel by more than doubles hold. */
    private static final double WIDEST_RANGE = 1e6;

    /** The work of the weights grows with the cube of the count, and takes hours here. */
    private static final int MOST_STEPS = 5000;

    /** Channels are sampled at the shortest step, but at most so often in a mean one. */
    private static final int MOST_SAMPLES_PER_STEP = 64;

    /** A far tile's tolerance over the accuracy that is asked for. A room's errors pass through it again and again. */
    private static final double TOLERANCE_OUTDOORS = 0.3;

    private static final double TOLERANCE_INDOORS = 0.03;

    @Override
    public Traits traits() {
        return new Traits("generalised convolution quadrature", 0, false);
    }

    @Override
    public void requireSolvable() {
        Storage.Method method = scene.storage().method();
        if (method == Storage.Method.PANELS || method == Storage.Method.MULTIPOLE) {
            throw new InvalidInputException("compression.method: " + method.word()
                    + " needs equal steps. With uneven ones use auto, cross or none.");
        }
        Steps steps = steps();
        if (steps.count() > MOST_STEPS) {
            throw new InvalidInputException("time: " + steps.count() + " uneven steps are too many, as their work grows"
                    + " with the cube of their number. Plan at most " + MOST_STEPS + ", or take equal steps.");
        }
        if (steps.longest() > WIDEST_RANGE * steps.shortest()) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "time: the longest step is %.3g times the shortest, and may be at most a million times. Lower"
                            + " time.grading, or make the steps of time.times more alike.",
                    steps.longest() / steps.shortest()));
        }
    }

    /** In units of the scene's step. */
    public Steps steps() {
        return new Steps(
                scene.scheme(),
                scene.timing().times().stream()
                        .mapToDouble(time -> time / scene.step())
                        .toArray());
    }

    public Equations equations() {
        Equations equations = new KnotEquations(scene);
        if (equations.columns().unknowns().count() == 0) {
            throw new InvalidInputException("mesh: all its vertices lie on a rim, so nothing is left to solve for."
                    + " Refine it with mesh.maxEdge.");
        }
        return equations;
    }

    /** That of a far tile's crosses, or 0 for none. */
    public double tolerance() {
        return scene.storage().method() == Storage.Method.NONE
                ? 0
                : scene.storage().accuracy() * (scene.boundary().interior() ? TOLERANCE_INDOORS : TOLERANCE_OUTDOORS);
    }

    @Override
    public Forecast forecast() {
        Equations equations = equations();
        return new Forecast(
                equations.columns().unknowns().count(),
                usableHertz(),
                Optional.of(cost(equations)),
                Optional.empty(),
                0);
    }

    private Cost cost(Equations equations) {
        requireSolvable();
        Storage.Method method = tolerance() > 0 ? Storage.Method.CROSS : Storage.Method.NONE;
        return UnevenSystem.forecast(equations, steps(), method.word());
    }

    /** All through the run, so in its longest step. */
    @Override
    public double usableHertz() {
        return Models.usableHertz(scene, steps().longest() * scene.step());
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        Equations equations = equations();
        int unknowns = equations.columns().unknowns().count();
        cost(equations).requireRoom(unknowns, "Fewer steps take less. ");
        UnevenSystem system = new UnevenSystem(equations, steps(), tolerance(), progress);
        List<Double> times = scene.timing().times();
        double last = times.get(times.size() - 1);
        double samples = Math.min(last / scene.step() / steps().shortest(), MOST_SAMPLES_PER_STEP * times.size());
        Engine.Facts facts = new Engine.Facts(
                "march",
                Kernels.best().name(),
                last / Math.ceil(Math.max(samples, last / scene.step()) - 1e-6),
                usableHertz(),
                scene.channels(),
                scene.outputs(),
                unknowns,
                system.storedBytes(),
                Fingerprint.of(scene),
                1);
        Model model = new EngineModel(new UnevenEngine(system, scene.step(), times, facts));
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }
}
