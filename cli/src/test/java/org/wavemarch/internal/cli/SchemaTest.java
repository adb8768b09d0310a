package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.scenario.Scenario;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The schema against the reader, which lists what it knows when it meets a word that it does not. */
class SchemaTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();
    private static final JsonNode TREE = JSON.readTree(Scenario.class.getResourceAsStream("scenario.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(TREE);

    /** Where each object of the schema stands in a scenario. Its members go in place of the @. */
    private static final Map<String, String> PLACES = places("""
            file 'mesh': {'file': 'a.obj', @}
            acoustic 'medium': {@}
            elastic 'medium': {'type': 'elastic', @}
            conductor 'medium': {'type': 'conductor', @}
            relaxation 'medium': {'type': 'elastic', 'density': 1, 'young': 1, 'poisson': 0, 'relaxation': {@}}
            relaxationTimes 'medium': {'type': 'elastic', 'density': 1, 'young': 1, 'poisson': 0, 'relaxation': {'bulk': {@}}}
            ground 'ground': {@}
            time 'time': {@}
            stationary 'stationary': {@}
            space 'space': {@}
            compression 'compression': {@}
            channel 'channels': {'a': {@}}
            condition 'boundary': [{@}]
            where 'boundary': [{'flux': 1, 'on': {@}}]
            signal 'boundary': [{'flux': {@}}]
            complex 'boundary': [{'flux': {'re': 1, @}}]
            load 'boundary': [{'contact': {@}}]
            source 'sources': [{@}]
            probe 'probes': {'p': {'point': [2, 0, 0], @}}
            level 'levels': {'l': {'type': 'spl', 'of': 'p', @}}
            alarm 'alarms': {'a': {@}}
            field 'fields': {'f': {@}}
            """);

    private static Map<String, String> places(String table) {
        Map<String, String> places = new HashMap<>();
        table.lines().map(line -> line.split(" ", 2)).forEach(cells -> places.put(cells[0], cells[1]));
        known("'mesh': {'shape': 'qqqq'}").forEach(shape -> places.put(shape, "'mesh': {'shape': '" + shape + "', @}"));
        return places;
    }

    /** Of two equal keys the later one stands. */
    private static List<String> known(String members) {
        byte[] json = JSON.readTree("{'mesh': {'shape': 'sphere'}, " + members + "}")
                .toString()
                .getBytes(UTF_8);
        Throwable refusal = catchThrowable(() -> Scenario.load(new ByteArrayInputStream(json), Path.of("")));
        assertThat(refusal).hasMessageContaining("qqqq").hasMessageContaining("Use one of: ");
        return List.of(refusal.getMessage()
                .replaceFirst("(?s).*Use one of: ([^.]*)\\..*", "$1")
                .split(", ", -1));
    }

    private static void assertSameWords(JsonNode object, String place) {
        assertThat(object.get("additionalProperties").asBoolean()).isFalse();
        assertThat(object.get("properties").propertyNames())
                .as(place)
                .hasSameElementsAs(known(place.replace("@", "'qqqq': 1")));
        object.get("properties").forEachEntry((key, value) -> {
            if (value.has("enum")) {
                assertThat(value.get("enum")
                                .valueStream()
                                .map(word -> word.asString().toLowerCase(Locale.ROOT)))
                        .hasSameElementsAs(known(place.replace("@", "'" + key + "': 'qqqq'")));
            }
        });
    }

    @Test
    void itHasTheReadersKeysAndWords() {
        assertSameWords(TREE, "@");
        ObjectNode objects = (ObjectNode) TREE.get("$defs").deepCopy();
        objects.removeIf(definition -> !definition.has("properties"));
        assertThat(objects.propertyNames()).hasSameElementsAs(PLACES.keySet());
        PLACES.forEach((name, place) -> assertSameWords(objects.get(name), place));
        assertThat(known("'medium': {'type': 'qqqq'}"))
                .allMatch(type -> objects.get(type)
                        .at("/properties/type/const")
                        .asString()
                        .equals(type));
    }

    @Test
    void itAcceptsEveryExample() throws IOException {
        try (Stream<Path> files = Files.walk(Manual.ROOT.resolve("examples/scenarios"))) {
            assertThat(Stream.concat(
                            files.filter(file -> file.toString().endsWith(".json"))
                                    .map(JSON::readTree),
                            Manual.scenarios().map(block -> JSON.readTree(block.text()))))
                    .hasSizeGreaterThan(40)
                    .allSatisfy(
                            scenario -> assertThat(SCHEMA.validate(scenario)).isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'mesh': {'shape': 'box'}}",
                "{'mesh': 'a.stl', 'time': {'step': '1e-3'}}",
                "{'mesh': 'a.stl', 'probes': {'p': [1]}}",
                "{'mesh': 'a.stl', 'boundary': [{'on': '*', 'flux': {'chanel': 'a'}}]}"
            })
    void itRefuses(String scenario) {
        assertThat(SCHEMA.validate(JSON.readTree(scenario))).isNotEmpty();
    }
}
