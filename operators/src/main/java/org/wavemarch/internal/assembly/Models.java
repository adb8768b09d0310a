package org.wavemarch.internal.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.sweep.Outline;
import org.wavemarch.internal.sweep.SweepSetup;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.Sweep;

/** The way from a scene and its formulation to a model, whatever the physics. */
public final class Models {
    /** Linear elements err by a few percent at this many edges to a wavelength. */
    private static final double EDGES_PER_WAVELENGTH = 6;

    private Models() {}

    /** Assembles the march, unless the heap cannot hold it. */
    public static Model march(Scene scene, Formulation formulation, List<Output> outputs, DoubleConsumer progress) {
        requireMarchable(scene);
        Model model = new EngineModel(new March(system(scene, formulation, outputs, progress), Kernels.best()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    /** Why the march cannot take the scene, whatever the memory. */
    public static Optional<String> marchObstacle(Scene scene) {
        return scene.scheme() == Scheme.TRAPEZOID
                ? Optional.of("a march cannot use the trapezoidal rule, whose weights never die out")
                : Optional.empty();
    }

    public static void requireMarchable(Scene scene) {
        marchObstacle(scene).ifPresent(reason -> {
            throw new InvalidInputException("time.scheme: " + reason + ". Use the sweep, or the scheme radau3.");
        });
    }

    /** The sweep, which assembles only when it is asked to. */
    public static Sweep sweep(Scene scene, Formulation formulation, List<Output> outputs) {
        Surface surface = formulation.surface();
        double furthest = scene.probes().stream()
                .mapToDouble(probe -> surface.scaled(probe.point()).distance(surface.vertex(0)))
                .max()
                .orElse(0);
        Outline outline = new Outline(
                scene.scheme(),
                List.copyOf(formulation.columns().feeds()),
                labels(scene),
                formulation.reach(),
                furthest
                        * (formulation.hasWholeDelays()
                                ? 1 - formulation.shells().earliest()
                                : 1),
                formulation.shells().spacing(),
                scene.probes().stream().mapToInt(Models::derivatives).max().orElse(0),
                formulation.accumulates());
        SweepSetup sweep = new SweepSetup(
                outline,
                formulation.columns().unknowns().count(),
                progress -> system(scene, formulation, outputs, progress));
        Double end = scene.end();
        return end == null ? sweep : sweep.endingAt(end);
    }

    private static int derivatives(Probe probe) {
        return switch (probe.quantity()) {
            case PRESSURE, DISPLACEMENT -> 0;
            case VELOCITY, TRACTION -> 1;
            case ACCELERATION -> 2;
        };
    }

    private static MarchSystem system(
            Scene scene, Formulation formulation, List<Output> outputs, DoubleConsumer progress) {
        Footprint.of(formulation, scene.scheme(), scene.outputs().size()).requireRoom();
        return new Assembler(formulation, scene.scheme()).assemble(outputs, labels(scene), progress);
    }

    private static MarchSystem.Labels labels(Scene scene) {
        return new MarchSystem.Labels(
                scene.step(), usableHertz(scene), scene.channels(), scene.outputs(), Fingerprint.of(scene));
    }

    /** The highest frequency that the mesh and the step resolve. */
    public static double usableHertz(Scene scene) {
        // Up to these shares of the rate, a wave's phase and size err by about 2% over one wavelength.
        double cyclesPerStep = switch (scene.scheme()) {
            case BDF1 -> 0.001;
            case BDF2, TRAPEZOID -> 0.02;
            case RADAU2 -> 0.1;
            case RADAU3 -> 0.25;
        };
        Mesh mesh = scene.boundary().mesh();
        double weighted = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            weighted += mesh.triangle(triangle).area() * mesh.triangle(triangle).longestEdge();
        }
        double edge = weighted / mesh.area();
        return Math.min(cyclesPerStep / scene.step(), scene.medium().speed() / (EDGES_PER_WAVELENGTH * edge));
    }
}
