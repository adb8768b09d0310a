package org.wavemarch.internal.acoustic;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.ShellNumerics;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Turns a scene of sound into a model, or says what that would take. */
public record Acoustics(Scene scene) implements ShellNumerics {
    @Override
    public Forecast forecast() {
        return Forecast.of(new AcousticFormulation(scene), scene);
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        return Models.march(scene, new AcousticFormulation(scene), outputs(), progress);
    }

    @Override
    public Sweep sweep() {
        return Models.sweep(scene, new AcousticFormulation(scene), outputs());
    }

    private List<Output> outputs() {
        return scene.probes().stream()
                .<Output>map(probe -> new Output.Field(probe.point(), 0))
                .toList();
    }

    @Override
    public FieldAssembler fieldAssembler() {
        return new FieldAssembler(new AcousticFormulation(scene), scene.scheme(), 1);
    }
}
