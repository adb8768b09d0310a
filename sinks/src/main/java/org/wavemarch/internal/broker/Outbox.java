package org.wavemarch.internal.broker;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Diagnostics;

/** Bounds the messages that a broker has yet to acknowledge, and makes the sender wait for them. */
public final class Outbox {
    private static final int CAPACITY = 10_000;
    private static final Duration QUIET_WAIT = Duration.ofSeconds(5);
    private static final Duration LAST_WAIT = Duration.ofSeconds(30);

    private final Outlet outlet;
    private final Address address;
    private final Diagnostics diagnostics;
    private final Semaphore room = new Semaphore(CAPACITY);
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** An empty outbox. */
    public Outbox(Outlet outlet, Address address, Diagnostics diagnostics) {
        this.outlet = outlet;
        this.address = address;
        this.diagnostics = diagnostics;
    }

    /** Sends a message as soon as there is room. */
    public void send(@Nullable String key, byte[] payload) {
        await(1);
        try {
            outlet.send(key, payload, error -> {
                if (error != null && failure == null) {
                    failure = error;
                }
                room.release();
            });
        } catch (RuntimeException e) {
            room.release();
            throw e;
        }
    }

    /** Waits until the broker has everything, for as long as that takes. */
    public String mark() {
        await(CAPACITY);
        room.release(CAPACITY);
        return outlet.mark();
    }

    /** Throws if the broker has refused a message. */
    public void check() {
        Throwable cause = failure;
        if (cause != null) {
            throw cannotWrite(cause.getMessage(), new IOException(cause));
        }
    }

    /** Gives the broker a last while to acknowledge everything. A thread that waits to send gives up. */
    public void close() {
        synchronized (room) {
            if (closed) {
                return;
            }
            closed = true;
        }
        try (outlet) {
            if (!acquire(CAPACITY, LAST_WAIT)) {
                throw cannotWrite(
                        (CAPACITY - room.availablePermits()) + " rows were never acknowledged, and may be lost",
                        new IOException("Timed out."));
            }
            room.release(CAPACITY);
            check();
        }
    }

    private void await(int places) {
        while (!closed) {
            check();
            if (acquire(places, QUIET_WAIT)) {
                check();
                return;
            }
            diagnostics.fault("stalled", "Waiting for " + address + " to acknowledge the rows that were sent.");
        }
        throw cannotWrite("the output is closed", new IOException("Closed."));
    }

    private boolean acquire(int places, Duration patience) {
        try {
            return room.tryAcquire(places) || room.tryAcquire(places, patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cannotWrite("the wait for it was interrupted", new InterruptedIOException());
        }
    }

    private UncheckedIOException cannotWrite(@Nullable String reason, IOException cause) {
        return new UncheckedIOException(
                "Cannot write to " + address + ": " + String.valueOf(reason).replaceFirst("\\.$", "") + ".", cause);
    }
}
