package org.wavemarch.io;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.reactivestreams.Publisher;
import org.reactivestreams.tck.PublisherVerification;
import org.reactivestreams.tck.TestEnvironment;
import org.testng.annotations.AfterMethod;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** The Reactive Streams TCK for a source of samples. */
abstract class SourceConformance extends PublisherVerification<Sample> {
    private static final long SIGNAL_MILLIS = 20_000;
    private static final long NO_SIGNAL_MILLIS = 40;

    final IoFixture io = new IoFixture();
    private final List<BrokerSource> sources = new ArrayList<>();

    SourceConformance() {
        super(new TestEnvironment(SIGNAL_MILLIS, NO_SIGNAL_MILLIS, NO_SIGNAL_MILLIS), 1000);
    }

    /** A source of exactly so many samples. */
    abstract Publisher<Sample> source(int count) throws Exception;

    @Override
    public Publisher<Sample> createPublisher(long elements) {
        try {
            return source((int) elements);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public long maxElementsFromPublisher() {
        return 1000;
    }

    /** A topic has no end, so the source is closed after its last sample. Demand reaches it unchanged. */
    Flux<Sample> ending(String address, int count) {
        BrokerSource source =
                Brokers.input(address, io.columns("a"), BrokerOptions.standard().withOrderWindow(Duration.ZERO));
        sources.add(source);
        if (count == 0) {
            source.close();
        }
        return source.samples().doOnNext(sample -> {
            if (sample.value(0) == count - 1) {
                source.close();
            }
        });
    }

    /** A second subscriber is the failure that a connected source can have at once. */
    Flux<Sample> taken(String address) {
        Flux<Sample> samples = ending(address, 1);
        samples.subscribe();
        return samples;
    }

    @AfterMethod(alwaysRun = true)
    public void disconnect() {
        sources.forEach(BrokerSource::close);
        sources.clear();
    }
}
