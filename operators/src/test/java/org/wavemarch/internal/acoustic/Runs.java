package org.wavemarch.internal.acoustic;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Runs scenarios that are written with single quotes, and measures their results. */
public final class Runs {
    /** A medium in which distances are times. */
    public static final String UNIT_MEDIUM = "'medium': {'speed': 1, 'density': 1}";

    private Runs() {}

    public static Scenario scenario(String... members) {
        byte[] json = ("{" + String.join(",", members) + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return Scenario.load(new ByteArrayInputStream(json), Path.of(""));
    }

    public static Model model(String... members) {
        return scenario(members).assemble().withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warning -> {}));
    }

    public static List<Reading> run(String... members) {
        return Flux.<Sample>empty()
                .transform(model(members).readings())
                .collectList()
                .block();
    }

    /** The relative error of an output, in the root mean square. */
    public static double error(List<Reading> readings, String output, DoubleUnaryOperator exact) {
        double misfit = 0;
        double size = 0;
        for (Reading reading : readings) {
            double expected = exact.applyAsDouble(reading.time().seconds());
            misfit += Math.pow(reading.value(output) - expected, 2);
            size += expected * expected;
        }
        return Math.sqrt(misfit / size);
    }

    /** The integral of f(u) exp(-rate (t - u)) from 0 to t, by the midpoint rule. */
    public static double relaxed(DoubleUnaryOperator f, double rate, double t) {
        int parts = 4000;
        double sum = 0;
        for (int i = 0; i < parts && t > 0; i++) {
            double u = (i + 0.5) * t / parts;
            sum += f.applyAsDouble(u) * Math.exp(-rate * (t - u)) * t / parts;
        }
        return sum;
    }

    /** Noise around 1, a sample a step, and then silence. */
    public static Flux<Sample> noiseThenSilence(Model model, int noisySteps, int silentSteps) {
        return Flux.defer(() -> {
            Random random = new Random(7);
            return Flux.range(0, noisySteps + silentSteps)
                    .map(i -> Sample.of(i * model.step(), i < noisySteps ? 1 + random.nextGaussian() : 0));
        });
    }

    /** The largest output in the last tenth of the silence after noise, over the largest of all. */
    public static double remainder(Model model, int noisySteps, int silentSteps) {
        double[] peaks = new double[2];
        double lastTenth = (noisySteps + 0.9 * silentSteps) * model.step();
        noiseThenSilence(model, noisySteps, silentSteps)
                .transform(model.readings())
                .doOnNext(reading -> {
                    int part = reading.time().seconds() < lastTenth ? 0 : 1;
                    for (double value : reading.values()) {
                        peaks[part] = Math.max(peaks[part], Math.abs(value));
                    }
                })
                .blockLast();
        return peaks[1] / peaks[0];
    }
}
