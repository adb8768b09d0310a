package org.wavemarch.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class ObservationTest {
    private static ResolvedScenario ball(int refine, String keys) {
        String json = "{'mesh': {'shape': 'sphere', 'refine': " + refine
                + "}, 'medium': {'speed': 1, 'density': 1}, 'time': {'step': 0.4, 'end': 8}, " + keys + "}";
        return ResolvedScenario.load(
                new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), Path.of(""));
    }

    private static List<Reading> run(Scenario scenario, Fields fields, List<Snapshot> snapshots) {
        return Flux.<Sample>empty()
                .transform(fields.recorder(snapshots::add)
                        .attach(scenario.assemble())
                        .readings())
                .collectList()
                .block();
    }

    private static double distance(Field field, int point, double x, double y, double z) {
        double[] all = field.points();
        return Math.hypot(Math.hypot(all[3 * point] - x, all[3 * point + 1] - y), all[3 * point + 2] - z);
    }

    @Test
    void aPulsatingSphereIsPicturedAsTheExactWave() {
        // The wave g(t - r + 1) / r with g = exp(-u^2) has the slope -(g + g') at r = 1.
        ResolvedScenario scenario = ball(2, """
                'let': {'u': '(t - 4)/1.5'}, 'boundary': [{'on': '*', 'flux': '-(1 - 2*u/1.5)*exp(-u^2)'}],
                'fields': {'box': {'corner': [0, 0, 0], 'sides': [[2, 0, 0], [0, 2, 0], [0, 0, 2]], 'spacing': 0.5},
                           'cut': {'corner': [-3, -3, 0], 'sides': [[6, 0, 0], [0, 6, 0]], 'spacing': 0.5}}""");
        Fields fields = scenario.fields(fraction -> {});
        assertThat(fields.parts()).extracting(Field::corners).containsExactly(3, 8, 4);
        List<Snapshot> snapshots = new ArrayList<>();
        run(scenario, fields, snapshots);
        assertThat(snapshots).hasSize(20);
        for (Snapshot snapshot : snapshots) {
            for (int part = 0; part < 3; part++) {
                float[] values = snapshot.values(part);
                for (int point = 0; point < values.length; point++) {
                    double r = distance(fields.parts().get(part), point, 0, 0, 0);
                    double u = (snapshot.time().seconds() - r + 1 - 4) / 1.5;
                    assertThat(r).isGreaterThan(0.97);
                    assertThat((double) values[point]).isCloseTo(Math.exp(-u * u) / r, within(0.035));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"-1", "-2"})
    void aSliceAgreesWithAProbeOnOrAboveTheGround(int z) {
        ResolvedScenario scenario = ball(1, """
                'ground': {'z': -2}, 'sources': [{'point': [-3, 0, 0], 'signal': 'exp(-(t - 2)^2)'}], 'probes': {'p': [1, 0, %s]},
                'fields': {'cut': {'corner': [-3, 0, -3], 'sides': [[6, 0, 0], [0, 0, 6]], 'spacing': 1}}""".formatted(z));
        Fields fields = scenario.overview(fraction -> {});
        List<Snapshot> snapshots = new ArrayList<>();
        List<Reading> readings = run(scenario, fields, snapshots);
        int point = 0;
        while (distance(fields.parts().get(1), point, 1, 0, z) > 1e-9) {
            point++;
        }
        assertThat(readings).anyMatch(reading -> reading.value(0) > 0.2);
        for (int step = 0; step < readings.size(); step++) {
            assertThat((double) snapshots.get(step).values(1)[point])
                    .isCloseTo(readings.get(step).value(0), within(1e-4));
        }
        assertThatThrownBy(() -> fields.recorder(snapshot -> {})
                        .attach(ball(0, "'probes': {}").assemble()))
                .hasMessageContaining("another scenario");
    }

    @Test
    void levelsAndAlarmsAreRead() {
        ResolvedScenario scenario = ball(0, """
                'boundary': [{'on': '*', 'flux': {'channel': 'a'}}], 'probes': {'p': [2, 0, 0]},
                'alarms': {'loud': {'on': 'LAS', 'above': 80, 'hysteresis': 2, 'hold': 1}, 'dead': {'silent': 5, 'on': 'a'}},
                'levels': {'every': 2.1, 'LAS': {'type': 'spl', 'of': 'p', 'weighting': 'A', 'time': 'slow'}}""");
        assertThat(scenario.monitor().interval()).isEqualTo(2);
        assertThat(scenario.monitor().levelNames()).containsExactly("LAS");
        assertThat(scenario.monitor().alarms()).hasToString("[LAS above 80, a silent for 5 s]");
        assertThat(scenario.overview(fraction -> {}).parts())
                .extracting(Field::name)
                .containsExactly("surface", "slice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'levels': {'L': {'type': 'leg', 'of': 'p'}} | levels.L.type
            'levels': {'L': {'type': 'leq', 'of': 'q'}} | levels.L.of: there is no probe
            'levels': {'L': {'type': 'leq', 'of': 'p', 'time': 'fast'}} | only spl and lmax
            'levels': {'p': {'type': 'rms', 'of': 'p'}} | Rename it
            'levels': {'L': {'type': 'octaves', 'of': 'p', 'from': 100}} | usable band
            'levels': {'L': {'type': 'rms', 'of': 'p', 'over': 1e9}} | lengthen levels.every
            'alarms': {'A': {'on': 'p', 'above': 1, 'below': 2}} | exactly one of
            'alarms': {'A': {'on': 'p', 'below': -1}} | never negative
            'alarms': {'A': {'on': 'q', 'above': 1}} | alarms.A.on
            'alarms': {'A': {'silent': 1}} | no channel
            'fields': {'every': 0} | fields.every
            'fields': {'F': {'corner': [0, 0, 0], 'sides': [[0.1, 0, 0], [0, 0.1, 0]], 'spacing': 1}} | in the medium
            'fields': {'F': {'corner': [0, 0, 0], 'sides': [[9, 0, 0], [1, 0, 0]], 'spacing': 1}} | enclose nothing
            'fields': {'F': {'corner': [0, 0, 0], 'sides': [[9, 0, 0], [0, 9, 0]], 'spacing': 1e-9}} | Widen it
            """)
    void faultsAreNamed(String keys, String message) {
        assertThatThrownBy(() -> ball(0, "'probes': {'p': [2, 0, 0]}, " + keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
