package org.wavemarch.internal.meshfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.TestMeshes;
import org.wavemarch.internal.mesh.Topology;
import org.wavemarch.stream.InvalidInputException;

class MeshFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(PyramidFile.class)
    void everyFormatGivesThePyramid(PyramidFile format) throws IOException {
        assertPyramid(format, format.bytes());
        Path file = folder.resolve(format.fileName());
        assertThat(MeshFiles.isMeshFile(file)).isTrue();
        assertThat(MeshFiles.load(file, 1e-3, 1).mesh().upper().z()).isEqualTo(1.5e-3);
    }

    @ParameterizedTest
    @EnumSource(names = {"GMSH2_TEXT", "GMSH4_TEXT", "STL_TEXT", "PLY_TEXT", "OBJ", "OFF"})
    void textMayBeSavedAnyWay(PyramidFile format) throws IOException {
        String text = format.content();
        for (String variant : List.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", " \n\n\t"),
                text.strip(),
                text.replace("1.5", "1,5"))) {
            for (Charset charset :
                    List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                assertPyramid(format, variant.getBytes(charset));
            }
        }
    }

    /** OBJ has neither counts nor an end mark, so there a cut shows only as a hole. */
    @ParameterizedTest
    @EnumSource(names = "OBJ", mode = EnumSource.Mode.EXCLUDE)
    void aCutOffFileIsRefusedWithItsPlace(PyramidFile format) {
        byte[] whole = format.bytes();
        for (int percent : new int[] {10, 30, 50, 70, 87}) {
            assertThatThrownBy(() -> load(format.fileName(), Arrays.copyOf(whole, whole.length * percent / 100)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageMatching(".*pyramid\\.\\w+: (line|byte) \\d+: .*");
        }
    }

    @Test
    void groupsKeepNamesNumbersAndOverlaps() throws IOException {
        Mesh gmsh = load("a.msh", PyramidFile.GMSH4_TEXT.bytes());
        assertThat(gmsh.groups())
                .extracting(group -> group.name() + "/" + group.number() + "/" + group.triangles().length)
                .containsExactly("base/7/2", "9/9/6");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
            Mesh obj = load(
                    "a.obj", PyramidFile.OBJ.content().replace("roof", "Tür").getBytes(charset));
            assertThat(obj.groups())
                    .extracting(Mesh.Group::name)
                    .containsExactly("pyramid", "base", "Tür", "Material #25");
            assertThat(MeshFiles.load(folder.resolve("a.obj"), 1, 9)
                            .repairs()
                            .toString()
                            .contains("Windows-1252"))
                    .isEqualTo(charset.equals(StandardCharsets.ISO_8859_1));
        }
    }

    @Test
    void polygonsNeedNotBeConvex() throws IOException {
        String points =
                "v 0 0 0\nv 3 0 0\nv 3 3 0\nv 2 3 0\nv 2 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nv 1.5 0 0\nv 2 2 0\nv 1 2 0\n";
        for (String horseshoe : List.of("1 9 2 3 4 5 6 7 8", "5 6 7 8 1 9 2 3 4", "8 7 6 5 4 3 2 9 1")) {
            assertThat(load("u.obj", ascii(points + "f " + horseshoe)).area()).isCloseTo(7, within(1e-14));
        }
        assertThat(load("frame.obj", ascii(points + "f 1 2 3 8 1 6 11 10 5 6")).area())
                .isCloseTo(8, within(1e-14));
        assertRefused("bow.obj", points + "f 1 2 8 3", "line 12: the outline of the face at (0, 0, 0) crosses itself");
    }

    @Test
    void secondOrderElementsUseAllTheirNodes() throws IOException {
        String nodes =
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9\n1 0 0 0\n2 2 0 0\n3 2 2 0\n4 0 2 0\n5 1 -0.25 0\n6 2 1 0\n7 1 2 0\n8 0 1 0\n9 1 1 0\n$EndNodes\n$Elements\n1\n1 ";
        assertThat(load("a.msh", ascii(nodes + "9 0 1 2 3 5 6 9\n$EndElements")).area())
                .isCloseTo(2.25, within(1e-14));
        assertThat(load("a.msh", ascii(nodes + "16 0 1 2 3 4 5 6 7 8\n$EndElements"))
                        .area())
                .isCloseTo(4.25, within(1e-14));
        assertThat(load("a.msh", ascii(nodes + "10 0 1 2 3 4 5 6 7 8 9\n$EndElements"))
                        .area())
                .isCloseTo(4.25, within(1e-14));
        assertRefused("a.msh", nodes + "4 0 1 2 3 9\n$EndElements", "Physical Surface");
    }

    @Test
    void faultsNameTheLine() {
        assertRefused("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4", "line 4: a face names vertex 4");
        assertRefused("a.obj", "v 0 0 0\r\n\r\nv 1 nan 0\r\n", "line 3: expected the y of a vertex, but found \"nan\"");
        assertRefused("a.obj", "v 0 0 1e999", "not a finite number");
        assertRefused("a.off", PyramidFile.OFF.content().replace("5 5 8", "5 4 8"), "line 13: the file holds more");
        assertRefused(
                "a.msh",
                PyramidFile.GMSH2_TEXT.content().replace("5000000 1 1", "6 1 1"),
                "line 22: an element names node 5000000");
        assertRefused("a.msh", PyramidFile.GMSH4_TEXT.content().replace("4.1", "4"), "Save it as 4.1 or 2.2");
        assertRefused("a.step", "ISO", "no known mesh format");
        assertRefused("a.stl", "", "empty");
    }

    @Test
    void claimedCountsAndLimitsAreCheckedFirst() throws IOException {
        assertRefused("a.off", "OFF\n2000000000 1 0\n", "2000000000 vertices, but the file ends");
        assertRefused("a.ply", PyramidFile.PLY_TEXT.content().replace("face 5", "face 99999999999"), "the file ends");
        assertRefused("a.stl", "\0".repeat(80) + "zzzz", "2054847098 triangles");
        assertRefused("a.obj", "v " + "1".repeat(1 << 20), "limit of 1 MiB");
        Path huge = folder.resolve("huge.stl");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(MeshFiles.MAX_FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> MeshFiles.load(huge, 1, 1)).hasMessageContaining("limit of 1 GiB");
        assertThatThrownBy(() -> MeshFiles.load(folder.resolve("absent.stl"), 1, 1))
                .hasMessageContaining("absent.stl: there is no such file");
    }

    private void assertPyramid(PyramidFile format, byte[] bytes) throws IOException {
        Mesh mesh = load(format.fileName(), bytes);
        assertThat(mesh.triangleCount()).isEqualTo(6);
        assertThat(mesh.vertexCount()).isEqualTo(5);
        assertThat(Topology.of(mesh).isClosed()).isTrue();
        assertThat(TestMeshes.volume(mesh)).isCloseTo(2, within(1e-14));
        assertThat(TestMeshes.area(mesh, format.baseGroup()))
                .isEqualTo(format.baseGroup().isEmpty() ? 0 : 4);
    }

    private void assertRefused(String name, String text, String words) {
        assertThatThrownBy(() -> load(name, ascii(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    private Mesh load(String name, byte[] bytes) throws IOException {
        return MeshFiles.load(Files.write(folder.resolve(name), bytes), 1, Double.POSITIVE_INFINITY)
                .mesh();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
