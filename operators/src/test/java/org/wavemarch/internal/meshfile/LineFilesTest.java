package org.wavemarch.internal.meshfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Division;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.Prepared;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/** Both files hold a clockwise triangle with the sides 3, 5 and 4, and a screen from (6, 2) down to (6, 0). */
class LineFilesTest {
    private static final int TRIES = Integer.getInteger("mutations", 400);

    /** Out of order, with a line reversed, a line in two groups, a node given twice and one that is a hair off. */
    private static final String OLD = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            1 7 "wall"
            1 8 "slope"
            $EndPhysicalNames
            $Nodes
            8
            1 0 0 0
            2 0 3000 0
            3 4000 0 0
            4 6000 2000 0
            5 6000 1000 0
            6 6000 0 0
            7 -0 0 0
            8 6000 1000.00001 0
            $EndNodes
            $Elements
            7
            1 1 2 7 1 1 2
            2 1 2 9 4 5 6
            3 1 2 7 3 7 3
            4 1 2 7 2 2 3
            5 1 2 8 2 2 3
            6 1 2 9 4 8 4
            7 15 2 0 1 1
            $EndElements
            """;

    /** The screen is one element of order 2. */
    private static final String MODERN = """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            1 7 "wall"
            1 8 "slope"
            $EndPhysicalNames
            $Entities
            0 3 0 0
            1 0 0 0 4000 3000 0 1 7 0
            2 0 0 0 4000 3000 0 2 7 8 0
            3 6000 0 0 6000 2000 0 1 9 0
            $EndEntities
            $Nodes
            1 6 1 6
            1 1 0 6
            1
            2
            3
            4
            5
            6
            0 0 0
            0 3000 0
            4000 0 0
            6000 2000 0
            6000 1000 0
            6000 0 0
            $EndNodes
            $Elements
            3 4 1 4
            1 1 1 2
            1 1 2
            2 3 1
            1 2 1 1
            3 2 3
            1 3 8 1
            4 4 6 5
            $EndElements
            """;

    @TempDir
    Path folder;

    private Prepared load(CharSequence content) throws IOException {
        Path file = Files.writeString(folder.resolve("section.msh"), content, StandardCharsets.ISO_8859_1);
        return MeshFiles.load(file, 1e-3, raw -> Meshes.prepare(raw, Double.POSITIVE_INFINITY), Division.USUAL::divide);
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD, MODERN})
    void linesBecomeBodiesWithTheirGroupsAndNormals(String content) throws IOException {
        Prepared prepared = load(content);
        Curve curve = (Curve) prepared.mesh();
        assertThat(prepared.repairs()).hasSize(1);
        assertThat(curve.bodies()).extracting(Body::isClosed).containsExactly(true, false);
        assertThat(curve.vertexCount()).isEqualTo(6);
        assertThat(curve.groups()).extracting(Mesh.Group::name).containsExactly("wall", "slope", "9");
        assertThat(curve.groups().stream()
                        .mapToDouble(group -> Arrays.stream(group.triangles())
                                .mapToDouble(curve::length)
                                .sum())
                        .toArray())
                .containsExactly(new double[] {12, 5, 2}, within(1e-12));
        assertThat(curve.normal(curve.groups().get(1).triangles()[0]).distance(new Vec3(0.6, 0.8, 0)))
                .isLessThan(1e-15);
        assertThat(curve.normal(3).x()).isEqualTo(-1);
        assertThat(curve.normal(4).x()).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 0 3000 0 | 2 0 3000 50 | (0, 3, 0.05) is not in the plane z = 0",
                "4 5 6 | 4 5 3 | branches or crosses itself at (4, 0)",
                "4 6000 2000 0 | 4 2000 1000 0 | cross or touch at (2.66667, 1)"
            })
    void aBadCurveIsRefusedWithTheFileAndThePlace(String good, String bad, String message) {
        assertThatThrownBy(() -> load(OLD.replace(good, bad))).hasMessageContainingAll("section.msh: ", message);
    }

    @Test
    void linesBesideTrianglesAreIgnored() throws IOException {
        assertThat(load(OLD.replace("7 15 2 0 1 1", "7 2 2 0 1 1 2 3")).mesh().dimensions())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD, MODERN})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedFileGivesAUsableCurveOrOneMessage(String sound) throws IOException {
        Random random = new Random(sound.length());
        int refused = 0;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            StringBuilder content = new StringBuilder(sound);
            for (int left = 1 + random.nextInt(2); left > 0 && content.length() > 0; left--) {
                MutatedFilesTest.mutate(content, random);
            }
            try {
                if (load(content).mesh() instanceof Curve curve) {
                    assertUsable(Section.of(curve, false, attempt % 2 == 0 ? null : Double.valueOf(0))
                            .mesh());
                }
            } catch (InvalidInputException fault) {
                assertThat(fault.getMessage()).endsWith(".").doesNotContain("\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(TRIES / 4, TRIES - 1);
    }

    private static void assertUsable(Curve curve) {
        for (int element = 0; element < curve.elementCount(); element++) {
            assertThat(curve.normal(element).isFinite()).isTrue();
        }
        curve.bodies()
                .forEach(body -> assertThat(body.at(0.3).normal().isFinite()).isTrue());
    }
}
