package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;
import static org.wavemarch.internal.acoustic.Runs.error;
import static org.wavemarch.internal.acoustic.Runs.relaxed;
import static org.wavemarch.internal.acoustic.Runs.scenario;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** The sweep against closed forms, and its responses against the march's. */
class SweptScenesTest {
    private static final String BOX = "'mesh': {'shape': 'box', 'size': [2, 1.4, 1], 'maxEdge': 0.9}";

    private static List<Reading> sweep(Scenario scenario) {
        return Flux.<Sample>empty()
                .transform(scenario.sweep().assemble().readings())
                .collectList()
                .block();
    }

    @ParameterizedTest
    @CsvSource({"radau3, 0.5", "trapezoid, 0.2"})
    void aSphereRadiatesToNearAndFar(String scheme, double step) {
        List<Reading> readings = sweep(scenario(
                "'mesh': {'shape': 'sphere', 'refine': 2}",
                UNIT_MEDIUM,
                "'time': {'end': 30, 'step': " + step + ", 'scheme': '" + scheme + "'}",
                "'boundary': [{'on': '*', 'velocity': 'exp(-(t - 6)^2/2)'}]",
                "'probes': {'p': [3, 0, 0], 'far': [0, 20, 0], 'unreached': [0, 0, 90]}"));
        for (int probe = 0; probe < 2; probe++) {
            double r = probe == 0 ? 3 : 20;
            assertThat(error(
                            readings,
                            readings.get(0).names().get(probe),
                            t -> relaxed(u -> (6 - u) * Math.exp(-(u - 6) * (u - 6) / 2), 1, t - r + 1) / r))
                    .isLessThan(0.04);
        }
        assertThat(readings).allMatch(reading -> reading.value("unreached") == 0);
    }

    /** A wall of area 1.4 accelerates by 2 out of a volume of 2.8, so the pressure falls as (t - 7)^2 / 2. */
    @Test
    void anOffsetEmptiesASealedRoom() {
        Scenario room = scenario(
                BOX,
                UNIT_MEDIUM,
                "'domain': 'interior', 'time': {'step': 1, 'end': 107}, 'probes': {'p': [0.3, 0.2, 0.1]}",
                "'boundary': [{'on': 'xmin', 'acceleration': '1 + tanh(t - 7)'}]");
        List<Reading> swept = sweep(room);
        List<Reading> marched = Flux.<Sample>empty()
                .transform(room.assemble().readings())
                .collectList()
                .block();
        for (int row : new int[] {56, 106}) {
            assertThat(swept.get(row).value(0)).isCloseTo(-0.5 * (row - 6) * (row - 6), withinPercentage(1));
            assertThat(swept.get(row).value(0)).isCloseTo(marched.get(row).value(0), withinPercentage(0.02));
        }
    }

    /** The tip of a clamped rod swings for ever between 0 and twice its static shift of 3/2, with the period 4 L / c. */
    @Test
    void aRodRingsAboutItsStaticShift() {
        double period = 12 / Math.sqrt(2);
        List<Reading> readings = sweep(scenario(
                "'mesh': {'shape': 'box', 'size': [3, 1, 1], 'maxEdge': 1.5}, 'domain': 'interior'",
                "'medium': {'type': 'elastic', 'density': 1, 'young': 2, 'poisson': 0}",
                "'time': {'step': " + period / 8 + ", 'end': " + 3 * period + "}, 'probes': {'tip': [1.5, 0, 0]}",
                "'boundary': [{'on': 'xmin', 'displacement': [0, 0, 0]}, {'on': 'xmax', 'traction': [1, 0, 0]}]"));
        assertThat(readings.get(17).value("tip.x")).isCloseTo(1.5, within(0.2));
        assertThat(readings.get(19).value("tip.x")).isCloseTo(3, within(0.35));
        assertThat(readings.get(23).value("tip.x")).isCloseTo(0, within(0.35));
    }

    @Test
    void aPulseFromInsideNeedsAQuarterOfTheFrequencies() {
        var plan = scenario(
                        "'mesh': {'shape': 'sphere', 'refine': 1}, 'time': {'step': 0.225, 'end': 14.4}",
                        UNIT_MEDIUM,
                        "'let': {'r': 'sqrt((x - 0.2)^2 + y^2 + z^2)'}, 'probes': {'p': [3, 0, 0]}",
                        "'boundary': [{'on': '*', 'pressure': 'exp(-2*(t - r - 2.5)^2)/r'}]")
                .sweep()
                .plan(Flux.empty());
        assertThat(plan.skipped()).isGreaterThan(3 * plan.frequencies());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'boundary': [{'on': 'xmax', 'acceleration': {'channel': 'a'}}],"
                        + "'sources': [{'point': [20, 0, 0], 'signal': {'channel': 'b'}}], 'probes': {'p': [0, 1, 1], 'far': [0, 300, 0]}",
                "'domain': 'interior', 'probes': {'p': [0.3, 0.2, 0.1]}, 'boundary': [{'on': '*', 'impedance': 2},"
                        + "{'on': 'xmin', 'velocity': [{'channel': 'a'}, {'channel': 'b', 'shape': 'y'}]}]"
            })
    void theResponsesAreTheMarchs(String scene) {
        Scenario scenario = scenario(BOX, "'time': {'step': 0.8}", UNIT_MEDIUM, scene);
        Model march = scenario.assemble();
        Responses marched = Responses.of(march);
        Responses swept = Responses.of(scenario.sweep().assemble());
        for (int channel = 0; channel < 2; channel++) {
            for (int probe = 0; probe < march.probeNames().size(); probe++) {
                double[] expected = Arrays.copyOf(marched.impulseResponse(channel, probe), 1000);
                double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertThat(Arrays.copyOf(swept.impulseResponse(channel, probe), 1000))
                        .containsExactly(expected, within(1e-4 * peak));
            }
        }
    }

    @Test
    void onlyTheSweepTakesTheTrapezoidalRule() {
        Scenario scenario = scenario(BOX, "'time': {'scheme': 'trapezoid'}, 'probes': {'p': [3, 0, 0]}");
        assertThatThrownBy(scenario::assemble).hasMessageContainingAll("time.scheme", "Use the sweep");
        assertThatThrownBy(() -> scenario.fields(share -> {})).hasMessageContaining("time.scheme");
        assertThatThrownBy(() -> scenario.sweep().plan(Flux.empty())).hasMessageContaining("endless");
    }
}
