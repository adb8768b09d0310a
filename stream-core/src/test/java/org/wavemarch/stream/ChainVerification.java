package org.wavemarch.stream;

import static org.wavemarch.stream.Runner.STEP;

import org.reactivestreams.Publisher;
import org.reactivestreams.tck.PublisherVerification;
import org.reactivestreams.tck.TestEnvironment;
import reactor.core.publisher.Flux;

/** The TCK on a small march. A signal may take long, which costs nothing when it comes; silence is heard briefly. */
public abstract class ChainVerification extends PublisherVerification<Reading> {
    private final Model model = Echo.model();

    ChainVerification() {
        super(new TestEnvironment(5000, 25, 10), 500);
    }

    abstract Flux<Reading> chain(Model model, Flux<Sample> input);

    @Override
    public Publisher<Reading> createPublisher(long readings) {
        Flux<Sample> endless = Flux.generate(() -> 0L, (index, sink) -> {
            sink.next(Sample.of(index * STEP, 1));
            return index + 1;
        });
        return chain(model, readings == Long.MAX_VALUE ? endless : endless.take(readings + 1));
    }

    @Override
    public Publisher<Reading> createFailedPublisher() {
        return chain(model, Flux.error(new IllegalStateException("The sensor failed.")));
    }
}
