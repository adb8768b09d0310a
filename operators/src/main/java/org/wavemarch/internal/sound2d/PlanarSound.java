package org.wavemarch.internal.sound2d;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Scheme;

/** Sound in the plane, by convolution quadrature on the march. */
public record PlanarSound(Scene scene) implements Numerics {
    @Override
    public Traits traits() {
        return new Traits("the march of sound in 2D", 0, true);
    }

    @Override
    public void requireSolvable() {
        // Contact comes first, since it implies the scheme galerkin.
        for (Wall wall : scene.walls()) {
            if (wall.kind().isOneSided()) {
                throw new InvalidInputException(
                        wall.place() + ": contact is not solved in 2D. Give a mesh of triangles.");
            }
        }
        if (scene.scheme() == Scheme.GALERKIN || scene.scheme() == Scheme.TRAPEZOID) {
            throw new InvalidInputException(
                    "time.scheme: sound in 2D takes bdf1, bdf2, radau2 or radau3. Use the scheme radau3.");
        }
        if (!scene.timing().equals(Timing.DEFAULT)) {
            throw new InvalidInputException(
                    "time: sound in 2D is marched in equal steps, with no other basis or solver. Give only step, end"
                            + " and scheme.");
        }
        if (scene.storage().isForced()) {
            throw new InvalidInputException("compression.method: sound in 2D is not compressed. Leave the method out.");
        }
    }

    @Override
    public Forecast forecast() {
        PlanarSystem system = new PlanarSystem(scene);
        return new Forecast(system.unknowns(), usableHertz(), Optional.of(system.cost()), Optional.empty(), 0);
    }

    @Override
    public double usableHertz() {
        return Models.usableHertz(scene);
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        PlanarSystem system = new PlanarSystem(scene);
        system.cost().requireRoom(system.unknowns(), "");
        Model model =
                new EngineModel(new March(system.assemble(share -> progress.accept(0.8 * share)), Kernels.best()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    @Override
    public Optional<String> compileObstacle() {
        return Optional.of("an impulse response in 2D has a tail that never ends, which only the march carries");
    }

    @Override
    public Optional<String> sweepObstacle() {
        return Optional.of("sound in 2D has a tail that never ends, which only the march carries");
    }

    @Override
    public Optional<String> fieldObstacle() {
        return Optional.empty();
    }

    @Override
    public FieldMaps fieldAssembler() {
        return new PlanarSystem(scene).listeners();
    }
}
