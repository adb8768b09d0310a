package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import tools.jackson.databind.json.JsonMapper;

class AssemblyTest {
    private static final String DRIVE =
            "'boundary': [{'on': '*', 'flux': {'channel': 'a', 'shape': 'x'}}], 'probes': {'p': [0, 1, 2]}";

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 50})
    void theTwinsAgree(int points) {
        assertThat(ShellSums.best()).as("the vector twin must run").isNotInstanceOf(ScalarShellSums.class);
        Random random = new Random(points);
        float[] terms = new float[points * ShellSums.TERMS];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = i % ShellSums.TERMS == 0 ? 3 + 15 * random.nextFloat() : (float) random.nextGaussian();
        }
        terms[0] = 7; // On a knot.
        int strip = 24;
        float[][] sums = new float[2][(ShellSums.SINGLE + 1) * strip];
        float[][] rows = new float[2][40];
        List<ShellSums> twins = List.of(new ScalarShellSums(), ShellSums.best());
        for (int i = 0; i < 2; i++) {
            twins.get(i).accumulate(terms, terms.length, 3, 21, new float[] {0.2f, 0.5f, 1}, sums[i], strip);
            twins.get(i).addTo(rows[i], 5, sums[i], strip, 2, 4 * strip, -3, 21);
        }
        assertThat(sums[0]).isNotEqualTo(new float[sums[0].length]);
        assertThat(sums[1]).containsExactly(sums[0], within(1e-4f));
        assertThat(rows[1]).containsExactly(rows[0], within(1e-4f));
    }

    /** The batches of far pairs against the general integrals, for each kind of wall. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'boundary': [{'on': '*', 'velocity': {'channel': 'a', 'shape': '1 + x'}}], 'ground': {'z': -1.5}",
                "'boundary': [{'on': {'where': 'x'}, 'pressure': {'channel': 'a'}}, {'on': {'where': '-x'}, 'impedance': 2}]"
            })
    void theQuickWayThroughFarPairsAgrees(String walls) {
        Scene scene = ScenarioDetails.of(Runs.scenario(
                        "'mesh': {'shape': 'sphere', 'refine': 2}, 'time': {'step': 0.8}, 'probes': {'p': [0, 1, 2]}",
                        Runs.UNIT_MEDIUM,
                        walls))
                .scene();
        double[][] signals = Stream.of(true, false)
                .map(vectors -> Models.march(
                        scene,
                        new AcousticFormulation(scene, vectors),
                        List.of(new Output.Field(scene.probes().get(0).point(), 0)),
                        share -> {}))
                .map(model -> Flux.range(0, 30)
                        .map(i -> Sample.of(0.8 * i, Math.exp(-Math.pow(0.25 * i - 3, 2))))
                        .transform(model.readings())
                        .toStream()
                        .mapToDouble(reading -> reading.value(0))
                        .toArray())
                .toArray(double[][]::new);
        double peak = Arrays.stream(signals[1]).map(Math::abs).max().orElseThrow();
        assertThat(signals[0]).isNotEqualTo(signals[1]).containsExactly(signals[1], within(2e-5 * peak));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'mesh': {'shape': 'sphere', 'refine': 3}, 'time': {'step': 0.4}",
                "'mesh': {'shape': 'sphere', 'refine': 2}, 'time': {'step': 0.1, 'scheme': 'bdf2'}, 'ground': {'z': -2}",
                "'mesh': {'shape': 'disc', 'radius': 1, 'maxEdge': 0.2}, 'time': {'step': 2, 'scheme': 'radau2'}"
            })
    void theForecastOfMemoryHolds(String scene) {
        Scenario scenario = Runs.scenario(scene, Runs.UNIT_MEDIUM, DRIVE);
        long forecast = new JsonMapper()
                .readTree(scenario.check().toJson())
                .get("storedBytes")
                .asLong();
        assertThat(forecast).isCloseTo(scenario.assemble().storedBytes(), withinPercentage(15));
    }

    @Test
    void aModelThatCannotFitIsRefusedWithItsSize() {
        Scenario scenario = Runs.scenario("'mesh': {'shape': 'sphere', 'refine': 6}, 'compression': 'none'", DRIVE);
        assertThatThrownBy(scenario::assemble)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("40962 unknowns")
                .hasMessageContaining("-Xmx");
    }

    /** A resumed run assembles again, and must find the same numbers however the threads interleave. */
    @Test
    void assemblyRepeatsBitForBit() {
        String scene = "'mesh': {'shape': 'box', 'size': [1, 1, 1], 'maxEdge': 0.2}";
        assertThat(lastValue(Runs.model(scene, DRIVE))).isNotZero().isEqualTo(lastValue(Runs.model(scene, DRIVE)));
    }

    private static double lastValue(Model model) {
        Reading last =
                Runs.noiseThenSilence(model, 40, 0).transform(model.readings()).blockLast();
        return last.value(0);
    }
}
