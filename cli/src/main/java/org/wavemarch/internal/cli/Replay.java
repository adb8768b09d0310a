package org.wavemarch.internal.cli;

import java.time.Duration;
import java.util.stream.IntStream;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Makes a recording stand in for a live sensor. */
final class Replay {
    /** A timer for each sample would not keep up with a fast sensor. */
    private static final long SHORTEST_WAIT_NANOS = 2_000_000;

    private Replay() {}

    /** The recording over and over. Each round follows the last by the mean time between samples. */
    static Flux<Sample> endless(Flux<Sample> recording) {
        return Flux.defer(() -> {
            Rounds rounds = new Rounds();
            return recording
                    .map(rounds::shifted)
                    .doOnComplete(rounds::finishOne)
                    .repeat();
        });
    }

    /** Each sample held back until its time by the clock, less a lead. */
    static Flux<Sample> paced(Flux<Sample> samples, Duration lead) {
        return samples.switchOnFirst((first, all) -> {
            Sample origin = first.get();
            long start = System.nanoTime() - lead.toNanos();
            return origin == null
                    ? all
                    : all.delayUntil(sample -> {
                        long wait = start + Math.round(sample.time().minus(origin.time()) * 1e9) - System.nanoTime();
                        return wait > SHORTEST_WAIT_NANOS ? Mono.delay(Duration.ofNanos(wait)) : Mono.empty();
                    });
        });
    }

    private static final class Rounds {
        private Time first = Time.ZERO;
        private Time last = Time.ZERO;
        private long samples;
        private long finished;
        private double offset;

        Sample shifted(Sample sample) {
            first = samples++ == 0 ? sample.time() : first;
            last = sample.time();
            return Sample.of(
                    last.plus(offset),
                    IntStream.range(0, sample.size()).mapToDouble(sample::value).toArray());
        }

        void finishOne() {
            if (samples < 2) {
                throw new InvalidInputException("--replay needs at least two samples. Give a longer --input.");
            }
            offset = (double) ++finished * last.minus(first) * (double) samples / (double) (samples - 1);
            samples = 0;
        }
    }
}
