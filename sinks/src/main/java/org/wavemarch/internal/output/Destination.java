package org.wavemarch.internal.output;

/** Takes whole rows of bytes. Thread-safe; a failure is an {@link java.io.UncheckedIOException}. */
public interface Destination extends AutoCloseable {
    /** Adds a row. The array is not kept. */
    void write(byte[] row);

    /** Hands all rows to the operating system. */
    void flush();

    /** Makes all rows durable, and says where they end. */
    String mark();

    @Override
    void close();
}
