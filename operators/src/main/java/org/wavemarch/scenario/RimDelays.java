package org.wavemarch.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;

/** For how long a patch of ground acts as the whole half-space. */
final class RimDelays {
    private RimDelays() {}

    /**
     * For each probe, the seconds that the fastest wave needs from a load to the rim and on to the probe. It is empty
     * without a half-space or a load.
     */
    static Map<String, Double> of(Scene scene) {
        Map<String, Double> delays = new LinkedHashMap<>();
        if (!(scene.medium() instanceof Solid solid) || !scene.boundary().isHalfSpace()) {
            return delays;
        }
        List<Triangle> loaded = IntStream.range(0, scene.wallOf().length)
                .filter(at -> scene.wallOf()[at] != Scene.RIGID
                        && !scene.walls().get(scene.wallOf()[at]).drives().isEmpty())
                .map(at -> at / 3)
                .distinct()
                .mapToObj(scene.boundary().mesh()::triangle)
                .toList();
        if (loaded.isEmpty()) {
            return delays;
        }
        List<Vec3> rim = scene.boundary().rimPoints();
        double[] outward = rim.stream()
                .mapToDouble(point -> loaded.stream()
                        .mapToDouble(triangle -> triangle.nearest(point).distance(point))
                        .min()
                        .orElseThrow())
                .toArray();
        for (Probe probe : scene.probes()) {
            double path = IntStream.range(0, outward.length)
                    .mapToDouble(i -> outward[i] + rim.get(i).distance(probe.point()))
                    .min()
                    .orElseThrow();
            delays.put(probe.name(), path / frontSpeed(solid));
        }
        return delays;
    }

    /** A relaxing solid is stiffest at the front of a wave. */
    private static double frontSpeed(Solid solid) {
        double modulus = solid.bulk() * stiffening(solid.bulkRelaxation())
                + 4 * solid.shear() / 3 * stiffening(solid.shearRelaxation());
        return Math.sqrt(modulus / solid.density());
    }

    private static double stiffening(Solid.Relaxation relaxation) {
        return relaxation.isNone() ? 1 : relaxation.q() / relaxation.p();
    }
}
