package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class ResponsesTest {
    private static final String BOX =
            "'mesh': {'shape': 'box', 'size': [2, 1.4, 1], 'maxEdge': 0.75}, 'time': {'step': 0.8}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'boundary': [{'on': 'xmax', 'acceleration': {'channel': 'a'}}], 'channels': {'b': {'highpass': 0.01, 'scale': 50}},"
                        + "'sources': [{'point': [90, 0, 0], 'signal': {'channel': 'b'}}], 'probes': {'p': [0, 1, 1], 'far': [0, 300, 0]}",
                "'domain': 'interior', 'probes': {'p': [0.3, 0.2, 0.1]}, 'boundary': [{'on': 'xmax', 'impedance': 3},"
                        + "{'on': 'xmin', 'velocity': [{'channel': 'a'}, {'channel': 'b', 'shape': 'y'}]}]"
            })
    void aCompiledModelGivesTheMarchsNumbersOnNoiseWithAnOffset(String scene, @TempDir Path folder) {
        Model march = Runs.model(BOX, UNIT_MEDIUM, scene);
        Responses.of(march).write(folder.resolve("model"));
        Model compiled = Responses.read(folder.resolve("model")).model();
        Flux<Sample> noise = Flux.defer(() -> {
            Random random = new Random(5);
            return Flux.range(0, 20_000)
                    .map(i -> Sample.of(0.8 * i, 1 + random.nextGaussian(), 1 + random.nextGaussian()));
        });
        List<Reading> expected = noise.transform(march.readings()).collectList().block();
        List<Reading> found = noise.transform(compiled.boundaryData())
                .transform(compiled.history())
                .transform(compiled.solve())
                .transform(compiled.probes())
                .collectList()
                .block();
        assertThat(compiled.engine()).isEqualTo("response");
        assertThat(found).hasSameSizeAs(expected);
        for (String probe : march.probeNames()) {
            assertThat(Runs.error(
                            found,
                            probe,
                            t -> expected.get((int) Math.round(t / 0.8) - 1).value(probe)))
                    .isLessThan(1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'velocity': {'channel': 'a'}; does not die out",
                "'acceleration': {'channel': 'a'}, 'impedance': 2; does not die out",
                "'velocity': [{'channel': 'a'}, 'sin(t)'], 'impedance': 2; not channels"
            })
    void whatCannotBeCompiledIsRefused(String condition, String reason) {
        Model march = Runs.model(
                BOX,
                UNIT_MEDIUM,
                "'domain': 'interior', 'probes': {'p': [0.3, 0.2, 0.1]}",
                "'boundary': [{'on': 'xmin', " + condition + "}]");
        assertThatThrownBy(() -> Responses.of(march))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }
}
