package org.wavemarch.internal.hatbasis;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.quadrature.Points;

/**
 * Quadrature points, the same number on each triangle.
 *
 * @param weights three for each point: its weight times each corner's linear function
 */
record Samples(int perTriangle, List<Vec3> points, double[] weights) {
    /** The points of one of the {@link GaussRules}. */
    static Samples on(Surface surface, int level) {
        int triangles = surface.mesh.triangleCount();
        int perTriangle = GaussRules.on(surface.triangle(0, 0), level).end() / Points.STRIDE;
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[3 * perTriangle * triangles];
        for (int triangle = 0; triangle < triangles; triangle++) {
            double[] data = GaussRules.on(surface.triangle(0, triangle), level).data();
            for (int at = 0; at < perTriangle * Points.STRIDE; at += Points.STRIDE) {
                System.arraycopy(data, at + 3, weights, 3 * points.size(), 3);
                points.add(new Vec3(data[at], data[at + 1], data[at + 2]));
            }
        }
        return new Samples(perTriangle, points, weights);
    }

    double weight(int point) {
        return weights[3 * point] + weights[3 * point + 1] + weights[3 * point + 2];
    }
}
