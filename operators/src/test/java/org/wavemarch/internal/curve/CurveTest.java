package org.wavemarch.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

class CurveTest {
    private static final double NO_EDGE = Double.POSITIVE_INFINITY;

    static Vec3 at(double x, double y) {
        return new Vec3(x, y, 0);
    }

    static List<Vec3> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static Outline polygon(boolean closed, double... xy) {
        return Outline.polygon("all", "side", points(xy), closed);
    }

    static Curve curve(Division division, Outline... outlines) {
        return Curve.of(division.divide(List.of(outlines)));
    }

    private static Formula formula(String text) {
        return Formula.parse("x", text, Map.of());
    }

    private static Outline formulas(String x, String y, double from, double to) {
        return Outline.ofFormulas("curve", formula(x), formula(y), from, to);
    }

    private static Outline lines(List<Vec3> points) {
        List<LineMesh.Line> lines = IntStream.range(1, points.size())
                .mapToObj(i -> new LineMesh.Line(points.get(i - 1), points.get(i), List.of()))
                .toList();
        return LineMesh.outlines(lines, new ArrayList<>()).get(0);
    }

    private static Outline sampled(int count, DoubleFunction<Vec3> ring) {
        return lines(IntStream.rangeClosed(0, count)
                .mapToObj(i -> ring.apply(2 * Math.PI * (i % count) / count))
                .toList());
    }

    private static List<Vec3> corners(Outline outline) {
        return curve(Division.USUAL, outline).bodies().get(0).corners().stream()
                .map(Body.Node::point)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t*sin(t) | sin(t) + t*cos(t) | 2*cos(t) - t*sin(t)",
                "cos(2*t)/t | -2*sin(2*t)/t - cos(2*t)/t^2 | -4*cos(2*t)/t + 4*sin(2*t)/t^2 + 2*cos(2*t)/t^3",
                "exp(-t^2) | -2*t*exp(-t^2) | (4*t^2 - 2)*exp(-t^2)",
                "t^t | t^t*(1 + log(t)) | t^t*((1 + log(t))^2 + 1/t)",
                "sqrt(t) - t^2.5 | 0.5/sqrt(t) - 2.5*t^1.5 | -0.25/t^1.5 - 3.75*sqrt(t)",
                "tan(t) + log(t) | 1/cos(t)^2 + 1/t | 2*sin(t)/cos(t)^3 - 1/t^2",
                "tanh(t) | 4/(exp(t) + exp(-t))^2 | -8*(exp(t) - exp(-t))/(exp(t) + exp(-t))^3",
                "abs(t^2 - 1) + min(t, t^3) + max(t, 2)*step(t) | 3*t^2 - 2*t | 6*t - 2"
            })
    void formulasHaveExactDerivatives(String value, String first, String second) {
        assertThat(formula(value).withDerivatives(0.7))
                .containsExactly(
                        new double[] {
                            formula(value).at(0.7),
                            formula(first).at(0.7),
                            formula(second).at(0.7)
                        },
                        within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin(t)", "-sin(t)"})
    void anEllipseRunsAnticlockwiseInElementsOfEqualArcs(String y) {
        Curve curve = curve(Division.USUAL.withCounts(400), formulas("2*cos(t)", y, 0, 2 * Math.PI));
        Body body = curve.bodies().get(0);
        assertThat(body.isClosed()).isTrue();
        assertThat(body.corners()).isEmpty();
        for (double t : new double[] {0, 0.1, 0.37, 1.37, -0.2}) {
            Jet jet = Outline.ellipse("e", at(0, 0), 2, 1).path.at(t);
            double speed = Math.hypot(2 * Math.sin(2 * Math.PI * t), Math.cos(2 * Math.PI * t));
            assertThat(body.at(t).point().distance(jet.point())).isLessThan(1e-14);
            assertThat(body.at(t).curvature()).isCloseTo(2 / Math.pow(speed, 3), within(1e-13));
            assertThat(jet.curvature()).isCloseTo(2 / Math.pow(speed, 3), within(1e-13));
        }
        for (int element = 0; element < 400; element++) {
            assertThat(curve.normal(element).dot(curve.centre(element))).isPositive();
            // The perimeter is 8 E(3/4), and a chord is shorter than its arc by (curvature x arc)^2 / 24.
            assertThat(400 * curve.length(element)).isCloseTo(9.688448220547675, within(1e-3));
            Body.Node node = body.nodes().get(element);
            assertThat(body.at(node.t()).point().distance(node.point())).isLessThan(1e-14);
        }
    }

    @Test
    void theCornersOfFormulasAreFound() {
        assertThat(corners(formulas("t", "0.001*abs(t - 0.3) - t^2", -1, 1)))
                .singleElement()
                .satisfies(corner -> assertThat(corner.x()).isCloseTo(0.3, within(1e-12)));
        assertThat(corners(formulas("t", "abs(t)", -1, 1))).hasSize(1);
        assertThat(corners(formulas("2*sin(t/2)", "sin(t)", 0, 2 * Math.PI))).hasSize(1);
        assertThat(corners(formulas("cos(t)", "max(sin(t), -0.5)", 1, 1 + 2 * Math.PI)))
                .hasSize(2)
                .allSatisfy(corner -> assertThat(Math.abs(corner.x())).isCloseTo(Math.sqrt(0.75), within(1e-12)));
        assertThat(corners(formulas("2*sin(t/2)", "sin(t)", Math.PI / 4, 7 * Math.PI / 4)))
                .isEmpty();
        assertThat(corners(formulas("(1 + 0.3*cos(40*t))*cos(t)", "(1 + 0.3*cos(40*t))*sin(t)", 0, 2 * Math.PI)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + sin(t + 1) | sin(2*t + 2) | 6.283185307179586 | itself at (1, 0)",
                "cos(t) | sin(t) | 12 | crosses or touches itself",
                "t | step(t - 0.3) | 1 | jumps at (0.3, 0)",
                "t^3 | t^2 | 1 | no direction at (0, 0)",
                "t | sqrt(t) | 1 | no direction at (0, 0)"
            })
    void badFormulasAreRefusedWithThePlace(String x, String y, double to, String message) {
        assertThatThrownBy(() -> formulas(x, y, 0, to))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void crossingsAreRefusedWithThePlace() {
        for (int count : new int[] {1, 2, 7}) {
            assertThatThrownBy(() -> curve(Division.USUAL.withCounts(count), polygon(true, 0, 0, 2, 1, 2, 0, 0, 1)))
                    .hasMessageContaining("itself at (1, 0.5)");
        }
        assertThatThrownBy(() -> curve(Division.USUAL.withCounts(1), polygon(false, 0, 0, 2, 0, 1, 0)))
                .hasMessageContaining("itself at (1, 0)");
        assertThatThrownBy(() -> curve(Division.USUAL, polygon(false, 0, 0, 2, 0), polygon(false, 0.7, 0, 1, 1)))
                .hasMessageContaining("Two curves cross or touch at (0.7, 0)");
    }

    @Test
    void gradingsPlaceTheirNodesByTheirLaws() {
        Outline crack = polygon(false, -0.5, 0, 0.5, 0);
        assertThat(xs(curve(new Division(NO_EDGE, List.of(6), 3, 0), crack)))
                .containsExactly(
                        new double[] {-0.5, -13 / 27.0, -19 / 54.0, 0, 19 / 54.0, 13 / 27.0, 0.5}, within(1e-15));
        assertThat(xs(curve(new Division(NO_EDGE, List.of(6), 1, 0.2), crack)))
                .containsExactly(new double[] {-0.5, -0.48, -0.4, 0, 0.4, 0.48, 0.5}, within(1e-15));
        assertThat(xs(curve(new Division(0.25, List.of(4), 1, 0.2), crack)))
                .containsExactly(new double[] {-0.5, -0.4, -0.2, 0, 0.2, 0.4, 0.5}, within(1e-15));
        assertThat(curve(new Division(0.03, List.of(), 2, 0), crack).longestEdge())
                .isBetween(0.028, 0.03);
        assertThatThrownBy(() -> curve(new Division(NO_EDGE, List.of(80), 1, 0.2), crack))
                .hasMessageContaining("too short");
    }

    private static double[] xs(Curve curve) {
        return IntStream.range(0, curve.vertexCount())
                .mapToDouble(vertex -> curve.vertex(vertex).x())
                .toArray();
    }

    @Test
    void aClockwisePolygonKeepsItsSidesAndTurnsItsNormalsOut() {
        Curve curve = curve(new Division(NO_EDGE, List.of(4, 6, 5), 3, 0), polygon(true, 0, 0, 0, 3, 4, 0));
        List<Vec3> normals = points(-1, 0, 0.6, 0.8, 0, -1);
        assertThat(curve.groups()).extracting(Mesh.Group::name).containsExactly("side1", "side2", "side3", "all");
        assertThat(curve.groups()).extracting(group -> group.triangles().length).containsExactly(4, 6, 5, 15);
        Body body = curve.bodies().get(0);
        for (int side = 0; side < 3; side++) {
            for (int element : curve.groups().get(side).triangles()) {
                assertThat(curve.normal(element).distance(normals.get(side))).isLessThan(1e-13);
                double t = (body.nodes().get(element).t()
                                + body.nodes().get(element + 1).t())
                        / 2;
                assertThat(body.elementAt(t)).isEqualTo(element);
                assertThat(body.at(t).normal().distance(normals.get(side))).isLessThan(1e-13);
                assertThat(body.at(t).speed()).isCloseTo(12, within(1e-13));
            }
        }
        assertThat(body.corners()).extracting(Body.Node::point).containsExactlyElementsOf(points(0, 0, 4, 0, 0, 3));
    }

    @Test
    void aSmoothLineMeshGivesItsCurveToHighOrder() {
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            Outline ellipse = sampled(100 << level, angle -> at(2 * Math.cos(angle), Math.sin(angle)));
            Body body = curve(Division.USUAL, ellipse).bodies().get(0);
            assertThat(body.corners()).isEmpty();
            for (int i = 0; i < 997; i++) {
                Vec3 point = body.at(i / 997.0).point();
                errors[level] = Math.max(errors[level], Math.abs(Math.hypot(point.x() / 2, point.y()) - 1));
                double exact = 2 / Math.pow(Math.hypot(2 * point.y(), point.x() / 2), 3);
                assertThat(body.at(i / 997.0).curvature()).isCloseTo(exact, within(2e-3));
            }
        }
        assertThat(errors[1]).isLessThan(1e-8).isLessThan(errors[0] / 32);
    }

    @Test
    void aLineMeshHasCornersWhereItsTurnStandsOut() {
        assertThat(corners(sampled(16, angle -> at(Math.cos(angle), Math.sin(angle)))))
                .isEmpty();
        assertThat(corners(sampled(8, angle -> at(Math.cos(angle), Math.sin(angle)))))
                .hasSize(8);
        // Two shallow kinks, one element apart.
        assertThat(corners(lines(points(0, 0, 1, 0, 2, 0, 3, 0, 4, 0.1, 5, 0.3, 6, 0.5, 7, 0.7))))
                .containsExactlyElementsOf(points(3, 0, 4, 0.1));
        assertThat(corners(lines(points(0, 0, 1, 0, 2, 0.1, 3, 0.1)))).hasSize(2);
        // A straight line that runs into an arc.
        assertThat(corners(lines(IntStream.range(-6, 12)
                        .mapToObj(i -> i < 0 ? at(0.2 * i, 0) : at(Math.sin(0.2 * i), 1 - Math.cos(0.2 * i)))
                        .toList())))
                .isEmpty();
    }

    @Test
    void aLineMeshIsGradedTowardsItsCorners() {
        Outline square = lines(points(0.5, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0.5, 0));
        Curve curve = curve(new Division(NO_EDGE, List.of(4), 2, 0), square);
        assertThat(IntStream.range(0, 16).mapToDouble(curve::length).toArray())
                .containsExactly(
                        IntStream.range(0, 16)
                                .mapToDouble(i -> i % 4 == 0 || i % 4 == 3 ? 0.125 : 0.375)
                                .toArray(),
                        within(1e-14));
    }
}
