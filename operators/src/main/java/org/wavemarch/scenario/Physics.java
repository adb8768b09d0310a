package org.wavemarch.scenario;

import java.util.function.DoubleConsumer;
import org.wavemarch.internal.acoustic.Acoustics;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.elastic.Elastics;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Hands a scene to the numerics of its medium. */
final class Physics {
    private Physics() {}

    static boolean isSolid(Scene scene) {
        return scene.medium() instanceof Solid;
    }

    static void requireSolvable(Scene scene) {
        if (isSolid(scene)) {
            Elastics.requireSolvable(scene);
        }
    }

    static Model assemble(Scene scene, DoubleConsumer progress) {
        return isSolid(scene) ? Elastics.assemble(scene, progress) : Acoustics.assemble(scene, progress);
    }

    static Sweep sweep(Scene scene) {
        return isSolid(scene) ? Elastics.sweep(scene) : Acoustics.sweep(scene);
    }

    static Forecast forecast(Scene scene) {
        return isSolid(scene) ? Elastics.forecast(scene) : Acoustics.forecast(scene);
    }

    static FieldAssembler fieldAssembler(Scene scene) {
        Models.requireMarchable(scene);
        return isSolid(scene) ? Elastics.fieldAssembler(scene) : Acoustics.fieldAssembler(scene);
    }

    static double usableHertz(Scene scene) {
        return Models.usableHertz(scene);
    }
}
