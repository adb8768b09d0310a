package org.wavemarch.internal.adaptive;

import java.util.Objects;
import java.util.function.Consumer;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.hatbasis.Hats;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * Refines a scenario's mesh where the error of its solution is large. The pressure must be given on every triangle.
 * Immutable.
 *
 * <pre>{@code
 * Refiner.of(scenario).toTriangles(1000).refine(samples, pass -> {}).write(Path.of("fine.msh"));
 * }</pre>
 */
public final class Refiner {
    private final Scene scene;
    private final Adaptation goal;
    private final Diagnostics diagnostics;

    private Refiner(Scene scene, Adaptation goal, Diagnostics diagnostics) {
        this.scene = scene;
        this.goal = goal;
        this.diagnostics = diagnostics;
    }

    /** A refiner that still needs a tolerance or a budget. With both it stops at the first that it reaches. */
    public static Refiner of(Scenario scenario) {
        Scene scene = ScenarioDetails.of(scenario).scene();
        if (scene.isPlanar()) {
            throw Checks.notBuilt("mesh", "adaptive refinement of a curve", "Give it a grading, or more elements.");
        }
        if (scene.medium() instanceof Solid || !Hats.hasPressureEverywhere(scene)) {
            throw Checks.fault(
                    "boundary",
                    "the error indicator is for sound with a given pressure on every triangle, and what no condition"
                            + " covers is rigid. For other conditions, compare runs at two values of mesh.maxEdge.");
        }
        if (scene.timing().isUneven()) {
            throw Checks.fault("time", "the error indicator takes equal steps. Leave out the grading and the times.");
        }
        return new Refiner(scene, new Adaptation(0, Integer.MAX_VALUE, false), Diagnostics.standard());
    }

    /** Stops once the {@link RefinedMesh#indicator()} is no larger than this. */
    public Refiner toTolerance(double indicator) {
        if (!(indicator > 0 && Double.isFinite(indicator))) {
            throw new InvalidInputException(
                    "The tolerance must be a positive number, such as 0.1, not " + indicator + ".");
        }
        return new Refiner(scene, new Adaptation(indicator, goal.mostTriangles(), goal.shortensStep()), diagnostics);
    }

    /** Stops short of having more triangles than this. */
    public Refiner toTriangles(int most) {
        int given = scene.boundary().mesh().triangleCount();
        if (most < given) {
            throw new InvalidInputException("The mesh has " + given + " triangles already, and refining cannot leave "
                    + most + ". Allow more, or start from a coarser mesh.");
        }
        return new Refiner(scene, new Adaptation(goal.tolerance(), most, goal.shortensStep()), diagnostics);
    }

    /** Also halves the time step until sound crosses no triangle within one. By default the scenario's step is kept. */
    public Refiner shorteningStep() {
        return new Refiner(scene, new Adaptation(goal.tolerance(), goal.mostTriangles(), true), diagnostics);
    }

    /** Where warnings about the input go. */
    public Refiner withDiagnostics(Diagnostics receiver) {
        return new Refiner(scene, goal, Objects.requireNonNull(receiver, "receiver"));
    }

    /**
     * Solves, estimates and refines until the goal is met. It blocks.
     *
     * @param input the channels, which must end; it is subscribed to once for each time step that is used
     * @param passes sees every mesh that is solved on, the last one too
     * @throws IllegalStateException if the indicator stops falling short of the goal
     */
    public RefinedMesh refine(Flux<Sample> input, Consumer<RefinedMesh> passes) {
        if (goal.tolerance() == 0 && goal.mostTriangles() == Integer.MAX_VALUE) {
            throw new InvalidInputException("Refinement needs a goal. Give a tolerance, or a number of triangles.");
        }
        if (scene.end() == null && scene.channels().isEmpty()) {
            throw Checks.fault("time.end", "each mesh is judged by a whole run, which cannot be endless. Give an end.");
        }
        return new RefinedMesh(goal.run(
                scene,
                stepped -> Recorded.of(stepped, input, diagnostics),
                pass -> passes.accept(new RefinedMesh(pass))));
    }
}
