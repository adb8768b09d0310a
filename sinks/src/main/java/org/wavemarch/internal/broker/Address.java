package org.wavemarch.internal.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/**
 * A broker and its topics. It is not read by {@link java.net.URI}, which refuses wildcards and blanks, and would quote a
 * password as it did so.
 */
public record Address(
        String scheme, @Nullable String user, String host, int port, List<String> topics, Map<String, String> query) {
    private static final Pattern START = Pattern.compile("(?i)(mqtt|kafka)s?://");
    private static final Pattern WHOLE =
            Pattern.compile("(\\w+)://(?:([^/]+)@)?(\\[[0-9a-fA-F:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/([^?]+)(?:\\?(.*))?");
    private static final Pattern SECRET =
            Pattern.compile("(?i)^\\w+://(?:[^/]*:[^/]*@|[^/\\[:]*:(?!\\d+/).*@)|[?&](?:pass|pwd|secret|token)");
    private static final Pattern KAFKA_TOPIC = Pattern.compile("[\\w.-]{1,249}");
    private static final Pattern MQTT_FILTER = Pattern.compile("(?:(?:\\+|[^/+#\\x00]*+)/)*+(?:[+#]|[^/+#\\x00]*+)");
    private static final Map<String, Integer> PORTS =
            Map.of("mqtt", 1883, "mqtts", 8883, "kafka", 9092, "kafkas", 9093);

    /** The settings of each kind of broker, and the values that they take. */
    private static final Map<String, String> MQTT_SETTINGS = Map.of("id", ".+", "inflight", "[1-9]\\d{0,4}");

    private static final Map<String, String> KAFKA_SETTINGS =
            Map.of("id", ".+", "key", ".+", "start", "earliest|latest", "sasl", "plain|scram-sha-256|scram-sha-512");

    /** Whether the text is meant as an address. */
    public static boolean matches(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Reads an address. No message repeats it, since a faulty one may hold a password anywhere. */
    public static Address parse(String text) {
        if (SECRET.matcher(text).find()) {
            throw new InvalidInputException("A broker's address must not hold a password, because others can read it"
                    + " there. Write user@host, and put the password in " + Endpoint.PASSWORD_VARIABLE
                    + " or in a file for --password-file.");
        }
        Matcher parts = WHOLE.matcher(text);
        if (!matches(text) || !parts.matches()) {
            throw new InvalidInputException("A broker's address is mqtt://host:port/topic or kafka://host:port/topic,"
                    + " with mqtts or kafkas for TLS. Check the host, the port and the topic.");
        }
        String scheme = parts.group(1).toLowerCase(Locale.ROOT);
        boolean kafka = scheme.startsWith("kafka");
        int port = parts.group(4) == null ? PORTS.getOrDefault(scheme, 0) : Integer.parseInt(parts.group(4));
        if (port < 1 || port > 65_535) {
            throw new InvalidInputException("A broker's port must be from 1 to 65535.");
        }
        List<String> topics = Pattern.compile(",")
                .splitAsStream(parts.group(5))
                .map(Address::unescaped)
                .distinct()
                .toList();
        Pattern legal = kafka ? KAFKA_TOPIC : MQTT_FILTER;
        if (topics.isEmpty()
                || !topics.stream()
                        .allMatch(topic ->
                                !topic.isEmpty() && legal.matcher(topic).matches())) {
            throw new InvalidInputException(
                    kafka
                            ? "A Kafka topic has only letters, digits, points, hyphens and underscores."
                            : "In an MQTT topic, + stands for one whole level, and # for all the last ones.");
        }
        String user = parts.group(2) == null ? null : unescaped(parts.group(2));
        return new Address(scheme, user, parts.group(3), port, topics, query(parts.group(6), kafka));
    }

    private static Map<String, String> query(@Nullable String text, boolean kafka) {
        Map<String, String> known = kafka ? KAFKA_SETTINGS : MQTT_SETTINGS;
        Map<String, String> query = new HashMap<>();
        for (String setting : text == null || text.isEmpty() ? new String[0] : text.split("&", -1)) {
            String[] sides = setting.split("=", 2);
            String values = known.get(sides[0]);
            if (values == null || sides.length < 2 || !sides[1].matches(values)) {
                throw new InvalidInputException("After the ?, the address of this broker takes only "
                        + (kafka
                                ? "id=GROUP, key=KEY, start=earliest|latest and sasl=" + known.get("sasl")
                                : "id=CLIENT and inflight=COUNT")
                        + ", joined by &.");
            }
            query.put(sides[0], unescaped(sides[1]));
        }
        return Map.copyOf(query);
    }

    private static String unescaped(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    /** Whether the broker is Kafka; otherwise it is MQTT. */
    public boolean isKafka() {
        return scheme.startsWith("kafka");
    }

    /** Whether the connection is encrypted. */
    public boolean usesTls() {
        return scheme.endsWith("s");
    }

    /** Whether it names one topic, without a wildcard. */
    public boolean hasOneTopic() {
        return topics.size() == 1
                && !topics.get(0).contains("+")
                && !topics.get(0).contains("#");
    }

    /** The host and the port. */
    public String server() {
        return host + ":" + port;
    }

    @Override
    public String toString() {
        return scheme + "://" + server() + "/" + String.join(",", topics);
    }
}
