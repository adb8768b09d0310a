package org.wavemarch.internal.mesh;

import java.util.List;
import org.wavemarch.stream.InvalidInputException;

/** Sets a mesh on the ground. */
final class Ground {
    private Ground() {}

    /** How far from the plane a point still lies on it. Single precision rounds more the higher the ground is. */
    static double tolerance(Mesh mesh) {
        return tolerance(mesh.diagonal(), mesh.lower().z());
    }

    static double tolerance(double diagonal, double height) {
        return Welding.TOLERANCE * diagonal + Math.ulp((float) height);
    }

    /** The mesh with vertices near the plane moved exactly onto it, and without the triangles that lie in it. */
    static Mesh settle(Mesh mesh, double height, List<String> notes) {
        if (!Double.isFinite(height)) {
            throw new InvalidInputException("The ground's z is " + height + ". Give a height in metres.");
        }
        double tolerance = tolerance(mesh);
        double[] coordinates = mesh.coordinates().clone();
        int lowest = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (Math.abs(coordinates[3 * vertex + 2] - height) <= tolerance) {
                coordinates[3 * vertex + 2] = height;
            }
            if (coordinates[3 * vertex + 2] < coordinates[3 * lowest + 2]) {
                lowest = vertex;
            }
        }
        Mesh snapped = mesh.withCoordinates(coordinates);
        Vec3 bottom = snapped.vertex(lowest);
        if (bottom.z() < height) {
            throw new InvalidInputException("The mesh cuts the ground at z = " + Vec3.brief(height) + ": " + bottom
                    + " lies " + Words.metres(height - bottom.z())
                    + " below the ground. Raise the mesh, cut it off there, or lower the ground.");
        }
        Mesh above = snapped.select(
                triangle -> !(holds(snapped, 3 * triangle, height) && holds(snapped, 3 * triangle + 1, height)));
        if (above.triangleCount() == 0) {
            throw new InvalidInputException("The whole mesh lies in the ground at z = " + Vec3.brief(height)
                    + ". Give it some height, such as a flat box or cylinder, or remove the ground.");
        }
        if (above.triangleCount() < mesh.triangleCount()) {
            notes.add("Left out " + Words.triangles(mesh.triangleCount() - above.triangleCount())
                    + " in the ground plane, where the medium does not reach.");
        }
        return above;
    }

    /** Whether a side of a settled mesh lies in the plane. */
    static boolean holds(Mesh mesh, int side, double height) {
        return mesh.start(side).z() == height && mesh.end(side).z() == height;
    }
}
