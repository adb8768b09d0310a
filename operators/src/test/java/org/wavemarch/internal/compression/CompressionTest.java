package org.wavemarch.internal.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class CompressionTest {
    /** Long and thin, so that most pairs lie apart although there are few triangles. */
    private static final String BAR =
            "'mesh': {'shape': 'box', 'size': [6, 0.5, 0.5], 'centre': [0, 0, 0.75], 'maxEdge': 0.25}";

    private static final String PULSE = "'exp(-0.5*((t-5)/1.2)^2)'";

    private static List<Reading> run(Model model) {
        return Flux.<Sample>empty().transform(model.readings()).collectList().block();
    }

    private static Model compressed(Scenario scenario, Compression method) {
        Model model = ScenarioDetails.of(scenario).withCompression(method).assemble();
        assertThat(((March) EngineModel.engineOf(model)).system().far()).isNotEmpty();
        return model;
    }

    /** The largest difference, over the largest value. */
    private static double gap(List<Reading> actual, List<Reading> expected, String probe) {
        double difference = 0;
        double peak = 0;
        for (int row = 0; row < expected.size(); row++) {
            double value = expected.get(row).value(probe);
            difference = Math.max(difference, Math.abs(actual.get(row).value(probe) - value));
            peak = Math.max(peak, Math.abs(value));
        }
        return difference / peak;
    }

    @Test
    void everyKindOfWallOverAGroundKeepsTheAccuracy() {
        Scenario scenario = Runs.scenario(
                BAR,
                UNIT_MEDIUM,
                "'ground': {'z': 0}, 'time': {'step': 0.8, 'end': 24}",
                "'boundary': [{'on': 'xmin', 'velocity': " + PULSE + "}, {'on': 'zmax', 'impedance': 2},"
                        + "{'on': 'ymin', 'impedance': 0.1}, {'on': 'xmax', 'pressure': 'z*sin(t-x)*exp(-(t-8)^2/4)'}]",
                "'sources': [{'point': [0, 2, 1], 'signal': " + PULSE + "}]",
                "'probes': {'end': [3.2, 0, 0.75], 'under': [-1, -0.3, 0.2]}");
        List<Reading> plain = run(
                ScenarioDetails.of(scenario).withCompression(Compression.NONE).assemble());
        for (Compression method : List.of(Compression.CROSS, Compression.PANELS)) {
            List<Reading> readings = run(compressed(scenario, method));
            assertThat(gap(readings, plain, "end")).as("%s", method).isLessThan(1e-3);
            assertThat(gap(readings, plain, "under")).as("%s", method).isLessThan(1e-3);
        }
    }

    @Test
    void aSweptDuctRisesAsTheVolumeThatIsPumpedIn() {
        Scenario duct = Runs.scenario(
                BAR,
                UNIT_MEDIUM,
                "'domain': 'interior', 'time': {'step': 0.8, 'end': 120}, 'compression': 'cross'",
                "'boundary': [{'on': 'xmin', 'velocity': '-exp(-0.5*((t-12)/3)^2)'}], 'probes': {'p': [1, 0, 0.75]}");
        assertThat(duct.check().toString()).contains("compressed by cross", "only the sweep compresses a room");
        assertThatThrownBy(duct::assemble)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("compression.method");
        double error = Runs.error(run(duct.sweep().assemble()), "p", t -> {
            double sum = 0;
            for (int trip = 0; trip < 12; trip++) {
                sum += Math.exp(-Math.pow(t - 12 - 4 - 12 * trip, 2) / 18)
                        + Math.exp(-Math.pow(t - 12 - 8 - 12 * trip, 2) / 18);
            }
            return sum;
        });
        // The mesh alone errs by 1%.
        assertThat(error).isLessThan(0.01);
    }

    @Tag("slow")
    @Test
    void aSweptDuctWithAnAbsorbingEndStreams() {
        Scenario duct = Runs.scenario(
                BAR,
                UNIT_MEDIUM,
                "'domain': 'interior', 'time': {'step': 0.8}, 'compression': 'cross', 'probes': {'p': [1, 0, 0.75]}",
                "'boundary': [{'on': 'xmin', 'velocity': {'channel': 'a'}}, {'on': 'xmax', 'impedance': 1}]");
        List<Reading> readings = Flux.range(0, 60)
                .map(i -> Sample.of(0.8 * i, -Math.exp(-Math.pow(0.8 * i - 12, 2) / 18)))
                .transform(Responses.of(duct.sweep().assemble()).model().readings())
                .collectList()
                .block();
        assertThat(Runs.error(readings, "p", t -> Math.exp(-Math.pow(t - 16, 2) / 18)))
                .isLessThan(0.01);
    }

    @Test
    void aResumedRunRepeatsAnUnbrokenOneButOnlyWithTheSameCompression() {
        Scenario scenario = Runs.scenario(
                BAR,
                UNIT_MEDIUM,
                "'time': {'step': 0.5, 'end': 15, 'scheme': 'bdf2'}",
                "'boundary': [{'on': '*', 'impedance': 2, 'velocity': " + PULSE + "}], 'probes': {'p': [0, 1, 1]}");
        Model model = compressed(scenario, Compression.CROSS);
        List<Checkpoint> saved = new ArrayList<>();
        run(model.withEnd(6).checkpointing(Duration.ofDays(1), saved::add));
        Checkpoint last = saved.get(saved.size() - 1);
        assertThat(run(model.resuming(last)).stream().map(reading -> reading.value("p")))
                .containsExactlyElementsOf(run(model).stream()
                        .skip(12)
                        .map(reading -> reading.value("p"))
                        .toList());
        Model plain = scenario.assemble();
        assertThat(gap(run(model), run(plain), "p")).isLessThan(1e-3);
        assertThatThrownBy(() -> plain.resuming(last)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'fast' | compression",
                "{'method': 'panel'} | panels",
                "{'accuracy': 1} | compression.accuracy",
                "{'acuracy': 0.001} | accuracy",
                "true | compression"
            })
    void aBadSettingIsRefusedByName(String setting, String named) {
        assertThatThrownBy(() -> Runs.scenario(BAR, "'compression': " + setting))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void askingInVainIsWarnedOf() {
        assertThat(Runs.scenario("'mesh': {'shape': 'sphere', 'refine': 1}, 'compression': 'cross'")
                        .check()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Nothing is compressed"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'mesh': {'shape': 'sphere', 'refine': 3}, 'time': {'step': 0.45}",
                BAR + ", 'ground': {'z': 0}, 'time': {'step': 0.4}",
                BAR + ", 'time': {'step': 0.25, 'scheme': 'radau2'}",
                BAR + ", 'time': {'step': 0.25, 'scheme': 'bdf2'}",
                "'mesh': {'shape': 'box', 'size': [3, 3, 0.05], 'maxEdge': 0.3}, 'time': {'step': 0.5}",
                "'mesh': {'shape': 'disc', 'radius': 2, 'maxEdge': 0.2}, 'time': {'step': 0.4}"
            })
    void itDecaysAfterNoiseWithAnOffset(String scene) {
        Scenario scenario = Runs.scenario(
                scene,
                UNIT_MEDIUM,
                "'boundary': [{'on': '*', 'flux': {'channel': 'a', 'shape': '1+x+sin(9*y)'}}]",
                "'probes': {'p': [0.5, 1, 2]}");
        assertThat(Runs.remainder(compressed(scenario, Compression.CROSS), 20_000, 1_000))
                .isLessThan(1e-6);
    }
}
