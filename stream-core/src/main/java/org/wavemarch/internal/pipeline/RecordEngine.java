package org.wavemarch.internal.pipeline;

import java.util.List;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;

/**
 * An engine that gives its readings when it likes: after the whole record, or at the ends of uneven steps. Its runs only
 * load the steps.
 */
public interface RecordEngine extends Engine {
    /** The readings of the loaded steps. Stopping and checkpoints are the engine's to do. */
    Flux<Reading> readings(Flux<Step> loaded, Settings settings);

    /** The seconds into a run at which its readings fall, unless they are a step apart. No run may go beyond them. */
    default List<Double> stepTimes() {
        return List.of();
    }
}
