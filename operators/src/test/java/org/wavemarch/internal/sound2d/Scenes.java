package org.wavemarch.internal.sound2d;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Scenarios at a speed and a density of 1, in JSON with single quotes, where g is the pulse. */
final class Scenes {
    private Scenes() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    static Scenario of(String keys, Object... values) {
        String json = "{'medium': {'type': 'acoustic', 'speed': 1, 'density': 1}, 'let': {'g': '" + Exact.PULSE + "'}, "
                + keys.formatted(values) + "}";
        return Scenario.load(
                new ByteArrayInputStream(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    static List<Reading> run(Model model, Flux<Sample> input) {
        return Objects.requireNonNull(
                input.transform(model.readings()).collectList().block());
    }

    static List<Reading> run(Scenario scenario) {
        return run(scenario.assemble(), Flux.empty());
    }

    /** The relative error of a probe, in the mean square over time. */
    static double error(List<Reading> readings, int probe, DoubleUnaryOperator exact) {
        double misfit = 0;
        double size = 0;
        for (Reading reading : readings) {
            double expected = exact.applyAsDouble(reading.time().seconds());
            misfit += Math.pow(reading.value(probe) - expected, 2);
            size += expected * expected;
        }
        return Math.sqrt(misfit / size);
    }
}
