package org.wavemarch.internal.broker;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Time;

/** A connection that sends messages in order, and sends them again until the broker has them. */
public interface Outlet extends AutoCloseable {
    /** Sends a message. The callback, on any thread, gets null once it is acknowledged, or why it never will be. */
    void send(@Nullable String key, byte[] payload, Consumer<@Nullable Throwable> done);

    /** Where the output stands, when all that was sent has been acknowledged. */
    String mark();

    /** The time of the last row that the run which made this mark sent after it, if that can be known. */
    @Nullable
    Time resumeAt(String mark);

    @Override
    void close();
}
