package org.wavemarch.monitor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Turns a {@link Watch} into an operator. */
final class Operators {
    private static final long TICK_MILLIS = 100;

    private Operators() {}

    /**
     * One of a watch's results.
     *
     * @param starter makes a watch that gives the wanted result to the receiver
     * @param listening whether the readings stand in for the input, so that their absence is silence
     */
    static Flux<Reading> over(Flux<Reading> readings, Function<Consumer<Reading>, Watch> starter, boolean listening) {
        return Flux.defer(() -> {
            List<Reading> made = new ArrayList<>();
            Watch watch = starter.apply(made::add);
            long[] idleTicks = {0};
            Flux<Runnable> work = readings.map(reading -> () -> {
                idleTicks[0] = 0;
                if (listening) {
                    watch.hear(Sample.of(reading.time()));
                }
                watch.accept(reading);
            });
            Runnable tick = () -> watch.idle((double) (idleTicks[0]++ * TICK_MILLIS) / 1000);
            return (listening ? withTicks(work, tick) : work)
                    .concatWithValues(watch::finish)
                    .<List<Reading>>handle((task, sink) -> {
                        task.run();
                        if (!made.isEmpty()) {
                            sink.next(List.copyOf(made));
                            made.clear();
                        }
                    })
                    .concatMapDelayError(Flux::fromIterable, false, 1);
        });
    }

    /** Ticks that find no demand are dropped, so a slow subscriber is not taken for a silent source. */
    private static Flux<Runnable> withTicks(Flux<Runnable> work, Runnable tick) {
        Runnable end = () -> {};
        Flux<Runnable> ticks = Flux.interval(Duration.ofMillis(TICK_MILLIS))
                .onBackpressureDrop()
                .map(unused -> tick);
        return Flux.merge(1, work.concatWithValues(end), ticks).takeWhile(task -> !task.equals(end));
    }
}
