package org.wavemarch.internal.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.flink.Plant.STEP;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavemarch.internal.broker.Message;
import org.wavemarch.internal.flink.FleetRecords.In;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class MachineTest {
    private static final Rules USUAL = rules(0, Duration.ZERO);
    private static Model marched;
    private static Model compiled;

    private final Diagnostics diagnostics = Plant.unheard();

    @BeforeAll
    static void assemble(@TempDir Path folder) throws IOException {
        String two = "[{\"channel\": \"a\"}, {\"channel\": \"b\", \"shape\": \"x\"}]";
        marched = Scenario.load(Plant.scenario(folder, two)).assemble();
        compiled = Responses.of(marched).model();
    }

    private static Rules rules(double rate, Duration window) {
        return new Rules("sensors", rate, null, null, window, Duration.ofSeconds(1), 50);
    }

    private static List<Sample> samples(double start, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> Sample.of(start + n * STEP, StrictMath.sin(0.3 * n), StrictMath.cos(0.2 * n)))
                .toList();
    }

    private static List<String> records(List<Sample> samples) {
        return new ArrayList<>(samples.stream()
                .map(at -> "{\"t\":" + at.time() + ",\"a\":" + at.value(0) + ",\"b\":" + at.value(1) + "}")
                .toList());
    }

    /** The records are stamped 50 ms apart. */
    private static Message message(List<String> records, int n) {
        return new In("m", records.get(n).getBytes(UTF_8), 50L * n, 0, n).message("sensors");
    }

    /** The rows of a machine, which is also saved and restored before every record and must then give the same. */
    private List<String> rows(Model model, Rules rules, List<String> records) {
        List<Reading> unbroken = new ArrayList<>();
        List<Reading> restored = new ArrayList<>();
        Machine machine = new Machine(model, rules, diagnostics, null);
        byte[] saved = null;
        for (int n = 0; n < records.size(); n++) {
            machine.take(message(records, n), unbroken::add);
            Machine next = new Machine(model, rules, Plant.unheard(), saved);
            next.take(message(records, n), restored::add);
            saved = next.save();
        }
        List<String> rows = Plant.text(model, Flux.fromIterable(unbroken));
        assertThat(Plant.text(model, Flux.fromIterable(restored))).isEqualTo(rows);
        return rows;
    }

    @Test
    void bothEnginesGiveTheLibrarysRows() {
        List<Sample> samples = samples(1709294400, 60);
        for (Model model : List.of(marched, compiled)) {
            assertThat(rows(model, USUAL, records(samples)))
                    .hasSizeGreaterThan(50)
                    .isEqualTo(Plant.rowsSoFar(model, samples));
        }
        assertThat(diagnostics.faults()).isEmpty();
    }

    @Test
    void badRecordsLeaveNoTraceButTheirCount() {
        List<Sample> samples = samples(0, 60);
        List<String> records = records(samples);
        records.add(50, records.get(3));
        records.add(40, "{\"t\":9e9,\"a\":1,\"b\":1}");
        records.add(30, "{\"t\":2.25,\"a\":1,\"b\":1}");
        records.addAll(20, List.of("{\"t\":", "", "{\"t\":1e300,\"a\":1}", "{\"t\":10,\"a\":1e999}", "{\"up\":true}"));
        records.add(0, "{\"t\":8e9,\"a\":1,\"b\":1}");
        assertThat(rows(compiled, USUAL, records)).isEqualTo(Plant.rowsSoFar(compiled, samples));
        assertThat(diagnostics.faults()).isEqualTo(Map.of("malformed", 5L, "late", 1L, "wild", 2L, "repeated", 1L));
    }

    @Test
    void aPauseOfAnyLengthEndsOneRunAndStartsAnother() {
        List<Sample> before = samples(0, 30);
        List<Sample> after = samples(9e10 + 0.125, 30);
        assertThat(rows(
                        compiled,
                        USUAL,
                        records(Stream.concat(before.stream(), after.stream()).toList())))
                .isEqualTo(
                        Stream.concat(Plant.rows(compiled, before).stream(), Plant.rowsSoFar(compiled, after).stream())
                                .toList());
        assertThat(diagnostics.faults()).isEqualTo(Map.of("gap", 1L));
    }

    @Test
    void aRunThatOverflowsStartsAgainFromRest() {
        for (Model model : List.of(marched, compiled)) {
            List<Sample> samples = new ArrayList<>(samples(0, 80));
            samples.set(20, Sample.of(20 * STEP, 1e300, 0));
            List<String> rows = rows(model, USUAL, records(samples));
            assertThat(rows).noneMatch(row -> row.contains("null"));
            // The run fails as the spike leaves the look-ahead.
            assertThat(IntStream.rangeClosed(21, 21 + Model.lookAheadSteps()))
                    .anySatisfy(first -> assertThat(rows)
                            .endsWith(Plant.rowsSoFar(model, samples.subList(first, 80))
                                    .toArray(String[]::new)));
        }
        assertThat(diagnostics.faults()).isEqualTo(Map.of("machine", 2L));
    }

    @Test
    void channelsThatComeApartAndOutOfOrderAreJoined() {
        List<Sample> samples = samples(0, 40);
        List<String> records = new ArrayList<>();
        for (Sample sample : samples) {
            records.add("{\"t\":" + sample.time() + ",\"a\":" + sample.value(0) + "}");
            records.add("{\"t\":" + sample.time() + ",\"b\":" + sample.value(1) + "}");
        }
        Collections.rotate(records.subList(40, 44), 2);
        assertThat(rows(compiled, rules(0, Duration.ofMillis(200)), records))
                .isEqualTo(Plant.rowsSoFar(compiled, samples));
        assertThat(diagnostics.faults()).isEmpty();
    }

    @Test
    void blocksWithoutTimesAreCountedOn() {
        List<String> records = IntStream.range(0, 20)
                .mapToObj(n -> "{\"a\":[" + 2 * n + "," + (2 * n + 1) + "],\"b\":[1,1]}")
                .toList();
        List<Sample> samples =
                IntStream.range(0, 40).mapToObj(n -> Sample.of(n * STEP, n, 1)).toList();
        assertThat(rows(compiled, rules(1 / STEP, Duration.ZERO), records))
                .isEqualTo(Plant.rowsSoFar(compiled, samples));
    }

    @Test
    void noMixOfFaultsThrowsOrDependsOnWhereTheMachineWasSaved() {
        Random random = new Random(7);
        List<String> records = new ArrayList<>();
        double time = 0;
        for (int n = 0; n < 1500; n++) {
            int luck = random.nextInt(100);
            time += luck == 0 ? -300 : luck == 1 ? 1e4 : luck < 5 ? -1 : luck < 8 ? 20 : STEP;
            String value = luck == 8 ? "1e300" : luck == 9 ? "null" : String.valueOf(random.nextGaussian());
            String record = "{\"t\":" + time + ",\"a\":" + value + (n % 300 < 50 ? "}" : ",\"b\":1}");
            records.add(luck == 10 ? record.substring(0, random.nextInt(record.length())) : record);
        }
        assertThat(rows(compiled, rules(0, Duration.ofMillis(120)), records)).hasSizeGreaterThan(1000);
        assertThat(diagnostics.faults()).containsKeys("clock", "gap", "machine", "malformed", "missing", "silent");
    }

    @Test
    void theReceiversFailureIsNotTakenForTheMachines() {
        Machine machine = new Machine(compiled, USUAL, diagnostics, null);
        List<String> records = records(samples(0, 20));
        assertThatThrownBy(() -> IntStream.range(0, 20)
                        .forEach(n -> machine.take(message(records, n), reading -> {
                            throw new IllegalStateException("The broker is down.");
                        })))
                .hasMessage("The broker is down.");
    }

    @Test
    void stateFromAnotherModelOrALaterReleaseIsRefused() {
        byte[] saved = new Machine(marched, USUAL, diagnostics, null).save();
        assertThatThrownBy(() -> new Machine(compiled, USUAL, diagnostics, saved))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("another model");
        saved[Long.BYTES - 1] = 2;
        assertThatThrownBy(() -> new Machine(marched, USUAL, diagnostics, saved))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("later release");
    }

    /** The stored machine had taken the first 30 records. */
    @Test
    void stateOfVersionOneGoesOn() throws IOException {
        List<Sample> samples = samples(0, 60);
        List<String> records = records(samples);
        List<Reading> readings = new ArrayList<>();
        try (InputStream stored = MachineTest.class.getResourceAsStream("/machine-v1.state")) {
            Machine machine = new Machine(compiled, USUAL, diagnostics, stored.readAllBytes());
            IntStream.range(30, 60).forEach(n -> machine.take(message(records, n), readings::add));
        }
        assertThat(Plant.rowsSoFar(compiled, samples))
                .endsWith(Plant.text(compiled, Flux.fromIterable(readings)).toArray(String[]::new));
        assertThat(readings).hasSize(30);
    }
}
