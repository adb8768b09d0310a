package org.wavemarch.io;

import org.wavemarch.stream.Reading;

/**
 * Where readings go. Any thread may call any method. A full disk or a closed pipe is an {@link
 * java.io.UncheckedIOException}.
 */
public interface ReadingSink extends AutoCloseable {
    /** Adds one row. */
    void write(Reading reading);

    /** Hands every row so far to the operating system. */
    void flush();

    /** Makes every row so far durable, and says where the output stands, for {@link OutputOptions#resumingAt}. */
    String mark();

    /** Flushes and lets go of the target. Closing again does nothing. */
    @Override
    void close();
}
