package org.wavemarch.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Fluid;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.internal.scene.Wave;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

class ScenarioTest {
    private static final String FULL = """
            { // Every acoustic key.
              "version": 1,
              "mesh": {"shape": "box", "size": [1, 1, 1], "centre": [0, 0, 1], "maxEdge": 0.75},
              "medium": {"type": "acoustic", "speed": 1500, "density": 1000},
              "domain": "exterior", "ground": {"z": 0},
              "time": {"step": 1e-4, "end": 0.5, "scheme": "bdf2"},
              "let": {"w": 3, "tone": "sin(w*t)"},
              "channels": {"b": {"column": "A (m/s²)", "scale": 9.8, "highpass": 5}},
              "boundary": [
                {"on": "*", "impedance": 2e6},
                {"on": ["xmin", 2], "velocity": [{"channel": "a", "shape": "2*w"}, "tone", 0], "impedance": 400},
                {"on": {"where": "nz"}, "pressure": {"channel": "b"}},
              ],
              "sources": [{"point": [3, 0, 0], "signal": "tone"},
                {"plane": [0, 3, -4], "through": [0, -9, 9], "signal": {"channel": "a"}}],
              "probes": {"z": [0, 0, 3], "a": [0.5, 0, 1]}
            }""";

    /** A tetrahedron with edges of 1000 along the axes. */
    private static final String TETRAHEDRON = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            4
            1 0 0 0
            2 1000 0 0
            3 0 1000 0
            4 0 0 1000
            $EndNodes
            $Elements
            4
            1 2 2 7 1 1 3 2
            2 2 2 7 1 1 2 4
            3 2 2 7 1 1 4 3
            4 2 2 9 1 2 3 4
            $EndElements
            """;

    private static ResolvedScenario load(byte[] json) {
        return ResolvedScenario.load(new ByteArrayInputStream(json), Path.of("."));
    }

    /** A unit cube about the origin, with more keys on line 2 in which ' stands for ". */
    private static ResolvedScenario cube(String keys) {
        String json = "{'mesh': {'shape': 'box', 'size': [1, 1, 1], 'maxEdge': 0.75},\n" + keys + "}";
        return load(json.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void resolvesEveryKey() {
        Scene scene = load(FULL.getBytes(UTF_8)).scene;
        assertThat(scene.medium()).isEqualTo(new Fluid(1500, 1000));
        assertThat(List.of(
                        scene.scheme(),
                        scene.step(),
                        scene.end(),
                        scene.boundary().groundZ()))
                .isEqualTo(List.of(Scheme.BDF2, 1e-4, 0.5, 0.0));
        assertThat(scene.channels()).containsExactly(new Channel("b", "A (m/s²)", 9.8, 5), Channel.named("a"));
        IntStream.range(0, scene.wallOf().length).forEach(triangle -> {
            Vec3 normal = scene.boundary().mesh().triangle(triangle).normal();
            assertThat(scene.wallOf()[triangle]).isEqualTo(normal.z() > 0.5 ? 2 : Math.abs(normal.x()) > 0.5 ? 1 : 0);
        });
        assertThat(scene.walls()).extracting(Wall::impedance).containsExactly(2e6, 400.0, Double.POSITIVE_INFINITY);
        Wall moving = scene.walls().get(1);
        assertThat(moving.kind()).isEqualTo(Wall.Kind.VELOCITY);
        assertThat(moving.drives()).hasSize(2);
        assertThat(((Drive.OfChannel) moving.drives().get(0)).channel()).isEqualTo(1);
        assertThat(((Drive.OfChannel) moving.drives().get(0)).shape().at(0)).isEqualTo(6);
        assertThat(((Drive.OfFormula) moving.drives().get(1)).formula().at(2)).isEqualTo(Math.sin(6));
        assertThat(((Wave.Plane) scene.waves().get(1)).direction().distance(new Vec3(0, 0.6, -0.8)))
                .isLessThan(1e-15);
        assertThat(scene.probes().get(0).name()).isEqualTo("z");
        assertThat(scene.probes().get(1).point().x()).isGreaterThan(0.5).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void theBuilderDefaultsToAirAndARoundStep() {
        // The 30 edges of an icosahedron of radius 1 are 1.0515 long, and 2 x 1.0515 / 343 is 6.1 ms.
        ResolvedScenario scenario = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 0))
                .boundary(Region.where("z - 0.5"), Condition.flux(Value.of(1e-7).plus(Value.channel("a"))))
                .resolve();
        assertThat(scenario.step()).isEqualTo(0.005);
        assertThat(scenario.end()).isEmpty();
        assertThat(scenario.scene.medium()).isEqualTo(new Fluid(343, 1.2));
        assertThat(scenario.scene.scheme()).isEqualTo(Scheme.RADAU3);
        assertThat(scenario.scene.wallOf()).containsOnly(0, Scene.RIGID);
        assertThat(scenario.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsWhatEditorsSave(String encoding) {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            byte[] saved = (mark + FULL.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertThat(load(saved).channels().get(0).column()).isEqualTo("A (m/s²)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'probs': {} | probs | Did you mean "probes"
            'time': {'stpe': 1} | time.stpe | Did you mean "step"
            'time': {'step': 1, 'step': 2} | "step" | once
            'time': {'step': 1 'end': 2} | not valid JSON | commas
            'time': {'step': '1e-3'} | time.step | without quotation marks
            'time': {'step': -1} | time.step | positive
            'time': {'step': 1e999} | time.step | finite
            'time': {'step': 1e-9} | time.step | Use a step near
            'time': {'step': 1e-3, 'end': 1e-4} | time.end | later end
            'time': {'scheme': 'radau'} | time.scheme | radau2
            'time': {'scheme': 'galerkin'}, 'boundary': [{'on': '*', 'impedance': 400}] | boundary[0] | does not solve an impedance
            'version': 2 | version | version 1
            'medium': {'speed': 0, 'density': 1} | medium.speed | positive
            'medium': {'speed': 1500} | medium | "density" is missing
            'medium': {'young': 1} | medium.young | "type": "elastic"
            'domain': 'halfspace' | halfspace | needs a solid
            'boundary': [{'on': '*', 'traction': [0, 0, 1]}] | boundary[0].traction | the medium is acoustic
            'probes': {'m': {'point': [0, 0, 2], 'quantity': 'velocity'}} | probes.m.quantity | the pressure
            'ground': {'y': 0} | ground.y | height "z"
            'let': {'a': 'b', 'b': 1} | let.a | not defined before
            'let': {'x': 1} | let.x | another name
            'boundary': [{'on': 'zmx', 'flux': 1}] | boundary[0].on | Did you mean "zmax"
            'boundary': [{'on': [1, 7], 'flux': 1}] | boundary[0].on[1] | xmin, xmax
            'boundary': [{'on': 1.5, 'flux': 1}] | boundary[0].on | whole number
            'boundary': [{'on': {'where': 'z - 1'}, 'flux': 1}] | boundary[0].on.where | no triangle
            'boundary': [{'on': {'where': 't'}, 'flux': 1}] | boundary[0].on.where | time
            'boundary': [{'on': '*'}] | boundary[0] | no condition
            'boundary': [{'on': '*', 'flux': 1, 'pressure': 0}] | boundary[0] | Keep one
            'boundary': [{'on': '*', 'flux': 1, 'impedance': 400}] | boundary[0].impedance | beside flux
            'boundary': [{'on': '*', 'impedance': -4}] | boundary[0].impedance | positive
            'boundary': [{'on': '*', 'contact': 1}] | boundary[0].contact | an object with a load
            'boundary': [{'on': '*', 'flux': [1, 'sqrt(x)*t']}] | boundary[0].flux[1] | not a number
            'boundary': [{'on': '*', 'flux': {'channel': 'a', 'shape': 't'}}] | boundary[0].flux.shape | position alone
            'boundary': [{'on': '*', 'flux': {'channel': 'cone'}}], 'channels': {'con': {}} | channels.con | "cone"
            'boundary': [{'on': '*', 'flux': {'channel': 'a'}}], 'channels': {'a': {'highpass': 1e6}} | a.highpass | below
            'boundary': [{'on': '*', 'flux': {'channel': 'a'}}], 'channels': {'a': {'highpass': -1}} | a.highpass | 0 Hz
            'probes': {'mic': [0, 0, 0]} | probes.mic | inside a body
            'probes': {'mic': [0, 2]} | probes.mic | [x, y, z]
            'probes': {'t': [0, 0, 2]} | probes.t | Rename
            'sources': [{'point': [0, 0, 0], 'signal': 1}] | sources[0].point | inside a body
            'sources': [{'point': [0, 0, 2], 'signal': 'x'}] | sources[0].signal | t alone
            'sources': [{'point': [0, 0, 2], 'signal': 1}], 'probes': {'m': [0, 0, 2]} | sources[0].point | infinite
            'sources': [{'plane': [0, 0, 0], 'through': [0, 0, 2], 'signal': 1}] | sources[0].plane | length 0
            'sources': [{'plane': [2, 0, 0], 'through': [0, 0, 0], 'signal': 1}] | sources[0].through | back by 0.5 m
            'sources': [{'plane': [1, 0, 0], 'through': [-1, 0, 0], 'signal': 1}], 'probes': {'m': [-3, 0, 0]} | through | by 2 m
            'sources': [{'plane': [0, 0, 1], 'through': [0, 0, -1], 'signal': 1}], 'ground': {'z': -1} | mirror | by 1.5 m
            'sources': [{'plane': [1, 0, 0], 'through': [-1, 0, 0], 'signal': 1}], 'domain': 'interior' | plane | point source
            """)
    void refusesWithTheLineTheKeyAndTheCure(String keys, String place, String cure) {
        assertThatThrownBy(() -> cube(keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2: ", place, cure);
    }

    @Test
    void aPlaneWaveMayStartOnTheFirstSurface() {
        assertThat(cube("'sources': [{'plane': [1, 0, 0], 'through': [-0.5, 7, 7], 'signal': 1}]")
                        .scene
                        .waves())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'domain': 'interior', 'boundary': [{'on': 1, 'pressure': 1}] | rings for ever
            'boundary': [{'on': 1, 'flux': 1}, {'on': '*', 'flux': 2}] | boundary[0] has no effect
            'probes': {'m': [0, 0, 2]} | will read 0
            'time': {'step': 1e-5} | Lengthen time.step
            """)
    void warnsOfWhatIsSeldomMeant(String keys, String warning) {
        assertThat(cube(keys).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void findsTheMeshBesideTheScenarioAndDoubtsItsUnit(@TempDir Path folder) throws IOException {
        Path mesh = Files.writeString(folder.resolve("part.msh"), TETRAHEDRON);
        Path file = Files.writeString(folder.resolve("a.json"), "{\"mesh\": \"part.msh\"}");
        assertThat(ResolvedScenario.load(file).warnings())
                .singleElement()
                .asString()
                .contains("1732 m", "\"mm\"");
        Files.writeString(file, """
                {"mesh": {"file": "part.msh", "unit": "mm"}, "boundary": [{"on": "9", "flux": 1}]}""");
        ResolvedScenario scaled = ResolvedScenario.load(file);
        assertThat(scaled.warnings()).isEmpty();
        assertThat(scaled.files()).containsExactly(file, mesh);
        assertThat(scaled.scene.boundary().mesh().area()).isCloseTo(1.5 + Math.sqrt(3) / 2, within(1e-12));
        assertThat(Arrays.stream(scaled.scene.wallOf())
                        .filter(wall -> wall == 0)
                        .count())
                .isEqualTo(1);
    }

    @Test
    void aMutatedFileIsReadOrRefused() {
        Random random = new Random(2);
        byte[] alphabet = "{}[]\",:0-1e.\\/ ntx\0é".getBytes(UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = FULL.getBytes(UTF_8);
            for (int edit = random.nextInt(2); edit >= 0; edit--) {
                bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
            }
            try {
                assertThat(load(trial % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes)
                                .step())
                        .isPositive();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).startsWith("The scenario").doesNotContain("`", "Exception", "Source:");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1490);
    }
}
