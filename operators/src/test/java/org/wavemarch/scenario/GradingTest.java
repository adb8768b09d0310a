package org.wavemarch.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.stream.InvalidInputException;

class GradingTest {
    private static final Geometry SQUARE =
            Geometry.rectangle(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0));
    private static final Geometry DISC = Geometry.disc(Point.ORIGIN, 1);
    private static final Geometry BARRIER =
            Geometry.rectangle(Point.of(0, -1, 0), Point.of(0, 2, 0), Point.of(0, 0, 2));

    private static ResolvedScenario scenario(Geometry geometry) {
        return Scenario.builder().mesh(geometry).resolve();
    }

    private static Mesh mesh(Geometry geometry) {
        return scenario(geometry).scene.boundary().mesh();
    }

    private static Geometry asUsers(Mesh mesh) {
        return Geometry.triangles(mesh.coordinates(), mesh.corners());
    }

    private static double[] lines(Mesh mesh, int axis) {
        return IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> Math.rint(1e9 * mesh.vertex(v).along(axis)) / 1e9 + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Signed, so that a folded triangle shows. */
    private static double areaFromAbove(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .mapToDouble(triangle -> triangle.area() * triangle.normal().z())
                .sum();
    }

    private static long rimVertices(Boundary boundary) {
        return IntStream.range(0, boundary.mesh().vertexCount())
                .filter(boundary::onRim)
                .count();
    }

    @Test
    void aSquareHasThePapersLinesAndKeepsItsSlivers() {
        ResolvedScenario graded = scenario(SQUARE.withCells(17).withGrading(2));
        Mesh mesh = graded.scene.boundary().mesh();
        assertThat(mesh.triangleCount()).isEqualTo(2312);
        assertThat(graded.repairs()).noneMatch(repair -> repair.contains("sliver"));
        for (int k = 0; k <= 17; k++) {
            assertThat(lines(mesh, 0)[k]).isCloseTo(-1 + k * k / 289.0, within(1e-8));
            assertThat(lines(mesh, 1)[34 - k]).isCloseTo(1 - k * k / 289.0, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.3, 2, 3})
    void aDiscHasThePapersRingsAndNoFold(double exponent) {
        Mesh mesh = mesh(DISC.withCells(12).withGrading(exponent));
        double[] radii = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> Math.rint(1e8 * mesh.vertex(v).length()) / 1e8)
                .sorted()
                .distinct()
                .toArray();
        assertThat(radii)
                .containsExactly(
                        IntStream.rangeClosed(0, 12)
                                .mapToDouble(k -> 1 - Math.pow(1 - k / 12.0, exponent))
                                .toArray(),
                        within(1e-7));
        assertThat(mesh.area()).isCloseTo(36 * Math.sin(Math.PI / 36), within(1e-12));
        assertThat(areaFromAbove(mesh)).isCloseTo(mesh.area(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1.2, 0.3", "2, 0.45", "2, 0.2", "3, 0.4"})
    void noEdgeIsLongerThanAsked(double exponent, double maxEdge) {
        for (Geometry shape : new Geometry[] {SQUARE, DISC}) {
            assertThat(mesh(shape.withGrading(exponent).withMaxEdge(maxEdge)).longestEdge())
                    .isBetween(0.6 * maxEdge, maxEdge);
        }
    }

    @Test
    void anEdgeOnTheGroundIsNotGraded() {
        Mesh builtIn = Scenario.builder()
                .mesh(BARRIER.withCells(2).withGrading(2))
                .ground(0)
                .resolve()
                .scene
                .boundary()
                .mesh();
        assertThat(lines(builtIn, 2)).containsExactly(0, 0.875, 1.5, 1.875, 2);
        Geometry own = asUsers(mesh(BARRIER.withCells(4))).withGrading(2);
        double[] heights = lines(
                Scenario.builder()
                        .mesh(own)
                        .ground(0)
                        .resolve()
                        .scene
                        .boundary()
                        .mesh(),
                2);
        assertThat(2 - heights[heights.length - 2]).isLessThan(0.02);
        Mesh cut = Scenario.builder()
                .mesh(own)
                .ground(0)
                .resolve()
                .scene
                .boundary()
                .mesh();
        assertThat(IntStream.range(0, cut.vertexCount())
                        .mapToObj(cut::vertex)
                        .filter(vertex -> Math.abs(vertex.y()) < 0.1 && vertex.z() < 0.2))
                .allMatch(vertex -> vertex.z() == 0);
    }

    @Test
    void aUsersScreenKeepsItsSurfaceAndItsThinnestStripGoesWithTheSquare() {
        double[] thinnest = new double[2];
        for (int i = 0; i < 2; i++) {
            ResolvedScenario plain = scenario(SQUARE.withCells(4 << i));
            Boundary graded = scenario(asUsers(plain.scene.boundary().mesh()).withGrading(2))
                    .scene
                    .boundary();
            assertThat(graded.mesh().area()).isCloseTo(4, within(1e-12));
            assertThat(areaFromAbove(graded.mesh())).isCloseTo(4, within(1e-12));
            // A hanging vertex would open a rim inside.
            assertThat(rimVertices(graded)).isEqualTo(rimVertices(plain.scene.boundary()));
            assertThat(scenario(asUsers(plain.scene.boundary().mesh()).withGrading(2))
                            .step())
                    .isEqualTo(plain.step(), within(0.51 * plain.step()));
            thinnest[i] = lines(graded.mesh(), 0)[1] + 1;
        }
        assertThat(thinnest[0] / thinnest[1]).isBetween(3.5, 5.0);
    }

    @Test
    void twoTrianglesWithEveryVertexOnTheRimAreGradedAllRound() {
        Boundary graded = scenario(Geometry.triangles(
                                new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 0, 2, 3})
                        .withGrading(2))
                .scene
                .boundary();
        assertThat(lines(graded.mesh(), 0)).containsExactly(0, 0.125, 0.5, 0.875, 1);
        assertThat(rimVertices(graded)).isEqualTo(4);
        assertThat(areaFromAbove(graded.mesh())).isCloseTo(1, within(1e-12));
    }

    @Test
    void aMeshThatIsAlreadyGradedCanKeepItsSlivers() {
        Mesh given = mesh(SQUARE.withCells(10).withGrading(2));
        assertThat(mesh(asUsers(given).keepingSlivers()).corners()).isEqualTo(given.corners());
        assertThat(Arrays.equals(mesh(asUsers(given)).corners(), given.corners()))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{'shape': 'disc', 'radius': 1, 'grading': 0.5}|mesh.grading: it must be from 1",
                "{'shape': 'disc', 'radius': 1, 'cells': 0}|mesh.cells",
                "{'shape': 'disc', 'radius': 1, 'cells': 100000}|Use fewer cells",
                "{'shape': 'disc', 'radius': 1, 'cells': 4, 'maxEdge': 0.1}|Keep one",
                "{'shape': 'disc', 'radius': 1, 'cells': 40, 'grading': 3}|Lower the grading",
                "{'shape': 'sphere', 'grading': 2}|mesh.grading",
                "{'file': 'a.stl', 'grading': 2, 'keepSlivers': true}|mesh.keepSlivers",
                "{'shape': 'disc', 'radius': 1, 'grading': 2}, 'domain': 'halfspace', 'medium': {'type': 'elastic', 'density': 1, 'young': 1, 'poisson': 0.2}|in a fluid"
            })
    void refusesByName(String mesh, String message) {
        byte[] json = ("{'mesh': " + mesh + "}").replace('\'', '"').getBytes(UTF_8);
        assertThatThrownBy(() -> ResolvedScenario.load(new ByteArrayInputStream(json), Path.of("")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aClosedMeshHasNoRimToGradeTowards() {
        Geometry ball = asUsers(mesh(Geometry.sphere(Point.ORIGIN, 1, 0)));
        assertThatThrownBy(() -> scenario(ball.withGrading(2))).hasMessageContaining("no rim");
    }
}
