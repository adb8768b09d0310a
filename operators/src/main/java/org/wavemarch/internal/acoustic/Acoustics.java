package org.wavemarch.internal.acoustic;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Forecast;
import org.wavemarch.internal.assembly.Models;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;

/** Turns a scene of sound into a model, or says what that would take. */
public final class Acoustics {
    private Acoustics() {}

    public static Forecast forecast(Scene scene) {
        return Forecast.of(new AcousticFormulation(scene), scene);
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
}
