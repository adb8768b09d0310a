package org.wavemarch.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.stationary.Solves.CIRCLE;
import static org.wavemarch.internal.stationary.Solves.CONDUCTOR;
import static org.wavemarch.internal.stationary.Solves.KITE;
import static org.wavemarch.internal.stationary.Solves.load;
import static org.wavemarch.internal.stationary.Solves.once;
import static org.wavemarch.internal.stationary.Solves.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;

class ConductionTest {
    /** The field v = 4 + exp(x) cos(y), and the heat that it draws in. */
    private static final String FIELD = "'let': {'v': '4 + exp(x)*cos(y)', 'q': '2*exp(x)*(nx*cos(y) - ny*sin(y))'},";

    private static final String PROBES = "'probes': {'deep': [0.1, 0.3], 'near': [0.9999, 0], 'wall': [1, 0]}";
    private static final String LINEAR = "'transfer': 2";
    private static final String NONLINEAR = "'loss': '2*u'";

    private static void requireField(Scenario scenario, double bar) {
        Reading reading = run(scenario).get(0);
        ScenarioDetails.of(scenario)
                .probePoints()
                .forEach((name, at) -> assertThat(reading.value(name))
                        .as(name)
                        .isCloseTo(4 + Math.exp(at.get(0)) * Math.cos(at.get(1)), within(bar)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'transfer': '3 + x', 'inflow': 'q', 'ambient': 'v'",
                "'loss': '0.01*(u^4 - ambient^4)', 'inflow': 'q', 'ambient': 'v'",
                "'loss': '(u - ambient)^1.25', 'inflow': 'q + (v - 4.01)^1.25', 'ambient': 4.01",
                "'loss': '10*u^4', 'inflow': 'q + 10*v^4'",
                "'loss': '1e-5*sqrt(u)', 'inflow': 'q + 1e-5*sqrt(v)'",
                "'loss': '(u - ambient)^3 + sin(u) - sin(v)', 'transfer': 1, 'inflow': 'q', 'ambient': 'v'"
            })
    void findsAHarmonicFieldInAKite(String condition) {
        requireField(load(KITE + CONDUCTOR + FIELD + "'boundary': [{'on': '*', " + condition + "}]," + PROBES), 7e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    @Tag("slow")
    void takesAWallThatIsNearlyInsulatedOrNearlyFixed(double transfer) {
        findsAHarmonicFieldInAKite("'transfer': " + transfer + ", 'inflow': 'q', 'ambient': 'v'");
    }

    @Test
    void takesCornersWithALinearCondition() {
        String shape = "'mesh': {'shape': 'polygon', 'points': [[0,0], [0,1], [0.5,1], [0.5,0.5], [1,0.5], [1,0]]},";
        requireField(
                load(
                        shape + CONDUCTOR + FIELD
                                + "'boundary': [{'on': '*', 'transfer': 3, 'inflow': 'q', 'ambient': 'v'},"
                                + "{'on': 'side2', 'inflow': 'q'}], 'probes': {'deep': [0.2, 0.3], 'knee': [0.5, 0.5], 'toe': [1, 0]}"),
                7e-6);
    }

    @Test
    @Tag("slow")
    void takesTheSmoothCurveThroughAFilesNodes(@TempDir java.nio.file.Path folder) throws IOException {
        StringBuilder nodes = new StringBuilder();
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < 80; i++) {
            double t = 2 * Math.PI * i / 80;
            nodes.append((i + 1) + " " + Math.cos(t) + " " + 0.6 * Math.sin(t) + " 0\n");
            lines.append((i + 1) + " 1 2 1 1 " + (i + 1) + " " + ((i + 1) % 80 + 1) + "\n");
        }
        Files.writeString(
                folder.resolve("oval.msh"),
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n80\n" + nodes + "$EndNodes\n$Elements\n80\n" + lines
                        + "$EndElements\n");
        for (String law : List.of("'transfer': 3", "'loss': 'u^2 - ambient^2'")) {
            String boundary = "'boundary': [{'on': '*', 'inflow': 'q', 'ambient': 'v', " + law + "}],";
            requireField(load("'mesh': 'oval.msh'," + CONDUCTOR + FIELD + boundary + PROBES, folder), 7e-6);
        }
    }

    /** Every point of a grid of 32 lies on a crest. */
    @Test
    @Tag("slow")
    void seesARippleThatKeepsStepWithAGrid() {
        String mesh =
                "'mesh': {'shape': 'curve', 'x': '(0.99 + 0.01*cos(32*t))*cos(t)', 'y': '(0.99 + 0.01*cos(32*t))*sin(t)'},";
        String boundary = "'boundary': [{'on': '*', 'loss': 'u^2 - v^2', 'inflow': 'q'}],";
        requireField(load(mesh + CONDUCTOR + FIELD + boundary + PROBES), 7e-6);
    }

    /** The unit circle has the logarithmic capacity 1. */
    @ParameterizedTest
    @ValueSource(strings = {LINEAR, NONLINEAR})
    void aCircleThatIsHeatedOnOneHalfMatchesItsSeries(String law) {
        Reading reading = once(CIRCLE + CONDUCTOR + "'boundary': [{'on': '*', " + law + "},"
                + "{'on': {'where': 'y'}, 'inflow': 2, " + law + "}], 'probes': {'p': [0, 0.7]}");
        double exact = 0.5;
        for (int m = 1; m < 80; m += 2) {
            exact += 2 / (Math.PI * m) * Math.sin(m * Math.PI / 2) * Math.pow(0.7, m) / (m + 1);
        }
        assertThat(reading.value("p")).isCloseTo(exact, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1e-6, transfer, 2e6", "1e4, loss, 2e-4*u"})
    void worksAtAnyScale(double radius, String key, String law) {
        Reading reading = once("'mesh': {'shape': 'circle', 'radius': " + radius + "}," + CONDUCTOR
                + "'boundary': [{'on': '*', '" + key + "': '" + law + "', 'inflow': '(2 + 4*nx)/" + radius + "'}],"
                + "'probes': {'p': [" + radius / 2 + ", 0]}");
        assertThat(reading.value("p")).isCloseTo(1.5, within(2e-6));
    }

    /** No uniform field has a slope to start from. */
    @Test
    void findsAFieldAboutAFlatLoss() {
        Reading reading = once(CIRCLE + CONDUCTOR
                + "'boundary': [{'on': '*', 'loss': 'u^3', 'inflow': '2*x + x^3'}], 'probes': {'p': [0.5, 0.2]}");
        assertThat(reading.value("p")).isCloseTo(0.5, within(1e-6));
    }

    /** In the middle of a circle the field is the mean of the data. */
    @ParameterizedTest
    @ValueSource(strings = {LINEAR, NONLINEAR})
    @Tag("slow")
    void seesANarrowHeaterBetweenTheCoarseNodes(String law) {
        Scenario scenario = load(CIRCLE + CONDUCTOR + "'boundary': [{'on': '*', " + law
                + ", 'inflow': '2 + 200*exp(1e5*(x*cos(0.061) + y*sin(0.061) - 1))'}], 'probes': {'p': [0, 0]}");
        List<String> warnings = new ArrayList<>();
        double error = run(scenario.assemble(), warnings).get(0).value("p") - (1 + 100 / Math.sqrt(2e5 * Math.PI));
        assertThat(Math.abs(error)).isLessThan(warnings.isEmpty() ? 2e-6 : 0.01);
    }

    @Test
    void anEventClimbsWhenItsDataGrowRough() {
        Model model = load(CIRCLE + CONDUCTOR + "'let': {'v': 'exp(t*(x - 1))*cos(t*y)'},"
                        + "'boundary': [{'on': '*', 'loss': '2*u', 'inflow': '2*v + 2*t*(x*v - y*exp(t*(x - 1))*sin(t*y))'}],"
                        + "'probes': {'p': [0.99, 0]}")
                .assemble();
        List<String> warnings = new ArrayList<>();
        assertThat(run(model, warnings, Sample.of(5), Sample.of(105)).get(1).value("p"))
                .isCloseTo(Math.exp(-1), within(1e-6));
        assertThat(model.unknowns()).isLessThan(200);
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsWhereTheAccuracyIsOutOfReach() {
        List<String> warnings = new ArrayList<>();
        run(
                load(CIRCLE + CONDUCTOR + "'boundary': [{'on': '*', 'loss': 'u', 'inflow': 'step(x - 0.3)'}],"
                                + "'probes': {'p': [0, 0]}")
                        .assemble(),
                warnings);
        assertThat(warnings).singleElement().asString().contains("Event 1", "may be wrong by", "stationary.accuracy");
    }

    @Test
    void newtonsFailureGivesTheEventAndTheResidual() {
        Model model = load(CIRCLE + CONDUCTOR
                        + "'boundary': [{'on': '*', 'loss': 'tanh(u)', 'inflow': {'channel': 'q'}}], 'probes': {'p': [0, 0]}")
                .assemble();
        List<String> warnings = new ArrayList<>();
        assertThat(run(model, warnings, Sample.of(0, Math.tanh(-1))).get(0).value("p"))
                .isCloseTo(-1, within(1e-6));
        assertThatThrownBy(() -> run(model, warnings, Sample.of(0, 0.5), Sample.of(2.5, 3)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("event 2", "t=2.5", "q = 3.0")
                .hasMessageFindingMatch("residual is \\d");
    }
}
