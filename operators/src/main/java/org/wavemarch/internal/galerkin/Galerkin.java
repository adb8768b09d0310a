package org.wavemarch.internal.galerkin;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** The scheme {@code galerkin} for linear conditions. The conditions and the kind of surface choose the equation. */
public record Galerkin(Scene scene) implements Numerics {
    /** The closed forms lose the cube of the distance in precision, and a probe's only the square. */
    private static final int WIDEST_STEPS = 2000;

    private static final int FURTHEST_PROBE_STEPS = 10_000;

    /** With so many mean edges to a step, a screen rings for 40 steps after a jump, and beyond that as their square. */
    private static final double RINGING_EDGES = 4;

    private static final String CURE = " Use the scheme radau3.";

    @Override
    public Traits traits() {
        return new Traits("the space-time Galerkin march", 0, true);
    }

    public Equation equation() {
        if (triangles().allMatch(this::hasPressure)) {
            return Equation.SINGLE_LAYER;
        }
        return triangles().allMatch(this::isScreen) ? Equation.HYPERSINGULAR : Equation.DIRICHLET_TO_NEUMANN;
    }

    public Discretisation discretisation() {
        Equation equation = equation();
        IntPredicate free = triangle -> equation == Equation.SINGLE_LAYER || !hasPressure(triangle);
        return new Discretisation(scene, equation, free, OuterRule.STANDARD);
    }

    @Override
    public void requireSolvable() {
        requireWithinReach(scene);
        if (scene.timing().solver() == Timing.Solver.WHOLE) {
            throw new InvalidInputException("time.solver: with the step basis and linear conditions the march already"
                    + " solves the whole system. Leave the solver out, or use the basis hat.");
        }
        Equation equation = equation();
        if (equation == Equation.SINGLE_LAYER) {
            return;
        }
        if (equation == Equation.DIRICHLET_TO_NEUMANN && triangles().anyMatch(this::isScreen)) {
            throw refusal("time.scheme", "screens beside closed bodies, unless the pressure is given on all of them");
        }
        int[] held = triangles()
                .filter(this::hasPressure)
                .map(triangle -> scene.wallOf()[triangle])
                .distinct()
                .toArray();
        for (int index : held) {
            Wall wall = scene.walls().get(index);
            if (equation == Equation.HYPERSINGULAR) {
                throw refusal(wall.place(), "a pressure on only a part of the screens");
            }
            if (!wall.drives().stream().allMatch(Galerkin::isZero)) {
                throw refusal(wall.place(), "a pressure other than 0 on only a part of the surface");
            }
            if (!scene.waves().isEmpty()) {
                throw refusal(wall.place(), "sources with a pressure on only a part of the surface");
            }
        }
        if (scene.boundary().interior() && held.length == 0) {
            throw refusal("time.scheme", "a sealed room, whose mean pressure would drift");
        }
        if (discretisation().space().size() == 0) {
            throw new InvalidInputException("mesh: no vertex lies clear of the rims and of the given pressures, so"
                    + " nothing is left to solve for. Give the mesh a smaller maxEdge.");
        }
    }

    /** Refuses what no march over the light cone takes, whatever its equation. */
    public static void requireWithinReach(Scene scene) {
        if (scene.storage().isForced()) {
            throw new InvalidInputException("compression.method: the scheme galerkin is not compressed. Leave the"
                    + " method out, or use the scheme radau3.");
        }
        for (Wall wall : scene.walls()) {
            if (Double.isFinite(wall.impedance())) {
                throw refusal(wall.place(), "an impedance");
            }
        }
        Surface surface = new Surface(scene.boundary(), scene.medium().speed() * scene.step());
        if (surface.diameter() > WIDEST_STEPS) {
            throw new InvalidInputException("time.step: sound takes " + Math.round(surface.diameter())
                    + " steps to cross the mesh" + (surface.copies() > 1 ? " and its image in the ground" : "")
                    + ", and the scheme galerkin takes at most " + WIDEST_STEPS + ". Take a longer step.");
        }
        for (Probe probe : scene.probes()) {
            double steps = surface.scaled(probe.point()).length();
            if (steps > FURTHEST_PROBE_STEPS) {
                throw new InvalidInputException("probes." + probe.name() + ": it is " + Math.round(steps)
                        + " steps of travel away, and the scheme galerkin takes at most " + FURTHEST_PROBE_STEPS
                        + ". Bring it nearer, or take a longer time.step.");
            }
        }
    }

    private static InvalidInputException refusal(String place, String what) {
        return new InvalidInputException(place + ": the scheme galerkin does not solve " + what + "." + CURE);
    }

    private static boolean isZero(Drive drive) {
        return drive instanceof Drive.OfFormula given && given.formula().isZero();
    }

    private IntStream triangles() {
        return IntStream.range(0, scene.boundary().mesh().triangleCount());
    }

    private boolean isScreen(int triangle) {
        return scene.boundary().side(triangle) == 0;
    }

    private boolean hasPressure(int triangle) {
        int wall = scene.wallOf()[triangle];
        return wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.PRESSURE;
    }

    @Override
    public List<String> warnings() {
        double edges =
                scene.step() * scene.medium().speed() / scene.boundary().mesh().meanEdge();
        if (equation() == Equation.HYPERSINGULAR && edges > RINGING_EDGES) {
            return List.of("In one step sound covers " + Math.round(edges) + " mean edges, so with the scheme galerkin"
                    + " the screen rings at half the step rate after any jump or noise. Shorten time.step, or use the"
                    + " scheme radau3.");
        }
        if (scene.boundary().interior()) {
            return List.of("With the scheme galerkin nothing in a room absorbs, so it is not fit for endless input:"
                    + " noise pumps its modes up. Use the scheme radau3, and give a wall an impedance.");
        }
        return List.of();
    }

    @Override
    public Forecast forecast() {
        Discretisation discretisation = discretisation();
        return new Forecast(
                discretisation.unknowns(), usableHertz(), Optional.of(Sizing.of(discretisation)), Optional.empty(), 0);
    }

    @Override
    public double usableHertz() {
        return Models.usableHertz(scene);
    }

    @Override
    public Optional<String> fieldObstacle() {
        return Optional.empty();
    }

    @Override
    public FieldMaps fieldAssembler() {
        return new GalerkinFields(discretisation());
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        Discretisation discretisation = discretisation();
        Sizing.of(discretisation).requireRoom(discretisation.unknowns(), "");
        Model model = new EngineModel(
                discretisation.assemble(share -> progress.accept(0.95 * share)).march());
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }
}
