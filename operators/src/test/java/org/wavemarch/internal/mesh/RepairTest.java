package org.wavemarch.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.mesh.TestMeshes.ORIGIN;
import static org.wavemarch.internal.mesh.TestMeshes.UNLIMITED;
import static org.wavemarch.internal.mesh.TestMeshes.cube;
import static org.wavemarch.internal.mesh.TestMeshes.moved;
import static org.wavemarch.internal.mesh.TestMeshes.soup;
import static org.wavemarch.internal.mesh.TestMeshes.triangles;
import static org.wavemarch.internal.mesh.TestMeshes.union;
import static org.wavemarch.internal.mesh.TestMeshes.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;

class RepairTest {
    private static final Vec3 X = new Vec3(1, 0, 0);
    private static final Vec3 Y = new Vec3(0, 1, 0);
    private static final Vec3 Z = new Vec3(0, 0, 1);

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e3})
    void weldsAndOrientsNoisyTrianglesAtAnyScale(double size) {
        Random random = new Random(1);
        Mesh clean = cube(size, X.times(3 * size));
        Mesh noisy = moved(
                soup(triangles(clean)),
                point -> point.plus(
                        new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(1e-5 * size)));
        PreparedMesh prepared = Meshes.prepare(noisy.reversed(triangle -> triangle % 3 == 0), UNLIMITED);
        assertThat(prepared.mesh().vertexCount()).isEqualTo(98);
        assertThat(Topology.of(prepared.mesh()).isClosed()).isTrue();
        assertThat(volume(prepared.mesh()) / Math.pow(size, 3)).isCloseTo(1, within(1e-4));
        assertThat(prepared.repairs())
                .hasSize(2)
                .anyMatch(line -> line.startsWith("Welded 478 vertices"))
                .anyMatch(line -> line.contains("normal of 64 triangles"));
    }

    @Test
    void aTinyBodyInAHugeSceneIsNotWeldedAway() {
        Mesh scene = union(cube(1000, ORIGIN), cube(1e-3, X.times(600)));
        assertThat(Meshes.prepare(scene, UNLIMITED).mesh().corners()).isEqualTo(scene.corners());
    }

    @Test
    void eachBodyIsTurnedOutwardsOnItsOwn() {
        Mesh scene = union(cube(1, ORIGIN).reversed(triangle -> true), cube(2, X.times(5)));
        assertThat(volume(Meshes.prepare(scene, UNLIMITED).mesh())).isCloseTo(9, within(1e-12));
    }

    @Test
    void aScreenFollowsItsFirstTriangle() {
        Mesh screen = Shapes.rectangle(ORIGIN, X, Y, 0.5).reversed(triangle -> triangle == 0);
        assertThat(triangles(Meshes.prepare(screen, 0.2).mesh()))
                .allMatch(triangle -> triangle.normal().z() < -0.999);
    }

    @Test
    void aDoubledTriangleKeepsTheGroupsOfBothCopies() {
        Mesh sheet = Shapes.rectangle(ORIGIN, X, Y, 1);
        Mesh back = new Mesh(sheet.coordinates(), sheet.corners(), List.of(new Mesh.Group("back", 1, new int[] {2, 5})))
                .reversed(triangle -> true);
        PreparedMesh prepared = Meshes.prepare(union(sheet, back, soup(List.of(new Triangle(X, X, Y)))), UNLIMITED);
        assertThat(prepared.mesh().triangleCount()).isEqualTo(8);
        assertThat(prepared.mesh().groups().get(1).triangles()).containsExactly(2, 5);
        assertThat(prepared.repairs())
                .containsExactly("Dropped 1 degenerate triangle without area.", "Dropped 8 doubled triangles.");
    }

    @Test
    void facesMeshedSeparatelyAreStitched() {
        Mesh fine = Shapes.box(new Vec3(1, 1, 1), ORIGIN, 0.5);
        Mesh coarse = Shapes.box(new Vec3(1, 1, 1), ORIGIN, 0.8);
        Mesh patched = union(
                fine.select(t -> fine.triangle(t).normal().z() < 0.5),
                coarse.select(t -> coarse.triangle(t).normal().z() > 0.5));
        PreparedMesh prepared = Meshes.prepare(patched, UNLIMITED);
        assertThat(Topology.of(prepared.welded()).isClosed()).isTrue();
        assertThat(volume(prepared.mesh())).isCloseTo(1, within(1e-12));
        assertThat(TestMeshes.area(prepared.mesh(), "zmax")).isCloseTo(1, within(1e-12));
        assertThat(prepared.repairs()).anyMatch(line -> line.startsWith("Stitched 12 T-junctions"));
    }

    @Test
    void droppingATriangleWithoutAreaLeavesNoHole() {
        Vec3 middle = X.times(0.5);
        Mesh tetrahedron = soup(List.of(
                new Triangle(ORIGIN, Y, X),
                new Triangle(ORIGIN, Z, Y),
                new Triangle(X, Y, Z),
                new Triangle(ORIGIN, middle, Z),
                new Triangle(middle, X, Z),
                new Triangle(ORIGIN, X, middle)));
        Mesh mended = Meshes.prepare(tetrahedron, UNLIMITED).mesh();
        assertThat(Topology.of(mended).isClosed()).isTrue();
        assertThat(volume(mended)).isCloseTo(1.0 / 6, within(1e-15));
    }

    @Test
    void refusesWhatCannotBeMended() {
        assertRefused(
                soup(List.of(
                        new Triangle(ORIGIN, X, Y), new Triangle(ORIGIN, X, Z), new Triangle(ORIGIN, X, Y.times(-1)))),
                "from (0, 0, 0) to (1, 0, 0) (a non-manifold edge)");
        Vec3 far = X.plus(Y);
        assertRefused(
                soup(List.of(
                        new Triangle(ORIGIN, X, Y),
                        new Triangle(X, far, Y),
                        new Triangle(ORIGIN, far, X),
                        new Triangle(ORIGIN, Y, far))),
                "encloses no volume");
        assertRefused(soup(List.of(new Triangle(ORIGIN, X, X.times(2)))), "No triangle");
        assertRefused(soup(List.of(new Triangle(ORIGIN, X, Y.times(Double.NaN)))), "finite");
        assertRefused(new Mesh(new double[9], new int[] {0, 1, 3}, List.of()), "vertex 3");
        List<Vec3> points = List.of(ORIGIN, X, Y, Z, new Vec3(1, 1, 1));
        List<Triangle> strip = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            strip.add(new Triangle(points.get(i), points.get((i + 1) % 5), points.get((i + 2) % 5)));
        }
        assertRefused(soup(strip), "only one face");
    }

    private static void assertRefused(Mesh mesh, String words) {
        assertThatThrownBy(() -> Meshes.prepare(mesh, UNLIMITED))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }
}
