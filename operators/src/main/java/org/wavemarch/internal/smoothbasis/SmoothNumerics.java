package org.wavemarch.internal.smoothbasis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** The smooth basis on a mesh. The field is the incident one plus a single layer, constant on each triangle. */
public record SmoothNumerics(Scene scene) implements Numerics {
    /** By degree, and then for all higher ones: up to these, the steps spoil a sphere's sound by 2% at most. */
    private static final double[] CYCLES_PER_STEP = {0.05, 0.1, 0.25};

    @Override
    public Traits traits() {
        return new Traits("space-time Galerkin with the smooth basis", 0, false);
    }

    @Override
    public void requireSolvable() {
        if (scene.timing().solver() != Timing.Solver.WHOLE) {
            throw new InvalidInputException("time.solver: the smooth basis cannot march, since each step depends on"
                    + " the next. Use the solver whole, or the basis step or hat.");
        }
        for (int wall : scene.wallOf()) {
            if (wall == Scene.RIGID || scene.walls().get(wall).kind() != Wall.Kind.PRESSURE) {
                throw new InvalidInputException(
                        (wall == Scene.RIGID
                                        ? "time.basis: some triangles are rigid, as no condition covers them"
                                        : scene.walls().get(wall).place() + ": this is not a pressure")
                                + ", but the smooth basis needs the pressure given on every triangle. Give it, or use the scheme radau3.");
            }
        }
        if (scene.storage().isForced()) {
            throw new InvalidInputException(
                    "compression.method: the smooth basis is not compressed. Leave it out, or use the scheme radau3.");
        }
        Double end = scene.end();
        if (end != null) {
            Plan.requireFew(Plan.steps(scene, end));
        }
    }

    @Override
    public Forecast forecast() {
        Plan plan = new Plan(scene);
        SmoothBasis basis = plan.plannedBasis();
        return new Forecast(
                plan.unknowns(), usableHertz(), Optional.of(plan.cost(basis, plan.lags(basis))), Optional.empty(), 0);
    }

    @Override
    public double usableHertz() {
        double longest = IntStream.range(0, scene.timing().times().size())
                .mapToDouble(this::length)
                .max()
                .orElse(scene.step());
        double cycles = CYCLES_PER_STEP[Math.min(scene.timing().degree(), CYCLES_PER_STEP.length - 1)];
        return Math.min(cycles / longest, Models.meshHertz(scene));
    }

    private double length(int step) {
        List<Double> times = scene.timing().times();
        return times.get(step) - (step == 0 ? 0 : times.get(step - 1));
    }

    @Override
    public List<String> warnings() {
        if (scene.end() != null) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "Without a time.end the memory cannot be predicted: the smooth basis keeps %.2f MB for each step of the input.",
                new Plan(scene).stepBytes() / 1e6));
    }

    @Override
    public Optional<String> streamObstacle() {
        return Optional.of("each step of the smooth basis depends on the next");
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        Plan plan = new Plan(scene);
        SmoothBasis basis = plan.plannedBasis();
        Lags lags = plan.lags(basis);
        SmoothEngine.requireRoom(plan, basis, lags);
        Model model = new EngineModel(new SmoothEngine(plan, plan.moments(lags, progress), usableHertz()));
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }
}
