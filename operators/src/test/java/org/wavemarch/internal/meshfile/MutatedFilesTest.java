package org.wavemarch.internal.meshfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.stream.InvalidInputException;

/** A damaged file gives a usable mesh or one clear message, and never a hang or another exception. */
class MutatedFilesTest {
    private static final int TRIES = Integer.getInteger("mutations", 400);
    private static final List<String> INSERTS = List.of(
            "-1",
            "0",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e308",
            "1e-320",
            "e9",
            "e-7",
            "NaN",
            "\n",
            " ",
            "#",
            "\\",
            "/",
            "$",
            "\0",
            "\377\377\377\177");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(PyramidFile.class)
    void onlyInvalidInputIsThrown(PyramidFile format) {
        int refused = assertTimeoutPreemptively(Duration.ofMinutes(2), () -> countRefusals(format));
        assertThat(refused).isBetween(TRIES / 4, TRIES - 1);
    }

    private int countRefusals(PyramidFile format) throws IOException {
        Random random = new Random(format.name().hashCode());
        Path file = folder.resolve(format.fileName());
        int refused = 0;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            StringBuilder content = new StringBuilder(format.content());
            for (int left = 1 + random.nextInt(3); left > 0 && content.length() > 0; left--) {
                mutate(content, random);
            }
            Files.writeString(file, content, StandardCharsets.ISO_8859_1);
            try {
                Mesh mesh = Boundary.of(
                                MeshFiles.load(file, 1, Double.POSITIVE_INFINITY)
                                        .mesh(),
                                false,
                                null)
                        .mesh();
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    assertThat(mesh.triangle(triangle).normal().isFinite()).isTrue();
                }
            } catch (InvalidInputException fault) {
                assertThat(fault.getMessage()).endsWith(".").doesNotContain("\n");
                refused++;
            }
        }
        return refused;
    }

    static void mutate(StringBuilder content, Random random) {
        int at = random.nextInt(content.length());
        int end = Math.min(content.length(), at + 1 + random.nextInt(30));
        String insert = INSERTS.get(random.nextInt(INSERTS.size()));
        switch (random.nextInt(7)) {
            case 0 -> content.setLength(at);
            case 1 -> content.delete(at, end);
            case 2 -> content.insert(random.nextInt(content.length()), content.substring(at, end));
            case 3 -> content.insert(at, insert);
            case 4 -> content.replace(at, at + insert.length(), insert);
            case 5 -> content.setCharAt(at, (char) (content.charAt(at) ^ (1 << random.nextInt(8))));
            default -> content.setCharAt(at, (char) ('0' + random.nextInt(10)));
        }
    }
}
