package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.wavemarch.fixtures.Scratch.await;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** What holds for either broker. Sample n is taken at n seconds, and has the value n. */
@Timeout(180)
abstract class BrokerContract {
    static final BrokerOptions STANDARD = BrokerOptions.standard();

    final IoFixture io = new IoFixture();

    abstract String address(String topic);

    abstract String secureAddress(String topic);

    abstract Path certificate();

    /** Returns once the broker has accepted them all. */
    abstract void publish(String topic, List<String> payloads) throws Exception;

    abstract void stopBroker();

    abstract void startBroker() throws Exception;

    static List<String> records(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> "{\"t\":" + n + ",\"a\":" + n + "}")
                .toList();
    }

    static List<String> numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(String::valueOf).toList();
    }

    static List<String> samples(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> "t=" + n + " [" + n + ".0]")
                .toList();
    }

    static List<String> take(BrokerSource source, int count) {
        return IoFixture.texts(source.samples().take(count));
    }

    static Reading reading(int n) {
        return Reading.of(Time.of(n), List.of("a"), n);
    }

    BrokerSource input(String topic, BrokerOptions options) {
        return Brokers.input(address(topic), io.columns("a"), options);
    }

    OutputOptions output() {
        return OutputOptions.of(List.of("a"), 1).withDiagnostics(io.diagnostics);
    }

    @Test
    void badMessagesAreSkippedAndCounted() throws Exception {
        try (BrokerSource source = input("bad", STANDARD)) {
            List<String> messages = new ArrayList<>(records(0, 200));
            messages.addAll(List.of("{\"t\":", "hello", "", "{\"t\":199.5,\"status\":\"ok\"}"));
            messages.addAll(records(0, 20)); // So many, so far behind, would pass for a clock that was set back.
            messages.addAll(records(201, 202));
            messages.addAll(records(200, 201));
            publish("bad", messages);
            assertThat(take(source, 202)).isEqualTo(samples(0, 202));
        }
        assertThat(io.diagnostics.faults()).containsOnly(entry("malformed", 4L), entry("repeated", 20L));
    }

    @Test
    void bareNumbersOnATopicForEachChannelAreJoined() throws Exception {
        publish("bare.a", List.of());
        publish("bare.b", List.of());
        BrokerOptions patient = STANDARD.withMaxSilence(Scratch.PATIENCE);
        try (BrokerSource source =
                Brokers.input(address("bare.a,bare.b"), io.columns("a", "b").withRate(2), patient)) {
            publish("bare.b", List.of("5", "5", "7"));
            publish("bare.a", List.of("1", "NaN", " 3e0\n"));
            assertThat(take(source, 3)).containsExactly("t=0 [1.0, 5.0]", "t=0.5 [NaN, 5.0]", "t=1 [3.0, 7.0]");
        }
    }

    @Test
    void aRestartOfTheBrokerLosesAndDoublesNothing() throws Exception {
        List<String> timed = new CopyOnWriteArrayList<>();
        List<String> counted = new CopyOnWriteArrayList<>();
        List<String> written = new CopyOnWriteArrayList<>();
        // With no checkpoint saved, MQTT sends every one of these messages again.
        try (BrokerSource records = input("restart", STANDARD.checkpointed());
                BrokerSource numbers =
                        Brokers.input(address("restart-bare"), io.columns("a").withRate(1), STANDARD.checkpointed());
                BrokerSink sink = Brokers.output(address("restart-out"), output(), STANDARD);
                BrokerSource echo = input("restart-out", STANDARD)) {
            records.samples().map(Sample::toString).subscribe(timed::add);
            numbers.samples().map(Sample::toString).subscribe(counted::add);
            echo.samples().map(Sample::toString).subscribe(written::add);
            publish("restart-bare", numbers(0, 300));
            publish("restart", records(0, 300));
            IntStream.range(0, 300).forEach(n -> sink.write(reading(n)));
            await("the first samples", () -> timed.size() > 200 && counted.size() > 200);
            stopBroker();
            // A write may rightly wait for the broker to come back.
            Thread writer = new Thread(() -> IntStream.range(300, 600).forEach(n -> sink.write(reading(n))));
            try {
                writer.start();
                await("a warning", () -> io.diagnostics.faults().containsKey("disconnected"));
            } finally {
                startBroker();
            }
            writer.join();
            publish("restart", records(300, 600));
            publish("restart-bare", numbers(300, 600));
            assertThat(sink.mark()).isNotEmpty();
            await("the last samples", () -> Stream.of(timed, counted, written).allMatch(all -> all.size() >= 600));
        }
        assertThat(timed).isEqualTo(samples(0, 600));
        assertThat(counted).isEqualTo(samples(0, 600));
        assertThat(written).isEqualTo(samples(0, 600));
        assertThat(io.diagnostics.faults()).doesNotContainKeys("clock", "lost", "late");
    }

    @Test
    void aSourceResumesAtItsMarkEvenIfTheBrokerWasNotTold() throws Exception {
        String mark;
        try (BrokerSource source = input("resume", STANDARD.checkpointed())) {
            publish("resume", records(0, 400));
            List<Sample> taken = source.samples().take(350).collectList().block(Scratch.PATIENCE);
            mark = source.mark(taken.get(299).origin());
        }
        publish("resume", records(400, 500));
        try (BrokerSource source = input("resume", STANDARD.resumingAt(mark))) {
            assertThat(take(source, 200)).isEqualTo(samples(300, 500));
        }
        assertThat(io.diagnostics.faults()).isEmpty();
        assertThatThrownBy(() -> input("other", STANDARD.resumingAt(mark)))
                .hasMessageContaining("not from a run that read");
    }

    @Test
    void countedBlocksResumeInTheMiddleOfABlock() throws Exception {
        InputOptions counted = io.columns("a").withRate(1);
        List<String> marks = new ArrayList<>();
        try (BrokerSource source = Brokers.input(address("blocks"), counted, STANDARD.checkpointed())) {
            publish("blocks", List.of("{\"a\":[0,1,2]}", "{\"a\":[3,4,5]}", "{\"a\":[6,7,8]}"));
            source.samples()
                    .doOnNext(sample -> {
                        marks.add(source.mark(sample.origin()));
                        source.saved(sample.origin());
                    })
                    .take(5)
                    .blockLast(Scratch.PATIENCE);
        }
        try (BrokerSource source = Brokers.input(address("blocks"), counted, STANDARD.resumingAt(marks.get(4)))) {
            assertThat(take(source, 4)).isEqualTo(samples(5, 9));
        }
    }

    @Test
    void tlsAndAPasswordLetRowsThrough(@TempDir Path folder) throws Exception {
        BrokerOptions secure = STANDARD.withCaFile(certificate())
                .withPasswordFile(Files.writeString(folder.resolve("password"), Scratch.PASSWORD + "\r\n"));
        Brokers.verify(secureAddress("secure"), secure);
        try (BrokerSink sink = Brokers.output(secureAddress("secure"), output(), secure);
                BrokerSource source = Brokers.input(secureAddress("secure"), io.columns("a"), secure)) {
            IntStream.range(0, 3).forEach(n -> sink.write(reading(n)));
            assertThat(take(source, 3)).isEqualTo(samples(0, 3));
        }
    }

    @Test
    void aFailureToGetInSaysWhy(@TempDir Path folder) throws Exception {
        BrokerOptions wrong = STANDARD.withPasswordFile(Files.writeString(folder.resolve("password"), "hunter2"));
        assertThatThrownBy(() -> Brokers.verify(secureAddress("x"), wrong.withCaFile(certificate())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("refused the user \"plant\"")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> Brokers.verify(secureAddress("x"), wrong)).hasMessageContaining("is not trusted");
        String misnamed = secureAddress("x").replace("127.0.0.1", "localhost");
        assertThatThrownBy(() -> Brokers.verify(misnamed, wrong.withCaFile(certificate())))
                .hasMessageContaining("is not trusted");
        String nobody = address("x").replaceFirst(":\\d+", ":" + Scratch.freePort());
        assertThatThrownBy(() -> Brokers.input(nobody, io.columns("a"), STANDARD))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("Cannot reach " + nobody);
    }
}
