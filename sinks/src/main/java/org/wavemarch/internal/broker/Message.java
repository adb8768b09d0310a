package org.wavemarch.internal.broker;

import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.BadRecord;
import org.wavemarch.internal.input.Receipt;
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
        long offset) {
    /** A receipt whose warnings say which message this was. It does not keep the payload. */
    Receipt receipt() {
        String on = topic;
        String where = partition == null ? null : partition + " at offset " + offset;
        return new Receipt(
                () -> where == null ? "A message on " + BadRecord.quote(on) + ": " : "The record of " + where + ": ");
    }
}
