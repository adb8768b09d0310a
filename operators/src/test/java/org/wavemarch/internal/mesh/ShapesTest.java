package org.wavemarch.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavemarch.stream.InvalidInputException;

class ShapesTest {
    private static final Vec3 CENTRE = new Vec3(0.3, -2, 5);

    @Test
    void sphereHasItsVerticesOnTheSphere() {
        Mesh sphere = Shapes.sphere(2, 3, CENTRE);
        assertThat(sphere.triangleCount()).isEqualTo(1280);
        for (int vertex = 0; vertex < sphere.vertexCount(); vertex++) {
            assertThat(sphere.vertex(vertex).distance(CENTRE)).isCloseTo(2, within(1e-14));
        }
        assertThat(sphere.area()).isCloseTo(16 * Math.PI, withinPercentage(0.6));
    }

    @Test
    void closedShapesAreClosedOutwardAndNeedNoRepair() {
        for (Mesh mesh : List.of(
                Shapes.sphere(1, 2, CENTRE),
                Shapes.box(new Vec3(1, 2, 0.7), CENTRE, 0.4),
                Shapes.cylinder(0.5, 2, CENTRE, new Vec3(1, 2, 3), 0.4))) {
            assertThat(Topology.of(mesh).isClosed()).isTrue();
            assertThat(mesh.longestEdge()).isLessThanOrEqualTo(0.4);
            PreparedMesh prepared = Meshes.prepare(mesh, 0.4);
            assertThat(prepared.repairs()).isEmpty();
            assertThat(prepared.mesh().coordinates()).isEqualTo(mesh.coordinates());
            assertThat(prepared.mesh().corners()).isEqualTo(mesh.corners());
            Boundary boundary = Boundary.of(mesh, false, null);
            assertThat(boundary.inMedium(CENTRE)).isFalse();
            assertThat(boundary.inMedium(new Vec3(0.3, -2, 0))).isTrue();
        }
    }

    @Test
    void boxNamesItsFaces() {
        Mesh box = Shapes.box(new Vec3(1, 2, 3), CENTRE, 0.5);
        assertThat(box.area()).isCloseTo(22, within(1e-12));
        assertThat(box.groups())
                .extracting(Mesh.Group::name)
                .containsExactly("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");
        for (int face = 0; face < 6; face++) {
            for (int triangle : box.groups().get(face).triangles()) {
                assertThat(box.triangle(triangle).normal().along(face / 2))
                        .isCloseTo(2 * (face % 2) - 1, within(1e-12));
            }
        }
    }

    @Test
    void openShapesKeepToMaxEdgeAndFaceUp() {
        for (double maxEdge : new double[] {1, 0.29, 0.145, 0.0145}) {
            for (Mesh mesh : List.of(
                    Shapes.disc(1, CENTRE, maxEdge),
                    Shapes.rectangle(CENTRE, new Vec3(Math.PI, 0, 0), new Vec3(0.5, 1, 0), maxEdge))) {
                assertThat(mesh.longestEdge()).isLessThanOrEqualTo(maxEdge);
                assertThat(mesh.area()).isCloseTo(Math.PI, withinPercentage(2.1));
                assertThat(IntStream.range(0, mesh.triangleCount()))
                        .allMatch(t -> mesh.triangle(t).normal().z() > 0.999);
            }
        }
    }

    @Test
    void absurdCountsAreRefused() {
        assertThatThrownBy(() -> Shapes.sphere(1, 40, CENTRE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("refine");
        assertThatThrownBy(() -> Shapes.box(new Vec3(1, 1, 1), CENTRE, 1e-300))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("maxEdge");
        assertThatThrownBy(() -> Shapes.disc(-1, CENTRE, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("radius");
    }
}
