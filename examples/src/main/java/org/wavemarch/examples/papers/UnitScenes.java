package org.wavemarch.examples.papers;

import java.util.List;
import java.util.Map;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Fluid;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.Scheme;

/** Scenes as the Galerkin papers set them: free space, a speed of 1, and one formula on the whole mesh. */
final class UnitScenes {
    private UnitScenes() {}

    static Scene of(Mesh mesh, double step, Wall.Kind kind, String formula, Probe... probes) {
        Boundary boundary = Boundary.of(mesh, false, null);
        Drive drive = new Drive.OfFormula(Formula.parse("boundary", formula, Map.of()));
        return new Scene(
                boundary,
                new Fluid(1, 1),
                Scheme.GALERKIN,
                step,
                null,
                List.of(),
                List.of(new Wall("boundary", kind, List.of(drive), Double.POSITIVE_INFINITY)),
                new int[boundary.mesh().triangleCount()],
                List.of(),
                List.of(probes),
                Storage.DEFAULT,
                Timing.DEFAULT);
    }
}
