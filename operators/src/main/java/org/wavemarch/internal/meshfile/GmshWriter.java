package org.wavemarch.internal.meshfile;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavemarch.internal.mesh.IntList;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Writes Gmsh's format 4.1 as text, with every digit, and with vertices and triangles in their order. Groups become
 * physical surfaces. They may overlap, so each combination of them is one of Gmsh's entities.
 */
public final class GmshWriter {
    private final Mesh mesh;
    private final double metresPerUnit;
    private final Writer out;
    private final Map<List<Integer>, Integer> entities = new LinkedHashMap<>();
    private final int[] entityOf;

    private GmshWriter(Mesh mesh, double metresPerUnit, Writer out) {
        this.mesh = mesh;
        this.metresPerUnit = metresPerUnit;
        this.out = out;
        List<List<Integer>> groupsOf = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            groupsOf.add(new ArrayList<>());
        }
        for (Mesh.Group group : mesh.groups()) {
            for (int triangle : group.triangles()) {
                groupsOf.get(triangle).add(group.number());
            }
        }
        entityOf = groupsOf.stream()
                .mapToInt(groups -> entities.computeIfAbsent(groups, unseen -> entities.size() + 1))
                .toArray();
    }

    /** Writes the mesh, with its coordinates in a unit of so many metres. */
    public static void write(Mesh mesh, double metresPerUnit, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            GmshWriter writer = new GmshWriter(mesh, metresPerUnit, out);
            out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
            writer.writeNames();
            writer.writeEntities();
            writer.writeNodes();
            writer.writeElements();
        }
    }

    private void writeNames() throws IOException {
        out.write("$PhysicalNames\n" + mesh.groups().size() + "\n");
        for (Mesh.Group group : mesh.groups()) {
            out.write("2 " + group.number() + " \"" + group.name() + "\"\n");
        }
        out.write("$EndPhysicalNames\n");
    }

    private void writeEntities() throws IOException {
        String box = text(mesh.lower()) + " " + text(mesh.upper());
        out.write("$Entities\n0 0 " + entities.size() + " 0\n");
        for (Map.Entry<List<Integer>, Integer> entity : entities.entrySet()) {
            out.write(entity.getValue() + " " + box + " " + entity.getKey().size());
            for (int group : entity.getKey()) {
                out.write(" " + group);
            }
            out.write(" 0\n");
        }
        out.write("$EndEntities\n");
    }

    private void writeNodes() throws IOException {
        int count = mesh.vertexCount();
        out.write("$Nodes\n1 " + count + " 1 " + count + "\n2 1 0 " + count + "\n");
        for (int vertex = 0; vertex < count; vertex++) {
            out.write((vertex + 1) + "\n");
        }
        for (int vertex = 0; vertex < count; vertex++) {
            out.write(text(mesh.vertex(vertex)) + "\n");
        }
        out.write("$EndNodes\n");
    }

    /** A block for each run of triangles in the same entity. */
    private void writeElements() throws IOException {
        int count = entityOf.length;
        IntList ends = new IntList();
        for (int end = 1; end <= count; end++) {
            if (end == count || entityOf[end] != entityOf[end - 1]) {
                ends.add(end);
            }
        }
        out.write("$Elements\n" + ends.size() + " " + count + " 1 " + count + "\n");
        int start = 0;
        for (int end : ends.toArray()) {
            out.write("2 " + entityOf[start] + " 2 " + (end - start) + "\n");
            for (int triangle = start; triangle < end; triangle++) {
                out.write(Integer.toString(triangle + 1));
                for (int corner = 0; corner < 3; corner++) {
                    out.write(" " + (mesh.corner(triangle, corner) + 1));
                }
                out.write("\n");
            }
            start = end;
        }
        out.write("$EndElements\n");
    }

    private String text(Vec3 point) {
        return point.x() / metresPerUnit + " " + point.y() / metresPerUnit + " " + point.z() / metresPerUnit;
    }
}
