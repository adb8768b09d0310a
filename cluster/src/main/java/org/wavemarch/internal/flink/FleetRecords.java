package org.wavemarch.internal.flink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Message;
import org.wavemarch.internal.input.BadRecord;
import org.wavemarch.stream.Time;

/** What flows through a fleet. A key has one character for each of Kafka's bytes, so that any key comes out unchanged. */
public final class FleetRecords {
    /** A key goes out again with every row, and one that made a row too large for Kafka would stop the job. */
    static final int LONGEST_KEY = 1000;

    /** A sensor's record. Its key is empty if it had none that can be used. */
    public record In(String key, byte[] payload, long millis, int partition, long offset) {
        Message message(String topic) {
            return new Message(
                    topic, key, payload, Time.of(Instant.ofEpochMilli(millis)), topic + "-" + partition, offset);
        }
    }

    /** One step of one machine. */
    public record Out(String key, byte[] row) {}

    private FleetRecords() {}

    /** A key as a message shows it. */
    static String shown(String key) {
        return BadRecord.quote(new String(key.getBytes(ISO_8859_1), UTF_8));
    }

    /** Leaves the decoding to the machine, which knows its own earlier records. */
    static final class Reader implements KafkaRecordDeserializationSchema<In> {
        private static final long serialVersionUID = 1L;

        /** The year 3000. A sender may stamp a record with anything. */
        private static final long LATEST_MILLIS = 32_503_680_000_000L;

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<In> out) {
            byte[] key = record.key();
            out.collect(new In(
                    key == null || key.length > LONGEST_KEY ? "" : new String(key, ISO_8859_1),
                    record.value() == null ? new byte[0] : record.value(),
                    Math.max(0, Math.min(LATEST_MILLIS, record.timestamp())),
                    record.partition(),
                    record.offset()));
        }

        @Override
        public TypeInformation<In> getProducedType() {
            return TypeInformation.of(In.class);
        }
    }

    /** Gives a row no timestamp of its sensor's, which the broker might refuse. */
    record Writer(String topic) implements KafkaRecordSerializationSchema<Out> {
        @Override
        public ProducerRecord<byte[], byte[]> serialize(Out out, KafkaSinkContext context, @Nullable Long timestamp) {
            return new ProducerRecord<>(topic, out.key().getBytes(ISO_8859_1), out.row());
        }
    }
}
