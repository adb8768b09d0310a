package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.wavemarch.fixtures.Kafka;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.stream.Sample;

class KafkaTest extends BrokerContract {
    private static Kafka broker;

    @BeforeAll
    static void start() throws Exception {
        broker = Kafka.shared();
    }

    @Override
    String address(String topic) {
        return broker.address(topic);
    }

    @Override
    String secureAddress(String topic) {
        return broker.secureAddress(topic);
    }

    @Override
    Path certificate() {
        return broker.certificate();
    }

    @Override
    void publish(String topic, List<String> payloads) throws Exception {
        if (payloads.isEmpty()) {
            broker.create(topic, 1);
        }
        broker.send(payloads.stream()
                .map(payload -> new ProducerRecord<String, String>(topic, payload))
                .toList());
    }

    @Override
    void stopBroker() {
        broker.close();
    }

    @Override
    void startBroker() {
        broker.start();
    }

    @Test
    void aBacklogOnSeveralPartitionsIsMergedAndResumed() throws Exception {
        broker.create("spread", 3);
        List<String> records = records(0, 30_000);
        long now = System.currentTimeMillis();
        broker.send(IntStream.range(0, records.size())
                .mapToObj(n -> new ProducerRecord<String, String>("spread", n % 3, now + n / 100, null, records.get(n)))
                .toList());
        String mark;
        try (BrokerSource source = input("spread", STANDARD.checkpointed())) {
            List<Sample> taken = source.samples().take(20_050).collectList().block(Scratch.PATIENCE);
            assertThat(taken.stream().map(Sample::toString).toList()).isEqualTo(samples(0, 20_050));
            mark = source.mark(taken.get(20_049).origin());
        }
        try (BrokerSource source = input("spread", STANDARD.resumingAt(mark))) {
            assertThat(take(source, 9950)).isEqualTo(samples(20_050, 30_000));
        }
        assertThat(io.diagnostics.faults()).isEmpty();
    }

    @Test
    void aGroupIsToldOnlyWhatWasSaved() throws Exception {
        publish("grouped", records(0, 50));
        try (BrokerSource source = input("grouped?id=monitor", STANDARD.checkpointed())) {
            source.samples()
                    .doOnNext(sample -> source.saved(sample.value(0) < 20 ? sample.origin() : null))
                    .take(40)
                    .blockLast(Scratch.PATIENCE);
        }
        assertThat(broker.committed("monitor")).containsOnly(entry("grouped-0", 20L));
        try (BrokerSource source = input("grouped?id=monitor", STANDARD)) {
            assertThat(take(source, 30)).isEqualTo(samples(20, 50));
        }
    }

    @Test
    void theLatestStartAndAKeyLeaveOtherRecordsOut() throws Exception {
        broker.send(List.of(new ProducerRecord<>("latest", "pump", "{\"t\":0,\"a\":0}")));
        try (BrokerSource source = input("latest?start=latest&key=pump", STANDARD)) {
            broker.send(List.of(
                    new ProducerRecord<>("latest", "fan", "{\"t\":1,\"a\":1}"),
                    new ProducerRecord<>("latest", "pump", "{\"t\":2,\"a\":2}")));
            assertThat(take(source, 1)).isEqualTo(samples(2, 3));
        }
    }

    @Test
    void aResumedOutputDoublesNoRow() {
        String mark = writeMarkingAt(output(), 0, 10, 25);
        mark = writeMarkingAt(output().resumingAt(mark), 10, 15, 20);
        String last = writeMarkingAt(output().resumingAt(mark), 15, 30, 30);
        assertThat(broker.read("once", 30))
                .extracting(ConsumerRecord::value)
                .isEqualTo(IntStream.range(0, 30)
                        .mapToObj(n -> "{\"t\":" + n + ".0,\"a\":" + n + ".0}")
                        .toList());
        assertThatThrownBy(() -> Brokers.output(address("elsewhere"), output().resumingAt(last), STANDARD))
                .hasMessageContaining("not from a run that wrote to");
    }

    private String writeMarkingAt(OutputOptions options, int from, int markAt, int to) {
        try (BrokerSink sink = Brokers.output(address("once"), options, STANDARD)) {
            IntStream.range(from, markAt).forEach(n -> sink.write(reading(n)));
            String mark = sink.mark();
            IntStream.range(markAt, to).forEach(n -> sink.write(reading(n)));
            return mark;
        }
    }
}
