package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.wavemarch.fixtures.Kafka;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import reactor.core.Disposable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FleetTest {
    private static final int MACHINES = 4;
    private static final int SAMPLES = 120;
    private static final double STEP = 5e-4;

    @Test
    void eachMachineGetsItsOwnSoundWhateverAnotherSends() throws Exception {
        Kafka kafka = Kafka.shared();
        kafka.create("sensors", 3);
        kafka.create("sound", 2);
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (int n = 0; n < SAMPLES; n++) {
            for (int machine = 1; machine <= MACHINES; machine++) { // Each on a clock of its own.
                String record = "{\"t\":" + (1000 * machine + n * STEP) + ",\"a\":" + machine + "}";
                records.add(new ProducerRecord<>("sensors", "m" + machine, record));
            }
            String bad = n % 2 == 0 ? "{\"t\":" : "{\"t\":" + n * STEP + ",\"a\":1e308}";
            records.add(new ProducerRecord<>("sensors", "broken", bad));
        }
        Model ball = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 0.1, 2))
                .step(STEP)
                .boundary(Region.all(), Condition.acceleration(Value.channel("a")))
                .probe("mic", Point.of(1, 0, 0))
                .build()
                .assemble();
        Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), warning -> {});
        Disposable service = Fleet.serve(ball, kafka.address("sensors"), kafka.address("sound"), diagnostics)
                .subscribe();
        try {
            kafka.send(records);
            Scratch.await(
                    "the broken machine to fail", () -> diagnostics.faults().containsKey("machine"));
            for (int machine = 1; machine <= MACHINES; machine++) {
                JsonNode row = hundredthRow(kafka, "m" + machine);
                assertThat(row.get("t").asDouble()).isCloseTo(1000 * machine + 100 * STEP, within(1e-8));
                // A steady acceleration a of a ball of radius R gives the pressure density a R^2 / r.
                assertThat(row.get("mic").asDouble() / (1.2 * machine * 0.01)).isCloseTo(1, within(0.04));
            }
            assertThat(diagnostics.faults()).containsEntry("malformed", SAMPLES / 2L);
        } finally {
            service.dispose();
        }
    }

    private List<ConsumerRecord<String, String>> sound = List.of();

    private JsonNode hundredthRow(Kafka kafka, String key) {
        while (sound.stream().filter(row -> row.key().equals(key)).count() < 100) {
            sound = kafka.read("sound", Math.max(100 * MACHINES, sound.size() + 1));
        }
        return JsonMapper.shared()
                .readTree(sound.stream()
                        .filter(row -> row.key().equals(key))
                        .toList()
                        .get(99)
                        .value());
    }
}
