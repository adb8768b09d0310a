package org.wavemarch.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.wavemarch.internal.flink.Plant.STEP;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavemarch.fixtures.Kafka;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FleetJobTest {
    private static final List<String> MACHINES = List.of("press", "lathe", "mill", "Säge", "drill");

    @TempDir
    private static Path folder;

    private static Kafka kafka;
    private static Path scenario;
    private static Model marched;

    @BeforeAll
    static void start() throws Exception {
        kafka = Kafka.shared();
        scenario = Plant.scenario(folder, "{\"channel\": \"a\"}");
        marched = Scenario.load(scenario).assemble();
    }

    /** Each machine is on a clock of its own. */
    private static List<Sample> samples(String machine, int count) {
        int number = MACHINES.indexOf(machine) + 1;
        return IntStream.range(0, count)
                .mapToObj(n -> Sample.of(1000 * number + n * STEP, Math.sin(0.1 * number * n)))
                .toList();
    }

    /** Between the good records come those of a machine that has every fault, and some of no machine. */
    private static void send(String topic, int from, int to) throws Exception {
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (int n = from; n < to; n++) {
            for (String machine : MACHINES) {
                Sample sample = samples(machine, to).get(n);
                records.add(new ProducerRecord<>(
                        topic, machine, "{\"t\":" + sample.time() + ",\"a\":" + sample.value(0) + "}"));
            }
            String bad = switch (n % 20) {
                case 5 -> "{\"t\":";
                case 6 -> null;
                case 7 -> "{\"t\":" + (9e9 + n) + ",\"a\":1}";
                case 11 -> "{\"t\":" + (n - 2.5) * STEP + ",\"a\":1}";
                default -> "{\"t\":" + n * STEP + ",\"a\":1e300}";
            };
            records.add(new ProducerRecord<>(topic, "broken", bad));
            records.add(new ProducerRecord<>(topic, null, "{\"t\":1,\"a\":1}"));
        }
        kafka.send(records);
    }

    private static Map<String, List<String>> expected(Model model, int count) {
        return MACHINES.stream()
                .collect(Collectors.toMap(name -> name, name -> Plant.rowsSoFar(model, samples(name, count))));
    }

    private static int size(Map<String, List<String>> rows) {
        return rows.values().stream().mapToInt(List::size).sum();
    }

    private static Map<String, List<String>> committed(String topic, int atLeast) {
        return kafka.readCommitted(topic, atLeast).stream()
                .collect(Collectors.groupingBy(
                        ConsumerRecord::key, Collectors.mapping(ConsumerRecord::value, Collectors.toList())));
    }

    /** Checkpoints come only when the test asks, so it knows which rows a failure catches in an open transaction. */
    private static Map<String, String> settings(int slots) {
        return new HashMap<>(Map.of(
                "parallelism.default", String.valueOf(slots),
                "execution.checkpointing.dir",
                        folder.resolve("checkpoints").toUri().toString(),
                "execution.checkpointing.interval", "7 min",
                "execution.checkpointing.min-pause", "7 min",
                "restart-strategy.type", "fixed-delay",
                "restart-strategy.fixed-delay.delay", "10 ms",
                "restart-strategy.fixed-delay.attempts", "5"));
    }

    private static void checkpoint(LocalCluster cluster, JobClient job) {
        cluster.flink.triggerCheckpoint(job.getJobID()).join();
    }

    @Test
    void aJobThatLosesItsTaskManagerAndIsThenRescaledGivesTheRowsOfAnUnbrokenOne() throws Exception {
        LocalCluster cluster = Plant.cluster();
        Responses responses = Responses.of(marched);
        Model model = responses.model();
        Path file = folder.resolve("body.wmr");
        responses.write(file);
        kafka.create("sensors", 3);
        kafka.create("rows", 2);
        String[] command = {
            "fleet", file.toString(), "--input", kafka.address("sensors"), "--output", kafka.address("rows")
        };
        JobClient job = cluster.run(settings(2), command);

        send("sensors", 0, 40);
        kafka.read("rows", size(expected(model, 40)));
        checkpoint(cluster, job);
        assertThat(committed("rows", size(expected(model, 40)))).isEqualTo(expected(model, 40));

        send("sensors", 40, 80);
        int written = kafka.read("rows", size(expected(model, 80))).size();
        int lost = written - size(expected(model, 40));
        assertThat(committed("rows", 0)).isEqualTo(expected(model, 40));
        cluster.replaceTaskManager();

        send("sensors", 80, 120);
        kafka.read("rows", lost + size(expected(model, 120)));
        // A savepoint commits nothing, so this is a job that dies between a checkpoint and its commit.
        String savepoint = job.triggerSavepoint(folder.resolve("savepoints").toString(), SavepointFormatType.CANONICAL)
                .get();
        job.cancel().get();
        job.getJobExecutionResult().handle((result, cancelled) -> result).get();
        assertThat(committed("rows", 0)).isEqualTo(expected(model, 40));

        send("sensors", 120, 160);
        Map<String, String> resumed = settings(1);
        resumed.put("execution.state-recovery.path", savepoint);
        job = cluster.run(resumed, command);
        kafka.read("rows", lost + size(expected(model, 160)));
        checkpoint(cluster, job);
        assertThat(committed("rows", size(expected(model, 160)))).isEqualTo(expected(model, 160));
        job.cancel().get();
    }

    @Test
    void anUnbrokenJobMarchesAScenarioBehindAPasswordAndCountsTheFaults() throws Exception {
        kafka.create("secret-sensors", 2);
        kafka.create("secret-rows", 1);
        send("secret-sensors", 0, 40);
        Map<String, String> settings = settings(2);
        settings.put("execution.checkpointing.interval", "300 ms");
        settings.remove("execution.checkpointing.min-pause");
        JobClient job = Plant.cluster()
                .run(
                        settings,
                        "fleet",
                        scenario.toString(),
                        "--input",
                        kafka.secureAddress("secret-sensors"),
                        "--output",
                        kafka.secureAddress("secret-rows"),
                        "--password-file",
                        Files.writeString(folder.resolve("secret"), Scratch.PASSWORD)
                                .toString(),
                        "--ca-file",
                        kafka.certificate().toString());
        try {
            assertThat(committed("secret-rows", size(expected(marched, 40)))).isEqualTo(expected(marched, 40));
            Map.of("malformed", 44, "wild", 2, "late", 2)
                    .forEach((kind, count) -> Scratch.await(
                            count + " " + kind, () -> Gauges.total("wavemarch.kind." + kind + ".faults") == count));
            assertThat(Gauges.total("wavemarch.kind.machine.faults")).isPositive();
        } finally {
            job.cancel().get();
        }
    }

    static Stream<Arguments> misuses() {
        String both = " --input IN --output OUT";
        return Stream.of(
                arguments("", "fleet or sweep"),
                arguments("flet", "Did you mean"),
                arguments("fleet MODEL --input IN", "--output"),
                arguments("fleet none.wmr" + both, "none.wmr: there is no compiled model"),
                arguments("fleet MODEL --input log.csv --output OUT", "--input must name one Kafka topic"),
                arguments("fleet MODEL --input IN,more --output OUT", "--input must name one Kafka topic"),
                arguments("fleet MODEL --input IN --output OUT?key=a", "takes no key="),
                arguments("fleet MODEL --input IN --output IN", "its own rows"),
                arguments("fleet MODEL --max-gap NaN" + both, "--max-gap must be"),
                arguments("fleet MODEL --rate 0" + both, "--rate must be"),
                arguments("fleet MODEL --time-unit days" + both, "--time-unit must be"),
                arguments("fleet MODEL --order-window -1" + both, "--order-window must be"),
                arguments("fleet MODEL --transaction-timeout 3" + both, "under half the --transaction-timeout"),
                arguments("fleet MODEL" + both, "/nowhere does not exist"));
    }

    @ParameterizedTest
    @MethodSource("misuses")
    void aMisuseIsRefusedBeforeAnythingIsSubmitted(String line, String message) {
        String[] words = Stream.of(line.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("MODEL")
                        ? scenario.toString()
                        : word.replace("IN", kafka.address("nowhere")).replace("OUT", kafka.address("out")))
                .toArray(String[]::new);
        Configuration settings = Configuration.fromMap(
                Map.of("execution.checkpointing.dir", folder.toUri().toString()));
        assertThatThrownBy(() -> Jobs.run(new StreamExecutionEnvironment(settings), words))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFleetNeedsAPlaceForItsCheckpoints() {
        assertThatThrownBy(() -> Jobs.run(
                        new StreamExecutionEnvironment(),
                        "fleet",
                        scenario.toString(),
                        "--input",
                        kafka.address("a"),
                        "--output",
                        kafka.address("b")))
                .hasMessageContaining("-Dexecution.checkpointing.dir=");
    }
}
