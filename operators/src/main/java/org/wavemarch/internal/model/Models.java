package org.wavemarch.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.compression.LowRankBlocks;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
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

    /** The share of an assembly that goes into its far field. */
    private static final double FAR_SHARE = 0.25;

    private Models() {}

    /** Assembles the march, unless the heap cannot hold it. */
    public static Model march(Scene scene, Formulation formulation, List<Output> outputs, DoubleConsumer progress) {
        requireMarchable(scene);
        Design design = new Designs(scene, formulation).march();
        Cost cost = design.march();
        cost.requireRoom(formulation.columns().unknowns().count(), cost.fits() ? "" : cure(scene, formulation));
        // A saved state holds the far field's too, so it fits only a march that is compressed in the same way.
        String variant = design.method() == Storage.Method.NONE
                ? ""
                : " " + design.method().word() + " " + scene.storage().accuracy();
        MarchSystem system = system(scene, formulation, outputs, design, variant, progress);
        Model model = new EngineModel(new March(system, Kernels.best()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    /** Why the march cannot take the scene, whatever the memory. */
    public static Optional<String> marchObstacle(Scene scene) {
        return Designs.marchObstacle(scene);
    }

    public static void requireMarchable(Scene scene) {
        Expanded.requireServes(scene);
        marchObstacle(scene).ifPresent(reason -> {
            throw new InvalidInputException(
                    scene.scheme() == Scheme.TRAPEZOID
                            ? "time.scheme: " + reason + ". Use the sweep, or the scheme radau3."
                            : "compression.method: " + reason + ". Use the sweep, or the method auto.");
        });
    }

    /** The sweep, which assembles only when it is asked to. */
    public static Sweep sweep(Scene scene, Formulation formulation, List<Output> outputs) {
        Design design = new Designs(scene, formulation).sweep();
        Surface surface = formulation.surface();
        double furthest = scene.probes().stream()
                .mapToDouble(probe -> surface.scaled(probe.point()).distance(surface.vertex(0)))
                .max()
                .orElse(0);
        Outline outline = new Outline(
                scene.scheme(),
                List.copyOf(formulation.columns().feeds()),
                labels(scene, usableHertz(scene), ""),
                formulation.reach(),
                furthest
                        * (formulation.hasWholeDelays()
                                ? 1 - formulation.shells().earliest()
                                : 1),
                formulation.shells().spacing(),
                scene.probes().stream().mapToInt(Models::derivatives).max().orElse(0),
                formulation.accumulates(),
                formulation.accumulates() && design.method() != Storage.Method.NONE);
        SweepSetup sweep =
                new SweepSetup(outline, formulation.columns().unknowns().count(), progress -> {
                    design.sweep().requireRoom(formulation.columns().unknowns().count(), "");
                    return new FrequencySystem(
                            system(scene, formulation, outputs, design, "", progress),
                            () -> scene.boundary().interior() ? LowRankBlocks.of(formulation) : List.of(),
                            Kernels.best());
                });
        Double end = scene.end();
        return (end == null ? sweep : sweep.endingAt(end))
                .withAccuracy(scene.storage().accuracy());
    }

    private static int derivatives(Probe probe) {
        return switch (probe.quantity()) {
            case PRESSURE, DISPLACEMENT, AMPLITUDE, FAR_FIELD, TEMPERATURE -> 0;
            case VELOCITY, TRACTION, FORCE, RESULTANT -> 1;
            case ACCELERATION -> 2;
        };
    }

    /** What else could make room for a march that does not fit. */
    private static String cure(Scene scene, Formulation formulation) {
        return Forecast.of(formulation, scene)
                .sweep()
                .filter(Cost::fits)
                .map(sweep ->
                        "The sweep would fit: use --engine sweep for a run that ends, or to compile the scenario.  ")
                .orElse("");
    }

    private static MarchSystem system(
            Scene scene,
            Formulation formulation,
            List<Output> outputs,
            Design design,
            String variant,
            DoubleConsumer progress) {
        double first = design.method() == Storage.Method.NONE ? 0 : FAR_SHARE;
        Split split = design.split(share -> progress.accept(first * share));
        MarchSystem.Labels labels = labels(scene, usableHertz(scene, design), variant);
        return new Assembler(formulation, scene.scheme())
                .assemble(outputs, labels, split, share -> progress.accept(first + (1 - first) * share));
    }

    private static MarchSystem.Labels labels(Scene scene, double usableHertz, String variant) {
        return new MarchSystem.Labels(
                scene.step(), usableHertz, scene.channels(), scene.outputs(), Fingerprint.of(scene) + variant);
    }

    static double usableHertz(Scene scene, Design design) {
        return Math.min(usableHertz(scene), design.usableHertz());
    }

    /** The highest frequency that the mesh and the step resolve. */
    public static double usableHertz(Scene scene) {
        return usableHertz(scene, scene.step());
    }

    /** The same for a step of so many seconds. */
    public static double usableHertz(Scene scene, double step) {
        // Up to these shares of the rate, a wave's phase and size err by about 2% over one wavelength.
        double cyclesPerStep = switch (scene.scheme()) {
            case BDF1 -> 0.001;
            case BDF2, TRAPEZOID -> 0.02;
            case GALERKIN -> 0.05;
            case RADAU2 -> 0.1;
            case RADAU3 -> 0.25;
        };
        return Math.min(cyclesPerStep / step, meshHertz(scene));
    }

    /** The highest frequency that the mesh resolves. */
    public static double meshHertz(Scene scene) {
        if (scene.isPlanar()) {
            return scene.medium().speed()
                    / (EDGES_PER_WAVELENGTH * scene.section().mesh().meanEdgeByArea());
        }
        Mesh mesh = scene.boundary().mesh();
        double weighted = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            weighted += mesh.triangle(triangle).area() * mesh.triangle(triangle).longestEdge();
        }
        double edge = weighted / mesh.area();
        return scene.medium().speed() / (EDGES_PER_WAVELENGTH * edge);
    }
}
