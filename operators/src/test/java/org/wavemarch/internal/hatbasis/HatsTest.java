package org.wavemarch.internal.hatbasis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.pipeline.DirectRun;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class HatsTest {
    private static final double STEP = 2.5e-4;
    private static final String BALL = "'mesh': {'shape': 'sphere', 'radius': 0.5, 'refine': 1, 'centre': [3, 0, 1]}";
    private static final String PULSE = "exp(-((t - 0.006)/0.002)^2)";
    private static final String HEARD = BALL + ", 'probes': {'p': [3, 1, 1]}, 'boundary': [{'on': '*', 'pressure':"
            + " SIGNAL}], 'sources': [{'point': [1, 0, 1], 'signal': SIGNAL}, "
            + " {'plane': [0, 1, 0], 'through': [0, -0.6, 0], 'signal': SIGNAL}]";

    private static Scenario scenario(String time, String rest) {
        String json = "{'time': {'scheme': 'galerkin', 'basis': 'hat', " + time + "}, " + rest + "}";
        return Scenario.load(new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), Path.of(""));
    }

    private static String time(String solver) {
        return "'step': " + STEP + ", 'end': 0.012, 'solver': '" + solver + "'";
    }

    private static List<Reading> run(Model model, Flux<Sample> samples) {
        return samples.transform(model.readings()).collectList().block();
    }

    private static double pulse(double t) {
        return Math.exp(-Math.pow((t - 0.006) / 0.002, 2));
    }

    private static Flux<Sample> samples() {
        return Flux.range(0, 70).map(n -> Sample.of(n * STEP, pulse(n * STEP)));
    }

    private static double error(Scenario scenario, DoubleUnaryOperator exact) {
        return run(scenario.assemble(), Flux.empty()).stream()
                .mapToDouble(row ->
                        Math.abs(row.value(0) - exact.applyAsDouble(row.time().seconds())))
                .max()
                .orElseThrow();
    }

    /** The run ends while the pulse is passing, where a wrong closure would show. */
    @ParameterizedTest
    @ValueSource(strings = {"march", "whole"})
    void aMonopoleOverTheGroundIsHeardThroughASurfaceAroundIt(String solver) {
        Scenario scenario = scenario(time(solver), BALL + """
                , 'ground': {'z': 0}, 'probes': {'p': [4, 0, 1]},
                'let': {'r': 'sqrt((x - 3)^2 + y^2 + (z - 1)^2)', 'q': 'sqrt((x - 3)^2 + y^2 + (z + 1)^2)'},
                'boundary': [{'on': '*', 'pressure':
                  'exp(-((t - r/343 - 0.006)/0.002)^2)/r + exp(-((t - q/343 - 0.006)/0.002)^2)/q'}]""");
        double image = Math.sqrt(5);
        assertThat(error(scenario, t -> pulse(t - 1.0 / 343) + pulse(t - image / 343) / image))
                .isLessThan(0.01);
    }

    @Test
    @Tag("slow")
    void aSoftBallAroundASourceReturnsItsPulseInverted() {
        Scenario scenario = scenario("'step': 1e-4, 'end': 0.012", """
                'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 1}, 'domain': 'interior', 'probes': {'p': [0.5, 0, 0]},
                'boundary': [{'on': '*', 'pressure': 0}], 'sources': [{'point': [0, 0, 0], 'signal': '%s'}]""".formatted(PULSE));
        double radius = 0.956; // Of the ball that has the polyhedron's volume.
        DoubleUnaryOperator exact = t -> 2
                * (pulse(t - 0.5 / 343)
                        - pulse(t - (2 * radius - 0.5) / 343)
                        + pulse(t - (2 * radius + 0.5) / 343)
                        - pulse(t - (4 * radius - 0.5) / 343));
        assertThat(error(scenario, exact)).isLessThan(0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"march", "whole"})
    void aChannelSoundsAsItsFormulaDoes(String solver) {
        List<Reading> given = run(
                scenario(time(solver), HEARD.replace("SIGNAL", "'" + PULSE + "'"))
                        .assemble(),
                Flux.empty());
        List<Reading> heard = run(
                scenario(time(solver), HEARD.replace("SIGNAL", "{'channel': 'a'}"))
                        .assemble(),
                samples());
        assertThat(heard).hasSize(48).anyMatch(row -> row.value(0) > 0.5);
        for (int step = 0; step < heard.size(); step++) {
            assertThat(heard.get(step).value(0) - given.get(step).value(0)).isBetween(-1e-3, 1e-3);
        }
    }

    @Test
    void aResumedMarchRepeatsAnUnbrokenOneAndItsIndicator() {
        Model model = scenario(time("march") + ", 'indicator': true", HEARD.replace("SIGNAL", "{'channel': 'a'}"))
                .assemble();
        SimpleMeterRegistry unbroken = new SimpleMeterRegistry();
        SimpleMeterRegistry resumed = new SimpleMeterRegistry();
        DirectRun whole = new DirectRun(model, Diagnostics.of(unbroken, warning -> {}), null);
        DirectRun broken = new DirectRun(model, Diagnostics.standard(), null);
        List<Sample> samples = samples().collectList().block();
        List<Double> found = feed(broken, samples.subList(0, 40));
        broken = new DirectRun(model, Diagnostics.of(resumed, warning -> {}), broken.checkpoint());
        found.addAll(feed(broken, samples.subList(40, 70)));
        assertThat(found).hasSizeGreaterThan(45).isEqualTo(feed(whole, samples));
        assertThat(resumed.get("wavemarch.indicator").gauge().value())
                .isPositive()
                .isEqualTo(unbroken.get("wavemarch.indicator").gauge().value());
    }

    private static List<Double> feed(DirectRun run, List<Sample> samples) {
        List<Double> values = new ArrayList<>();
        for (Sample sample : samples) {
            run.accept(sample);
            for (Reading row = run.poll(); row != null; row = run.poll()) {
                values.add(row.value(0));
            }
        }
        return values;
    }

    /** A screen's rim limits the order to 1/2. */
    @Test
    @Tag("slow")
    void theRunningIndicatorFallsWithTheRootOfTheEdgeOnAScreen() {
        assertThat(running(0.36) / running(0.18)).isCloseTo(Math.sqrt(2), withinPercentage(15));
    }

    private static double running(double edge) {
        SimpleMeterRegistry registry = new SimpleMeterRegistry();
        Model model = scenario(time("march") + ", 'indicator': true", """
                'mesh': {'shape': 'rectangle', 'corner': [0, 0, 0], 'sides': [[1, 0, 0], [0, 1, 0]], 'maxEdge': %s},
                'boundary': [{'on': '*', 'pressure': '%s'}]""".formatted(edge, PULSE))
                .assemble();
        run(model.withDiagnostics(Diagnostics.of(registry, warning -> {})), Flux.empty());
        return registry.get("wavemarch.indicator").gauge().value();
    }

    /** A plane wave passes through a room whose walls have its pressure. An edge is two thirds of a wavelength. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"march", "whole"})
    void wavesResolveWhatTheMeshDoesNot(String solver) {
        String room = """
                'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 0}, 'domain': 'interior',
                'medium': {'speed': 2, 'density': 1}, 'let': {'u': '2*t - 1 - x'}, 'probes': {'p': [0.2, 0.1, 0]},
                'boundary': [{'on': '*', 'pressure': 'exp(-(u - 3)^2)*cos(4*u)'}]""";
        String time = "'step': 0.1, 'end': 4, 'solver': '" + solver + "'";
        DoubleUnaryOperator exact = t -> Math.exp(-Math.pow(2 * t - 4.2, 2)) * Math.cos(4 * (2 * t - 1.2));
        assertThat(error(scenario(time + ", 'waves': [[4, 0, 0], [-4, 0, 0], [0, 4, 0]]", room), exact))
                .isLessThan(error(scenario(time, room), exact) / 4);
    }

    @Test
    @Tag("slow")
    void aMarchWithWavesIsWarnedOfAndStoppedWhenItGrows() {
        Scenario scenario = scenario("'step': 0.2, 'end': 200, 'waves': [[4, 0, 0], [-4, 0, 0], [0, 4, 0]]", """
                'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 0}, 'medium': {'speed': 1, 'density': 1},
                'boundary': [{'on': '*', 'pressure': 'exp(-(t - 4 - x)^2)*cos(4*(t - 1 - x))'}]""");
        assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("can grow"));
        assertThatThrownBy(() -> run(scenario.assemble(), Flux.empty())).hasMessageContaining("grows without cause");
    }

    @ParameterizedTest
    @ValueSource(strings = {"march", "whole"})
    void predictsItsMemory(String solver) {
        Scenario scenario = scenario(
                time(solver) + ", 'indicator': " + solver.equals("march"), HEARD.replace("SIGNAL", "'" + PULSE + "'"));
        assertThat(scenario.check().storedBytes()).isCloseTo(scenario.assemble().storedBytes(), withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'solver': 'march'|'flux': 0}]|needs a given pressure on every triangle",
                "'solver': 'whole', 'indicator': true|'pressure': 0}]|time.indicator",
                "'waves': [[1, 0, 0], [100, 0, 0]]|'pressure': 0}]|time.waves[1]",
                "'solver': 'march'|'pressure': 0}], 'compression': 'multipole'|compression.method"
            })
    void refusesWhatItDoesNotSolve(String time, String rest, String message) {
        assertThatThrownBy(() -> scenario(time, BALL + ", 'boundary': [{'on': '*', " + rest))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theWholeSystemRefusesEndlessRunsAndCheckpoints() {
        Model model = scenario("'solver': 'whole'", BALL + ", 'boundary': [{'on': '*', 'pressure': 't'}]")
                .assemble();
        assertThatThrownBy(() -> run(model, Flux.empty())).hasMessageContaining("time.solver march");
        assertThatThrownBy(
                        () -> run(model.withEnd(0.1).checkpointing(Duration.ofSeconds(1), saved -> {}), Flux.empty()))
                .hasMessageContaining("no checkpoints");
    }
}
