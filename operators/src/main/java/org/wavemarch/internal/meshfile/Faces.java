package org.wavemarch.internal.meshfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavemarch.internal.curve.LineMesh;
import org.wavemarch.internal.curve.Outline;
import org.wavemarch.internal.mesh.IntList;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.mesh.Words;

/** What a reader has found so far: vertices, faces and their groups, held to the limits. */
final class Faces {
    static final int MAX_VERTICES = 3 * Meshes.MAX_TRIANGLES;
    static final int MAX_CORNERS = 10_000;
    static final int MAX_GROUPS = 100_000;
    static final int MAX_GROUPS_PER_FACE = 64;

    final Lines lines = new Lines();

    private final Cursor in;
    private final MeshBuilder builder = new MeshBuilder();
    private final Map<Integer, IntList> members = new LinkedHashMap<>();
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private int polygons;
    private int positions;

    Faces(Cursor in) {
        this.in = in;
    }

    int addVertex(double x, double y, double z) {
        Vec3 point = new Vec3(x, y, z);
        if (!point.isFinite()) {
            throw in.damaged("a vertex has a coordinate that is not a finite number");
        }
        if (builder.vertexCount() == MAX_VERTICES) {
            throw in.fault("the file has more than the limit of 30,000,000 vertices. Export it more coarsely.");
        }
        return builder.addVertex(point);
    }

    /** Reads a vertex from the next three words. */
    int readVertex() {
        return addVertex(
                in.number("the x of a vertex"), in.number("the y of a vertex"), in.number("the z of a vertex"));
    }

    int vertexCount() {
        return builder.vertexCount();
    }

    int triangleCount() {
        return builder.triangleCount();
    }

    /** The vertex that a face names, in a format that counts from {@code base}. */
    int vertexNumbered(long number, int base) {
        if (number < base || number - base >= vertexCount()) {
            throw in.damaged("a face names vertex " + number + ", but " + vertexCount()
                    + " come before it, counted from " + base);
        }
        return (int) (number - base);
    }

    /** Checks the number of corners that a face claims. */
    int cornerCount(long claimed) {
        if (claimed < 3 || claimed > MAX_CORNERS) {
            throw in.damaged("a face has " + claimed + " corners, where 3 to 10,000 are allowed");
        }
        return (int) claimed;
    }

    /** Adds a polygon, given by vertices that are already there, to the groups with the given numbers. */
    void addFace(int[] corners, int... groups) {
        if (groups.length > MAX_GROUPS_PER_FACE) {
            throw in.damaged("a face is in more than the limit of 64 groups");
        }
        int first = builder.triangleCount();
        if (first + cornerCount(corners.length) - 2 > Meshes.MAX_TRIANGLES) {
            throw in.fault("the file has more than the limit of 10,000,000 triangles. Export it more coarsely.");
        }
        if (corners.length == 3) {
            builder.addTriangle(corners[0], corners[1], corners[2]);
        } else if (!Polygon.split(builder, corners)) {
            throw in.damaged("the outline of the face at " + builder.vertex(corners[0]) + " crosses itself");
        }
        polygons += corners.length > 3 ? 1 : 0;
        for (int group : groups) {
            IntList triangles = members.computeIfAbsent(group, number -> new IntList());
            requireFewGroups(members.size());
            for (int triangle = first; triangle < builder.triangleCount(); triangle++) {
                triangles.add(triangle);
            }
        }
    }

    void nameGroup(int number, String name) {
        if (!name.isEmpty()) {
            names.put(number, name);
        }
        requireFewGroups(names.size());
    }

    /** The number of a group in a format that has only names: its position, counted from 1. */
    int group(String name) {
        int number = name.isEmpty() ? ++positions : numbers.computeIfAbsent(name, unseen -> ++positions);
        nameGroup(number, name);
        return number;
    }

    void remark(String sentence) {
        if (!remarks.contains(sentence)) {
            remarks.add(sentence);
        }
    }

    /** What the reader changed or left out. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (in.guessedEncoding() && !names.isEmpty()) {
            all.add(
                    "Read the names of groups as Windows-1252, as they are not UTF-8. If they look wrong, save the file as UTF-8 or use the groups' numbers.");
        }
        if (polygons > 0) {
            all.add("Split " + Words.count(polygons, "polygon", "polygons") + " into triangles.");
        }
        return all;
    }

    boolean isCurve() {
        return triangleCount() == 0 && !lines.isEmpty();
    }

    List<Outline> outlines(double metresPerUnit, List<String> repairs) {
        return LineMesh.outlines(
                lines.build(in, vertex -> builder.vertex(vertex).times(metresPerUnit), repairs), repairs);
    }

    Mesh build() {
        if (triangleCount() == 0) {
            throw in.fault("the file has no faces. Export the surface as triangles or polygons.");
        }
        return builder.build(members.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(group -> new Mesh.Group(
                        names.getOrDefault(group.getKey(), group.getKey().toString()),
                        group.getKey(),
                        group.getValue().toArray()))
                .toList());
    }

    private void requireFewGroups(int count) {
        if (count > MAX_GROUPS) {
            throw in.fault("the file has more than the limit of 100,000 groups. Export it with fewer.");
        }
    }
}
