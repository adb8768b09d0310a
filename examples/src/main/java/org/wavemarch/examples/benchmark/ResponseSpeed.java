package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.response.ResponseEngine;
import org.wavemarch.internal.response.ResponseSet;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/** The response engine through the public operators: 2 channels to 8 probes, 4,096 taps, 48 kHz. */
public final class ResponseSpeed {
    private static final int RATE = 48_000;
    private static final int SECONDS = 60;
    private static final int ROUNDS = 7;
    private static final double[] NOISE = new Random(2).doubles(1 << 12, -1, 1).toArray();

    private ResponseSpeed() {}

    /** Prints the figures. */
    public static void main(String[] arguments) {
        Model model = model();
        double step = stepSeconds();
        print("%.0f ns a step: %.1f times real time", 1e9 * step, 1 / (step * RATE));
        latency("on the caller's thread", model.withScheduler(Schedulers.immediate()));
        latency("with the hand-over to a worker", model);
        print("The resampler looks ahead %.0f us besides", 1e6 * Model.lookAheadSteps() / RATE);
    }

    /** The time for each step of the whole pipeline, from making the sample to the reading. */
    public static double stepSeconds() {
        Model model = model();
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            Flux.range(0, SECONDS * RATE)
                    .map(ResponseSpeed::sample)
                    .transform(model.readings())
                    .blockLast();
            seconds[round] = (System.nanoTime() - start) / 1e9;
        }
        return median(seconds) / (SECONDS * RATE);
    }

    private static Sample sample(int index) {
        return Sample.of((double) index / RATE, NOISE[index % NOISE.length], NOISE[(index + 999) % NOISE.length]);
    }

    private static Model model() {
        return new EngineModel(new ResponseEngine(responses()))
                .withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warning -> {}));
    }

    /** Random responses that decay, as those of a body do. */
    public static ResponseSet responses() {
        Random random = new Random(1);
        float[][][] taps = new float[8][2][4096];
        for (float[][] output : taps) {
            for (float[] response : output) {
                for (int lag = 0; lag < response.length; lag++) {
                    response[lag] = (float) (random.nextGaussian() * Math.exp(-lag / 500.0));
                }
            }
        }
        List<String> probes =
                IntStream.range(0, taps.length).mapToObj(i -> "p" + i).toList();
        List<Channel> channels = List.of(Channel.named("a"), Channel.named("b"));
        return new ResponseSet(1.0 / RATE, Double.POSITIVE_INFINITY, RATE / 4.0, 0, "", channels, probes, taps);
    }

    /** Sends one sample at a time, at the sensor's pace, and waits for the reading that it releases. */
    private static void latency(String route, Model model) {
        Sinks.Many<Sample> sensor = Sinks.many().unicast().onBackpressureBuffer();
        AtomicLong arrival = new AtomicLong();
        var run = sensor.asFlux().transform(model.readings()).subscribe(reading -> arrival.set(System.nanoTime()));
        int warmUp = 2 * RATE;
        long[] nanos = new long[3 * RATE];
        for (int i = 0; i < warmUp + nanos.length; i++) {
            long sent = System.nanoTime();
            sensor.emitNext(sample(i), Sinks.EmitFailureHandler.FAIL_FAST);
            while (System.nanoTime() - sent < 1_000_000_000 / RATE
                    || (i > Model.lookAheadSteps() && arrival.get() < sent)) {
                Thread.onSpinWait();
            }
            nanos[Math.max(0, i - warmUp)] = arrival.get() - sent;
        }
        run.dispose();
        Arrays.sort(nanos);
        print(
                "Sample to reading, %s: median %.1f us, 99th percentile %.1f us",
                route, nanos[nanos.length / 2] / 1e3, nanos[nanos.length / 100 * 99] / 1e3);
    }
}
