package org.wavemarch.internal.sound2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.pipeline.DirectRun;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/** What a long run needs: its tail, its saved state, its pictures and its stability. */
class PlanarRunTest {
    private static final Diagnostics QUIET =
            Diagnostics.of(Diagnostics.standard().registry(), warning -> {});
    private static final String SMALL = "'mesh': {'shape': 'ellipse', 'radii': [1, 0.6], 'elements': 16}, ";
    private static final String DRIVEN = SMALL + "'time': {'step': 0.5}, 'probes': {'p': [2, 1]},"
            + "'boundary': [{'on': '*', 'acceleration': {'channel': 'a'}}],"
            + "'sources': [{'point': [-6, 0], 'signal': {'channel': 'a'}}]";

    @ParameterizedTest
    @EnumSource(names = {"BDF1", "BDF2", "RADAU2", "RADAU3"})
    void theTailKeepsItsToleranceOverItsSpan(Scheme scheme) {
        TimeRule rule = TimeRule.of(scheme);
        Tailed kernel =
                Tailed.of(rule, List.of(new Cylindrical(20, 0, 0)), 1e-8, 20).get(0);
        // From here on the schemes differ from the kernel by less than the tolerance.
        for (double lag = 1e4; lag <= Exponentials.SPAN; lag = Math.rint(1.37 * lag)) {
            double[] weight = kernel.at((long) lag);
            double sum = 0;
            for (int in = 0; in < rule.stages(); in++) {
                sum += weight[weight.length - 1 - in];
            }
            double t = lag + (rule.stages() > 1 ? 0.5 : 0);
            assertThat(sum * 2 * Math.PI * Math.sqrt(t * t - 400)).isCloseTo(1, within(Exponentials.TOLERANCE));
        }
    }

    @Test
    void aResumedRunRepeatsAnUnbrokenOne() {
        Model model = Scenes.of(DRIVEN).assemble();
        DirectRun unbroken = new DirectRun(model, QUIET, null);
        feed(unbroken, 0, 150);
        DirectRun resumed = new DirectRun(model, QUIET, unbroken.checkpoint());
        assertThat(feed(resumed, 150, 250)).hasSize(100).isEqualTo(feed(unbroken, 150, 250));
    }

    @Test
    void aResumedPictureKeepsItsTail() {
        Scenario scenario =
                Scenes.of(DRIVEN + ", 'fields': {'yard': {'corner': [2, 1], 'sides': [[1, 0], [0, 1]], 'spacing': 1}}");
        Model model = scenario.assemble();
        Fields fields = scenario.fields(share -> {});
        List<Snapshot> before = new ArrayList<>();
        List<Snapshot> after = new ArrayList<>();
        Fields.Recorder first = fields.recorder(before::add);
        DirectRun unbroken = new DirectRun(first.attach(model), QUIET, null);
        feed(unbroken, 0, 150);
        Fields.Recorder second = fields.recorder(after::add);
        second.resume(first.mark());
        feed(new DirectRun(second.attach(model), QUIET, unbroken.checkpoint()), 150, 155);
        feed(unbroken, 150, 155);
        assertThat(after.get(4).values(1))
                .isEqualTo(before.get(before.size() - 1).values(1));
    }

    private static List<Double> feed(DirectRun run, int from, int to) {
        List<Double> values = new ArrayList<>();
        for (int i = from; i < to; i++) {
            run.accept(Sample.of(0.5 * i, 1 + Math.sin(0.3 * i)));
            for (Reading reading = run.poll(); reading != null; reading = run.poll()) {
                values.add(reading.value(0));
            }
        }
        return values;
    }

    @Tag("slow")
    @Test
    void aPictureAgreesWithAProbeLongAfterItsFramesHaveGone() {
        Scenario scenario = Scenes.of(SMALL + "'ground': {'y': -1}, 'time': {'step': 0.25, 'end': 100},"
                + "'boundary': [{'on': '*', 'acceleration': 'g', 'impedance': 2}], 'probes': {'p': [4, 1]},"
                + "'sources': [{'point': [-9, 0], 'signal': 'g'}, {'plane': [1, 0], 'through': [-3, 0], 'signal': 'g'}],"
                + "'fields': {'yard': {'corner': [4, 1], 'sides': [[-8, 0], [0, 3]], 'spacing': 1}}");
        Fields fields = scenario.fields(share -> {});
        List<Snapshot> pictures = new ArrayList<>();
        List<Reading> readings = Scenes.run(fields.recorder(pictures::add).attach(scenario.assemble()), Flux.empty());
        assertThat(fields.parts().get(1).points()).startsWith(4, 1, 0);
        for (int step = 9; step < readings.size(); step += 10) {
            double heard = readings.get(step).value(0);
            assertThat((double) pictures.get(step).values(1)[0]).isCloseTo(heard, within(step < 120 ? 5e-3 : 1e-5));
        }
        assertThat(readings.get(readings.size() - 1).value(0)).isGreaterThan(0.01);
    }

    @Test
    void whatCannotCarryTheTailIsRefused() {
        Scenario scenario = Scenes.of(DRIVEN);
        assertThat(ScenarioDetails.of(scenario).compileObstacle().orElseThrow()).contains("never ends");
        assertThatThrownBy(scenario::sweep)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("never ends");
        assertThatThrownBy(() -> Scenes.of(DRIVEN + ", 'compression': {'method': 'panels'}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("compression.method");
        assertThatThrownBy(() -> Scenes.of(DRIVEN.replace("0.5}", "0.5, 'scheme': 'galerkin'}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("time.scheme");
    }

    @Test
    void contactIsRefusedByItsOwnName() {
        assertThatThrownBy(() -> Scenes.of(SMALL + "'boundary': [{'on': '*', 'contact': {'load': 1}}]"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("boundary[0]: contact is not solved in 2D");
    }

    @Test
    void compressionIsRefusedAsAnOverrideToo() {
        String tone = "'stationary': {'frequency': 0.1}, 'domain': 'interior',"
                + "'boundary': [{'on': '*', 'pressure': 1}], 'probes': {'p': [0, 0]}";
        for (Scenario scenario : List.of(Scenes.of(DRIVEN), Scenes.of(SMALL + tone))) {
            assertThatThrownBy(() -> ScenarioDetails.of(scenario).withCompression(Compression.CROSS))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("compression");
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'shape': 'ellipse', 'radii': [1, 0.6] | exterior | 'acceleration'",
                "'shape': 'circle' | exterior | 'pressure'",
                "'shape': 'segment', 'from': [-1, 0], 'to': [1, 0] | exterior | 'velocity'",
                "'shape': 'ellipse', 'radii': [3, 2] | interior | 'impedance': 5, 'velocity'"
            })
    void noiseLeavesASceneBounded(String mesh, String domain, String condition) {
        int steps = 100_000;
        Model model = Scenes.of(
                        "'mesh': {%s, 'elements': 12}, 'domain': '%s', 'time': {'step': 1}, 'probes': {'p': [1.5, 0.5]},"
                                + "'boundary': [{'on': '*', %s: {'channel': 'a', 'shape': '1 + x'}}]",
                        mesh, domain, condition)
                .assemble()
                .withDiagnostics(QUIET);
        Random random = new Random(1);
        List<Reading> readings =
                Scenes.run(model, Flux.range(0, steps + 1).map(i -> Sample.of(i, random.nextGaussian())));
        double first = level(readings.subList(0, steps / 10));
        assertThat(first).isPositive();
        assertThat(level(readings.subList(steps - steps / 10, steps))).isCloseTo(first, within(0.1 * first));
    }

    private static double level(List<Reading> readings) {
        return Math.sqrt(readings.stream()
                .mapToDouble(reading -> Math.pow(reading.value(0), 2))
                .average()
                .orElseThrow());
    }
}
