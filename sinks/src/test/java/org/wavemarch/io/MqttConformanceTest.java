package org.wavemarch.io;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.opentest4j.TestAbortedException;
import org.reactivestreams.Publisher;
import org.testng.SkipException;
import org.testng.annotations.BeforeClass;
import org.wavemarch.fixtures.Mosquitto;
import org.wavemarch.stream.Sample;

/** The Reactive Streams TCK for MQTT. */
public class MqttConformanceTest extends SourceConformance {
    private Mosquitto broker;

    @BeforeClass
    public void start() throws Exception {
        try {
            broker = Mosquitto.shared();
        } catch (TestAbortedException e) {
            throw new SkipException(e.getMessage(), e);
        }
    }

    @Override
    Publisher<Sample> source(int count) {
        String address = broker.address(UUID.randomUUID().toString());
        Publisher<Sample> samples = ending(address, count);
        try (BrokerSink sink = Brokers.output(address, OutputOptions.of(List.of("a"), 1), BrokerOptions.standard())) {
            IntStream.range(0, count).forEach(n -> sink.write(BrokerContract.reading(n)));
        }
        return samples;
    }

    @Override
    public Publisher<Sample> createFailedPublisher() {
        return taken(broker.address("idle"));
    }
}
