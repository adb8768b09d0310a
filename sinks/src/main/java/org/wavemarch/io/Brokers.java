package org.wavemarch.io;

import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.FeedPump;
import org.wavemarch.internal.broker.Outbox;
import org.wavemarch.internal.broker.Outlet;
import org.wavemarch.internal.broker.Plan;
import org.wavemarch.internal.kafka.KafkaFeed;
import org.wavemarch.internal.kafka.KafkaLink;
import org.wavemarch.internal.kafka.KafkaOutlet;
import org.wavemarch.internal.mqtt.MqttFeed;
import org.wavemarch.internal.mqtt.MqttLink;
import org.wavemarch.internal.mqtt.MqttOutlet;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Time;

/**
 * Sources and sinks on MQTT and Kafka. An address is {@code mqtt://[user@]host[:port]/topic}, or the same with {@code
 * mqtts}, {@code kafka} or {@code kafkas}. Add {@code com.hivemq:hivemq-mqtt-client} or {@code
 * org.apache.kafka:kafka-clients} to your dependencies.
 *
 * <p>The first connection must succeed: a broker that cannot be reached is an {@link java.io.UncheckedIOException}, and
 * a wrong address, password or certificate an {@link InvalidInputException}. After that, a broken connection is tried
 * again for ever.
 */
public final class Brokers {
    private Brokers() {}

    /** Whether the text starts like a broker's address, and so is no path. */
    public static boolean isAddress(String text) {
        return Address.matches(text);
    }

    /** Connects and leaves again, to throw now what a source or a sink would throw later. It takes no message. */
    public static void verify(String address, BrokerOptions broker) {
        Endpoint endpoint = broker.endpoint(usable(address));
        if (endpoint.address().isKafka()) {
            KafkaLink.verify(endpoint);
        } else {
            MqttLink.verify(endpoint);
        }
    }

    /**
     * Connects a source for one topic, several with commas between them, or an MQTT filter with wildcards. Messages
     * wait for it from now on, so it may be made before a long assembly.
     */
    public static BrokerSource input(String address, InputOptions options, BrokerOptions broker) {
        Address from = usable(address);
        if (options.settings("", true).channels().isEmpty()) {
            throw new InvalidInputException("There are no channels to read from " + from + ". Leave out the input.");
        }
        Plan plan = broker.plan(from, options);
        return new BrokerSource(new FeedPump(plan, from.isKafka() ? new KafkaFeed(plan) : new MqttFeed(plan)));
    }

    /** Connects a sink for one topic. With {@link OutputOptions#resumingAt}, Kafka gets no row that it already has. */
    public static BrokerSink output(String address, OutputOptions options, BrokerOptions broker) {
        Address to = usable(address);
        if (!to.hasOneTopic()) {
            throw new InvalidInputException("The output " + to + " must name one topic, without a wildcard.");
        }
        Endpoint endpoint = broker.endpoint(to);
        Outlet outlet = to.isKafka() ? new KafkaOutlet(endpoint) : new MqttOutlet(endpoint, options.diagnostics);
        try {
            Time sentUpTo = options.mark == null ? null : outlet.resumeAt(options.mark);
            return new BrokerSink(new Outbox(outlet, to, options.diagnostics), options, sentUpTo);
        } catch (RuntimeException e) {
            outlet.close();
            throw e;
        }
    }

    private static Address usable(String text) {
        Address address = Address.parse(text);
        try {
            Class.forName(
                    address.isKafka()
                            ? "org.apache.kafka.clients.consumer.Consumer"
                            : "com.hivemq.client.mqtt.MqttClient",
                    false,
                    Brokers.class.getClassLoader());
            return address;
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "The client for " + address + " is not on the class path. Add the dependency "
                            + (address.isKafka()
                                    ? "org.apache.kafka:kafka-clients."
                                    : "com.hivemq:hivemq-mqtt-client."),
                    e);
        }
    }
}
