package org.wavemarch.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavemarch.scenario.Scenario;

class ScenarioManualTest {
    private static final String PART = "v 0 0 0\nv 100 0 0\nv 0 100 0\nv 0 0 100\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    static Stream<String> examples() throws IOException {
        String manual = Files.readString(Path.of("../docs/scenario.md"))
                + Files.readString(Path.of("../docs/levels.md"))
                + Files.readString(Path.of("../docs/fields.md"))
                + Files.readString(Path.of("../docs/edges.md"))
                + Files.readString(Path.of("../docs/contact.md"))
                + Files.readString(Path.of("../docs/solids.md"));
        return Pattern.compile("```json\\R(.*?)```", Pattern.DOTALL)
                .matcher(manual)
                .results()
                .map(match -> match.group(1));
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void everyExampleLoadsWithoutAWarning(String json, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("part.obj"), PART);
        assertThat(Scenario.load(new ByteArrayInputStream(json.getBytes(UTF_8)), folder)
                        .warnings())
                .isEmpty();
    }
}
