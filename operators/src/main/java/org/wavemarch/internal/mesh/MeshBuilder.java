package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.List;

/** Collects vertices and triangles. It grows with what is added, never from a promised count. */
public final class MeshBuilder {
    private double[] coordinates = new double[48];
    private int vertexCount;
    private final IntList corners = new IntList();

    /** A builder that starts with the vertices of a mesh. */
    static MeshBuilder withVerticesOf(Mesh mesh) {
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            builder.addVertex(mesh.vertex(vertex));
        }
        return builder;
    }

    /** Adds a vertex and returns its index. */
    public int addVertex(Vec3 point) {
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        moveVertex(vertexCount, point);
        return vertexCount++;
    }

    void moveVertex(int vertex, Vec3 point) {
        coordinates[3 * vertex] = point.x();
        coordinates[3 * vertex + 1] = point.y();
        coordinates[3 * vertex + 2] = point.z();
    }

    public Vec3 vertex(int vertex) {
        return new Vec3(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    public void addTriangle(int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangleCount() {
        return corners.size() / 3;
    }

    public Mesh build(List<Mesh.Group> groups) {
        return new Mesh(Arrays.copyOf(coordinates, 3 * vertexCount), corners.toArray(), List.copyOf(groups));
    }
}
