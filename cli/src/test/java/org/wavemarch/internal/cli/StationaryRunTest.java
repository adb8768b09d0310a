package org.wavemarch.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationaryRunTest {
    /** Its temperature is uniform, and its tanh is the channel. */
    private static final String DISC = """
            {"mesh": {"shape": "circle"}, "medium": {"type": "conductor", "conductivity": 1}, "domain": "interior",
             "time": {"step": 1}, "boundary": [{"on": "*", "loss": "tanh(u)", "inflow": {"channel": "q"}}],
             "probes": {"core": [0, 0]}, "alarms": {"hot": {"on": "core", "above": 1}}}""";

    private static final String START = "t,q\n0,0.5\n1,0.25\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("disc.json"), DISC);
        Files.writeString(folder.resolve("start.csv"), START);
        Files.writeString(folder.resolve("all.csv"), START + "3.125,0.9\n");
        Files.writeString(folder.resolve("beyond.csv"), START + "2,7\n");
    }

    private Outcome wavemarch(String line) {
        return new Outcome(folder, line, "");
    }

    @Test
    void resumesItsRowsAndPicturesAndRaisesAnAlarm() throws IOException {
        String options = " --output @rows.csv --output @field.pvd --alarms @alarms.csv --checkpoint @state";
        for (String input : List.of("start", "all")) {
            Outcome run = wavemarch("run @disc.json --input @" + input + ".csv" + options);
            assertThat(run.status).as(run.err).isZero();
        }
        List<String> rows = Files.readAllLines(folder.resolve("rows.csv"));
        assertThat(rows.stream().map(row -> row.split(",", -1)[0])).containsExactly("t", "0.0", "1.0", "3.125");
        assertThat(Math.tanh(Double.parseDouble(rows.get(3).split(",", -1)[1]))).isCloseTo(0.9, within(1e-6));
        assertThat(Files.readAllLines(folder.resolve("field.pvd")))
                .filteredOn(line -> line.contains("\"slice\""))
                .hasSize(3);
        assertThat(Files.readString(folder.resolve("alarms.csv"))).contains("3.125,1");
    }

    @Test
    void keepsTheRowsBeforeAnEventThatHasNoSolution() {
        Outcome run = wavemarch("run @disc.json --input @beyond.csv");
        assertThat(run.status).isEqualTo(2);
        assertThat(run.out.lines()).hasSize(3);
        assertThat(run.err).contains("event 3", "residual");
    }

    @Test
    void checkNamesTheMethod() {
        assertThat(wavemarch("check @disc.json").out).contains("multilevel augmentation", "At most");
    }

    @ParameterizedTest
    @CsvSource({"--engine sweep, an engine of its own", "--output @a.wav, equal steps", "--decimate 2, equal steps"})
    void refusesWhatNeedsSteps(String option, String message) {
        Outcome run = wavemarch("run @disc.json --input @all.csv " + option);
        assertThat(run.status).isEqualTo(2);
        assertThat(run.err).contains(message);
    }
}
