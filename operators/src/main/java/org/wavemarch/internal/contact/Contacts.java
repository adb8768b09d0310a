package org.wavemarch.internal.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.galerkin.Equations;
import org.wavemarch.internal.galerkin.GalerkinFields;
import org.wavemarch.internal.galerkin.Sizing;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.stream.Model;

/** The numerics of a scene with contact or a punch. */
public final class Contacts implements Numerics {
    /** A step's iteration reads the compliance about so often, at so many bytes a second. */
    private static final double READS = 5;

    private static final double BYTES_READ = 2e10;

    /** A column of the compliance takes a solve, which is about this share of a linear step. */
    private static final double SOLVE_SHARE = 0.2;

    /** A step of the whole record is marched about so often, for each step that the record has. */
    private static final double ROUNDS_PER_STEP = 0.6;

    /** With more mean edges than this to a step, a screen damps what alternates from step to step only slowly. */
    private static final double RINGING_EDGES = 4;

    private final Scene scene;
    private final ContactRules rules;

    public Contacts(Scene scene) {
        this.scene = scene;
        rules = new ContactRules(scene);
    }

    /** The march of assembled equations, with bounds wherever their scene has contact or a punch. */
    public static ContactMarch march(Equations equations) {
        return new ContactMarch(equations.march(), new Patches(equations.discretisation()).bounds(equations));
    }

    /** Solves a run's loaded steps by the space-time iteration, and leaves the solution in their frames. */
    public static void solveWhole(ContactMarch march, List<Frame> steps) {
        SpaceTimeUzawa iteration = new SpaceTimeUzawa(march, steps);
        while (!iteration.isDone()) {
            iteration.advance(() -> false);
        }
    }

    public Discretisation discretisation() {
        return new Discretisation(scene, rules.equation(), rules::isFree, OuterRule.STANDARD);
    }

    private boolean isWhole() {
        return scene.timing().solver() == Timing.Solver.WHOLE;
    }

    @Override
    public Traits traits() {
        return isWhole()
                ? new Traits("the space-time Galerkin march, with Uzawa's iteration over the whole record", 0, false)
                : new Traits("the space-time Galerkin march, with Uzawa's iteration in each step", 0, true);
    }

    @Override
    public void requireSolvable() {
        rules.requireSolvable();
        new Patches(discretisation()).requireEffect();
    }

    @Override
    public Optional<String> streamObstacle() {
        return isWhole() ? Optional.of("the solver whole iterates over all steps at once") : Optional.empty();
    }

    @Override
    public Optional<String> compileObstacle() {
        return Optional.of(rules.name() + " is not linear");
    }

    @Override
    public Optional<String> sweepObstacle() {
        return compileObstacle();
    }

    @Override
    public Optional<String> fieldObstacle() {
        return isWhole() ? Optional.of("the solver whole computes only the probes") : Optional.empty();
    }

    @Override
    public FieldMaps fieldAssembler() {
        return new GalerkinFields(discretisation());
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double edges =
                scene.step() * scene.medium().speed() / scene.boundary().mesh().meanEdge();
        if (rules.equation() == Equation.HYPERSINGULAR && edges > RINGING_EDGES) {
            warnings.add("In one step sound covers " + Math.round(edges) + " mean edges, so the screen rings at half"
                    + " the step rate after each touch. Shorten time.step.");
        }
        if (scene.boundary().interior()) {
            warnings.add("Only the contact takes energy out of the room, so endless input may pump its modes up.");
        }
        return warnings;
    }

    @Override
    public double usableHertz() {
        return Models.usableHertz(scene);
    }

    @Override
    public Forecast forecast() {
        Discretisation discretisation = discretisation();
        return new Forecast(
                discretisation.unknowns(), usableHertz(), Optional.of(cost(discretisation)), Optional.empty(), 0);
    }

    private Cost cost(Discretisation discretisation) {
        Cost linear = Sizing.of(discretisation);
        int nodes = new Patches(discretisation).nodes();
        long compliance = Compliance.bytes(nodes);
        long record = isWhole()
                ? plannedSteps() * WholeContact.stepBytes(discretisation.columns(), discretisation.unknowns(), nodes)
                : 0;
        return new Cost(
                linear.compression(),
                linear.storedBytes() + compliance,
                linear.peakBytes() + compliance + record,
                linear.setupSeconds() + SOLVE_SHARE * nodes * linear.unitSeconds(),
                isWhole()
                        ? linear.unitSeconds() * Math.max(1, ROUNDS_PER_STEP * (double) plannedSteps())
                        : (1 + SOLVE_SHARE) * linear.unitSeconds() + READS * (double) compliance / BYTES_READ);
    }

    /** 0 if the input says how long a run is. */
    private long plannedSteps() {
        Double end = scene.end();
        return end == null ? 0 : Math.min(WholeContact.MOST_STEPS, Math.round(end / scene.step()));
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        Discretisation discretisation = discretisation();
        cost(discretisation).requireRoom(discretisation.unknowns(), "");
        ContactMarch march = march(discretisation.assemble(share -> progress.accept(0.9 * share)));
        Model model = new EngineModel(isWhole() ? new WholeContact(march) : march);
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }
}
