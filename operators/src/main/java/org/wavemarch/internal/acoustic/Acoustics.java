package org.wavemarch.internal.acoustic;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Turns a scene of sound into a model, or says what that would take. */
public final class Acoustics {
    private Acoustics() {}

    public static Forecast forecast(Scene scene) {
        return Forecast.of(new AcousticFormulation(scene), scene);
    }

    /** Assembles the march. The progress goes from 0 to 1, and may come from any thread. */
    public static Model assemble(Scene scene, DoubleConsumer progress) {
        return Models.march(scene, new AcousticFormulation(scene), outputs(scene), progress);
    }

    public static Sweep sweep(Scene scene) {
        return Models.sweep(scene, new AcousticFormulation(scene), outputs(scene));
    }

    private static List<Output> outputs(Scene scene) {
        return scene.probes().stream()
                .<Output>map(probe -> new Output.Field(probe.point(), 0))
                .toList();
    }

    public static FieldAssembler fieldAssembler(Scene scene) {
        return new FieldAssembler(new AcousticFormulation(scene), scene.scheme(), 1);
    }
}
