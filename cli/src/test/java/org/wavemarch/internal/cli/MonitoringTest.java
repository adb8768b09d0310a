package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitoringTest {
    @TempDir
    Path folder;

    @Test
    void silenceShowsInTheHealthTheMetricsAndTheEvents() throws Exception {
        Path events = folder.resolve("alarms.jsonl");
        try (ServedRun run = new ServedRun(folder, "--alarms", events.toString(), "--unhealthy-after", "1")) {
            run.await(() -> run.get("/metrics").body().contains("wavemarch_level{level=\"<b>peak</b>\"} 0."));
            run.await(() -> run.get("/health").statusCode() == 200);
            assertThat(run.get("/metrics").body()).contains("wavemarch_probe_rms{probe=\"<img src=x> \\\"mic\\\"\"}");
            run.plugged = false;
            run.await(() -> run.get("/metrics").body().contains("wavemarch_alarm_raised{alarm=\"lost\"} 1"));
            assertThat(run.get("/health").statusCode()).isEqualTo(503);
            assertThat(run.get("/health").body()).startsWith("The input has been silent for");
            run.plugged = true;
            run.await(() -> run.get("/health").statusCode() == 200);
        }
        assertThat(Files.readString(events)).containsSubsequence("\"lost\":1.0}", "\"lost\":0.0}");
    }

    @Test
    void aResumedRunWritesTheSameLevelsAlarmsRowsAndFields() throws IOException {
        Files.writeString(folder.resolve("ball.json"), ServedRun.SCENARIO);
        Files.writeString(
                folder.resolve("in.csv"),
                IntStream.range(0, 200)
                        .mapToObj(i ->
                                i / 2.0 + "," + (i > 150 && i < 160 ? "" : (i < 60 ? 9 : 1) * Math.sin(i / 4.0)) + "\n")
                        .collect(Collectors.joining("", "t,a\n", "")));
        assertThat(run("whole", "--end 90.5")).contains("\"<i>loud</i>\" cleared", "\"lost\" rose");
        run("parts", "--end 21.5 --checkpoint @state");
        run("parts", "--end 76 --checkpoint @state");
        assertThat(run("parts", "--end 90.5 --checkpoint @state")).contains("Resuming");
        Map<Path, String> whole = contents("whole");
        assertThat(whole).hasSize(4 + 2 * 60).isEqualTo(contents("parts"));
        assertThat(whole.get(Path.of("rows.csv")).lines()).hasSize(1 + 90);
        assertThat(whole.get(Path.of("levels.csv")).lines()).hasSize(1 + 23);
        assertThat(whole.get(Path.of("alarms.csv")).lines()).hasSize(1 + 4);

        Files.writeString(folder.resolve("ball.json"), ServedRun.SCENARIO.replace("\"above\": 2", "\"above\": 3"));
        assertThat(run("parts", "--end 95 --checkpoint @state")).contains("error: The checkpoint was made with other");
        assertThat(contents("parts")).isEqualTo(whole);
    }

    private String run(String outputs, String options) throws IOException {
        Files.createDirectories(folder.resolve(outputs));
        String line = "run @ball.json --input @in.csv --decimate 2 --output #rows.csv --output #x.pvd"
                + " --levels #levels.csv --alarms #alarms.csv " + options;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        new Main(new Console(InputStream.nullInputStream(), said, new PrintStream(said, true, UTF_8), false))
                .execute(Stream.of(line.split(" ", -1))
                        .map(word -> word.replace("#", "@" + outputs + "/").replace("@", folder + "/"))
                        .toArray(String[]::new));
        return said.toString(UTF_8);
    }

    private Map<Path, String> contents(String outputs) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(outputs))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.resolve(outputs).relativize(file), Files.readString(file));
            }
        }
        return contents;
    }
}
