package org.wavemarch.internal.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.assembly.Footprint;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage.Method;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/** Chooses how each engine stores a scene's pairs. It goes by counts alone, so every machine makes the same choice. */
final class Designs {
    /** With fewer, too little lies far apart to be worth a look. */
    private static final int FEWEST_TRIANGLES = 2000;

    /** The plain design is exact, so a compressed one has to be clearly quicker. */
    private static final double WORTHWHILE = 0.7;

    /** The runs that the designs are compared on. */
    private static final int USUAL_STEPS = 1000;

    private static final int USUAL_FREQUENCIES = 100;

    private final Scene scene;
    private final Formulation formulation;
    private final Method asked;
    private final Plain plain;
    private @Nullable Design clustered;

    Designs(Scene scene, Formulation formulation) {
        Expanded.requireServes(scene);
        this.scene = scene;
        this.formulation = formulation;
        asked = scene.storage().method();
        plain = rows(scene, formulation, 1);
    }

    /** The rows, if they hold a share of all pairs. */
    static Plain rows(Scene scene, Formulation formulation, double share) {
        return new Plain(
                formulation,
                Footprint.of(formulation, scene.scheme(), scene.outputs().size(), share),
                scene.border().interior());
    }

    /** Why the march cannot take the scene, whatever the memory. */
    static Optional<String> marchObstacle(Scene scene) {
        if (scene.scheme() == Scheme.TRAPEZOID) {
            return Optional.of("a march cannot use the trapezoidal rule, whose weights never die out");
        }
        return scene.storage().isForced() ? marchCompressionObstacle(scene) : Optional.empty();
    }

    private static Optional<String> marchCompressionObstacle(Scene scene) {
        if (scene.medium() instanceof Solid) {
            return Optional.of("only the sweep compresses a solid");
        }
        return scene.border().interior()
                ? Optional.of("only the sweep compresses a room, whose modes a compressed march could feed")
                : Optional.empty();
    }

    Design march() {
        if (asked == Method.MULTIPOLE) {
            return Expanded.of(scene, formulation, plain).orElse(plain);
        }
        if (asked != Method.AUTO || marchCompressionObstacle(scene).isPresent()) {
            return asked == Method.AUTO ? plain : clustered();
        }
        return clustered().march().seconds(USUAL_STEPS)
                        < WORTHWHILE * plain.march().seconds(USUAL_STEPS)
                ? clustered()
                : plain;
    }

    Design sweep() {
        if (asked == Method.MULTIPOLE) {
            throw new InvalidInputException("compression.method: multipole works in time, so it cannot serve the sweep."
                    + " Use cross, or the march.");
        }
        return asked != Method.AUTO
                        || clustered().sweep().seconds(USUAL_FREQUENCIES)
                                < WORTHWHILE * plain.sweep().seconds(USUAL_FREQUENCIES)
                ? clustered()
                : plain;
    }

    /** It is the plain design if nothing is to be compressed, or nothing can be. */
    private Design clustered() {
        if (clustered == null) {
            clustered = plain;
            boolean small = asked == Method.AUTO && formulation.surface().mesh.triangleCount() < FEWEST_TRIANGLES;
            // A solid's far field can miss the accuracy, so it has to be asked for.
            boolean unasked = asked == Method.AUTO && scene.medium() instanceof Solid;
            if (asked != Method.NONE
                    && !small
                    && !unasked
                    && !formulation.layers().isEmpty()) {
                Clustered design = new Clustered(scene, formulation, asked == Method.AUTO ? Method.CROSS : asked);
                clustered = design.compresses() ? design : plain;
            }
        }
        return clustered;
    }
}
