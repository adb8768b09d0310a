package org.wavemarch.internal.solid2d;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.model.Canvas;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Scheme;

/** A solid in plane strain, with the displacement given on any curves, or the traction on cracks along one line. */
public final class Cracks implements Numerics {
    public static final int HIGHEST_DEGREE = 10;

    /** The steps err by a few percent of a wave that has so many cycles in one. */
    private static final double CYCLES_PER_STEP = 0.05;

    private final Scene scene;
    private final Problem problem;

    public Cracks(Scene scene) {
        this.scene = scene;
        problem = new Problem(scene);
    }

    @Override
    public Traits traits() {
        return new Traits(
                "space-time Galerkin in plane strain, with elements of degree " + problem.shapes.degree()
                        + " and the whole history kept",
                0,
                false);
    }

    @Override
    public void requireSolvable() {
        if (scene.scheme() != Scheme.GALERKIN) {
            throw new InvalidInputException(
                    "time.scheme: a solid in 2D has only the scheme galerkin. Choose that, or leave the key out.");
        }
        if (!scene.timing().equals(Timing.DEFAULT)) {
            throw new InvalidInputException("time: a solid in 2D marches in equal steps, with the basis step."
                    + " Give only a step and an end.");
        }
        if (!problem.solid.bulkRelaxation().isNone()
                || !problem.solid.shearRelaxation().isNone()) {
            throw new InvalidInputException(
                    "medium.relaxation: a solid in 2D has no losses. Leave it out, or give a mesh of triangles.");
        }
        if (scene.storage().isForced()) {
            throw new InvalidInputException("compression.method: a solid in 2D is not compressed. Leave it out.");
        }
        for (Probe probe : scene.probes()) {
            if (probe.quantity() != Probe.Quantity.DISPLACEMENT) {
                throw new InvalidInputException("probes." + probe.name()
                        + ".quantity: in a 2D solid a probe reports only the displacement. Leave it out.");
            }
        }
        if (problem.traction) {
            requireStraightCracks();
        } else {
            requireAllHeld();
        }
    }

    private void requireAllHeld() {
        for (int slot = 0; slot < scene.wallOf().length; slot++) {
            int wall = scene.wallOf()[slot];
            if (!Problem.isHeld(scene, wall)) {
                throw new InvalidInputException((wall == Scene.RIGID
                                ? "boundary"
                                : scene.walls().get(wall).place())
                        + ": the " + "xy".charAt(slot % 2) + " component at "
                        + problem.curve.centre(slot / 2).inPlane()
                        + (wall == Scene.RIGID ? " is free" : " has a traction")
                        + ", but a solid in 2D cannot mix that with a displacement. Give both components of the"
                        + " displacement everywhere, or only tractions, or use a mesh of triangles.");
            }
        }
    }

    private void requireStraightCracks() {
        for (int element = 0; element < problem.elements.size(); element++) {
            if (scene.section().side(element) != 0 || !problem.isInLine(element)) {
                throw new InvalidInputException("boundary: a solid in 2D takes a traction, or a free face, only on"
                        + " straight cracks along one line, but the curve at "
                        + problem.curve.centre(element).inPlane()
                        + (scene.section().side(element) != 0 ? " is closed" : " is off that line")
                        + ". Give a displacement everywhere, or use a mesh of triangles.");
            }
        }
        if (problem.shapes.degree() == 0) {
            throw new InvalidInputException(
                    "space.degree: under a traction a crack's opening is continuous. Give a degree of 1 or more.");
        }
        for (int element = 0; element < problem.elements.size(); element++) {
            if (problem.shapes.degree() == 1
                    && problem.curve.previous(element) < 0
                    && problem.curve.next(element) < 0) {
                throw new InvalidInputException(
                        "mesh: the crack at " + problem.curve.centre(element).inPlane()
                                + " is one linear element, which cannot open. Use more elements, or a higher space.degree.");
            }
        }
    }

    @Override
    public Forecast forecast() {
        return new Forecast(
                problem.unknowns(),
                usableHertz(),
                Optional.of(Sizing.of(problem).cost()),
                Optional.empty(),
                0);
    }

    @Override
    public double usableHertz() {
        return Math.min(CYCLES_PER_STEP / scene.step(), Math.max(1, problem.shapes.degree()) * Models.meshHertz(scene));
    }

    @Override
    public List<String> warnings() {
        if (scene.end() != null) {
            return List.of();
        }
        Sizing sizing = Sizing.of(problem);
        return List.of(String.format(
                Locale.ROOT,
                "A solid in 2D keeps its whole history, %.1f kB a step, and its steps grow slower. Without a time.end"
                        + " that is not in the predicted memory; this heap holds %d steps.",
                (double) sizing.stepBytes() / 1e3,
                Math.max(0, sizing.mostSteps(Runtime.getRuntime().maxMemory()))));
    }

    @Override
    public Optional<String> compileObstacle() {
        return Optional.of("the responses of a solid in 2D never die out");
    }

    @Override
    public Optional<String> sweepObstacle() {
        return Optional.of("a solid in 2D is solved in time");
    }

    @Override
    public Optional<String> fieldObstacle() {
        return Optional.empty();
    }

    @Override
    public Fields fields(Canvas canvas, DoubleConsumer progress) {
        return new CrackFields(problem, canvas);
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        long heap = Runtime.getRuntime().maxMemory();
        Model model = new EngineModel(new CrackEngine(problem, usableHertz(), heap, progress));
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }
}
