package org.wavemarch.io;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.reactivestreams.Publisher;
import org.testng.annotations.BeforeClass;
import org.wavemarch.fixtures.Kafka;
import org.wavemarch.stream.Sample;

/** The Reactive Streams TCK for Kafka. */
public class KafkaConformanceTest extends SourceConformance {
    private Kafka broker;

    @BeforeClass
    public void start() throws Exception {
        broker = Kafka.shared();
        broker.send(BrokerContract.records(0, (int) maxElementsFromPublisher()).stream()
                .map(record -> new ProducerRecord<String, String>("conformance", record))
                .toList());
    }

    @Override
    Publisher<Sample> source(int count) {
        return ending(broker.address("conformance"), count);
    }

    @Override
    public Publisher<Sample> createFailedPublisher() {
        return taken(broker.address("idle"));
    }
}
