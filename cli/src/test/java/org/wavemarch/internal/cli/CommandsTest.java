package org.wavemarch.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandsTest {
    static final String BALL = """
            {"mesh": {"shape": "sphere", "radius": 1, "refine": 1}, "medium": {"speed": 1, "density": 1}, "time": {"step": 0.5},
             "boundary": [{"on": "*", "acceleration": {"channel": "a"}}], "probes": {"mic": [2, 0, 0]}}""";

    private static final String STEADY =
            IntStream.rangeClosed(0, 40).mapToObj(i -> i / 2.0 + ",1\n").collect(Collectors.joining("", "t,a\n", ""));

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("ball.json"), BALL);
        Files.writeString(folder.resolve("deaf.json"), BALL.replace("\"mic\": [2, 0, 0]", ""));
        Files.writeString(folder.resolve("steady.json"), BALL.replace("{\"channel\": \"a\"}", "1"));
        Files.writeString(
                folder.resolve("room.json"),
                "{\"mesh\": {\"shape\": \"box\", \"size\": [1, 2, 3], \"maxEdge\": 1.5}, \"domain\": \"interior\"}");
        Files.writeString(folder.resolve("in.csv"), STEADY);
        Files.writeString(folder.resolve("other.csv"), "t,b\n0,1\n");
        Files.writeString(folder.resolve("old.csv"), "precious");
    }

    private Outcome wavemarch(String line, String input) {
        return new Outcome(folder, line, input);
    }

    @Test
    void runsAFileToSeveralOutputsAndReports() throws IOException {
        Outcome run = wavemarch(
                "run @ball.json --input @in.csv --end 15 --output @old.csv --output - --output @b.jsonl --report @r.json",
                "");
        assertThat(run.status).as(run.err).isZero();
        List<String> rows = run.out.lines().toList();
        assertThat(rows).hasSize(31).startsWith("t,mic").isEqualTo(Files.readAllLines(folder.resolve("old.csv")));
        assertThat(Files.readAllLines(folder.resolve("b.jsonl"))).hasSize(30);
        // A steady acceleration gives density x area / (4 pi r), and 80 triangles have 93% of the sphere's area.
        assertThat(Double.parseDouble(rows.get(30).split(",", -1)[1])).isCloseTo(0.93 / 2, withinPercentage(2));
        JsonNode report = JsonMapper.shared().readTree(folder.resolve("r.json"));
        assertThat(report.get("engine").asString()).isEqualTo("march");
        assertThat(report.get("steps").asInt()).isEqualTo(30);
        assertThat(report.get("unknowns").asInt()).isEqualTo(42);
        assertThat(report.at("/stepSeconds/median").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(report.at("/stepSeconds/p99").asDouble());
    }

    @Test
    void standardInputSurvivesABadRecordAndCountsIt() {
        Outcome live = wavemarch("run @ball.json --input -", STEADY.replace("5.0,1\n5.5", "5.0,1\nrubbish\n5.5"));
        assertThat(live.status).as(live.err).isZero();
        assertThat(live.out).isEqualTo(wavemarch("run @ball.json --input @in.csv", "").out);
        assertThat(live.err).contains("survived: 1 malformed");
    }

    @Test
    void aWrongHeaderOnStandardInputReplacesNoFile() {
        assertThat(wavemarch("run @ball.json --input - --output @old.csv", "t,b\n0,1\n").status)
                .isEqualTo(2);
        assertThat(folder.resolve("old.csv")).hasContent("precious");
    }

    @Test
    void theDemoWritesAShortRun() {
        Outcome demo = wavemarch("demo --end 5", "");
        assertThat(demo.status).as(demo.err).isZero();
        assertThat(demo.out.lines()).hasSize(51).startsWith("t,observatory,village,airfield");
        assertThat(demo.err).doesNotContain("warning");
    }

    @Test
    void checkReportsAsTextAndAsJson() {
        Outcome text = wavemarch("check @room.json", "");
        assertThat(text.out)
                .contains("1 x 2 x 3 m", "\"zmax\"", "Usable band", "Look-ahead", "at the peak", "rings for ever");
        JsonNode json = JsonMapper.shared().readTree(wavemarch("check --json @room.json", "").out);
        assertThat(json.get("triangles").asInt()).isEqualTo(44);
        assertThat(json.get("vertices").asInt()).isEqualTo(24);
        assertThat(json.get("closed").asBoolean()).isTrue();
        assertThat(json.get("bodies").asInt()).isEqualTo(1);
        assertThat(json.get("area").asDouble()).isCloseTo(22, within(1e-9));
        assertThat(json.get("groups").get(0).asString()).isEqualTo("xmin");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run @none.json | does not exist
            run @deaf.json --input @in.csv | no probes
            run @ball.json | --input
            run @ball.json --input @none.csv | none.csv
            run @ball.json --input @other.csv | "a"
            run @steady.json --input @in.csv | no channel
            run @steady.json --rate 100 | Add --input
            run @ball.json --input @in.csv --output @./in.csv | overwrite
            run @ball.json --input @in.csv --report @ball.json | overwrite
            run @ball.json --input @in.csv --output @a.csv --output @./a.csv | once
            run @ball.json --input @in.csv --output @no/a.csv | does not exist
            run @ball.json --input @in.csv --output @a.xlsx | a.xlsx
            run @ball.json --input @in.csv --output @a.pvd --engine response | needs the field
            run @ball.json --input @in.csv --end -1 | --end
            run @ball.json --input @in.csv --end 0.1 | one step
            run @ball.json --input @in.csv --delimiter tabs | --delimiter
            run @ball.json --input - --max-lag 2 | --overload skip
            run @ball.json --inptu @in.csv | Did you mean
            run @ball.json --input mqtt://127.0.0.1:1/a?password=x | must not hold a password
            demo --output kafka://127.0.0.1:1/a,b | must name one topic
            demo --output amqp://127.0.0.1:1/a | amqp:// is not supported
            demo --order-window -1 | --order-window
            demo --engine sweep --serve 0 | --serve would show nothing
            run @ball.json --engine sweep --input - | response engine
            run @ball.json --engine sweep --input mqtt://127.0.0.1:1/a --end 5 | never ends
            run @steady.json --engine sweep | endless
            run @steady.json --engine sweep --end 1e7 | room for only
            run @steady.json --engine sweep --end 5 --output @f.pvd | only the probes
            run @ball.json --engine sweep --input @in.csv --overload skip | leaves no step out
            demo --checkpoint-every 1 | belongs to --checkpoint
            demo --serve here | --serve cannot be
            demo --serve 70000 | 0 to 65535
            demo --levels - --output - | holds one table
            demo --levels @a.wav | writes a table
            demo --decimate 0 | from 1 to
            run @ball.json --input @in.csv --alarms - | would stay empty
            demo --checkpoint @in.csv | is not a Wavemarch checkpoint
            """)
    void refusesBeforeAssemblyAndLosesNothing(String line, String message) {
        Outcome refused = wavemarch(line + " --output @old.csv", "");
        assertThat(refused.status).isEqualTo(2);
        assertThat(refused.out).isEmpty();
        assertThat(refused.err).containsOnlyOnce("error: ").contains(message).doesNotContain("Assembled", "\tat ");
        assertThat(folder.resolve("old.csv")).hasContent("precious");
        assertThat(folder.resolve("in.csv")).hasContent(STEADY);
    }

    @Test
    void showsAStackTraceOnRequest() {
        assertThat(wavemarch("check @none.stl --verbose", "").err).contains("none.stl", "\tat org.wavemarch");
    }
}
