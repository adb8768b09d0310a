package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Options that keep their warnings, and samples as text such as {@code t=0.5 [1.0]}. */
final class IoFixture {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), warnings::add);

    InputOptions columns(String... columns) {
        return InputOptions.of(Stream.of(columns).map(Channel::named).toList()).withDiagnostics(diagnostics);
    }

    static List<String> read(Path file, String text, InputOptions options) throws IOException {
        return texts(Inputs.file(Files.writeString(file, text), options));
    }

    static List<String> pipe(String text, InputOptions options) {
        return texts(Inputs.stream(new ByteArrayInputStream(text.getBytes(UTF_8)), options));
    }

    static List<String> texts(Flux<Sample> samples) {
        return samples.map(Sample::toString).collectList().block(PATIENCE);
    }
}
