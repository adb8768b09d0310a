package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;

class TextOutputTest {
    private static final List<String> NAMES = List.of("p");
    private static final OutputOptions OPTIONS = OutputOptions.of(NAMES, 0.1);

    @TempDir
    Path folder;

    private static Reading row(int n) {
        return Reading.of(Time.of(n * 0.1), NAMES, n);
    }

    @Test
    void rowsReachAStreamAtOnceWithoutNoiseInTheirTimes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ReadingSink sink = Outputs.csv(new BufferedOutputStream(bytes), OPTIONS);
        IntStream.of(-13, -10, -3, 0, 3, 10).forEach(n -> sink.write(row(n)));
        sink.write(Reading.of(new Time(1, Math.nextDown(1.0)), NAMES, 1 / 3.0));
        assertThat(bytes.toString(UTF_8))
                .isEqualTo(
                        "t,p\n-1.3,-13.0\n-1.0,-10.0\n-0.3,-3.0\n0.0,0.0\n0.3,3.0\n1.0,10.0\n2.0,0.3333333333333333\n");
    }

    @Test
    void namesStayTextInASpreadsheetAndValidInJson() {
        List<String> names = List.of("=1+1", "a,\"b\"", "-x", "y;@z");
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Outputs.csv(csv, OutputOptions.of(names, 1)).close();
        assertThat(csv.toString(UTF_8)).isEqualTo("t,'=1+1,\"a,\"\"b\"\"\",'-x,y;'@z\n");
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Outputs.jsonLines(json, OutputOptions.of(names, 1)).write(Reading.of(Time.ZERO, names, 1, 2, 3, Double.NaN));
        assertThat(json.toString(UTF_8))
                .isEqualTo("{\"t\":0.0,\"=1+1\":1.0,\"a,\\\"b\\\"\":2.0,\"-x\":3.0,\"y;@z\":null}\n");
    }

    @Test
    @Timeout(60)
    void aRowShowsUpInAFileThoughNoMoreFollow() throws Exception {
        Path file = folder.resolve("out.csv");
        try (ReadingSink sink = Outputs.file(file, OPTIONS)) {
            sink.write(row(1));
            while (Files.size(file) <= 4) {
                TimeUnit.MILLISECONDS.sleep(10);
            }
            assertThat(Files.readString(file)).isEqualTo("t,p\n0.1,1.0\n");
        }
    }

    private String write(Path file, OutputOptions options, int from, int to) {
        try (ReadingSink sink = Outputs.file(file, options.withDiagnostics(new IoFixture().diagnostics))) {
            IntStream.range(from, to).forEach(n -> sink.write(row(n)));
            return sink.mark();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.jsonl", "out.wav"})
    void aResumedFileEqualsTheUnbrokenOne(String name) throws IOException {
        Path whole = folder.resolve("whole-" + name);
        write(whole, OPTIONS, 0, 3000);
        Path file = folder.resolve(name);
        String empty = write(file, OPTIONS, 0, 0);
        String mark = write(file, OPTIONS.resumingAt(empty), 0, 2000);
        write(file, OPTIONS.resumingAt(mark), 2000, 2500);
        Files.writeString(file, "250.", StandardOpenOption.APPEND);
        write(file, OPTIONS.resumingAt(mark), 2000, 3000);
        assertThat(file).hasSameBinaryContentAs(whole);
    }

    @ParameterizedTest
    @CsvSource({"out.csv, 0, 50, shorter", "out.csv, 1, 200, not the file", "out.wav, 1, 200, not the file"})
    void anotherFileIsRefusedAndLeftUntouched(String name, int from, int to, String reason) throws IOException {
        Path file = folder.resolve(name);
        String mark = write(file, OPTIONS, 0, 100);
        write(file, OPTIONS, from, to);
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> Outputs.file(file, OPTIONS.resumingAt(mark)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void anInterruptDoesNotLoseRows() throws IOException {
        Path file = folder.resolve("out.csv");
        Thread.currentThread().interrupt();
        try {
            write(file, OPTIONS, 1, 2);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Files.readString(file)).isEqualTo("t,p\n0.1,1.0\n");
    }

    @Test
    void aClosedPipeIsReportedEvenThroughAPrintStream() throws IOException {
        PipedInputStream reader = new PipedInputStream();
        ReadingSink sink = Outputs.csv(new PrintStream(new PipedOutputStream(reader), false, UTF_8), OPTIONS);
        reader.close();
        assertThatThrownBy(() -> sink.write(row(1)))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void aFullDiskIsReportedWithItsCause() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> Outputs.csv(full, OPTIONS))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("No space");
    }
}
