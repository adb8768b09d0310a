package org.wavemarch.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Turns Ctrl-C or SIGTERM into a signal, and holds the JVM's exit until the run has closed its outputs. */
final class StopSignal implements AutoCloseable {
    /** An output that nobody reads must not keep the process alive. */
    private static final long PATIENCE_SECONDS = 5;

    private final Sinks.Empty<Void> signal = Sinks.empty();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "wavemarch-stop"));
    }

    /** Completes when the process is told to stop. */
    Mono<Void> requested() {
        return signal.asMono();
    }

    boolean isRequested() {
        return requested;
    }

    private void stop() {
        requested = true;
        signal.tryEmitEmpty();
        try {
            finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finished.countDown();
    }
}
