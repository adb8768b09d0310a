package org.wavemarch.internal.output;

import org.wavemarch.stream.Reading;

/** An output format. */
public interface RowEncoder {
    /** What comes before so many bytes of rows, or -1 for a stream. Its length is always the same. */
    byte[] header(long rowBytes);

    /** The bytes that one reading adds. */
    byte[] encode(Reading reading);

    /** What the format remembers of earlier rows, as text without an {@code @}. */
    default String state() {
        return "";
    }

    /** Goes on from a {@link #state()}. */
    default void restore(String state) {}
}
