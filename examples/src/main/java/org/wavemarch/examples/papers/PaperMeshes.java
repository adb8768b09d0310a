package org.wavemarch.examples.papers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Vec3;

/** The meshes of the papers on uneven steps. Each level halves the edges of the one before. */
final class PaperMeshes {
    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<Vec3, Integer> vertices = new HashMap<>();

    /** Takes the sum of an edge's ends to its middle. */
    private final UnaryOperator<Vec3> middle;

    private PaperMeshes(UnaryOperator<Vec3> middle) {
        this.middle = middle;
    }

    /** The unit sphere, from an octahedron. Level 1 has 128 triangles. */
    static Mesh sphere(int level) {
        PaperMeshes sphere = new PaperMeshes(Vec3::unit);
        for (int octant = 0; octant < 8; octant++) {
            sphere.divide(
                    AXES.get(0).times(octant % 2 == 0 ? 1 : -1),
                    AXES.get(1).times(octant / 2 % 2 == 0 ? 1 : -1),
                    AXES.get(2).times(octant < 4 ? 1 : -1),
                    level + 1);
        }
        return sphere.mesh.build(List.of());
    }

    /** The unit cube around the origin. Level 1 has 96 triangles, four in each quarter of a face. */
    static Mesh cube(int level) {
        PaperMeshes cube = new PaperMeshes(sum -> sum.times(0.5));
        for (int quarter = 0; quarter < 24; quarter++) {
            Vec3 u = AXES.get((quarter + 1) % 3).times(quarter / 3 % 2 == 0 ? 0.25 : -0.25);
            Vec3 v = AXES.get((quarter + 2) % 3).times(quarter / 6 % 2 == 0 ? 0.25 : -0.25);
            Vec3 centre = AXES.get(quarter % 3)
                    .times(quarter < 12 ? 0.5 : -0.5)
                    .plus(u)
                    .plus(v);
            List<Vec3> corners = List.of(u.plus(v), u.minus(v), u.plus(v).times(-1), v.minus(u));
            for (int side = 0; side < 4; side++) {
                cube.divide(
                        centre, centre.plus(corners.get(side)), centre.plus(corners.get((side + 1) % 4)), level - 1);
            }
        }
        return cube.mesh.build(List.of());
    }

    private void divide(Vec3 a, Vec3 b, Vec3 c, int times) {
        if (times == 0) {
            boolean outwards = a.cross(b).dot(c) > 0;
            mesh.addTriangle(vertex(a), vertex(outwards ? b : c), vertex(outwards ? c : b));
            return;
        }
        Vec3 ab = middle.apply(a.plus(b));
        Vec3 bc = middle.apply(b.plus(c));
        Vec3 ca = middle.apply(c.plus(a));
        divide(a, ab, ca, times - 1);
        divide(ab, b, bc, times - 1);
        divide(ca, bc, c, times - 1);
        divide(ab, bc, ca, times - 1);
    }

    /** Adding 0 turns -0.0 into 0.0, so that equal points are equal records. */
    private int vertex(Vec3 point) {
        return vertices.computeIfAbsent(point.plus(new Vec3(0, 0, 0)), mesh::addVertex);
    }
}
