package org.wavemarch.internal.elastic;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Turns a scene in a solid into a model, or says what that would take. */
public final class Elastics {
    /** The least share of a mean edge that a shear wave must cross in a step. */
    private static final double SHORTEST_STEP = 0.1;

    private Elastics() {}

    /** Refuses a step or a relaxation that the march cannot take. */
    public static void requireSolvable(Scene scene) {
        double crossing = scene.boundary().mesh().meanEdge() / scene.medium().speed();
        if (scene.step() < SHORTEST_STEP * crossing) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "time.step: %.3g s is too short to be stable on this mesh. Take %.3g s or more, best about %.3g s, or refine the mesh.",
                    scene.step(),
                    1.01 * SHORTEST_STEP * crossing,
                    crossing));
        }
        ElasticFormulation.moduli(
                scene, new Surface(scene.boundary(), scene.medium().speed() * scene.step()));
    }

    public static Forecast forecast(Scene scene) {
        return Forecast.of(new ElasticFormulation(scene), scene);
    }

    /** Assembles the march. The progress goes from 0 to 1, and may come from any thread. */
    public static Model assemble(Scene scene, DoubleConsumer progress) {
        ElasticFormulation formulation = new ElasticFormulation(scene);
        return Models.march(scene, formulation, formulation.outputs(), progress);
    }

    public static Sweep sweep(Scene scene) {
        ElasticFormulation formulation = new ElasticFormulation(scene);
        return Models.sweep(scene, formulation, formulation.outputs());
    }

    public static FieldAssembler fieldAssembler(Scene scene) {
        return new FieldAssembler(new ElasticFormulation(scene), scene.scheme(), 3);
    }
}
