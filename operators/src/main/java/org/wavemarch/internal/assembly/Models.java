package org.wavemarch.internal.assembly;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;

/** The way from a scene and its formulation to a model, whatever the physics. */
public final class Models {
    /** Linear elements err by a few percent at this many edges to a wavelength. */
    private static final double EDGES_PER_WAVELENGTH = 6;

    private Models() {}

    /** Assembles the march, unless the heap cannot hold it. */
    public static Model march(Scene scene, Formulation formulation, List<Output> outputs, DoubleConsumer progress) {
        Footprint.of(formulation, scene.scheme(), scene.outputs().size()).requireRoom();
        MarchSystem.Labels labels = new MarchSystem.Labels(
                scene.step(), usableHertz(scene), scene.channels(), scene.outputs(), Fingerprint.of(scene));
        MarchSystem system = new Assembler(formulation, scene.scheme()).assemble(outputs, labels, progress);
        Model model = new EngineModel(new March(system, Kernels.best()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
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
