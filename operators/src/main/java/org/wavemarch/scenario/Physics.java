package org.wavemarch.scenario;

import org.wavemarch.internal.acoustic.Acoustics;
import org.wavemarch.internal.acoustic.UnevenAcoustics;
import org.wavemarch.internal.contact.Contacts;
import org.wavemarch.internal.elastic.Elastics;
import org.wavemarch.internal.galerkin.Galerkin;
import org.wavemarch.internal.hatbasis.Hats;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.smoothbasis.SmoothNumerics;
import org.wavemarch.internal.solid2d.Cracks;
import org.wavemarch.internal.sound2d.PlanarSound;
import org.wavemarch.internal.stationary.StationaryNumerics;
import org.wavemarch.stream.Scheme;

/** Hands a scene to the numerics of its medium and method. */
final class Physics {
    private Physics() {}

    static boolean isSolid(Scene scene) {
        return scene.medium() instanceof Solid;
    }

    static Numerics of(Scene scene) {
        if (scene.stationary() != null) {
            return new StationaryNumerics(scene, scene.stationary());
        }
        if (scene.isPlanar()) {
            return inPlane(scene);
        }
        Timing timing = scene.timing();
        if (isSolid(scene)) {
            if (scene.scheme() == Scheme.GALERKIN || timing.isUneven()) {
                throw Checks.fault(
                        "time",
                        "the scheme galerkin and uneven steps are for sound. Give a solid equal steps of radau3.");
            }
            return new Elastics(scene);
        }
        if (scene.walls().stream().anyMatch(wall -> wall.kind().isOneSided())) {
            return new Contacts(scene);
        }
        if (timing.basis() == Timing.Basis.SMOOTH) {
            return new SmoothNumerics(scene);
        }
        if (timing.basis() == Timing.Basis.HAT) {
            return new Hats(scene);
        }
        if (scene.scheme() == Scheme.GALERKIN) {
            return new Galerkin(scene);
        }
        if (timing.isUneven()) {
            return new UnevenAcoustics(scene);
        }
        return new Acoustics(scene);
    }

    private static Numerics inPlane(Scene scene) {
        if (isSolid(scene)) {
            return new Cracks(scene);
        }
        return new PlanarSound(scene);
    }
}
