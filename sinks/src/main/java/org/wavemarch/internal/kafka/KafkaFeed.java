package org.wavemarch.internal.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.Feed;
import org.wavemarch.internal.broker.Message;
import org.wavemarch.internal.broker.Outage;
import org.wavemarch.internal.broker.Plan;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Time;

/**
 * Records from every partition of some topics, merged by their timestamps: Kafka hands over a backlog a megabyte of one
 * partition at a time, which no window could put in order. A partition is paused while enough of its records wait.
 * The partitions are assigned, not shared with a group, because a signal is no use in part.
 */
public final class KafkaFeed implements Feed {
    private static final int ENOUGH_WAITING = 500;
    private static final Duration CHORES_EVERY = Duration.ofMillis(500);
    private static final Duration BRIEFLY = Duration.ofSeconds(1);

    /** A partition that is known to have more, but does not deliver, holds up the others for this long. */
    private static final Duration LAGGARD_WAIT = Duration.ofSeconds(10);

    private final Endpoint endpoint;
    private final Address address;
    private final Diagnostics diagnostics;
    private final @Nullable String group;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Outage outage;
    private final Map<TopicPartition, Queue<Message>> waiting = new LinkedHashMap<>();
    private final Map<TopicPartition, Long> laggingSince = new HashMap<>();
    private final Map<String, Long> starts = new HashMap<>();
    private Map<String, Long> acknowledged = Map.of();
    private Map<String, Long> committed = Map.of();
    private long lastChores = System.nanoTime();
    private boolean catchingUp;

    /** Connects, and finds where each partition starts. */
    public KafkaFeed(Plan plan) {
        endpoint = plan.endpoint();
        address = endpoint.address();
        diagnostics = plan.settings().diagnostics();
        group = address.query().get("id");
        outage = new Outage(address, diagnostics);
        endpoint.knock();
        consumer = KafkaLink.consumer(endpoint, group == null ? Map.of() : Map.of("group.id", group));
        try {
            start(plan.start().offsets());
        } catch (KafkaException e) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            throw KafkaLink.explained(endpoint, e);
        }
    }

    private void start(Map<String, Long> marked) {
        for (String topic : address.topics()) {
            if (!discover(topic, Endpoint.PATIENCE)) {
                diagnostics.warn(
                        "There is no topic \"" + topic + "\" on " + address.server() + " yet. Waiting for it.");
            }
        }
        boolean resumed = !marked.isEmpty();
        Map<TopicPartition, OffsetAndMetadata> ofGroup =
                group == null || resumed ? Map.of() : consumer.committed(waiting.keySet());
        for (TopicPartition partition : waiting.keySet()) {
            Long offset = marked.get(partition.toString());
            OffsetAndMetadata commit = ofGroup.get(partition);
            if (offset != null) {
                consumer.seek(partition, offset);
            } else if (commit != null) {
                consumer.seek(partition, commit.offset());
            } else if (!resumed && "latest".equals(address.query().get("start"))) {
                consumer.seekToEnd(List.of(partition));
            }
        }
        waiting.keySet().forEach(partition -> starts.put(partition.toString(), consumer.position(partition)));
    }

    /** Takes on the topic's new partitions from their beginning, and says whether it has any at all. */
    private boolean discover(String topic, Duration patience) {
        List<TopicPartition> all = KafkaLink.partitions(consumer, topic, patience);
        List<TopicPartition> added = all.stream()
                .filter(partition -> !waiting.containsKey(partition))
                .toList();
        if (!added.isEmpty()) {
            added.forEach(partition -> waiting.put(partition, new ArrayDeque<>()));
            consumer.assign(Set.copyOf(waiting.keySet()));
            consumer.seekToBeginning(added);
        }
        return !all.isEmpty();
    }

    @Override
    public Map<String, Long> starts() {
        return Map.copyOf(starts);
    }

    @Override
    public @Nullable Message poll(Duration wait) throws InterruptedException {
        doChores();
        Message message = earliest();
        if (message != null) {
            return message;
        }
        if (waiting.isEmpty()) {
            Thread.sleep(wait.toMillis());
            return null;
        }
        fetch(wait, ENOUGH_WAITING);
        return earliest();
    }

    /** The earliest record that waits, unless the broker may hold an earlier one. */
    private @Nullable Message earliest() {
        Queue<Message> first = null;
        catchingUp = false;
        for (Map.Entry<TopicPartition, Queue<Message>> entry : waiting.entrySet()) {
            Queue<Message> queue = entry.getValue();
            if (queue.isEmpty()) {
                catchingUp |= isLagging(entry.getKey());
            } else if (first == null
                    || queue.element().arrival().compareTo(first.element().arrival()) < 0) {
                first = queue;
            }
        }
        return first == null || catchingUp ? null : first.remove();
    }

    private boolean isLagging(TopicPartition partition) {
        if (consumer.currentLag(partition).orElse(1) <= 0) {
            laggingSince.remove(partition);
            return false;
        }
        long now = System.nanoTime();
        if (outage.isOn()) {
            laggingSince.put(partition, now);
        }
        return now - laggingSince.computeIfAbsent(partition, unused -> now) < LAGGARD_WAIT.toNanos();
    }

    private void fetch(Duration wait, int enough) {
        waiting.forEach((partition, queue) -> {
            if (queue.size() >= enough) {
                consumer.pause(List.of(partition));
            } else {
                consumer.resume(List.of(partition));
            }
        });
        try {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(wait);
            for (TopicPartition partition : records.partitions()) {
                laggingSince.remove(partition);
                Queue<Message> queue = Objects.requireNonNull(waiting.get(partition));
                records.records(partition).forEach(record -> queue.add(message(record, partition)));
            }
        } catch (OffsetOutOfRangeException e) {
            diagnostics.fault(
                    "lost",
                    "The broker no longer has the offsets " + e.offsetOutOfRangePartitions() + " of " + address
                            + ". Going on with the oldest records that it has; lengthen the topic's retention.");
            consumer.seekToBeginning(e.partitions());
        } catch (KafkaException e) {
            throw KafkaLink.explained(endpoint, e);
        }
    }

    private static Message message(ConsumerRecord<byte[], byte[]> record, TopicPartition partition) {
        return new Message(
                record.topic(),
                record.key() == null ? "" : new String(record.key(), UTF_8),
                Objects.requireNonNullElse(record.value(), new byte[0]),
                Time.of(Instant.ofEpochMilli(Math.min(record.timestamp(), 1L << 50))),
                partition.toString(),
                record.offset());
    }

    @Override
    public boolean isCurrent() {
        return !catchingUp && !outage.isOn();
    }

    @Override
    public void rest() {
        laggingSince.clear();
        if (doChores() && !waiting.isEmpty()) {
            fetch(Duration.ZERO, 0);
        }
    }

    @Override
    public void acknowledge(long messages, Map<String, Long> offsets) {
        acknowledged = offsets;
    }

    /** Says whether they were due. */
    private boolean doChores() {
        if (System.nanoTime() - lastChores < CHORES_EVERY.toNanos()) {
            return false;
        }
        try {
            outage.note(isConnected());
            if (!outage.isOn() || waiting.isEmpty()) {
                address.topics().forEach(topic -> discover(topic, BRIEFLY));
            }
            if (!outage.isOn() && group != null && !acknowledged.equals(committed)) {
                Map<String, Long> sent = acknowledged;
                consumer.commitAsync(commit(), (offsets, failure) -> noteCommit(sent, failure));
            }
        } catch (RetriableException e) {
            outage.note(false);
        } catch (KafkaException e) {
            throw KafkaLink.explained(endpoint, e);
        }
        lastChores = System.nanoTime();
        return true;
    }

    /** The consumer retries in silence, so only its metrics tell. */
    private boolean isConnected() {
        for (Metric metric : consumer.metrics().values()) {
            if (metric.metricName().name().equals("connection-count")) {
                return ((Number) metric.metricValue()).doubleValue() > 0;
            }
        }
        return true;
    }

    private Map<TopicPartition, OffsetAndMetadata> commit() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        for (TopicPartition partition : waiting.keySet()) {
            Long offset = acknowledged.get(partition.toString());
            if (offset != null) {
                offsets.put(partition, new OffsetAndMetadata(offset));
            }
        }
        return offsets;
    }

    private void noteCommit(Map<String, Long> sent, @Nullable Exception failure) {
        if (failure == null) {
            committed = sent;
        } else if (!(failure instanceof RetriableException)) {
            diagnostics.fault("commit", "Cannot commit to the group \"" + group + "\": " + failure.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            if (group != null && !acknowledged.equals(committed)) {
                consumer.commitSync(commit(), Endpoint.PATIENCE.dividedBy(2));
            }
        } catch (KafkaException e) {
            diagnostics.warn("The last offsets were not committed to the group \"" + group + "\": " + e.getMessage());
        } finally {
            consumer.close(CloseOptions.timeout(BRIEFLY));
        }
    }
}
