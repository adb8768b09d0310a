package org.wavemarch.io;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Outbox;
import org.wavemarch.internal.output.TextRows;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;

/**
 * Sends one JSON record for each reading. While the broker is down, up to 10,000 wait for it; then writing blocks.
 * {@link #mark()} waits until the broker has acknowledged them all, and {@link #close()} does so for up to 30 s.
 */
public final class BrokerSink implements ReadingSink {
    private final Outbox outbox;
    private final OutputOptions options;
    private final TextRows rows;
    private final @Nullable Time sentUpTo;

    BrokerSink(Outbox outbox, OutputOptions options, @Nullable Time sentUpTo) {
        this.outbox = outbox;
        this.options = options;
        this.rows = TextRows.jsonLines(options.names, options.step);
        this.sentUpTo = sentUpTo;
    }

    @Override
    public void write(Reading reading) {
        if (sentUpTo == null || reading.time().minus(sentUpTo) > options.step / 2) {
            send(null, reading);
        }
    }

    /** Adds a row under a Kafka key, or on the MQTT topic that has the key as one more level. */
    public void write(String key, Reading reading) {
        send(Objects.requireNonNull(key, "key"), reading);
    }

    private synchronized void send(@Nullable String key, Reading reading) {
        options.requireNamesOf(reading);
        byte[] line = rows.encode(reading);
        outbox.send(key, Arrays.copyOf(line, line.length - 1));
    }

    /** Rows are sent as they are written, so this only throws if the broker has refused one. */
    @Override
    public void flush() {
        outbox.check();
    }

    @Override
    public synchronized String mark() {
        return outbox.mark();
    }

    @Override
    public void close() {
        outbox.close();
    }
}
