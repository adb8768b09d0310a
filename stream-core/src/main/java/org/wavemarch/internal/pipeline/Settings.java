package org.wavemarch.internal.pipeline;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Diagnostics;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** How a model's runs behave. A model changes only a fresh copy, before anyone else can see it. */
public final class Settings {
    public double end = Double.POSITIVE_INFINITY;
    double maxLag = Double.POSITIVE_INFINITY;
    double maxGap = Double.POSITIVE_INFINITY;
    public Diagnostics diagnostics = Diagnostics.standard();
    public Duration checkpointInterval = Duration.ZERO;

    @Nullable
    Scheduler scheduler;

    @Nullable
    Publisher<?> stop;

    public @Nullable Consumer<Checkpoint> checkpointReceiver;

    public @Nullable Checkpoint resume;

    public Scheduler scheduler() {
        return scheduler == null ? Schedulers.boundedElastic() : scheduler;
    }

    /** Listens for the signal to stop. */
    public Disposable onStop(Runnable action) {
        return stop == null
                ? Disposables.disposed()
                : Flux.from(stop).next().subscribe(null, failure -> action.run(), action);
    }

    Settings copy() {
        Settings copy = new Settings();
        copy.end = end;
        copy.maxLag = maxLag;
        copy.maxGap = maxGap;
        copy.diagnostics = diagnostics;
        copy.checkpointInterval = checkpointInterval;
        copy.scheduler = scheduler;
        copy.stop = stop;
        copy.checkpointReceiver = checkpointReceiver;
        copy.resume = resume;
        return copy;
    }
}
