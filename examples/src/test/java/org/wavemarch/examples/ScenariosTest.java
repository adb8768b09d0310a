package org.wavemarch.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.io.InputOptions;
import org.wavemarch.io.Inputs;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Runs each example, and holds it against what the physics says without a mesh. */
class ScenariosTest {
    private static final Path FOLDER = Path.of("scenarios");

    static List<Reading> run(String name, String... input) {
        Scenario scenario = Scenario.load(FOLDER.resolve(name));
        assertThat(scenario.warnings()).isEmpty();
        Flux<Sample> samples = input.length == 0
                ? Flux.empty()
                : Inputs.file(FOLDER.resolve(input[0]), InputOptions.of(scenario.channels()));
        return samples.transform(scenario.assemble().readings()).collectList().block();
    }

    static double peak(List<Reading> readings, String probe, double from, double to) {
        return readings.stream()
                .filter(reading ->
                        reading.time().seconds() >= from && reading.time().seconds() <= to)
                .mapToDouble(reading -> Math.abs(reading.value(probe)))
                .max()
                .orElseThrow();
    }

    /** The costliest examples run only among the slow tests, but none may go stale meanwhile. */
    @Test
    void everyExampleLoadsWithoutAWarning() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .isNotEmpty()
                    .filteredOn(file -> !file.endsWith("gearbox.json")) // The guide explains its one warning.
                    .allSatisfy(
                            file -> assertThat(Scenario.load(file).warnings()).isEmpty());
        }
        assertThat(Scenario.load(FOLDER.resolve("gearbox.json")).warnings())
                .singleElement()
                .asString()
                .contains("in the ground plane");
    }

    @Test
    void theEmbeddedSphereSoundsAsAPulsatingSphereDoes() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            PulsatingSphere.main(new String[0]);
        } finally {
            System.setOut(out);
        }
        double[] pressures = printed.toString(UTF_8)
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.split("mic=", 2)[1]))
                .toArray();
        double amplitude = Arrays.stream(pressures, pressures.length / 2, pressures.length)
                .max()
                .orElseThrow();
        double ka = 2 * Math.PI * 200 / 343 * 0.1;
        assertThat(amplitude).isCloseTo(1.2 * 0.1 * 0.1 / Math.hypot(1, ka), withinPercentage(4));
    }

    @Test
    void theLoudspeakerIsAMonopoleInTheBass() {
        List<Reading> readings = run("loudspeaker.json", "loudspeaker-cone.csv");
        double monopole = 1.2 * Math.PI * 0.07 * 0.07 * 10 * 9.80665 / (4 * Math.PI);
        assertThat(peak(readings, "side", 0, 1)).isCloseTo(monopole, withinPercentage(15));
        assertThat(peak(readings, "front", 0, 1)).isGreaterThan(peak(readings, "back", 0, 1));
    }

    @Test
    void theRoomEchoesAndThenFallsSilent() {
        List<Reading> readings = run("room.json");
        for (Reading reading : readings.subList(0, 26)) {
            assertThat(reading.value("near"))
                    .isCloseTo(imageSources(reading.time().seconds()), within(0.1));
        }
        assertThat(peak(readings, "seat", 0.35, 0.4)).isLessThan(0.01 * peak(readings, "seat", 0, 0.1));
    }

    /** The room's early sound at the near probe, from the source and its nearest images with head-on reflection. */
    private static double imageSources(double t) {
        double wall = (8000 - 1.2 * 343) / (8000 + 1.2 * 343);
        double ceiling = (1200 - 1.2 * 343) / (1200 + 1.2 * 343);
        double sum = 0;
        for (double[] x : new double[][] {{1.4, 1}, {-1.4, wall}, {6.6, wall}}) {
            for (double[] y :
                    new double[][] {{1.4, 1}, {-1.4, wall}, {4.6, wall}, {-4.6, wall * wall}, {7.4, wall * wall}}) {
                for (double[] z :
                        new double[][] {{1.2, 1}, {-1.2, 1}, {3.8, ceiling}, {-3.8, ceiling}, {6.2, ceiling}}) {
                    double r = Math.hypot(x[0] - 1.6, Math.hypot(y[0] - 1.4, z[0] - 1.2));
                    double u = (t - r / 343 - 0.025) / 0.005;
                    sum += x[1] * y[1] * z[1] * (1 - u * u) * Math.exp(-u * u / 2) / r;
                }
            }
        }
        return sum;
    }

    @Test
    void theBarrierDelaysAndWeakensTheSound() {
        List<Reading> readings = run("barrier.json");
        double unhindered = 1 / Math.hypot(4, 0.3) + 1 / Math.hypot(4, 0.7);
        assertThat(peak(readings, "open", 0, 0.024)).isCloseTo(unhindered, withinPercentage(10));
        assertThat(peak(readings, "shielded", 0, 1)).isBetween(0.1 * unhindered, 0.5 * unhindered);
        double overTheTop = 0.01 + (Math.hypot(2, 1.8) + Math.hypot(2, 1.5)) / 343;
        assertThat(peak(readings, "shielded", 0, overTheTop - 0.007)).isLessThan(0.02 * unhindered);
    }

    @Tag("slow")
    @Test
    void theTyreAmplifiesAlongItsHorn() {
        List<Reading> readings = run("tyre.json");
        assertThat(peak(readings, "ahead", 0, 1))
                .isGreaterThan(2 * 2 / 0.92)
                .isGreaterThan(peak(readings, "beside", 0, 1));
    }
}
