package org.wavemarch.internal.broker;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A connection that delivers messages, and mends itself when it breaks. One thread at a time uses it. */
public interface Feed extends AutoCloseable {
    /** The offset of each partition at which the delivery starts. */
    Map<String, Long> starts();

    /** The next message, or null if none comes in time. */
    @Nullable
    Message poll(Duration wait) throws InterruptedException;

    /** Whether a lack of messages means that none were sent, and not that the broker is down or still sending. */
    boolean isCurrent();

    /** Keeps the connection alive while no message is wanted. */
    void rest();

    /** Tells the broker that the first so many messages, which end at these offsets, are not needed again. */
    void acknowledge(long messages, Map<String, Long> offsets);

    @Override
    void close();
}
