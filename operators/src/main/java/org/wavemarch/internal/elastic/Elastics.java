package org.wavemarch.internal.elastic;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.ShellNumerics;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Turns a scene in a solid into a model, or says what that would take. */
public record Elastics(Scene scene) implements ShellNumerics {
    /** The least share of a mean edge that a shear wave must cross in a step. */
    private static final double SHORTEST_STEP = 0.1;

    /** Refuses a step or a relaxation that the march cannot take. */
    @Override
    public void requireSolvable() {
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

    @Override
    public Forecast forecast() {
        return Forecast.of(new ElasticFormulation(scene), scene);
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        ElasticFormulation formulation = new ElasticFormulation(scene);
        return Models.march(scene, formulation, formulation.outputs(), progress);
    }

    @Override
    public Sweep sweep() {
        ElasticFormulation formulation = new ElasticFormulation(scene);
        return Models.sweep(scene, formulation, formulation.outputs());
    }

    @Override
    public FieldAssembler fieldAssembler() {
        return new FieldAssembler(new ElasticFormulation(scene), scene.scheme(), 3);
    }
}
