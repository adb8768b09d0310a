package org.wavemarch.internal.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;

/** Decodes one input from start to end. */
public interface SampleReader {
    /** Waits for the next sample; null at the end. */
    @Nullable
    Sample next() throws IOException;
}
