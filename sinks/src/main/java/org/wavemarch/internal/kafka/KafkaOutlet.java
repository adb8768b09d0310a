package org.wavemarch.internal.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.Outlet;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Time;

/**
 * Records to Kafka, from an idempotent producer. Each has a header that names its run, so that a resumed run can read
 * how far it got after its last mark. A mark is the topic, the run, and the end of each partition.
 */
public final class KafkaOutlet implements Outlet {
    private static final String RUN_HEADER = "wavemarch-run";
    private static final Pattern MARK = Pattern.compile("kafka (\\S+) (\\w+)((?: \\d{1,9}:\\d{1,18})*+)");
    private static final Pattern END = Pattern.compile("(\\d+):(\\d+)");
    private static final Pattern TIME = Pattern.compile("\\{\"t\":(-?[\\d.]+)");
    private static final Duration RETRY = Duration.ofMillis(100);
    private static final int CREATION_ATTEMPTS = 30;

    private final Endpoint endpoint;
    private final String topic;
    private final KafkaProducer<byte[], byte[]> producer;
    private final Map<Integer, Long> ends = new ConcurrentHashMap<>();
    private String run = Endpoint.freshId();

    /** Connects, and has the topic made if the broker does that. */
    public KafkaOutlet(Endpoint endpoint) {
        this.endpoint = endpoint;
        topic = endpoint.address().topics().get(0);
        endpoint.knock();
        try (KafkaConsumer<byte[], byte[]> consumer = reader()) {
            KafkaLink.explaining(endpoint, () -> consumer.endOffsets(partitions(consumer)))
                    .forEach((partition, end) -> ends.put(partition.partition(), end));
        }
        Map<String, Object> properties = KafkaLink.properties(endpoint);
        properties.put("enable.idempotence", true);
        properties.put("linger.ms", 0);
        properties.put("delivery.timeout.ms", Integer.MAX_VALUE);
        properties.put("max.block.ms", Integer.MAX_VALUE);
        // With several in flight, a partition that is still being made can take a later batch before the first.
        properties.put("max.in.flight.requests.per.connection", 1);
        properties.put("batch.size", 1 << 17);
        producer = new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer());
    }

    private KafkaConsumer<byte[], byte[]> reader() {
        return KafkaLink.consumer(
                endpoint,
                Map.of(
                        "allow.auto.create.topics", true,
                        "auto.offset.reset", "earliest",
                        "isolation.level", "read_uncommitted"));
    }

    private List<TopicPartition> partitions(KafkaConsumer<byte[], byte[]> consumer) {
        for (int attempt = 0; attempt < CREATION_ATTEMPTS; attempt++) {
            List<TopicPartition> partitions = KafkaLink.partitions(consumer, topic, Endpoint.PATIENCE);
            if (!partitions.isEmpty()) {
                return partitions;
            }
            LockSupport.parkNanos(RETRY.toNanos());
        }
        throw new InvalidInputException("The topic of " + endpoint.address() + " does not exist. Create it first.");
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the same result.
    public void send(@Nullable String key, byte[] payload, Consumer<@Nullable Throwable> done) {
        String name = key == null ? endpoint.address().query().get("key") : key;
        // Only within one partition are records in order.
        ProducerRecord<byte[], byte[]> record = name == null
                ? new ProducerRecord<>(topic, 0, null, payload)
                : new ProducerRecord<>(topic, name.getBytes(UTF_8), payload);
        record.headers().add(RUN_HEADER, run.getBytes(UTF_8));
        producer.send(record, (stored, failure) -> {
            if (failure == null) {
                ends.merge(stored.partition(), stored.offset() + 1, Math::max);
            }
            done.accept(failure);
        });
    }

    @Override
    public String mark() {
        return ends.entrySet().stream()
                .map(end -> " " + end.getKey() + ":" + end.getValue())
                .collect(Collectors.joining("", "kafka " + topic + " " + run, ""));
    }

    @Override
    public @Nullable Time resumeAt(String mark) {
        Matcher parts = MARK.matcher(mark);
        if (!parts.matches() || !parts.group(1).equals(topic)) {
            throw new InvalidInputException("The checkpoint is not from a run that wrote to " + endpoint.address()
                    + ". Give the output that made it, or start afresh with another checkpoint file.");
        }
        run = parts.group(2);
        Time newest = null;
        try (KafkaConsumer<byte[], byte[]> consumer = reader()) {
            for (Matcher end = END.matcher(parts.group(3)); end.find(); ) {
                TopicPartition partition = new TopicPartition(topic, Integer.parseInt(end.group(1)));
                long from = Long.parseLong(end.group(2));
                Time last = KafkaLink.explaining(endpoint, () -> lastRow(consumer, partition, from))
                        .orElse(null);
                if (last != null) {
                    newest = newest == null || last.compareTo(newest) > 0 ? last : newest;
                    // Until the run has passed these rows again, each new mark must still lead to them.
                    ends.put(partition.partition(), from);
                }
            }
        }
        return newest;
    }

    private Optional<Time> lastRow(KafkaConsumer<byte[], byte[]> consumer, TopicPartition partition, long from) {
        long end = ends.getOrDefault(partition.partition(), 0L);
        consumer.assign(List.of(partition));
        consumer.seek(partition, from);
        byte[] ours = run.getBytes(UTF_8);
        byte[] last = {};
        while (from < end && consumer.position(partition) < end) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Endpoint.PATIENCE);
            if (records.isEmpty() && consumer.position(partition) < end) {
                throw new TimeoutException("The end of " + partition + " could not be read.");
            }
            for (ConsumerRecord<byte[], byte[]> record : records) {
                Header header = record.headers().lastHeader(RUN_HEADER);
                if (header != null && Arrays.equals(header.value(), ours)) {
                    last = record.value();
                }
            }
        }
        Matcher time = TIME.matcher(new String(last, UTF_8));
        return time.lookingAt() ? Optional.of(Time.of(new BigDecimal(time.group(1)))) : Optional.empty();
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
