package org.wavemarch.internal.pipeline;

import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;

/** An engine that needs the whole record before its first reading. Its runs only load the steps. */
public interface RecordEngine extends Engine {
    /** The readings of the loaded steps. Stopping and checkpoints are the engine's to do. */
    Flux<Reading> readings(Flux<Step> loaded, Settings settings);
}
