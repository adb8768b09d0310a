package org.wavemarch.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.internal.mesh.TestMeshes.ORIGIN;
import static org.wavemarch.internal.mesh.TestMeshes.UNLIMITED;
import static org.wavemarch.internal.mesh.TestMeshes.area;
import static org.wavemarch.internal.mesh.TestMeshes.cadCylinder;
import static org.wavemarch.internal.mesh.TestMeshes.volume;
import static org.wavemarch.internal.mesh.TestMeshes.worstAspect;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wavemarch.stream.InvalidInputException;

class RemeshingTest {
    @Test
    void refinesARoomOfTwelveTrianglesEvenly() {
        double maxEdge = 0.3;
        PreparedMesh prepared = Meshes.prepare(Shapes.box(new Vec3(7, 3.1, 2.4), ORIGIN, UNLIMITED), maxEdge);
        Mesh mesh = prepared.mesh();
        assertThat(prepared.welded().triangleCount()).isEqualTo(12);
        assertThat(Topology.of(mesh).isClosed()).isTrue();
        assertThat(mesh.longestEdge()).isLessThan(maxEdge * 1.000001);
        assertThat(worstAspect(mesh)).isLessThan(4);
        assertThat(volume(mesh)).isCloseTo(7 * 3.1 * 2.4, within(1e-10));
        assertThat(area(mesh, "ymax")).isCloseTo(7 * 2.4, within(1e-10));
        // A grid of squares with diagonals of maxEdge has 4 triangles for each maxEdge squared.
        assertThat(mesh.triangleCount() * maxEdge * maxEdge / mesh.area()).isLessThan(4.3);
    }

    @Test
    void bordersOfGroupsInsideAFlatFaceStay() {
        Vec3 across = new Vec3(0, 1, 0);
        Mesh strip = Shapes.rectangle(ORIGIN, new Vec3(0.02, 0, 0), across, UNLIMITED);
        Mesh rest = Shapes.rectangle(new Vec3(0.02, 0, 0), new Vec3(1, 0, 0), across, UNLIMITED);
        Mesh mesh = Meshes.prepare(TestMeshes.union(strip, rest), 0.2).mesh();
        assertThat(IntStream.of(mesh.groups().get(0).triangles())
                        .mapToDouble(t -> mesh.triangle(t).area())
                        .sum())
                .isCloseTo(0.02, within(1e-14));
        assertThat(mesh.area()).isCloseTo(1.02, within(1e-13));
        assertThat(worstAspect(mesh)).isLessThan(12.001);
    }

    @Test
    void sliversOfACadExportGoAndTheShapeStays() {
        double[] angles = IntStream.range(0, 72)
                .mapToDouble(i -> (i - i % 2) * Math.PI / 36 + (i % 2) * 1e-4)
                .toArray();
        Mesh cad = cadCylinder(angles, 3);
        PreparedMesh prepared = Meshes.prepare(cad, UNLIMITED);
        assertThat(worstAspect(cad)).isGreaterThan(10_000);
        assertThat(worstAspect(prepared.mesh())).isLessThan(20);
        assertThat(prepared.mesh().triangleCount()).isLessThan(2 * cad.triangleCount());
        assertThat(volume(prepared.mesh())).isCloseTo(3 * 18 * Math.sin(Math.PI / 18), withinPercentage(0.01));
        assertThat(prepared.repairs()).singleElement().asString().contains("slivers");
        assertThat(Meshes.prepare(cad, UNLIMITED).mesh().coordinates())
                .isEqualTo(prepared.mesh().coordinates());
    }

    @Test
    void aThinPlateKeepsItsThicknessAndIsWarnedAbout() {
        PreparedMesh prepared = Meshes.prepare(Shapes.box(new Vec3(1, 1, 1e-4), ORIGIN, 0.3), UNLIMITED);
        assertThat(volume(prepared.mesh())).isCloseTo(1e-4, withinPercentage(1e-6));
        assertThat(prepared.repairs()).anyMatch(line -> line.startsWith("Kept"));
    }

    @Test
    void anAbsurdMaxEdgeIsRefused() {
        for (double maxEdge : new double[] {1e-5, 0, Double.NaN}) {
            assertThatThrownBy(() -> Meshes.prepare(Shapes.sphere(1, 1, ORIGIN), maxEdge))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("maxEdge");
        }
    }

    @Property(tries = 60, seed = "3")
    void anyPrismStaysASoundBodyThatStandsOnTheGround(@ForAll long seed) {
        Random random = new Random(seed);
        int corners = 5 + random.nextInt(80);
        double[] angles = IntStream.range(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.9999 * Math.pow(Math.sin(9 * random.nextDouble()), 2)) / corners)
                .toArray();
        Mesh cad = cadCylinder(angles, Math.pow(10, 2.5 * random.nextDouble() - 2));
        double maxEdge = random.nextBoolean() ? UNLIMITED : 0.3 + random.nextDouble();
        Mesh mesh = Meshes.prepare(cad, maxEdge).mesh();
        assertThat(Topology.of(mesh).isClosed()).isTrue();
        assertThat(mesh.vertexCount() - mesh.triangleCount() / 2)
                .as("Euler characteristic")
                .isEqualTo(2);
        assertThat(mesh.longestEdge()).isLessThan(maxEdge * 1.000001);
        assertThat(worstAspect(mesh)).isLessThanOrEqualTo(Math.max(12, worstAspect(cad)));
        assertThat(volume(mesh)).isCloseTo(volume(cad), withinPercentage(0.3));
        assertThat(area(mesh, "top")).isCloseTo(area(cad, "top"), withinPercentage(0.1));
        assertThat(area(Boundary.of(mesh, false, 0.0).mesh(), "bottom")).isZero();
    }

    @Property(tries = 60, seed = "4")
    void aCrumpledScreenKeepsItsAreaAndItsRim(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh grid = Shapes.rectangle(ORIGIN, new Vec3(8, 0, 0), new Vec3(0, 8, 0), 1.42);
        double[] steps = random.doubles(18)
                .map(share -> share < 0.5 ? 0.9995 : share - 0.5)
                .toArray();
        double bend = 0.05 * random.nextDouble();
        Mesh screen = TestMeshes.moved(grid, point -> {
            int column = (int) Math.round(point.x());
            int row = (int) Math.round(point.y());
            double x = column + column % 2 * steps[column];
            double y = row + row % 2 * steps[9 + row];
            return new Vec3(x, y, bend * x * y);
        });
        Mesh mesh = Meshes.prepare(screen, random.nextBoolean() ? UNLIMITED : 1).mesh();
        assertThat(mesh.area()).isCloseTo(screen.area(), withinPercentage(0.1));
        Boundary boundary = Boundary.of(mesh, false, null);
        assertThat(boundary.bodyCount()).isEqualTo(1);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 at = mesh.vertex(vertex);
            assertThat(boundary.onRim(vertex)).isEqualTo(at.x() == 0 || at.x() == 8 || at.y() == 0 || at.y() == 8);
        }
    }
}
