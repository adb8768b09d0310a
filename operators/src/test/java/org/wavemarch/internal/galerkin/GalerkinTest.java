package org.wavemarch.internal.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class GalerkinTest {
    private static final String TIME = "'time': {'step': 0.1, 'end': 12, 'scheme': 'galerkin'}";
    private static final String PULSE = "'exp(-(t - 4)^2/2)'";
    private static final String BALL = "'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 1}";
    private static final String SCREEN =
            "'mesh': {'shape': 'rectangle', 'corner': [0, -1, 0], 'sides': [[0, 2, 0], [0, 0, 1]], 'maxEdge': 0.4}";

    private static double pulse(double t) {
        return Math.exp(-(t - 4) * (t - 4) / 2);
    }

    private static List<Reading> run(Model model) {
        return Flux.<Sample>empty().transform(model.readings()).collectList().block();
    }

    /** The data are those of a point source inside a cube that stands on the ground, in water. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'pressure': 'f/r'",
                "'flux': 'slope*(u*f/0.3 - f/r)/r'",
                "'acceleration': '-slope*(u*f/0.3 - f/r)/r/1000'"
            })
    void aBodyOnTheGroundRadiatesTheFieldOfTheSourceWithin(String condition) {
        List<Reading> readings = Runs.run(
                "'mesh': {'shape': 'box', 'size': [0.2, 0.2, 0.1], 'centre': [0, 0, 1.05], 'maxEdge': 0.08}",
                "'ground': {'z': 1}, 'medium': {'speed': 1500, 'density': 1000}",
                "'time': {'step': 2e-5, 'end': 2e-3, 'scheme': 'galerkin'}",
                "'let': {'r': 'sqrt(x^2 + y^2 + (z - 1)^2)', 'u': '(1500*t - r)/0.3 - 4', 'f': 'exp(-u^2/2)',"
                        + " 'slope': '(x*nx + y*ny + (z - 1)*nz)/r'}",
                "'boundary': [{'on': '*', " + condition + "}]",
                "'probes': {'far': [0.3, 0, 1.4], 'wall': [0.1, 0.05, 1.05]}");
        double wall = Math.sqrt(0.015);
        assertThat(Runs.error(readings, "far", t -> pulse((1500 * t - 0.5) / 0.3) / 0.5))
                .isLessThan(0.01);
        assertThat(Runs.error(readings, "wall", t -> pulse((1500 * t - wall) / 0.3) / wall))
                .isLessThan(0.03);
    }

    @Test
    @Tag("slow")
    void aPistonSendsAPlaneWaveToTheOpenEndOfADuctAndBack() {
        List<Reading> readings = Runs.run(
                "'mesh': {'shape': 'box', 'size': [2, 0.4, 0.4], 'maxEdge': 0.45}, 'domain': 'interior'",
                "'medium': {'speed': 1, 'density': 3}",
                TIME,
                "'boundary': [{'on': 'xmin', 'velocity': '-exp(-(t - 4)^2/2)'}, {'on': 'xmax', 'pressure': 0}]",
                "'probes': {'p': [-0.5, 0, 0]}");
        DoubleUnaryOperator exact = t -> {
            double sum = 0;
            for (int trip = 0; trip < 4; trip++) {
                sum += Math.pow(-1, trip) * 3 * (pulse(t - 4 * trip - 0.5) - pulse(t - 4 * trip - 3.5));
            }
            return sum;
        };
        assertThat(Runs.error(readings, "p", exact)).isLessThan(0.05);
    }

    /** The two methods share no pair integral, no time rule and, on the body, no equation. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "true | 'flux': 0 | 'point': [-1.5, 0.3, 0.4]",
                "true | 'pressure': 0 | 'plane': [0.8, 0, -0.6], 'through': [-3, 0, 2]",
                "false | 'flux': 0 | 'plane': [0.8, 0, -0.6], 'through': [-3, 0, 2]",
                "false | 'pressure': 0 | 'point': [-2, 0.3, 0.4]"
            })
    void scatteringAgreesWithConvolutionQuadrature(boolean screen, String condition, String source) {
        String scene = String.join(
                ",",
                screen ? SCREEN + ", 'ground': {'z': 0}" : BALL,
                UNIT_MEDIUM,
                "'boundary': [{'on': '*', " + condition + "}]",
                "'sources': [{" + source + ", 'signal': " + PULSE + "}], 'probes': {'p': [1.3, 0.2, 0.3]}");
        List<Reading> found = Runs.run(scene, TIME);
        List<Reading> expected = Runs.run(scene, "'time': {'step': 0.4, 'end': 12}");
        double peak = expected.stream()
                .mapToDouble(reading -> Math.abs(reading.value("p")))
                .max()
                .orElseThrow();
        for (int row = 0; row < expected.size(); row++) {
            assertThat(found.get(4 * row + 3).value("p"))
                    .isCloseTo(expected.get(row).value("p"), within(0.02 * peak));
        }
    }

    @Test
    void aResumedRunRepeatsAnUnbrokenOne() {
        Model model = Runs.model(
                BALL,
                UNIT_MEDIUM,
                TIME,
                "'boundary': [{'on': '*', 'velocity': " + PULSE + "}], 'probes': {'p': [0, 2, 0]}");
        List<Checkpoint> saved = new ArrayList<>();
        run(model.withEnd(4).checkpointing(Duration.ofDays(1), saved::add));
        assertThat(run(model.resuming(saved.get(saved.size() - 1))).stream().map(reading -> reading.value("p")))
                .containsExactlyElementsOf(run(model).stream()
                        .skip(40)
                        .map(reading -> reading.value("p"))
                        .toList());
    }

    /** The data are those of the incident wave plus a point source at the centre, so the field is their sum. */
    @ParameterizedTest
    @ValueSource(strings = {"'pressure': 'f + g/r'", "'flux': 'nx*u*f + (x*nx + y*ny + z*nz)*(w*g - g/r)/r^2'"})
    void fieldsShowTheIncidentAndTheRadiatedWave(String condition) {
        Scenario scenario = Runs.scenario(
                BALL,
                UNIT_MEDIUM,
                "'time': {'step': 0.1, 'end': 7, 'scheme': 'galerkin'}",
                "'let': {'u': 't - x - 7', 'f': 'exp(-u^2/2)', 'r': 'sqrt(x^2 + y^2 + z^2)', 'w': 't - r - 5', 'g': 'exp(-w^2/2)'}",
                "'boundary': [{'on': '*', " + condition + "}]",
                "'sources': [{'plane': [1, 0, 0], 'through': [-3, 0, 0], 'signal': " + PULSE + "}]",
                "'probes': {'p': [0, 2, 0]}",
                "'fields': {'s': {'corner': [-2, -2, 0], 'sides': [[4, 0, 0], [0, 4, 0]], 'spacing': 0.5}}");
        Fields fields = scenario.fields(share -> {});
        List<Snapshot> snapshots = new ArrayList<>();
        run(fields.recorder(snapshots::add).attach(scenario.assemble()));
        for (int part = 0; part < 2; part++) {
            float[] values = snapshots.get(snapshots.size() - 1).values(part);
            assertThat(values.length).isGreaterThan(40);
            for (int point = 0; point < values.length; point++) {
                double[] points = fields.parts().get(part).points();
                double x = points[3 * point];
                double r = Math.hypot(x, Math.hypot(points[3 * point + 1], points[3 * point + 2]));
                assertThat((double) values[point]).isCloseTo(pulse(4 - x) + pulse(6 - r) / r, within(0.03));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "false | 'boundary': [{'on': '*', 'impedance': 2}] | an impedance",
                "false | 'boundary': [{'on': {'where': 'x'}, 'pressure': 1}] | a pressure other than 0",
                "false | 'boundary': [{'on': {'where': 'x'}, 'pressure': 0}], 'sources': [{'point': [3, 0, 0], 'signal': 1}] | sources",
                "true | 'boundary': [{'on': {'where': 'y'}, 'pressure': 0}] | only a part of the screens",
                "false | 'domain': 'interior' | a sealed room",
                "false | 'compression': 'cross' | not compressed",
                "false | 'probes': {'p': [2000, 0, 0]} | probes.p",
                "false | 'ground': {'z': -200} | its image in the ground"
            })
    void whatItDoesNotSolveIsRefusedByName(boolean screen, String members, String named) {
        assertThatThrownBy(() -> Runs.scenario(screen ? SCREEN : BALL, UNIT_MEDIUM, TIME, members))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void whatIsUnfitForEndlessNoiseIsWarnedOf() {
        String driven = "'boundary': [{'on': '*', 'velocity': 1}]";
        assertThat(Runs.scenario(SCREEN, UNIT_MEDIUM, "'time': {'scheme': 'galerkin'}", driven)
                        .warnings())
                .isEmpty();
        assertThat(Runs.scenario(SCREEN, UNIT_MEDIUM, "'time': {'step': 4, 'scheme': 'galerkin'}", driven)
                        .warnings())
                .anyMatch(warning -> warning.contains("half the step rate"));
        assertThat(Runs.scenario(
                                BALL,
                                UNIT_MEDIUM,
                                TIME,
                                "'domain': 'interior', 'boundary': [{'on': '*', 'pressure': 1}]")
                        .warnings())
                .anyMatch(warning -> warning.contains("not fit for endless input"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"pressure", "flux"})
    void checkPredictsTheStoredBytes(String condition) {
        Scenario scenario = Runs.scenario(
                "'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 2}, 'ground': {'z': -1.2}",
                UNIT_MEDIUM,
                TIME,
                "'boundary': [{'on': '*', '" + condition + "': 1}]");
        assertThat(scenario.check().storedBytes()).isCloseTo(scenario.assemble().storedBytes(), withinPercentage(15));
    }
}
