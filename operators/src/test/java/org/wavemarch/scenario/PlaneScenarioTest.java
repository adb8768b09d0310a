package org.wavemarch.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Division;
import org.wavemarch.internal.curve.Outline;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PlaneScenarioTest {
    private static final String SOLID = "'medium': {'type': 'elastic', 'density': 1, 'young': 2.5, 'poisson': 0.25}";

    /** In the text, ' stands for ". */
    private static ResolvedScenario load(String json) {
        return ResolvedScenario.load(
                new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), Path.of("."));
    }

    @Test
    void theFileAndTheBuilderStateTheSameScene() {
        ResolvedScenario read = load("""
                {'let': {'r': '0.5'},
                 'mesh': [{'shape': 'polygon', 'points': [[0, 0], [2, 0], [2, 1], [0, 1]], 'elements': 4, 'group': 'hut'},
                          {'shape': 'curve', 'x': '5 + r*cos(t)', 'y': '2 + r*sin(t)', 'elements': 16}],
                 'ground': {'y': 0}, 'time': {'step': 1e-3},
                 'boundary': [{'on': 'hut.side3', 'acceleration': {'channel': 'roof'}},
                              {'on': {'where': 'step(x - 4)*ny'}, 'flux': 'sin(t)'}],
                 'sources': [{'point': [-2, 1], 'signal': {'channel': 'horn'}}],
                 'probes': {'mic': [3, 0]}}""");
        List<Point> hut = List.of(Point.ORIGIN, Point.of(2, 0), Point.of(2, 1), Point.of(0, 1));
        ResolvedScenario built = Scenario.builder()
                .mesh(Curves.together(List.of(
                        Curves.polygon(hut).withElements(4).inGroup("hut"),
                        Curves.formulas("5 + 0.5*cos(t)", "2 + 0.5*sin(t)", 0, 2 * Math.PI)
                                .withElements(16))))
                .groundY(0)
                .step(1e-3)
                .boundary(Region.group("hut.side3"), Condition.acceleration(Value.channel("roof")))
                .boundary(Region.where("step(x - 4)*ny"), Condition.flux(Value.formula("sin(t)")))
                .source(Source.point(Point.of(-2, 1), Value.channel("horn")))
                .probe("mic", Point.of(3, 0))
                .resolve();
        assertThat(Fingerprint.of(built.scene)).isEqualTo(Fingerprint.of(read.scene));
        assertThat(read.scene.isPlanar()).isTrue();
        assertThat(read.channelUnits()).containsExactly("m/s²", "Pa");
        assertThat(read.surface().corners()).isEqualTo(2);
        Curve curve = read.scene.section().mesh();
        assertThat(curve.elementCount()).isEqualTo(12 + 16);
        for (int element = 0; element < curve.elementCount(); element++) {
            double y = curve.centre(element).y();
            assertThat(read.scene.wallOf()[element]).isEqualTo(y == 1 ? 0 : y > 2 ? 1 : Scene.RIGID);
        }
    }

    @Test
    void aSolidHasTwoComponents() {
        ResolvedScenario crack =
                load("{'mesh': {'shape': 'segment', 'from': [0, 0], 'to': [1, 0], 'elements': 4, 'ratio': 0.2}, "
                        + SOLID + ", 'boundary': [{'on': '*', 'traction': [null, 1]}], 'probes': {'p': [0.5, 1]}}");
        assertThat(crack.probeNames()).containsExactly("p.x", "p.y");
        assertThat(crack.probeUnits()).containsExactly("m", "m");
        assertThat(crack.scene.wallOf()).containsExactly(-1, 0, -1, 0, -1, 0, -1, 0);
    }

    @Test
    void aFileOfLinesIsCheckedAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("wedge.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                3
                1 0 0 0
                2 4 0 0
                3 0 3 0
                $EndNodes
                $Elements
                3
                1 1 2 5 1 1 2
                2 1 2 5 1 2 3
                3 1 2 5 1 3 1
                $EndElements
                """);
        Report report = ScenarioDetails.loadScenarioOrMesh(file).check();
        JsonNode json = JsonMapper.shared().readTree(report.toJson());
        assertThat(json.get("dimensions").asInt()).isEqualTo(2);
        assertThat(json.get("triangles").asInt()).isZero();
        assertThat(json.get("closed").asBoolean()).isTrue();
        assertThat(json.get("length").asDouble()).isCloseTo(12, within(1e-12));
        assertThat(report.toString()).contains("3 elements", "3 corners", "4 x 3 m, from (0, 0) to (4, 3)");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.7, 0.03", "-1.9, 0.11"})
    void aSliceIsSlitAlongAScreenAndLeavesNoHole(double slope, double offset) {
        Vec3 from = new Vec3(-3, offset - 3 * slope, 0);
        Outline screen = Outline.polygon("screen", "side", List.of(from, new Vec3(3, offset + 3 * slope, 0)), false);
        Section section = Section.of(Curve.of(Division.USUAL.divide(List.of(screen))), false, null);
        Predicate<Vec3> clear = point -> section.distanceToWall(point) > 1e-4;
        Lattice square = new Lattice("s", new Vec3(-1, -1, 0), List.of(new Vec3(2, 0, 0), new Vec3(0, 2, 0)), 0.25);
        Lattice.Cut cut = Slits.of(square.cut(clear), section, clear);
        double area = 0;
        for (int at = 0; at < cut.cells().length; at += 4) {
            List<Vec3> cell = Arrays.stream(cut.cells(), at, at + 4)
                    .mapToObj(cut.points()::get)
                    .toList();
            assertThat(cell.stream()
                            .map(point -> point.y() > offset + slope * point.x())
                            .distinct())
                    .hasSize(1);
            area += cell.get(2)
                            .minus(cell.get(0))
                            .cross(cell.get(3).minus(cell.get(1)))
                            .z()
                    / 2;
        }
        assertThat(area).isBetween(3.96, 4.0);
    }

    /** Checkpoints of 3D scenes hold it. The value was recorded before there were 2D scenes. */
    @Test
    void aSceneInSpaceKeepsItsFingerprint() {
        assertThat(Fingerprint.of(load("""
                        {'mesh': {'shape': 'sphere', 'refine': 1}, 'ground': {'z': -2}, 'time': {'step': 0.002},
                         'boundary': [{'on': '*', 'flux': {'channel': 'a'}}], 'probes': {'p': [0, 0, 2]}}""").scene))
                .isEqualTo("22f37d3dcdc2e29eccd9a29ee109c13335d5a8ebbaa1e4ee902c1f9154db499c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'probes': {'mic': [2, 0, 0]} | probes.mic | three coordinates
            'probes': {'mic': [0.5, 0]} | probes.mic: (0.5, 0) lies | inside a body
            'sources': [{'point': [2, 0, 1], 'signal': 1}] | sources[0].point | [x, y]
            'sources': [{'plane': [1, 0, 0], 'through': [-2, 0], 'signal': 1}] | sources[0].plane | [x, y]
            'sources': [{'plane': [1, 0], 'through': [0, 0], 'signal': 1}] | sources[0].through | back by 1 m
            'sources': [{'plane': [0, 1], 'through': [0, -2], 'signal': 1}], 'ground': {'y': -2} | mirror | by 3 m
            'ground': {'z': -2} | ground.z | height "y"
            'ground': {'y': -2}, 'probes': {'mic': [2, -3]} | probes.mic | y = -2
            'boundary': [{'on': 'cricle', 'flux': 1}] | no elements | circle
            'fields': {'f': {'corner': [2, 0, 0], 'sides': [[1, 0], [0, 1]], 'spacing': 1}} | fields.f.corner | [x, y]
            'fields': {'f': {'corner': [2, 0], 'sides': [[1, 0], [0, 1], [1, 1]], 'spacing': 1}} | f.sides | no grids
            SOLID, 'boundary': [{'on': 1, 'traction': [0, 0, 1]}] | boundary[0].traction | 2 values
            SOLID, 'domain': 'halfspace' | domain | 2D
            """)
    void aKeyThatDoesNotFitThePlaneIsRefusedWithItsLine(String keys, String place, String cure) {
        assertThatThrownBy(() ->
                        load("{'mesh': {'shape': 'circle', 'elements': 16},\n" + keys.replace("SOLID", SOLID) + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2: ", place, cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'shape': 'polygon', 'points': [[0, 0], [2, 1], [2, 0], [0, 1]]} | mesh: | itself at (1, 0.5)
            {'shape': 'polygon', 'points': [[0, 0], [2, 1, 0], [2, 0]]} | mesh.points[1] | three coordinates
            {'shape': 'polygon', 'points': []} | mesh: | three different
            {'shape': 'polygon', 'points': [[0, 0], [2, 1], [2, 0]], 'elements': [4, 4]} | mesh: | 3 sides
            {'shape': 'circle', 'centre': [0, 0, 0]} | mesh.centre | three coordinates
            {'shape': 'circle', 'grading': 2} | mesh: | closed and smooth
            {'shape': 'circle', 'elements': 2} | mesh: | at least 3
            {'shape': 'circle', 'elements': 2000000000} | mesh: | limit
            {'shape': 'circle', 'maxEdge': 1e-20} | mesh: | limit
            {'shape': 'circle', 'maxEdge': 1, 'elements': 9} | mesh: | Keep one
            {'shape': 'sphere', 'centre': [0, 0]} | mesh.centre | two coordinates
            {'shape': 'segment', 'from': [0, 0], 'to': [0, 0]} | mesh: | given twice
            {'shape': 'segment', 'from': [0, 0], 'to': [1, 0], 'ratio': 0.2, 'elements': 7} | mesh: | even
            {'shape': 'segment', 'from': [0, 0], 'to': [1, 0], 'ratio': 0.2, 'grading': 2} | mesh: | Keep one
            {'shape': 'curve', 'x': 'cos(t)', 'y': 'sin(x)'} | mesh.y | t alone
            {'shape': 'curve', 'x': 't', 'y': 'log(t)'} | mesh.y | infinite
            {'shape': 'curve', 'x': 't', 'y': 't', 'to': 't'} | mesh.to | without variables
            [{'shape': 'circle'}, {'shape': 'circle', 'centre': [1, 0]}] | mesh: | Two curves cross
            [{'shape': 'circle'}, {'shape': 'circle', 'radius': -1}] | mesh[1].radius | positive
            [{'shape': 'circle'}, {'shape': 'curve', 'x': 'q', 'y': 't'}] | mesh[1].x | not defined
            [{'shape': 'circle'}, {'shape': 'sphere'}] | mesh[1] | only built-in curves
            """)
    void aBadCurveIsRefusedWithItsLine(String mesh, String place, String cure) {
        assertThatThrownBy(() -> load("{\n'mesh': " + mesh + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2: ", place, cure);
    }
}
