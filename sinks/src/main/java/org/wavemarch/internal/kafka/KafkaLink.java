package org.wavemarch.internal.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnsupportedSaslMechanismException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.stream.InvalidInputException;

/** How Kafka's clients get in, and what it means when they do not. They reconnect by themselves, with back-off. */
public final class KafkaLink {
    private KafkaLink() {}

    /** Connects and leaves again, to see that it can be done. Returns whether the first topic exists. */
    public static boolean verify(Endpoint endpoint) {
        endpoint.knock();
        try (KafkaConsumer<byte[], byte[]> consumer = consumer(endpoint, Map.of())) {
            String topic = endpoint.address().topics().get(0);
            return explaining(
                    endpoint,
                    () -> !partitions(consumer, topic, Endpoint.PATIENCE).isEmpty());
        }
    }

    /** What any client needs to get in. */
    public static Map<String, Object> properties(Endpoint endpoint) {
        Address address = endpoint.address();
        Map<String, Object> properties = new HashMap<>();
        properties.put("bootstrap.servers", address.server());
        properties.put("client.id", Endpoint.freshId());
        properties.put("reconnect.backoff.max.ms", 5000);
        properties.put("enable.metrics.push", false);
        properties.put(
                "security.protocol",
                (address.user() == null ? "" : "SASL_") + (address.usesTls() ? "SSL" : "PLAINTEXT"));
        if (endpoint.trust() != null) {
            properties.put("ssl.truststore.type", "PEM");
            properties.put("ssl.truststore.location", String.valueOf(endpoint.authorities()));
        }
        if (address.user() != null) {
            String mechanism = address.query().getOrDefault("sasl", "plain");
            properties.put("sasl.mechanism", mechanism.toUpperCase(Locale.ROOT));
            properties.put(
                    "sasl.jaas.config",
                    "org.apache.kafka.common.security." + (mechanism.equals("plain") ? "plain.Plain" : "scram.Scram")
                            + "LoginModule required username=" + quoted(address.user()) + " password="
                            + quoted(Objects.requireNonNullElse(endpoint.password(), "")) + ";");
        }
        return properties;
    }

    static KafkaConsumer<byte[], byte[]> consumer(Endpoint endpoint, Map<String, Object> more) {
        Map<String, Object> properties = properties(endpoint);
        properties.put("enable.auto.commit", false);
        properties.put("auto.offset.reset", "none");
        properties.put("allow.auto.create.topics", false);
        properties.put("isolation.level", "read_committed");
        properties.put("default.api.timeout.ms", (int) Endpoint.PATIENCE.toMillis());
        properties.put("metadata.max.age.ms", 10_000);
        properties.put("fetch.max.wait.ms", 100); // An idle partition's fetch holds up a busy one's for this long.
        properties.putAll(more);
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** The partitions of a topic; none if it does not exist. */
    static List<TopicPartition> partitions(KafkaConsumer<byte[], byte[]> consumer, String topic, Duration patience) {
        return consumer.partitionsFor(topic, patience).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
    }

    /** Does the work, and puts a failure in the user's terms. */
    static <T> T explaining(Endpoint endpoint, Supplier<T> work) {
        try {
            return work.get();
        } catch (KafkaException e) {
            throw explained(endpoint, e);
        }
    }

    static RuntimeException explained(Endpoint endpoint, KafkaException failure) {
        if (failure instanceof UnsupportedSaslMechanismException) {
            return new InvalidInputException(
                    "The broker of " + endpoint.address() + " checks passwords in another way. " + failure.getMessage()
                            + ". End the address in ?sasl=plain, scram-sha-256 or scram-sha-512.",
                    failure);
        }
        if (failure instanceof SslAuthenticationException || failure instanceof TimeoutException) {
            String user = endpoint.address().user() == null ? "without" : "with";
            return endpoint.failed(failure, "it does not answer to a Kafka client " + user + " a user and");
        }
        return failure instanceof AuthenticationException || failure instanceof AuthorizationException
                ? endpoint.refused()
                : endpoint.failed(failure, "Kafka says \"" + failure.getMessage() + "\"");
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
