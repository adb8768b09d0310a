package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

class RoundTripTest {
    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.JSONL"})
    void whatIsWrittenReadsBack(String name, @TempDir Path folder) {
        Path file = folder.resolve(name);
        List<String> names = List.of("front", "side");
        Time start = new Time(1_700_000_000L, 0);
        double step = 1 / 48000.0;
        try (ReadingSink sink = Outputs.file(file, OutputOptions.of(names, step))) {
            for (int n = 1; n <= 5000; n++) {
                sink.write(Reading.of(start.plus(n * step), names, Math.sin(n), 1e-20 / n));
            }
        }
        InputOptions options = InputOptions.of(List.of(Channel.named("side"), Channel.named("front")));
        List<Sample> samples = Inputs.file(file, options).collectList().block(Duration.ofSeconds(20));
        assertThat(samples).hasSize(5000);
        for (int n = 1; n <= 5000; n++) {
            Sample sample = samples.get(n - 1);
            assertThat(Math.abs(sample.time().minus(start) / step - n)).isLessThan(1e-5);
            assertThat(sample.value(0)).isEqualTo(1e-20 / n);
            assertThat(sample.value(1)).isEqualTo(Math.sin(n));
        }
    }
}
