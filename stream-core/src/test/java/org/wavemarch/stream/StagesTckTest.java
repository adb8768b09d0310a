package org.wavemarch.stream;

import static org.wavemarch.stream.Runner.staged;

import reactor.core.publisher.Flux;

/** The Reactive Streams rules, for the chain of four operators. */
public class StagesTckTest extends ChainVerification {
    @Override
    Flux<Reading> chain(Model model, Flux<Sample> input) {
        return staged(model, input);
    }
}
