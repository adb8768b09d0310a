package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.wavemarch.io.IoFixture.PATIENCE;
import static org.wavemarch.io.IoFixture.pipe;

import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import reactor.test.StepVerifier;

@Timeout(60)
class LiveInputTest {
    private final IoFixture io = new IoFixture();

    private static void send(OutputStream out, String text) {
        try {
            out.write(text.getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Double> passed(String times) {
        String text = "t,a\n" + times.replace(" ", ",1\n") + ",1\n";
        return Inputs.stream(new ByteArrayInputStream(text.getBytes(UTF_8)), io.columns("a"))
                .map(sample -> sample.time().seconds())
                .collectList()
                .block(PATIENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t,a\r0,1\r|\n0.5,2\r", "{\"t\":0,\"a\":1}\n|{\"t\":0.5,\"a\":2}\n"})
    void aRecordComesOutWhileThePipeStaysOpen(String text) throws IOException {
        PipedOutputStream out = new PipedOutputStream();
        int bar = text.indexOf('|');
        StepVerifier.create(Inputs.stream(new PipedInputStream(out), io.columns("a"))
                        .map(Sample::toString))
                .then(() -> send(out, text.substring(0, bar)))
                .expectNext("t=0 [1.0]")
                .then(() -> send(out, text.substring(bar + 1)))
                .expectNext("t=0.5 [2.0]")
                .thenCancel()
                .verify(PATIENCE);
    }

    @Test
    void aWrongHeaderFailsWhileThePipeStaysOpen() throws IOException {
        PipedOutputStream out = new PipedOutputStream();
        StepVerifier.create(Inputs.stream(new PipedInputStream(out), io.columns("a")))
                .then(() -> send(out, "t,b\n0,1\n"))
                .expectError(InvalidInputException.class)
                .verify(PATIENCE);
    }

    @Test
    void demandHoldsTheReaderBackAndCancellingClosesTheStream() throws InterruptedException {
        String text =
                IntStream.range(0, 100_000).mapToObj(i -> i + ",1\n").collect(Collectors.joining("", "t,a\n", ""));
        CountDownLatch closed = new CountDownLatch(1);
        ByteArrayInputStream bytes = new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public void close() {
                closed.countDown();
            }
        };
        StepVerifier.create(Inputs.stream(bytes, io.columns("a")), 0)
                .expectSubscription()
                .expectNoEvent(PATIENCE.dividedBy(1000))
                .thenRequest(3)
                .expectNextCount(3)
                .expectNoEvent(PATIENCE.dividedBy(1000))
                .thenCancel()
                .verify(PATIENCE);
        closed.await();
        assertThat(bytes.available()).isGreaterThan(text.length() - 20_000);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aNamedPipeIsLive(@TempDir Path folder) throws Exception {
        Path fifo = folder.resolve("sensor");
        assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor())
                .isZero();
        assertThat(Inputs.isLive(fifo)).isTrue();
        Inputs.verify(fifo, io.columns("a"));
        var first = Inputs.file(fifo, io.columns("a"))
                .map(Sample::toString)
                .take(2)
                .collectList()
                .toFuture();
        try (OutputStream out = new FileOutputStream(fifo.toFile())) {
            send(out, "t,a\n0,1\n0.5,\"broken\n1,2\n");
            assertThat(first.get()).containsExactly("t=0 [1.0]", "t=1 [2.0]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0 1 1e9 2 3, wild",
        "0 1e9 1 2 3, wild",
        "0 1 2 3 1e9, wild",
        "0 1 30 2 3, wild",
        "0 1 1e9 2e9 2 3, wild",
        "0 1 -1e9 2 3, late",
        "0 1 2 1.5 3, late",
        "0 1 1 2 3, repeated",
        "x 0 1 2 3, malformed"
    })
    void aBadTimeCostsOnlyItsOwnRecord(String times, String kind) {
        assertThat(passed(times)).containsExactly(0.0, 1.0, 2.0, 3.0);
        assertThat(io.diagnostics.faults()).containsOnlyKeys(kind);
    }

    @Test
    void aConfirmedGapLosesNothing() {
        assertThat(passed("0 1 1e6 1000001 1000100")).containsExactly(0.0, 1.0, 1e6, 1000001.0, 1000100.0);
        assertThat(passed("0 60 120 180")).containsExactly(0.0, 60.0, 120.0, 180.0);
        assertThat(io.warnings).isEmpty();
    }

    @Test
    void aReplayOfRecentRecordsIsNotTakenForANewClock() {
        assertThat(passed("0 1 2 3 4 5 6 7 8 9 10 0 1 2 3 4 5 6 7 8 9 10 11"))
                .hasSize(12)
                .endsWith(11.0);
    }

    @Test
    void aClockThatIsSetBackIsFollowed() {
        assertThat(passed("1000 1001 0 1 2 3 4 5 6 7 8 9")).containsExactly(1000.0, 1001.0, 1002.0, 1003.0, 1004.0);
        assertThat(io.diagnostics.faults()).containsExactly(entry("clock", 1L), entry("late", 7L));
    }

    @Test
    void aWildFirstTimeDoesNotDiscardAllThatFollows() {
        assertThat(passed("1e9 0 1 2 3 4 5 6 7 8")).containsExactly(1e9, 1e9 + 1, 1e9 + 2);
    }

    @Test
    void aGarbledRowKeepsItsPlaceInTime() {
        assertThat(pipe("a\n1\n2x\nlow battery\n3\n", io.columns("a").withRate(1)))
                .containsExactly("t=0 [1.0]", "t=2 [3.0]");
    }
}
