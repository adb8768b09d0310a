package org.wavemarch.internal.acoustic;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Footprint;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Models;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;

/** Turns a scene of sound into a model, or says what that would take. */
public final class Acoustics {
    private Acoustics() {}

    /**
     * What assembling would give.
     *
     * @param peakBytes the heap that assembly and one run need
     */
    public record Forecast(int unknowns, long storedBytes, long peakBytes, double usableHertz) {}

    public static Forecast forecast(Scene scene) {
        return forecast(new AcousticFormulation(scene), scene);
    }

    public static Forecast forecast(Formulation formulation, Scene scene) {
        Footprint footprint =
                Footprint.of(formulation, scene.scheme(), scene.outputs().size());
        return new Forecast(footprint.unknowns(), footprint.storedBytes(), footprint.peakBytes(), usableHertz(scene));
    }

    /** Assembles the march. The progress goes from 0 to 1, and may come from any thread. */
    public static Model assemble(Scene scene, DoubleConsumer progress) {
        List<Output> outputs = scene.probes().stream()
                .<Output>map(probe -> new Output.Field(probe.point(), 0))
                .toList();
        return Models.march(scene, new AcousticFormulation(scene), outputs, progress);
    }

    public static FieldAssembler fieldAssembler(Scene scene) {
        return new FieldAssembler(new AcousticFormulation(scene), scene.scheme(), 1);
    }

    public static double usableHertz(Scene scene) {
        return Models.usableHertz(scene);
    }
}
