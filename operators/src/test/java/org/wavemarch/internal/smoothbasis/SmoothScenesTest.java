package org.wavemarch.internal.smoothbasis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Where the given pressure is that of a wave which has no source in the medium, that wave is the exact answer on any mesh. */
class SmoothScenesTest {
    private static final String SMOOTH = "'scheme': 'galerkin', 'basis': 'smooth', ";
    private static final String BALL = "'mesh': {'shape': 'sphere', 'radius': 0.343, 'refine': 0}, ";
    private static final String SOFT = "'boundary': [{'on': '*', 'pressure': 0}], 'probes': {'p': [0.7, 0, 0]}";
    private static final String PULSE = "'exp(-((t - 0.003)/0.001)^2)'";

    private static Scenario scenario(String keys) {
        byte[] json = ("{" + keys + "}").replace('\'', '"').getBytes(UTF_8);
        return Scenario.load(new ByteArrayInputStream(json), Path.of("."));
    }

    private static List<Reading> run(Model model, Flux<Sample> samples) {
        return samples.transform(model.readings()).collectList().block();
    }

    private static List<Reading> run(String keys) {
        return run(scenario(keys).assemble(), Flux.empty());
    }

    private static double pulse(double t) {
        return Math.exp(-Math.pow((t - 0.003) / 0.001, 2));
    }

    private static double worst(List<Reading> rows, DoubleUnaryOperator exact) {
        return rows.stream()
                .mapToDouble(row ->
                        Math.abs(row.value(0) - exact.applyAsDouble(row.time().seconds())))
                .max()
                .orElseThrow();
    }

    private static String radiating(String time) {
        return BALL + "'time': {" + SMOOTH + time + "}, 'let': {'r': 'sqrt((x - 0.03)^2 + y^2 + z^2)'},"
                + "'boundary': [{'on': '*', 'pressure': 'exp(-((t - r/343 - 0.003)/0.001)^2)/r'}],"
                + "'probes': {'p': [1.03, 0, 0]}";
    }

    @Test
    void gradedStepsGiveARowEachOfTheExactWave() {
        List<Reading> rows = run(radiating("'degree': 2, 'step': 5e-4, 'end': 0.008, 'grading': 3"));
        assertThat(rows).hasSize(16);
        for (int n = 1; n <= 16; n++) {
            assertThat(rows.get(n - 1).time().seconds()).isCloseTo(0.008 * Math.pow(n / 16.0, 3), within(1e-15));
        }
        assertThat(worst(rows, t -> pulse(t - 1 / 343.0))).isLessThan(0.015);
    }

    @Test
    void aHigherDegreeMakesUpForLongSteps() {
        DoubleUnaryOperator exact = t -> pulse(t - 1 / 343.0);
        assertThat(worst(run(radiating("'degree': 0, 'step': 2e-3, 'end': 0.01")), exact))
                .isGreaterThan(0.1);
        assertThat(worst(run(radiating("'degree': 5, 'step': 2e-3, 'end': 0.01")), exact))
                .isLessThan(0.015);
    }

    @Test
    void anEarlyEndIsTheRunOfTheShorterGrid() {
        Model planned = scenario(radiating("'times': [0.002, 0.0025, 0.003, 0.004, 0.006, 0.009]"))
                .assemble();
        List<Reading> cut = run(planned.withEnd(0.007), Flux.empty());
        List<Reading> shorter = run(radiating("'times': [0.002, 0.0025, 0.003, 0.004, 0.006]"));
        assertThat(cut).hasSize(5);
        assertThat(cut.get(4).value(0)).isCloseTo(shorter.get(4).value(0), withinPercentage(0.01));
    }

    @Test
    void aPlaneWavePassesThroughARoom() {
        List<Reading> rows = run(BALL + "'domain': 'interior', 'time': {" + SMOOTH + "'step': 4e-4, 'end': 0.006},"
                + "'boundary': [{'on': '*', 'pressure': 'exp(-((t - x/343 - 0.003)/0.001)^2)'}],"
                + "'probes': {'p': [0.1, 0.05, 0]}");
        assertThat(worst(rows, t -> pulse(t - 0.1 / 343))).isLessThan(0.02);
    }

    /** The wall is given the field of the source, of one within it, and of their images. */
    @Test
    void aSourceAndABodyAreMirroredInTheGround() {
        StringBuilder field = new StringBuilder("0");
        double[][] sources = {{0, 0}, {0, -1}, {-1, 0.2}, {-1, -1.2}};
        for (double[] at : sources) {
            String r = "sqrt((x - (" + at[0] + "))^2 + y^2 + (z - (" + at[1] + "))^2)";
            field.append(" + exp(-((t - " + r + "/343 - 0.003)/0.001)^2)/" + r);
        }
        List<Reading> rows = run(BALL + "'ground': {'z': -0.5}, 'time': {" + SMOOTH + "'step': 4e-4, 'end': 0.011},"
                + "'sources': [{'point': [-1, 0, 0.2], 'signal': " + PULSE + "}],"
                + "'boundary': [{'on': '*', 'pressure': '" + field + "'}], 'probes': {'p': [0.9, 0, 0]}");
        DoubleUnaryOperator exact = t -> {
            double sum = 0;
            for (double[] at : sources) {
                double r = Math.hypot(0.9 - at[0], at[1]);
                sum += pulse(t - r / 343) / r;
            }
            return sum;
        };
        assertThat(worst(rows, exact)).isLessThan(0.025);
    }

    @Test
    void channelsActAsTheirFormulasDoAndTheRunEndsWithThem() {
        String keys = BALL + "'time': {" + SMOOTH + "'step': 2.5e-4%s},"
                + "'sources': [{'plane': [1, 0, 0], 'through': [-0.5, 0, 0], 'signal': %s}],"
                + "'boundary': [{'on': '*', 'pressure': %s}], 'probes': {'p': [0.7, 0, 0]}";
        List<Reading> expected = run(keys.formatted(", 'end': 0.008", PULSE, "'x*exp(-((t - 0.003)/0.001)^2)'"));
        Model model = scenario(keys.formatted("", "{'channel': 'a'}", "{'channel': 'a', 'shape': 'x'}"))
                .assemble();
        List<Reading> rows = run(model, Flux.range(0, 81).map(n -> Sample.of(50 + n * 1e-4, pulse(n * 1e-4))));
        assertThat(rows).hasSize(32);
        for (int n = 0; n < 32; n++) {
            assertThat(rows.get(n).time().seconds()).isCloseTo(50 + (n + 1) * 2.5e-4, within(1e-9));
            assertThat(rows.get(n).value(0)).isCloseTo(expected.get(n).value(0), within(1e-3));
        }
    }

    @Test
    @Tag("slow")
    void aSoftScreenScattersAsItDoesInTheMarch() {
        String keys = "'mesh': {'shape': 'rectangle', 'corner': [0, -0.3, -0.3], 'sides': [[0, 0.6, 0], [0, 0, 0.6]],"
                + "'maxEdge': 0.25}, 'time': {%s'step': 4e-4, 'end': 0.01},"
                + "'sources': [{'plane': [1, 0, 0], 'through': [-0.5, 0, 0], 'signal': " + PULSE + "}], " + SOFT;
        List<Reading> marched = run(keys.formatted(""));
        List<Reading> rows = run(keys.formatted(SMOOTH));
        assertThat(worst(rows, t -> pulse(t - 1.2 / 343))).isGreaterThan(0.2);
        assertThat(worst(rows, t -> marched.get((int) Math.round(t / 4e-4) - 1).value(0)))
                .isLessThan(0.005);
    }

    @Tag("slow")
    @Test
    void nothingGrowsAfterAPulse() {
        for (String time :
                List.of("'degree': 1, 'step': 3e-4, 'end': 0.6", "'degree': 3, 'step': 1.2e-3, 'end': 2.4")) {
            List<Reading> rows = run(radiating(time));
            assertThat(worst(rows.subList(1500, 2000), t -> 0)).isLessThan(1.5 * worst(rows.subList(50, 550), t -> 0));
        }
    }

    @Test
    void checkPredictsTheModelAndSaysThatItDoesNotStream() {
        Scenario scenario = scenario(radiating("'step': 3e-4, 'end': 0.006"));
        assertThat(scenario.check().toString()).contains("does not stream", "memory grows");
        assertThat(scenario.check().storedBytes()).isCloseTo(scenario.assemble().storedBytes(), withinPercentage(10));
    }

    @Test
    void onlyAnAbruptStartDrawsAWarning() {
        List<String> warnings = new ArrayList<>();
        Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), warnings::add);
        String keys = BALL + "'time': {" + SMOOTH + "'step': 1e-3, 'end': 0.005},"
                + "'boundary': [{'on': '*', 'pressure': %s}], 'probes': {'p': [1, 0, 0]}";
        run(scenario(keys.formatted(PULSE)).assemble().withDiagnostics(diagnostics), Flux.empty());
        assertThat(warnings).isEmpty();
        run(scenario(keys.formatted("1")).assemble().withDiagnostics(diagnostics), Flux.empty());
        assertThat(warnings).singleElement().asString().contains("offset");
    }

    @Test
    void aStoppedRunEndsWithoutRows() {
        Model model = scenario(BALL + "'time': {" + SMOOTH + "'step': 1e-3},"
                        + "'sources': [{'point': [-1, 0, 0], 'signal': {'channel': 'a'}}], " + SOFT)
                .assemble();
        assertThat(run(model.stoppingOn(Mono.just(1)), Flux.never())).isEmpty();
    }

    @Test
    void whatItCannotSolveIsRefusedByName() {
        String time = BALL + "'time': {" + SMOOTH + "'step': 1e-3";
        refused(time + ", 'solver': 'march'}, " + SOFT, "time.solver");
        refused(time + "}, 'probes': {'p': [1, 0, 0]}", "rigid");
        refused(time + "}, 'boundary': [{'on': '*', 'velocity': 1}]", "boundary[0]");
        refused(time + "}, 'compression': {'method': 'cross'}, " + SOFT, "compression.method");
        refused(time + ", 'end': 100}, " + SOFT, "20000 steps");
        refused(time + "}, " + SOFT, "endless");
        Model model = scenario(time + ", 'end': 0.01}, " + SOFT).assemble();
        assertThatThrownBy(() -> run(model.checkpointing(Duration.ofSeconds(1), saved -> {}), Flux.empty()))
                .hasMessageContaining("no checkpoints");
    }

    private static void refused(String keys, String words) {
        assertThatThrownBy(() -> run(keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }
}
