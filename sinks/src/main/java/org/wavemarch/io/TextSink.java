package org.wavemarch.io;

import org.wavemarch.internal.output.Destination;
import org.wavemarch.internal.output.TextRows;
import org.wavemarch.stream.Reading;

/** Joins a text format to a destination. */
record TextSink(TextRows rows, Destination destination) implements ReadingSink {
    @Override
    public synchronized void write(Reading reading) {
        destination.write(rows.encode(reading));
    }

    @Override
    public void flush() {
        destination.flush();
    }

    @Override
    public String mark() {
        return destination.mark();
    }

    @Override
    public void close() {
        destination.close();
    }
}
