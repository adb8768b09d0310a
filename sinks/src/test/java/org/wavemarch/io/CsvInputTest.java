package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.wavemarch.io.IoFixture.pipe;
import static org.wavemarch.io.IoFixture.read;
import static org.wavemarch.io.IoFixture.texts;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;

class CsvInputTest {
    private static final List<String> CLEAN = List.of("t=0 [1.5]", "t=0.001 [-1234.5]", "t=0.002 [1.0E-5]");

    private final IoFixture io = new IoFixture();

    @TempDir
    Path folder;

    private List<String> csv(String text, InputOptions options) throws IOException {
        return read(folder.resolve("log.CSV"), text, options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,a\n0,1.5\n0.001,-1234.5\n0.002,1e-5",
                "\ufeffTIME , A \r\n0, 1.5\r\n\r\n0.001, -1234.5\r\n,\r\n0.002, 1e-5\r\n,\r\n",
                "a\tt\r1.5\t0\r-1234.5\t.001\r+1.0E-05\t2e-3\r",
                "sep=;\nTime (ms);A (m/s², raw)\n0;1,5\n1;\u22121.234,5\n2;1,0e-5\n",
                "Shaker test\n2024-03-01\nRate,1000\nColumns,t,a\n\n\"t\",\"a\",\n\"0\",\"1.5\",\n0.001,\"-1,234.5\",\n0.002,1e-5,\n",
                "t,a\n[us],m/s²\n0,1.5\n1000,-1234.5\n2000,1e-5\n",
                "# time_ms a\n  0   1.5\n# knock\n  1 -1234.5\n  2   1e-5\n",
                "t/ms|T|a|note\n0|21|1.5|ok\n1|21|-1234.5|a 5\" pipe\nt/ms|T|a|note\n2|21|1e-5|\"x|y\"\n",
                "t,\"a\n(g)\"\n0,\"1,5\"\n\"0,001\",\"-1 234,5\"\n\"0,002\",1e-5\n",
                "timestamp,a\n1970-01-01T00:00:00Z,1.5\n1970-01-01 05:30:00.001+0530,-1234.5\n1970/01/01 00:00:00.002,1e-5\n",
                "time;a\n00:00:00,000;1,5\n00:00:00,001;-1234,5\n00:00:00,002;1e-5\n"
            })
    void everyDialectGivesTheCleanNumbersFromAFileOrAPipe(String text) throws IOException {
        assertThat(csv(text, io.columns("a"))).isEqualTo(CLEAN);
        assertThat(pipe(text, io.columns("a"))).isEqualTo(CLEAN);
        assertThat(io.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void namesSurviveEveryEncoding(String charset) throws IOException {
        String text = "Time (µs)\tHöhe – A (m/s²)\r\n0\t1.5\r\n1000\t-1234.5\r\n2000\t1e-5\r\n";
        Path file = Files.write(folder.resolve("log.txt"), text.getBytes(Charset.forName(charset)));
        assertThat(texts(Inputs.file(file, io.columns("Höhe – A (m/s²)")))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1709294400.000020833",
                "1709294400000.020833",
                "1709294400000020833",
                "2024-03-01T13:00:00.000020833+01:00"
            })
    void epochTimesKeepTheirNanoseconds(String time) throws IOException {
        assertThat(csv("t,a\n" + time + ",1\n", io.columns("a"))).containsExactly("t=1709294400.000020833 [1.0]");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("t,a\n0,1\n1,x\n", "Line 3", "\"x\" under \"a\""),
                arguments("t,a\n0,1\n1,5f\n", "Line 3", "not a finite number"),
                arguments("t,a\n0,1\n1,1e999\n", "Line 3", "not a finite number"),
                arguments("t,a\n0,1\n#REF!,2\n", "Line 3", "is not a time"),
                arguments("t,a\nabout 0,1\n1,2\n", "Line 2", "not a row of numbers"),
                arguments("t,a\n0,1\n,2\n", "Line 3", "time is missing"),
                arguments("t,a,b\n0,1,2\n1,2", "Line 3", "cut off"),
                arguments("t,a\n0,1,5\n", "Line 2", "decimal commas"),
                arguments("t,a\n0,1\n1,\"2\n2,3\n", "Line 3", "quotes"),
                arguments("t,a\n0,1\n\n2,1\n1.5,1\n", "Line 5", "backwards"),
                arguments("t,a\n0,1\n0.1,1\n1e9,1\n0.2,1\n", "Line 4", "jumps ahead"),
                arguments("t,a\n01/02/2024 10:00:00,1\n", "Line 2", "ISO 8601"),
                arguments("t\ta\n0\t1,234\n1\t2,345\n", "Line 2", "--decimal"),
                arguments("t;a\n0;1,5\n1;1.234\n", "Line 3", "--decimal"),
                arguments("Time (ticks),a\n0,1\n", "\"ticks\"", "--time-unit"),
                arguments("t,time,a\n0,0,1\n", "Line 1", "--time-column"),
                arguments("n,a\n0,1\n", "Line 1", "--rate"),
                arguments("t~a\n0~1\n", "Line 1", "--delimiter"),
                arguments("0,1\n1,2\n", "Line 1", "\"t,a\""),
                arguments("t,A (g),A (mg)\n0,1,2\n", "Line 1", "may mean any of"),
                arguments(
                        "My log\nt,gyro,acc\n0,1,2\n", "Line 2", "[\"t\", \"gyro\", \"acc\"]; the nearest is \"acc\""),
                arguments("t,a\n", "log.CSV", "no samples"),
                arguments("", "log.CSV", "no samples"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsPlaceAndCauseWhenReadOrVerified(String text, String place, String cause) {
        assertThatThrownBy(() -> csv(text, io.columns("a")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, cause);
        assertThatThrownBy(() -> Inputs.verify(folder.resolve("log.CSV"), io.columns("a")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void optionsSettleWhatAFileLeavesOpen() throws IOException {
        InputOptions a = io.columns("a");
        assertThat(csv("t\ta\n0\t1,234\n", a.withDecimal(','))).containsExactly("t=0 [1.234]");
        assertThat(csv("t\ta\n0\t1,234\n", a.withDecimal('.'))).containsExactly("t=0 [1234.0]");
        assertThat(csv("t~a\n2~1\n", a.withDelimiter('~'))).containsExactly("t=2 [1.0]");
        assertThat(csv("Zeit,a\n2,1\n", a.withTimeColumn("zeit").withTimeUnit("min")))
                .containsExactly("t=120 [1.0]");
        assertThat(csv("t,a\n7,1\n7,2\n", a.withTimeColumn("none").withRate(4)))
                .containsExactly("t=0 [1.0]", "t=0.25 [2.0]");
    }

    @Test
    void laterRowsSettleTheDecimalMark() throws IOException {
        assertThat(csv("t\ta\n0\t1,234\n0,5\t2\n", io.columns("a"))).containsExactly("t=0 [1.234]", "t=0.5 [2.0]");
    }

    @Test
    void plainMarksMayBeMixedExceptInASingleColumn() throws IOException {
        assertThat(csv("t;a\n0.25;1,5\n", io.columns("a"))).containsExactly("t=0.25 [1.5]");
        assertThatThrownBy(() -> csv("a\n0.5\n1,5\n", io.columns("a").withRate(1)))
                .hasMessageContainingAll("Line 3", "one decimal mark");
    }

    @Test
    void aSingleColumnTakesItsTimesFromTheRate() throws IOException {
        assertThat(csv("a\nNaN\n0,5\n\"\"\n\n2\n", io.columns("a").withRate(2)))
                .containsExactly("t=0 [NaN]", "t=0.5 [0.5]", "t=1 [NaN]", "t=1.5 [2.0]");
        assertThat(io.warnings).singleElement().asString().contains("Line 5", "empty row");
    }

    @Test
    void columnsMatchExactlyFirstAndNeverAcrossUnits() throws IOException {
        assertThat(csv("t,A,a,b (g)\n0,1,2,\n", io.columns("b", "a", "A"))).containsExactly("t=0 [NaN, 2.0, 1.0]");
        assertThatThrownBy(() -> csv("t,a (mg)\n0,1\n", io.columns("a (g)")))
                .hasMessageContaining("nearest is \"a (mg)\"");
        assertThatThrownBy(() -> csv("t,a\n0,1\n", io.columns("a", "A"))).hasMessageContaining("no column \"A\"");
    }

    @Test
    void aQuotedNoteMayHoldALineBreak() throws IOException {
        assertThat(csv("t,a,note\n0,1,\"two\nlines\"\n1,2,\n", io.columns("a")))
                .containsExactly("t=0 [1.0]", "t=1 [2.0]");
    }

    @Test
    void ofRowsWithTheSameTimeTheFirstCounts() throws IOException {
        assertThat(csv("t,a\n0,1\n0,2\n1,3\n", io.columns("a"))).containsExactly("t=0 [1.0]", "t=1 [3.0]");
        assertThat(io.diagnostics.faults()).containsExactly(entry("repeated", 1L));
    }

    @Test
    void anEndlessLineIsRefusedInAFileAndSkippedOnAPipe() {
        String text = "t,a\n0,1\n" + "9".repeat(4_100_000) + "\n1,2\n";
        assertThatThrownBy(() -> csv(text, io.columns("a"))).hasMessageContainingAll("Line 3", "limit");
        assertThat(pipe(text, io.columns("a"))).containsExactly("t=0 [1.0]", "t=1 [2.0]");
    }
}
