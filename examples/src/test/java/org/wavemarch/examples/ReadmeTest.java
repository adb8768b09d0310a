package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    @Test
    void showsTheProgramThatIsCompiledAndRun() throws IOException {
        String shown = Files.readString(Path.of("../README.md"))
                .split("```java\n", 2)[1]
                .split("```", 2)[0];
        String program = Files.readString(Path.of("src/main/java/org/wavemarch/examples/PulsatingSphere.java"));
        assertThat(shown).contains(".assemble()");
        assertThat(program).containsIgnoringWhitespaces(shown);
    }
}
