package org.wavemarch.internal.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.Brokers;
import org.wavemarch.stream.InvalidInputException;

class AddressTest {
    @Test
    void readsWildcardsBlanksAndDefaults() {
        assertThat(Address.parse("MQTTS://me%40plant@broker_1/hall 2/+/50%/#,a%2Cb@c?id=x"))
                .isEqualTo(new Address(
                        "mqtts", "me@plant", "broker_1", 8883, List.of("hall 2/+/50%/#", "a,b@c"), Map.of("id", "x")));
        assertThat(Address.parse("kafka://[::1]/a").server()).isEqualTo("[::1]:9092");
        assertThat(Address.parse("mqtt://h:1884/a@b").topics()).containsExactly("a@b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mqtt://me:hunter2@h/a | must not hold a password
            mqtt://me:hunter2/x@h/a | must not hold a password
            kafka://me:a@hunter2@h:1/a | must not hold a password
            kafka://h/a?password=hunter2 | must not hold a password
            mqtt://me:hunter2/a | mqtt://host:port/topic
            mqtt://h:1883 | mqtt://host:port/topic
            mqtt://h:70000/a | from 1 to 65535
            mqtt://h/a/#/b | one whole level
            mqtt://h/a+ | one whole level
            kafka://h/a/b | only letters
            kafka://h/a?start=hunter2 | start=earliest
            mqtt://h/a?key=hunter2 | id=CLIENT
            """)
    void refusesWithoutRepeatingIt(String address, String message) {
        assertThatThrownBy(() -> Address.parse(address))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"mqtt, com.hivemq:hivemq-mqtt-client", "kafka, org.apache.kafka:kafka-clients"})
    void aMissingClientIsNamed(String scheme, String dependency) throws Exception {
        URL[] withoutClients = Stream.of(Brokers.class, InvalidInputException.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(withoutClients, ClassLoader.getPlatformClassLoader())) {
            Class<?> options = loader.loadClass(BrokerOptions.class.getName());
            Object standard = options.getMethod("standard").invoke(null);
            var verify = loader.loadClass(Brokers.class.getName()).getMethod("verify", String.class, options);
            assertThatThrownBy(() -> verify.invoke(null, scheme + "://127.0.0.1/a", standard))
                    .cause()
                    .hasMessageContaining("Add the dependency " + dependency);
        }
    }
}
