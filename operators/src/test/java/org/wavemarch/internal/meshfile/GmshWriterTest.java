package org.wavemarch.internal.meshfile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;

class GmshWriterTest {
    @Test
    void aMeshWithOverlappingGroupsIsReadBack(@TempDir Path folder) throws IOException {
        Mesh sphere = Shapes.sphere(1e-4, 0, new Vec3(0.1, 0, 0));
        List<Mesh.Group> groups = List.of(
                new Mesh.Group("the cone", 3, new int[] {0, 1, 7, 19}), new Mesh.Group("12", 12, new int[] {1, 2}));
        Path file = folder.resolve("sphere.msh");
        GmshWriter.write(new Mesh(sphere.coordinates(), sphere.corners(), groups), 1, file);
        Mesh read = GmshReader.read(Files.readAllBytes(file)).build();
        assertArrayEquals(sphere.coordinates(), read.coordinates());
        assertArrayEquals(sphere.corners(), read.corners());
        assertEquals(2, read.groups().size());
        for (int g = 0; g < 2; g++) {
            assertEquals(groups.get(g).name(), read.groups().get(g).name());
            assertEquals(groups.get(g).number(), read.groups().get(g).number());
            assertArrayEquals(groups.get(g).triangles(), read.groups().get(g).triangles());
        }

        GmshWriter.write(sphere, 1e-3, file);
        Mesh loaded = MeshFiles.load(file, 1e-3, Double.POSITIVE_INFINITY).mesh();
        assertEquals(1, loaded.area() / sphere.area(), 1e-9);
    }
}
