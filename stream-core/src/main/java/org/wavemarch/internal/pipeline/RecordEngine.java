package org.wavemarch.internal.pipeline;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * An engine that gives its readings when it likes: after the whole record, or at the ends of uneven steps. Its runs only
 * load the steps.
 */
public interface RecordEngine extends Engine {
    /** The readings of the loaded steps. Stopping and checkpoints are the engine's to do. */
    Flux<Reading> readings(Flux<Step> loaded, Settings settings);

    /** The seconds into a run at which its readings fall, unless they are a step apart. No run may go beyond them. */
    default List<Double> stepTimes() {
        return List.of();
    }

    /**
     * Waits for a record, and then solves it on a worker. A stop before it is whole gives no reading.
     *
     * @param solver is told whether the run has been stopped or cancelled since
     */
    static <T> Flux<Reading> afterRecord(
            Settings settings, Mono<T> record, BiFunction<T, BooleanSupplier, Flux<Reading>> solver) {
        return Flux.defer(() -> {
            AtomicBoolean halted = new AtomicBoolean();
            Sinks.Empty<Void> stopped = Sinks.empty();
            Runnable stop = () -> {
                halted.set(true);
                stopped.tryEmitEmpty();
            };
            return Flux.using(
                    () -> settings.onStop(stop),
                    listener -> record.takeUntilOther(stopped.asMono())
                            .flatMapMany(whole -> Flux.defer(() -> solver.apply(whole, halted::get))
                                    .subscribeOn(settings.scheduler()))
                            .doOnCancel(() -> halted.set(true)),
                    Disposable::dispose);
        });
    }
}
