package org.wavemarch.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinementTest {
    @Test
    void markingEverythingQuartersEveryTriangle() {
        Mesh sphere = Shapes.sphere(1, 1, new Vec3(0, 0, 0));
        Mesh refined = Refinement.of(sphere, triangle -> true);
        assertEquals(320, refined.triangleCount());
        assertEquals(162, refined.vertexCount());
    }

    @Test
    void aClosedSurfaceStaysClosedAndFacesOutwards() {
        Mesh mesh = Shapes.box(new Vec3(1, 2, 3), new Vec3(0, 0, 0), 2);
        Random random = new Random(1);
        for (int round = 0; round < 5; round++) {
            mesh = Refinement.of(mesh, triangle -> random.nextInt(8) == 0);
            assertTrue(Topology.of(mesh).isClosed());
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            assertTrue(mesh.triangle(t).normal().dot(mesh.triangle(t).centre()) > 0);
        }
        assertEquals(22, mesh.area(), 1e-12);
    }

    @Test
    void refiningTowardsAPointKeepsShapesGroupsAndRim() {
        Mesh mesh = new Mesh(
                new double[] {0, 0, 0, 1, 0, 0, 0.3, 0.5, 0, 1.4, 0.9, 0},
                new int[] {0, 1, 2, 1, 3, 2},
                List.of(new Mesh.Group("first", 7, new int[] {0})));
        double smallest = smallestAngle(mesh);
        double rim = rim(mesh);
        Vec3 point = new Vec3(0.6, 0.27, 0);
        for (int round = 0; round < 20; round++) {
            Mesh old = mesh;
            mesh = Refinement.of(old, t -> old.triangle(t).nearest(point).distance(point) < 1e-12);
            assertTrue(mesh.triangleCount() > old.triangleCount());
        }
        Mesh last = mesh;
        assertTrue(smallestAngle(last) >= smallest / 2);
        assertTrue(last.triangleCount() < 1000);
        assertEquals(rim, rim(last), 1e-12);
        assertEquals(
                0.25,
                Arrays.stream(last.groups().get(0).triangles())
                        .mapToDouble(t -> last.triangle(t).area())
                        .sum(),
                1e-12);
    }

    /** A hanging vertex would lengthen it. */
    private static double rim(Mesh mesh) {
        return IntStream.range(0, mesh.corners().length)
                .filter(Topology.of(mesh)::isOpenSide)
                .mapToDouble(side -> mesh.start(side).distance(mesh.end(side)))
                .sum();
    }

    private static double smallestAngle(Mesh mesh) {
        return IntStream.range(0, mesh.corners().length)
                .mapToDouble(side -> mesh.end(side)
                        .minus(mesh.start(side))
                        .angle(mesh.start(Sides.previous(side)).minus(mesh.start(side))))
                .min()
                .orElseThrow();
    }
}
