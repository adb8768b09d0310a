package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnevenRunTest {
    private static final String BALL = """
            {"mesh": {"shape": "sphere", "radius": 1, "refine": 0}, "medium": {"speed": 1, "density": 1},
             "time": {"scheme": "bdf1", "times": [0.25, 1, 2.5, 6]}, "boundary": [{"on": "*", "acceleration": 1}],
             "probes": {"p": [2, 0, 0]}}""";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scene.json"), BALL);
        return new Main(new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false))
                .execute(Stream.concat(Stream.of("run", file.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void rowsFallAtTheListedTimesUpToTheEnd() throws IOException {
        assertThat(run("--end", "3")).as(err.toString(UTF_8)).isZero();
        assertThat(out.toString(UTF_8).lines().map(line -> line.substring(0, line.indexOf(','))))
                .containsExactly("t", "0.25", "1.0", "2.5");
    }

    @ParameterizedTest
    @CsvSource({
        "--end, 7, beyond the last planned step",
        "--end, 0.2, before its first step",
        "--output, FOLDER/p.wav, a WAV file needs equal steps",
        "--decimate, 2, --decimate needs equal steps",
        "--checkpoint, FOLDER/state, --checkpoint needs equal steps",
        "--engine, sweep, The sweep cannot take"
    })
    void refusesWhatNeedsEqualOrUnplannedSteps(String option, String value, String message) throws IOException {
        assertThat(run(option, value.replace("FOLDER", folder.toString()))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(message);
    }
}
