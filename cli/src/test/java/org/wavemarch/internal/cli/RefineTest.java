package org.wavemarch.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.details.ScenarioDetails;

class RefineTest {
    private static final String BOX = """
            {"mesh": {"shape": "box", "size": [1, 1, 1], "maxEdge": 1.5}, "medium": {"speed": 1, "density": 1},
             "time": {"step": 0.25, "end": 4},
             "boundary": [{"on": "*", "pressure": 0}, {"on": "zmax", "pressure": "(1 - 4*x^2)*(1 - 4*y^2)*sin(t/2)^4"}]}""";

    @TempDir
    Path folder;

    private Outcome refine(String json, String options) throws IOException {
        Files.writeString(folder.resolve("scene.json"), json);
        return new Outcome(folder, "refine @scene.json " + options.replaceAll("[a-z]+\\.[a-z]+", "@$0"), "");
    }

    @Test
    void keepsToItsBudgetAndWritesAClosedMeshWithItsGroups() throws IOException {
        Outcome outcome = refine(BOX, "--triangles 70 --output fine.msh");
        assertThat(outcome.status).as(outcome.err).isZero();
        assertThat(outcome.numbers("(\\d+) triangles, step"))
                .isSorted()
                .last()
                .matches(count -> count > 55 && count <= 70);
        List<Double> indicators = outcome.numbers("indicator ([\\d.]+),");
        assertThat(indicators.get(indicators.size() - 1)).isLessThan(indicators.get(0) / 1.5);
        assertThat(ScenarioDetails.loadScenarioOrMesh(folder.resolve("fine.msh"))
                        .check()
                        .toString())
                .contains("1 body, closed", "area 6 m^2", "\"zmax\"", "\"xmin\"");
        assertThat(folder.resolve("fine.pvd")).content().contains("fine_fields/part0");
    }

    @Test
    void stopsAtTheToleranceWithARecordedInput() throws IOException {
        Files.write(
                folder.resolve("in.csv"),
                Stream.concat(
                                Stream.of("t,a"),
                                IntStream.rangeClosed(0, 40)
                                        .mapToObj(n -> n / 10.0 + "," + Math.pow(Math.sin(n / 20.0), 4)))
                        .toList());
        String live = BOX.replace(", \"end\": 4", "")
                .replaceFirst("\\{\"on\": \"\\*.*]", "{\"on\": \"*\", \"pressure\": {\"channel\": \"a\"}}]");
        double first = refine(live, "--input in.csv --tolerance 100 --output fine.msh")
                .numbers("indicator ([\\d.]+),")
                .get(0);
        Outcome outcome = refine(live, "--input in.csv --tolerance " + 0.9 * first + " --output fine.msh");
        assertThat(outcome.status).as(outcome.err).isZero();
        assertThat(outcome.numbers("indicator ([\\d.]+),"))
                .hasSizeGreaterThan(1)
                .filteredOn(indicator -> indicator <= 0.9 * first)
                .hasSize(1);
    }

    @Test
    void halvesTheStepIfAsked() throws IOException {
        Outcome outcome = refine(BOX.replace("0.25", "2"), "--shorten-step --triangles 12 --output fine.msh");
        assertThat(outcome.numbers("step ([\\d.]+) s")).containsExactly(1.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|''|--output fine.msh|Say when to stop",
                "|''|--tolerance 0 --output fine.msh|positive",
                "|''|--triangles 5 --output fine.msh|12 triangles already",
                "|''|--triangles 50 --output fine.stl|.msh",
                "|''|--triangles 50 --input - --output fine.msh|live input",
                "', \"end\": 4'|''|--triangles 50 --output fine.msh|time.end",
                "sin(t/2)^4|0|--triangles 50 --output fine.msh|No sound",
                "\"pressure\": 0|\"flux\": 0|--triangles 50 --output fine.msh|given pressure on every triangle"
            })
    void refusesWhatItCannotRefine(String from, String to, String options, String message) throws IOException {
        Outcome refused = refine(from == null ? BOX : BOX.replace(from, to), options);
        assertThat(refused.status).as(refused.err).isEqualTo(2);
        assertThat(refused.err).contains(message);
        assertThat(folder.resolve("fine.msh")).doesNotExist();
    }
}
