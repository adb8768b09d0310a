package org.wavemarch.internal.acoustic;

import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Footprint;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;

/** Turns a scene of sound into a model, or says what that would take. */
public final class Acoustics {
    /** Linear elements err by a few percent at this many edges to a wavelength. */
    private static final double EDGES_PER_WAVELENGTH = 6;

    private Acoustics() {}

    /**
     * What assembling would give.
     *
     * @param peakBytes the heap that assembly and one run need
     */
    public record Forecast(int unknowns, long storedBytes, long peakBytes, double usableHertz) {}

    public static Forecast forecast(Scene scene) {
        Footprint footprint = Footprint.of(
                new AcousticFormulation(scene), scene.scheme(), scene.probes().size());
        return new Forecast(footprint.unknowns(), footprint.storedBytes(), footprint.peakBytes(), usableHertz(scene));
    }

    /** Assembles the march. The progress goes from 0 to 1, and may come from any thread. */
    public static Model assemble(Scene scene, DoubleConsumer progress) {
        Model model = new EngineModel(new March(system(scene, progress), Kernels.best()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    private static MarchSystem system(Scene scene, DoubleConsumer progress) {
        AcousticFormulation formulation = new AcousticFormulation(scene);
        Footprint.of(formulation, scene.scheme(), scene.probes().size()).requireRoom();
        MarchSystem.Labels labels = new MarchSystem.Labels(
                scene.step(),
                usableHertz(scene),
                scene.channels(),
                scene.probes().stream().map(Probe::name).toList(),
                Fingerprint.of(scene));
        return new Assembler(formulation, scene.scheme())
                .assemble(scene.probes().stream().map(Probe::point).toList(), labels, progress);
    }

    public static FieldAssembler fieldAssembler(Scene scene) {
        return new FieldAssembler(new AcousticFormulation(scene), scene.scheme(), 1);
    }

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
