package org.wavemarch.stream;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import reactor.core.publisher.Flux;
import reactor.test.subscriber.TestSubscriber;

/** Makes exact inputs, and runs models on them. Positions are in steps, and frequencies in cycles a step. */
final class Runner {
    static final double STEP = 1e-3;

    /** Only a test that fails waits so long. */
    static final Duration PATIENCE = Duration.ofSeconds(20);

    private Runner() {}

    static DoubleUnaryOperator tone(double cycles) {
        return position -> Math.sin(2 * Math.PI * cycles * position);
    }

    static DoubleUnaryOperator pulse(double centre, double width) {
        return position -> Math.exp(-Math.pow((position - centre) / width, 2));
    }

    /** Positions from 0 to at most {@code last}. */
    static double[] evenly(double spacing, double last) {
        return jittered(spacing, last, 0);
    }

    /** The same, with each but the first moved by up to a share of the spacing. */
    static double[] jittered(double spacing, double last, double share) {
        Random random = new Random(1);
        return IntStream.rangeClosed(0, (int) (last / spacing + 1e-9))
                .mapToDouble(i -> i == 0 ? 0 : spacing * (i + share * (2 * random.nextDouble() - 1)))
                .toArray();
    }

    static Flux<Sample> samples(double[] positions, DoubleUnaryOperator signal) {
        return Flux.range(0, positions.length)
                .map(i -> Sample.of(positions[i] * STEP, signal.applyAsDouble(positions[i])));
    }

    static List<Reading> run(Model model, Flux<Sample> input) {
        return input.transform(model.readings()).collectList().block(PATIENCE);
    }

    static Flux<Reading> staged(Model model, Flux<Sample> input) {
        return input.transform(model.boundaryData())
                .transform(model.history())
                .transform(model.solve())
                .transform(model.probes());
    }

    /** Readings in a form that is equal only if every bit is. */
    static List<String> exactly(List<Reading> readings) {
        return readings.stream()
                .map(reading ->
                        reading.time().whole() + "+" + reading.time().fraction() + Arrays.toString(reading.values()))
                .toList();
    }

    static Throwable failureOf(Flux<?> flux) {
        TestSubscriber<Object> subscriber = TestSubscriber.create();
        flux.subscribe(subscriber);
        subscriber.block(PATIENCE);
        return subscriber.expectTerminalError();
    }

    static Diagnostics unheard() {
        return Diagnostics.of(new SimpleMeterRegistry(), warning -> {});
    }
}
