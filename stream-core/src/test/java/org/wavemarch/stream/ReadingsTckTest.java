package org.wavemarch.stream;

import reactor.core.publisher.Flux;

/** The Reactive Streams rules, for the whole chain as one operator. */
public class ReadingsTckTest extends ChainVerification {
    @Override
    Flux<Reading> chain(Model model, Flux<Sample> input) {
        return input.transform(model.readings());
    }
}
