package org.wavemarch.examples.papers;

import java.util.List;
import java.util.Map;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Fluid;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/** The problems V phi = f of the papers on hats, where sound has the speed 1. */
final class HatScenes {
    private HatScenes() {}

    static Scene of(Mesh mesh, String pressure, double step, double end) {
        Drive drive = new Drive.OfFormula(Formula.parse("pressure", pressure, Map.of()));
        return new Scene(
                Boundary.of(mesh, false, null),
                new Fluid(1, 1),
                Scheme.GALERKIN,
                step,
                end,
                List.of(),
                List.of(new Wall("boundary", Wall.Kind.PRESSURE, List.of(drive), Double.POSITIVE_INFINITY)),
                new int[mesh.triangleCount()],
                List.of(),
                List.of(),
                Storage.DEFAULT,
                Timing.DEFAULT);
    }

    static Recorded record(Scene scene) {
        return Recorded.of(scene, Flux.empty(), Diagnostics.standard());
    }
}
