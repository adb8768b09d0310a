package org.wavemarch.internal.input;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.wavemarch.stream.Sample;

/** A text format, decoded line by line. */
interface Records {
    /** The samples on a line, of which there may be none. */
    List<Sample> decode(String line) throws BadRecord, IOException;

    /** The channels of which the last line said nothing, not even that they are missing. */
    default BitSet lacking() {
        return new BitSet();
    }

    /** Throws what could be known only at the end of the input. */
    void finish();
}
