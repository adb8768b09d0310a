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
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Follows the five-minute guide. */
class GuideTest {
    private static final Path GUIDE = Manual.ROOT.resolve("docs/guide.md");
    private static final Path SAMPLES = Manual.ROOT.resolve("examples/scenarios");

    @TempDir
    Path folder;

    @BeforeEach
    void takeTheSamples() throws IOException {
        for (String name : List.of("gearbox.stl", "gearbox-log.csv", "gearbox.json")) {
            Files.copy(SAMPLES.resolve(name), folder.resolve(name));
        }
    }

    @Test
    void itShowsTheScenarioThatItRuns() {
        assertThat(Manual.read(GUIDE)).contains(Manual.read(SAMPLES.resolve("gearbox.json")));
    }

    @Test
    void itsCommandsWork() throws IOException {
        assertThat(Manual.blocks("sh")
                        .filter(block -> block.page().equals(GUIDE))
                        .flatMap(Manual.Block::commands)
                        .map(words -> String.join(" ", words.subList(1, words.size())))
                        .filter(line -> line.contains("gearbox") && !line.contains("mqtt:"))
                        .map(line -> line.replaceAll("(examples/scenarios/)?(\\S+\\.(stl|json|csv|wav))", "@$2")
                                .replace("--serve 8080", "--serve 0 --end 0.3")))
                .hasSizeGreaterThan(3)
                .allSatisfy(line -> {
                    Outcome outcome = new Outcome(folder, line, "");
                    assertThat(outcome.status).as(outcome.err).isZero();
                });
        // At 49 Hz the lid is a small source on the floor, whose pressure is density x area x acceleration / (2 pi r).
        double real = 0;
        double imaginary = 0;
        for (String row : Files.readAllLines(folder.resolve("sound.csv")).subList(501, 1501)) {
            String[] cells = row.split(",", -1);
            double phase = 2 * Math.PI * 49 * Double.parseDouble(cells[0]);
            real += Double.parseDouble(cells[1]) * Math.cos(phase) / 500;
            imaginary += Double.parseDouble(cells[1]) * Math.sin(phase) / 500;
        }
        double lid = 0.32 * 0.22 - 0.04 * 0.04 * (4 - Math.sqrt(8));
        double monopole = 1.2 * lid * 0.12 * 9.80665 / (2 * Math.PI * Math.hypot(1, 1.5));
        assertThat(Math.hypot(real, imaginary)).isCloseTo(monopole, within(0.06 * monopole));
    }

    @Test
    void aReplayGoesOnWhereTheFileEnds() {
        List<Sample> replayed = Replay.endless(Flux.just(Sample.of(5, 1), Sample.of(5.25, 2), Sample.of(6, 3)))
                .take(7)
                .collectList()
                .block();
        assertThat(replayed)
                .map(sample -> sample.time().seconds())
                .containsExactly(5.0, 5.25, 6.0, 6.5, 6.75, 7.5, 8.0);
        assertThat(replayed).map(sample -> sample.value(0)).containsExactly(1.0, 2.0, 3.0, 1.0, 2.0, 3.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "--input -, plays a file",
        "--input @gearbox-log.csv --checkpoint @state, Leave out --checkpoint",
        "--input @gearbox-log.csv --engine sweep, a replay never ends",
        "--input @one.csv, two samples"
    })
    void aReplayRefuses(String options, String message) throws IOException {
        Files.writeString(folder.resolve("one.csv"), "t,Accel Z (g)\n0,1\n");
        Outcome outcome = new Outcome(folder, "run @gearbox.json --replay " + options, "");
        assertThat(outcome.status).as(outcome.err).isEqualTo(2);
        assertThat(outcome.err).contains(message);
    }

    @Test
    void theHelpersForShellsAndEditorsAreWritten() {
        assertThat(new Outcome(folder, "completion", "").out).contains("complete -F", "--checkpoint-every", "spectrum");
        assertThat(new Outcome(folder, "schema", "").out).startsWith("{").contains("\"probes\"");
    }
}
