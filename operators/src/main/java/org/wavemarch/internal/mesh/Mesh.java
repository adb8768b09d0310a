package org.wavemarch.internal.mesh;

import java.util.List;

/**
 * A surface of triangles, in metres. Nobody changes the arrays once the mesh is made.
 *
 * @param coordinates x, y and z of each vertex in turn
 * @param corners three vertices for each triangle, anticlockwise when seen from the side that the normal points to
 * @param groups named sets of triangles, which may overlap and need not cover the mesh
 */
public record Mesh(double[] coordinates, int[] corners, List<Group> groups) {
    /**
     * A set of triangles that a condition can name.
     *
     * @param name its name, or its number as text if it has none
     * @param number its number in the file, or its position counted from 1 if the format has none
     */
    public record Group(String name, int number, int[] triangles) {}

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public Vec3 vertex(int vertex) {
        return new Vec3(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Triangle triangle(int triangle) {
        return new Triangle(vertex(corner(triangle, 0)), vertex(corner(triangle, 1)), vertex(corner(triangle, 2)));
    }
}
