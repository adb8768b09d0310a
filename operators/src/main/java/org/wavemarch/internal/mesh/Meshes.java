package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.stream.InvalidInputException;

/** Makes a mesh fit to compute on. */
public final class Meshes {
    /** The most triangles that a mesh may have. */
    public static final int MAX_TRIANGLES = 10_000_000;

    /** In metres. Between these, fourth powers of lengths stay far from overflow and underflow. */
    private static final double SMALLEST = 1e-12;

    private static final double LARGEST = 1e12;

    private Meshes() {}

    /**
     * Welds, drops useless triangles, orients, removes slivers and splits long edges.
     *
     * @param maxEdge the longest edge allowed, or infinity
     */
    public static PreparedMesh prepare(Mesh raw, double maxEdge) {
        requireMaxEdge(maxEdge);
        requireSound(raw);
        List<String> repairs = new ArrayList<>();
        Mesh welded = Repair.of(raw, repairs);
        Mesh mesh = Remeshing.of(welded, maxEdge, repairs);
        return new PreparedMesh(mesh, welded, List.copyOf(repairs));
    }

    /** Welds, drops useless triangles and orients, but leaves the shapes of the triangles alone. */
    public static PreparedMesh keepingSlivers(Mesh raw) {
        requireSound(raw);
        List<String> repairs = new ArrayList<>();
        Mesh welded = Repair.of(raw, repairs);
        return new PreparedMesh(welded, welded, List.copyOf(repairs));
    }

    static void requireSound(Mesh mesh) {
        if (mesh.triangleCount() == 0) {
            throw new InvalidInputException("The mesh has no triangles. Give a mesh of the surface.");
        }
        requireCount(mesh.triangleCount(), "The mesh", "Export it more coarsely.");
        if (mesh.corners().length % 3 != 0 || mesh.coordinates().length % 3 != 0) {
            throw new InvalidInputException(
                    "The mesh needs three coordinates for each vertex and three corners for each triangle.");
        }
        for (int vertex : mesh.corners()) {
            requireIndex("A triangle names vertex ", vertex, mesh.vertexCount());
        }
        for (Mesh.Group group : mesh.groups()) {
            String subject = "The group \"" + group.name() + "\" names triangle ";
            for (int triangle : group.triangles()) {
                requireIndex(subject, triangle, mesh.triangleCount());
            }
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (!(mesh.vertex(vertex).length() <= LARGEST)) {
                throw new InvalidInputException("The mesh has a vertex at " + mesh.vertex(vertex)
                        + ". Coordinates must be finite and within 1e12 m of the origin.");
            }
        }
        requireLength("The size of the mesh", mesh.diagonal());
    }

    static void requireLength(String subject, double length) {
        if (!(length >= SMALLEST && length <= LARGEST)) {
            throw new InvalidInputException(subject + " is " + length + ". It must be positive, from 1e-12 to 1e12 m.");
        }
    }

    static void requireMaxEdge(double maxEdge) {
        if (!(maxEdge > 0)) {
            throw new InvalidInputException("maxEdge is " + maxEdge + ". Give a positive length in metres.");
        }
    }

    static void requireCount(double triangles, String subject, String cure) {
        if (!(triangles <= MAX_TRIANGLES)) {
            throw new InvalidInputException(
                    subject + " needs more than the limit of " + Words.triangles(MAX_TRIANGLES) + ". " + cure);
        }
    }

    private static void requireIndex(String subject, int index, int count) {
        if (index < 0 || index >= count) {
            throw new InvalidInputException(subject + index + ", but the mesh has " + count + ", counted from 0.");
        }
    }
}
