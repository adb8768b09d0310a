package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.fixtures.Mosquitto;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.stream.Sample;

class MqttTest extends BrokerContract {
    private static Mosquitto broker;

    @BeforeAll
    static void start() throws Exception {
        broker = Mosquitto.shared();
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
        Mqtt5AsyncClient client = Mqtt5Client.builder()
                .serverHost("127.0.0.1")
                .serverPort(broker.port())
                .buildAsync();
        client.connect().get();
        for (String payload : payloads) {
            client.publishWith()
                    .topic(topic)
                    .qos(MqttQos.AT_LEAST_ONCE)
                    .payload(payload.getBytes(UTF_8))
                    .send()
                    .get();
        }
        client.disconnect().get();
    }

    @Override
    void stopBroker() {
        broker.close();
    }

    @Override
    void startBroker() throws Exception {
        broker.start();
    }

    @Test
    void whatWasNotWantedStaysWithTheBroker() throws Exception {
        try (BrokerSource source = input("held?id=held&inflight=10", STANDARD)) {
            publish("held", records(0, 100));
            assertThat(source.mark(null)).contains("\"session\":\"held\"");
        }
        try (BrokerSource source = input("held?id=held&inflight=10", STANDARD)) {
            assertThat(take(source, 100)).isEqualTo(samples(0, 100));
        }
        assertThat(io.diagnostics.faults()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aBacklogBeyondAllPacketNumbersComesInOneConnection() {
        int count = 80_000;
        input("backlog?id=backlog", STANDARD).close();
        try (BrokerSink sink = Brokers.output(address("backlog"), output(), STANDARD)) {
            IntStream.range(0, count).forEach(n -> sink.write(reading(n)));
        }
        try (BrokerSource source = input("backlog?id=backlog", STANDARD)) {
            assertThat(take(source, count)).isEqualTo(samples(0, count));
        }
        assertThat(io.diagnostics.faults()).doesNotContainKey("disconnected");
    }

    @Test
    void bareNumbersThatAreReadWhileTheBrokerIsDownAreNotDoubled() throws Exception {
        try (BrokerSource source =
                Brokers.input(address("down"), io.columns("a").withRate(1), STANDARD)) {
            publish("down", numbers(0, 50));
            stopBroker();
            CompletableFuture<List<String>> taken;
            try {
                Scratch.await("a warning", () -> io.diagnostics.faults().containsKey("disconnected"));
                taken = source.samples()
                        .take(100)
                        .map(Sample::toString)
                        .collectList()
                        .toFuture();
            } finally {
                startBroker();
            }
            publish("down", numbers(50, 100));
            assertThat(taken.get()).isEqualTo(samples(0, 100));
        }
    }

    @Test
    void fewPlacesInFlightDoNotStallACheckpointedSource() throws Exception {
        try (BrokerSource source = input("few?inflight=10", STANDARD.checkpointed())) {
            publish("few", records(0, 100));
            assertThat(take(source, 100)).isEqualTo(samples(0, 100));
        }
        assertThat(io.warnings).singleElement().asString().contains("a crash may lose some");
    }

    @Test
    void aKeyIsOneMoreLevelOfTheTopic() {
        try (BrokerSource source = input("fleet/#", STANDARD);
                BrokerSink sink = Brokers.output(address("fleet"), output(), STANDARD)) {
            sink.write("pump 1", reading(5));
            sink.write("fan#2", reading(3));
            assertThat(source.samplesByKey()
                            .flatMap(group -> group.map(sample -> group.key() + " " + sample))
                            .take(2)
                            .collectList()
                            .block(Scratch.PATIENCE))
                    .containsExactlyInAnyOrder("fleet/pump 1 t=5 [5.0]", "fleet/fan_2 t=3 [3.0]");
        }
    }
}
