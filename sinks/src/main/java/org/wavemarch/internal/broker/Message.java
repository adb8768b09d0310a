package org.wavemarch.internal.broker;

import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Time;

/**
 * One message from a broker.
 *
 * @param key whose it is: a Kafka record's key, or the MQTT topic
 * @param arrival when Kafka stamped it, or when it came from MQTT
 * @param partition the name of the log that holds it; null for MQTT, which has no offsets
 */
public record Message(
        String topic,
        String key,
        byte[] payload,
        Time arrival,
        @Nullable String partition,
        long offset) {}
