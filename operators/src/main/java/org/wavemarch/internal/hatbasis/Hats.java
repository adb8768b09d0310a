package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** The basis hat of the scheme galerkin, for a scene whose pressure is given everywhere. */
public record Hats(Scene scene) implements Numerics {
    private static final int MOST_WAVES = 32;

    /** What the rules in time and on a triangle integrate, in radians a step and a longest edge. */
    private static final double MOST_PHASE_IN_STEP = 2;

    private static final double MOST_PHASE_ON_EDGE = 12;

    /** The indicator has three rows at each of a triangle's three points. */
    private static final int RESIDUAL_ROWS = 9;

    private boolean isWhole() {
        return scene.timing().solver() == Timing.Solver.WHOLE;
    }

    @Override
    public Traits traits() {
        return isWhole()
                ? new Traits("the space-time system of hats", 0, false)
                : new Traits("the extrapolated march of hats", 0, true);
    }

    /** Whether the scene's field is the incident one plus a single layer. */
    public static boolean hasPressureEverywhere(Scene scene) {
        return Arrays.stream(scene.wallOf())
                .allMatch(wall -> wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.PRESSURE);
    }

    @Override
    public void requireSolvable() {
        if (!hasPressureEverywhere(scene)) {
            throw new InvalidInputException(
                    "time.basis: the basis hat needs a given pressure on every triangle, and what"
                            + " no condition covers is rigid. Give a pressure, or use the basis step or the scheme radau3.");
        }
        for (Probe probe : scene.probes()) {
            if (probe.quantity() != Probe.Quantity.PRESSURE) {
                throw new InvalidInputException("probes." + probe.name()
                        + ": the basis hat reports only the pressure. Leave out the quantity.");
            }
        }
        Storage.Method method = scene.storage().method();
        if (method != Storage.Method.AUTO && method != Storage.Method.NONE) {
            throw new InvalidInputException("compression.method: the basis hat is not compressed. Use auto or none.");
        }
        if (scene.timing().indicator() && (isWhole() || !scene.timing().waves().isEmpty())) {
            throw new InvalidInputException("time.indicator: it runs beside the time.solver march, without time.waves."
                    + " For a whole record, use the command refine.");
        }
        if (scene.timing().waves().size() > MOST_WAVES) {
            throw new InvalidInputException("time.waves: give at most " + MOST_WAVES + ".");
        }
        double most = Math.min(
                MOST_PHASE_IN_STEP / travel(),
                MOST_PHASE_ON_EDGE / scene.boundary().mesh().longestEdge());
        for (int wave = 0; wave < scene.timing().waves().size(); wave++) {
            if (scene.timing().waves().get(wave).length() > most) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "time.waves[%d]: this step and mesh take at most %.4g radians a metre. Use a longer wave, or a"
                                + " shorter %s.",
                        wave,
                        most,
                        most == MOST_PHASE_IN_STEP / travel() ? "time.step" : "mesh.maxEdge"));
            }
        }
    }

    private double travel() {
        return scene.medium().speed() * scene.step();
    }

    private int unknowns() {
        return scene.boundary().mesh().triangleCount()
                * (1 + 2 * scene.timing().waves().size());
    }

    @Override
    public Forecast forecast() {
        return new Forecast(unknowns(), usableHertz(), Optional.of(cost()), Optional.empty(), 0);
    }

    private Cost cost() {
        double unknowns = unknowns();
        double triangles = scene.boundary().mesh().triangleCount();
        int copies = scene.boundary().groundZ() == null ? 1 : 2;
        double rows =
                unknowns + scene.probes().size() + (scene.timing().indicator() ? 0.6 * RESIDUAL_ROWS * triangles : 0);
        double blocks = rows * unknowns * pairBytes(scene, false);
        double factors = Double.BYTES * unknowns * unknowns;
        double pairSeconds = scene.timing().waves().isEmpty() ? 4e-6 : 1e-4 * unknowns / triangles;
        return new Cost(
                "none",
                (long) (blocks + (isWhole() ? 0 : factors)),
                (long) (5e7 + 1.1 * blocks + 2 * factors + (isWhole() ? wholeBytes() : 0)),
                copies
                                * triangles
                                * triangles
                                * pairSeconds
                                * (1 + scene.boundary().mesh().meanEdge() / travel() / 2)
                        + 5e-10 * Math.pow(unknowns, 3),
                (isWhole() ? 20 : 1) * 2e-10 * (blocks + factors));
    }

    /** What a pair of functions stores. Its distances spread over about the sum of their widths. */
    public static double pairBytes(Scene scene, boolean linear) {
        Mesh mesh = scene.boundary().mesh();
        double lags =
                4 + (linear ? 3 : 1.15) * mesh.meanEdge() / (scene.medium().speed() * scene.step());
        return (scene.boundary().groundZ() == null ? 1 : 2) * (3 * Integer.BYTES + Double.BYTES * lags);
    }

    /** GMRES's directions, and a few more vectors. */
    static double bytesPerStep(int unknowns) {
        return (WholeSolver.MOST_ITERATIONS + 10.0) * Double.BYTES * (unknowns + 4);
    }

    /** With a long step the solver is likely to fall back on the periodic inverse. */
    private double wholeBytes() {
        Double end = scene.end();
        double steps = end == null ? 0 : end / scene.step();
        return solverBytes(unknowns(), steps, travel() > scene.boundary().mesh().meanEdge() / 2);
    }

    /** What the whole system's solver needs beside the blocks, for a run of so many steps. */
    public static double solverBytes(int unknowns, double steps, boolean periodic) {
        double all = steps + HatProblem.TAIL;
        return all * bytesPerStep(unknowns) + (periodic ? PeriodicInverse.bytes(unknowns, all) : 0);
    }

    @Override
    public double usableHertz() {
        return Models.usableHertz(scene); // Waves widen the band only in their own directions.
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        cost().requireRoom(unknowns(), "");
        HatProblem problem = new HatProblem(scene, false, share -> progress.accept(0.9 * share));
        Model model = new EngineModel(isWhole() ? new WholeEngine(problem) : new HatMarch(problem));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    static Engine.Facts facts(Scene scene, String engine, int unknowns, long bytes) {
        return new Engine.Facts(
                engine,
                "scalar",
                scene.step(),
                new Hats(scene).usableHertz(),
                scene.channels(),
                scene.outputs(),
                unknowns,
                bytes,
                Fingerprint.of(scene),
                1);
    }

    @Override
    public List<String> warnings() {
        if (!isWhole() && !scene.timing().waves().isEmpty()) {
            return List.of(
                    "With time.waves the extrapolated march can grow within a few hundred steps. Keep it for short"
                            + " runs, or use the time.solver whole.");
        }
        double edge = scene.boundary().mesh().meanEdge();
        return isWhole() || travel() <= edge
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The extrapolated march is poor where sound crosses more than one edge in a step. Take a"
                                + " time.step below %.3g s, or the time.solver whole.",
                        edge / scene.medium().speed()));
    }

    @Override
    public Optional<String> streamObstacle() {
        return isWhole() ? Optional.of("the time.solver whole solves all steps at once") : Optional.empty();
    }
}
