package org.wavemarch.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/**
 * Drives a blocking reader on a daemon thread, one sample ahead of demand. A Reactor scheduler will not do: it cancels
 * by interrupting, which does not end a read from a pipe but does break any file channel that is in use downstream.
 */
public final class SamplePump {
    /** Makes a reader, and may block to read a header. */
    public interface Format {
        /** A reader of these bytes. */
        SampleReader read(InputStream bytes) throws IOException;
    }

    private final FluxSink<Sample> sink;
    private final AtomicReference<@Nullable InputStream> open = new AtomicReference<>();

    private SamplePump(FluxSink<Sample> sink) {
        this.sink = sink;
    }

    /** Opens, reads and closes an input for each subscriber. */
    public static Flux<Sample> flux(String source, Supplier<InputStream> opener, Format format) {
        return Flux.create(
                sink -> {
                    SamplePump pump = new SamplePump(sink);
                    Thread reader = daemon("wavemarch-input", () -> pump.run(source, opener, format));
                    sink.onRequest(count -> LockSupport.unpark(reader));
                    sink.onCancel(() -> {
                        LockSupport.unpark(reader);
                        // Closing ends a blocked read, but some streams make it wait for that read.
                        daemon("wavemarch-input-close", pump::close).start();
                    });
                    reader.start();
                },
                FluxSink.OverflowStrategy.ERROR);
    }

    /** The error for an input that failed through no fault of its content. */
    public static UncheckedIOException cannotRead(String source, IOException cause) {
        return new UncheckedIOException("Cannot read " + source + ": " + cause.getMessage() + ".", cause);
    }

    /** A thread that does not keep the JVM alive. */
    public static Thread daemon(String name, Runnable work) {
        // From Java 21 a thread holds its task even once it has ended, and with it the subscriber.
        AtomicReference<@Nullable Runnable> once = new AtomicReference<>(work);
        Thread thread =
                new Thread(() -> Objects.requireNonNull(once.getAndSet(null)).run(), name);
        thread.setDaemon(true);
        return thread;
    }

    private void run(String source, Supplier<InputStream> opener, Format format) {
        try {
            try {
                InputStream bytes = opener.get();
                open.set(bytes);
                if (!sink.isCancelled()) {
                    emitAll(format.read(bytes));
                }
            } finally {
                close();
            }
            sink.complete();
        } catch (IOException
                | RuntimeException
                | Error e) { // Even out of memory, the subscriber must not wait for ever.
            if (!sink.isCancelled()) {
                sink.error(e instanceof IOException failure ? cannotRead(source, failure) : e);
            }
        }
    }

    private void emitAll(SampleReader reader) throws IOException {
        Sample sample;
        while (!sink.isCancelled() && (sample = reader.next()) != null) {
            while (sink.requestedFromDownstream() == 0 && !sink.isCancelled()) {
                LockSupport.park(this);
            }
            if (!sink.isCancelled()) {
                sink.next(sample);
            }
        }
    }

    private void close() {
        InputStream bytes = open.getAndSet(null);
        try {
            if (bytes != null) {
                bytes.close();
            }
        } catch (IOException e) {
            System.getLogger("org.wavemarch").log(System.Logger.Level.DEBUG, "A finished input did not close.", e);
        }
    }
}
