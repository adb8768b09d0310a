package org.wavemarch.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.stream.InvalidInputException;
import tools.jackson.databind.json.JsonMapper;

class SolidScenarioTest {
    private static final String CUBE = "'mesh': {'shape': 'box', 'size': [1, 1, 1], 'maxEdge': 0.75}";
    private static final String ROCK = "'density': 2500, 'young': 3e10, 'poisson': 0.25";
    private static final String LOSSY = ROCK + ", 'relaxation': {'p': 3e-4, 'q': 6e-4}";
    private static final Value ZERO = Value.of(0);

    private static ResolvedScenario load(String keys) {
        return ResolvedScenario.load(
                new ByteArrayInputStream(("{" + keys + "}").replace('\'', '"').getBytes(UTF_8)), Path.of("."));
    }

    /** A unit cube about the origin, with more keys on line 2. */
    private static ResolvedScenario cube(String medium, String keys) {
        return load(CUBE + ", 'domain': 'interior', 'medium': {'type': 'elastic', " + medium + "},\n" + keys);
    }

    @Test
    void theModuliAndTheSpeedsDescribeTheSameRock() {
        // Both Lamé constants are 12 GPa.
        String speeds = "'density': 2500, 'pressureSpeed': 3794.7332, 'shearSpeed': 2190.8902";
        for (String medium : List.of(ROCK, speeds)) {
            ResolvedScenario scenario = cube(medium + ", 'relaxation': {'shear': {'p': 3e-4, 'q': 6e-4}}", "");
            Solid solid = (Solid) scenario.scene.medium();
            assertThat(solid.shear()).isCloseTo(12e9, withinPercentage(1e-4));
            assertThat(solid.bulk()).isCloseTo(20e9, withinPercentage(1e-4));
            assertThat(solid.bulkRelaxation().isNone()).isTrue();
            assertThat(solid.shearRelaxation()).isEqualTo(new Solid.Relaxation(3e-4, 6e-4));
            assertThat(scenario.step())
                    .as("two edges of 0.57 m at the shear speed")
                    .isEqualTo(5e-4);
        }
    }

    @Test
    void eachComponentHasItsOwnConditionInAFileAndInCode() {
        ResolvedScenario read = cube(LOSSY, """
                'boundary': [{'on': '*', 'displacement': [0, 0, 0]},
                  {'on': 'zmax', 'displacement': [null, {'channel': 'shake'}, null], 'traction': [null, null, {'channel': 'push'}]}],
                'probes': {'a': [0, 0, 0], 'b': {'point': [0.1, 0.2, -0.5], 'quantity': 'traction'}}""");
        Scene scene = read.scene;
        for (int triangle = 0; triangle < scene.boundary().mesh().triangleCount(); triangle++) {
            boolean top = scene.boundary().mesh().triangle(triangle).normal().z() > 0.5;
            assertThat(Arrays.stream(scene.wallOf(), 3 * triangle, 3 * triangle + 3)
                            .mapToObj(wall -> wall == Scene.RIGID
                                    ? '-'
                                    : scene.walls().get(wall).kind().name().charAt(0)))
                    .isEqualTo(top ? List.of('-', 'D', 'T') : List.of('D', 'D', 'D'));
        }
        assertThat(read.probeNames()).containsExactly("a.x", "a.y", "a.z", "b.x", "b.y", "b.z");
        assertThat(read.channelUnits()).containsExactly("m", "Pa");
        assertThat(read.probeUnits()).containsExactly("m", "m", "m", "N/m²", "N/m²", "N/m²");
        assertThat(read.surface().components()).isEqualTo(3);
        assertThat(read.warnings()).isEmpty();
        assertThat(read.compileObstacle()).isEmpty();
        ResolvedScenario built = Scenario.builder()
                .mesh(Geometry.box(Point.ORIGIN, Point.of(1, 1, 1)).withMaxEdge(0.75))
                .medium(Medium.elastic(2500, 3e10, 0.25).withRelaxation(3e-4, 6e-4))
                .domain(Domain.INTERIOR)
                .boundary(Region.all(), Condition.displacement(ZERO, ZERO, ZERO))
                .boundary(
                        Region.group("zmax"),
                        Condition.displacement(null, Value.channel("shake"), null)
                                .withTraction(null, null, Value.channel("push")))
                .probe("a", Point.ORIGIN)
                .probe("b", Point.of(0.1, 0.2, -0.5), Quantity.TRACTION)
                .resolve();
        assertThat(Fingerprint.of(built.scene)).isEqualTo(Fingerprint.of(scene));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'young': 1e9, 'poisson': 0.5 | medium.poisson | above -1 and below 0.5
            'young': 1e9, 'poisson': -1 | medium.poisson | above -1 and below 0.5
            'young': -1, 'poisson': 0 | medium.young | positive
            'young': 1e9 | medium | "poisson" is missing
            'speed': 5000 | medium.speed | two wave speeds
            'young': 1e9, 'poisson': 0, 'shearSpeed': 1 | medium | either
            'pressureSpeed': 1000, 'shearSpeed': 2000 | medium.pressureSpeed | above 2309 m/s
            'young': 1e9, 'poisson': 0, 'relaxation': {'p': 2, 'q': 1} | medium.relaxation.q | 0 < p <= q
            'young': 1e9, 'poisson': 0, 'relaxation': {'bulk': {'p': -1, 'q': 1}} | relaxation.bulk.p | create energy
            'young': 1e9, 'poisson': 0, 'relaxation': {'p': 0, 'q': 1} | medium.relaxation.p | 0 < p <= q
            'young': 1e9, 'poisson': 0, 'relaxation': {'p': 1, 'shear': {}} | medium.relaxation | either
            """)
    void refusesAnImpossibleMaterial(String medium, String place, String cure) {
        assertThatThrownBy(() -> cube("'density': 1000, " + medium, ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 1: ", place, cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'boundary': [{'on': 1, 'traction': [0, 1]}] | boundary[0].traction | 3 values
            'boundary': [{'on': 1, 'displacement': 0}] | boundary[0].displacement | 3 values
            'boundary': [{'on': 1, 'traction': [0, 'sqrt(x)', 0]}] | boundary[0].traction[1] | not a number
            'boundary': [{'on': 1, 'displacement': [0, 0, null], 'traction': [null, 1, 1]}] | traction[1] | Write null
            'boundary': [{'on': 1, 'pressure': 1}] | boundary[0].pressure | displacement or traction
            'boundary': [{'on': 1, 'impedance': 1}] | boundary[0].impedance | displacement or traction
            'boundary': [{'on': 1, 'velocity': [0, 0, 1]}] | boundary[0].velocity | displacement or traction
            'boundary': [{'on': 1, 'flux': 1, 'traction': [0, 0, 1]}] | boundary[0].flux | for sound
            'ground': {'z': -1} | ground | halfspace
            'sources': [{'point': [0, 0, 0], 'signal': 1}] | sources | not supported
            'probes': {'p': [0, 0, 2]} | probes.p | 1.5 m outside the solid
            'probes': {'p': {'point': [0, 0, 0], 'quantity': 'traction'}} | probes.p | onto the surface
            'probes': {'p': {'point': [0, 0, 0], 'quantity': 'velocty'}} | probes.p.quantity | "velocity"
            'probes': {'p': [0, 0, 0]}, 'levels': {'v': {'type': 'ppv', 'of': 'p'}} | levels.v.of | "velocity"
            'time': {'step': 1e-9} | time.step | step
            """)
    void refusesWhatASolidCannotTake(String keys, String place, String cure) {
        assertThatThrownBy(() -> cube(ROCK, keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2: ", place, cure);
    }

    @Test
    void theSurfaceHasToFitTheDomain() {
        String rock = ", 'medium': {'type': 'elastic', " + ROCK + "}";
        assertThatThrownBy(() -> load("'mesh': {'shape': 'disc', 'radius': 1}" + rock))
                .hasMessageContainingAll("open", "halfspace");
        assertThatThrownBy(() -> load(CUBE + rock + ", 'domain': 'halfspace'")).hasMessageContaining("is closed");
        assertThatThrownBy(() -> load(CUBE + rock + ", 'probes': {'p': [0, 0, 0]}"))
                .hasMessageContainingAll("cavity", "interior");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'on': 'xmin', 'traction': [1, 0, 0]} | along x or y or z,
            {'on': 'zmin', 'displacement': [null, null, 0]} | along x or y,
            {'on': 'zmin', 'displacement': [0, 0, null]}, {'on': 'xmin', 'displacement': [null, null, 0]} | free to turn
            {'on': 'zmin', 'displacement': [0, 0, 0]} |
            {'on': 1, 'displacement': [0, null, null]}, {'on': 3, 'displacement': [null, 0, null]}, {'on': 5, 'displacement': [null, null, 0]} |
            """)
    void warnsOfABodyThatIsNotHeld(String conditions, String warning) {
        List<String> warnings = cube(LOSSY, "'boundary': [" + conditions + "]").warnings();
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @Test
    void aVoidIsHeldWithItsSolidButASecondBodyIsNot() {
        List<Mesh> parts = List.of(
                Shapes.sphere(2, 0, new Vec3(0, 0, 0)),
                Shapes.sphere(1, 0, new Vec3(0, 0, 0)),
                Shapes.sphere(2, 0, new Vec3(100, 0, 0)));
        ResolvedScenario scenario = Scenario.builder()
                .mesh(Geometry.triangles(
                        parts.stream()
                                .flatMapToDouble(part -> Arrays.stream(part.coordinates()))
                                .toArray(),
                        IntStream.range(0, 3)
                                .flatMap(i ->
                                        Arrays.stream(parts.get(i).corners()).map(v -> v + 12 * i))
                                .toArray()))
                .medium(Medium.elastic(2500, 3e10, 0.25))
                .domain(Domain.INTERIOR)
                .boundary(Region.where("1 - x^2 - y^2 - z^2"), Condition.displacement(ZERO, ZERO, ZERO))
                .resolve();
        assertThat(scenario.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("the body through (98.9", "fly away"),
                        second -> assertThat(second).contains("rings for ever"));
    }

    @Test
    void theRimIsHeardAfterTheFastestWaveHasGoneThereAndBack() {
        Report report = load("""
                'mesh': {'shape': 'rectangle', 'corner': [-5, -5, 0], 'sides': [[0, 10, 0], [10, 0, 0]], 'maxEdge': 1.42},
                'medium': {'type': 'elastic', 'density': 2000, 'pressureSpeed': 400, 'shearSpeed': 200, 'relaxation': {'p': 0.01, 'q': 0.0144}},
                'domain': 'halfspace',
                'boundary': [{'on': '*', 'traction': [0, 0, 0]}, {'on': {'where': '1 - max(abs(x), abs(y))'}, 'traction': [0, 0, '-nz']}],
                'probes': {'near': [3, 0, 0], 'deep': [0, 0, -12]}""").check();
        var delays = JsonMapper.shared().readTree(report.toJson()).get("rimSeconds");
        assertThat(delays.get("near").asDouble()).isCloseTo((4 + 2) / 480.0, withinPercentage(0.01));
        assertThat(delays.get("deep").asDouble()).isCloseTo((4 + 13) / 480.0, withinPercentage(0.01));
        assertThat(report.toString()).contains("cannot affect near for 0.0125 s");
        assertThat(report.warnings()).isEmpty();
    }
}
