package org.wavemarch.internal.model;

import java.util.Optional;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;

/** Convolution quadrature with equal steps, through distance shells. Every engine can take it. */
public interface ShellNumerics extends Numerics {
    Scene scene();

    @Override
    default Traits traits() {
        return new Traits("convolution quadrature", 0, true);
    }

    @Override
    default double usableHertz() {
        return Models.usableHertz(scene());
    }

    @Override
    default Optional<String> marchObstacle() {
        return Designs.marchObstacle(scene());
    }

    @Override
    default Optional<String> compileObstacle() {
        return Optional.empty();
    }

    @Override
    default Optional<String> sweepObstacle() {
        return scene().storage().method() == Storage.Method.MULTIPOLE
                ? Optional.of("the multipole method works in time")
                : Optional.empty();
    }

    @Override
    default Optional<String> fieldObstacle() {
        return marchObstacle();
    }
}
