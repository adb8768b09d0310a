package org.wavemarch.internal.flink;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.Set;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.flink.FleetRecords.In;
import org.wavemarch.internal.flink.FleetRecords.Out;
import org.wavemarch.internal.kafka.KafkaLink;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that name a fleet's topics, and the source and the sink that they make. */
final class FleetTopics {
    @Option(
            names = "--input",
            required = true,
            paramLabel = "ADDRESS",
            description = "The sensors' records, keyed by machine: kafka://HOST:PORT/TOPIC.")
    private String input = "";

    @Option(
            names = "--output",
            required = true,
            paramLabel = "ADDRESS",
            description = "The topic for the rows, which go out under the same keys.")
    private String output = "";

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Has the password of an address's user. Default: the variable WAVEMARCH_BROKER_PASSWORD.")
    private @Nullable Path secret;

    @Option(names = "--output-password-file", paramLabel = "FILE", description = "The output's, if it has another.")
    private @Nullable Path outputSecret;

    @Option(names = "--ca-file", paramLabel = "FILE", description = "What kafkas:// trusts, in PEM format.")
    private @Nullable Path authorities;

    Address from() {
        return address("--input", input, Set.of("id", "start", "sasl"));
    }

    /** Refuses what is wrong without asking a broker. */
    Address to() {
        Address to = address("--output", output, Set.of("id", "sasl"));
        if (to.toString().equalsIgnoreCase(from().toString())) {
            throw new InvalidInputException(
                    "The fleet would read its own rows from " + to + ". Name another --output.");
        }
        return to;
    }

    private static Address address(String option, String text, Set<String> settings) {
        Address address = Address.matches(text) ? Address.parse(text) : null;
        if (address == null || !address.isKafka() || !address.hasOneTopic()) {
            throw new InvalidInputException(option + " must name one Kafka topic, as in kafka://HOST:PORT/TOPIC.");
        }
        for (String setting : address.query().keySet()) {
            if (!settings.contains(setting)) {
                throw new InvalidInputException(option + " of a fleet takes no " + setting + "=. Leave it out.");
            }
        }
        return address;
    }

    @SuppressWarnings("deprecation") // The connector takes only Kafka's older name for where to start.
    KafkaSource<In> source() {
        Address from = from();
        boolean latest = "latest".equals(from.query().get("start"));
        KafkaSourceBuilder<In> source = KafkaSource.<In>builder()
                .setProperties(access(from, secret))
                .setProperty("isolation.level", "read_committed")
                .setProperty("partition.discovery.interval.ms", "10000")
                .setTopics(from.topics())
                .setDeserializer(new FleetRecords.Reader());
        String group = from.query().get("id");
        if (group == null) {
            source.setStartingOffsets(latest ? OffsetsInitializer.latest() : OffsetsInitializer.earliest());
        } else {
            source.setGroupId(group)
                    .setStartingOffsets(OffsetsInitializer.committedOffsets(
                            latest ? OffsetResetStrategy.LATEST : OffsetResetStrategy.EARLIEST));
        }
        return source.build();
    }

    KafkaSink<Out> sink(Duration transactionTimeout) {
        Address to = to();
        String topic = to.topics().get(0);
        String usual = "wavemarch/" + from().topics().get(0) + "/" + topic;
        return KafkaSink.<Out>builder()
                .setKafkaProducerConfig(access(to, outputSecret == null ? secret : outputSecret))
                .setProperty("transaction.timeout.ms", String.valueOf(transactionTimeout.toMillis()))
                .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                .setTransactionalIdPrefix(to.query().getOrDefault("id", usual))
                .setRecordSerializer(new FleetRecords.Writer(topic))
                .build();
    }

    /** What a client needs to get in, tried from here: on the cluster, a failure would only restart the job for ever. */
    private Properties access(Address address, @Nullable Path passwordFile) {
        Endpoint endpoint = Endpoint.of(
                address,
                () -> passwordFile == null ? Endpoint.standardPassword() : Endpoint.passwordIn(passwordFile),
                authorities);
        if (!KafkaLink.verify(endpoint)) {
            throw new InvalidInputException("The topic " + address + " does not exist. Create it, or check its name.");
        }
        Properties properties = new Properties();
        KafkaLink.properties(endpoint).forEach((name, value) -> properties.setProperty(name, value.toString()));
        properties.remove("client.id"); // The connector numbers its clients.
        if (properties.remove("ssl.truststore.location") instanceof String file) {
            try {
                properties.setProperty("ssl.truststore.certificates", Files.readString(Path.of(file)));
            } catch (IOException failure) {
                throw new UncheckedIOException("Cannot read the --ca-file " + file + " as text.", failure);
            }
        }
        return properties;
    }
}
