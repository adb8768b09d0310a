package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;

class LongInputTest {
    private static final int ROWS = 10_000_000;

    @Test
    @Tag("slow")
    void tenMillionRowsStreamThroughASmallHeap(@TempDir Path folder) throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx24m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        folder.resolve("long.csv").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).endsWith("sum " + (ROWS - 1L) * ROWS / 2);
        assertThat(child.waitFor()).isZero();
    }

    /** Writes the file and adds it up again. */
    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            Path file = Path.of(arguments[0]);
            List<String> names = List.of("a");
            try (ReadingSink sink = Outputs.file(file, OutputOptions.of(names, 1e-4))) {
                IntStream.range(0, ROWS).forEach(n -> sink.write(Reading.of(Time.of(n * 1e-4), names, n)));
            }
            System.out.print("sum "
                    + Inputs.file(file, new IoFixture().columns("a"))
                            .reduce(0L, (sum, sample) -> sum + (long) sample.value(0))
                            .block());
        }
    }
}
