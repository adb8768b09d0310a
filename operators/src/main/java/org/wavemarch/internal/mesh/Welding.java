package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Joins vertices that stand for one point. */
final class Welding {
    /** Of the diagonal: what the rounding of single-precision coordinates can open up. */
    static final double TOLERANCE = 1e-6;

    /** Of the diagonal: what coordinates printed with five or six digits can open up. */
    private static final double WIDEST_CRACK = 1e-4;

    /** Beyond the tolerance, a gap is a crack only if it is this narrow against the open edges at both its ends. */
    private static final double CRACK_PER_EDGE = 1e-2;

    private Welding() {}

    /** Joins vertices that have equal coordinates. */
    static Mesh exactly(Mesh mesh) {
        double[] at = mesh.coordinates();
        int[] names = Triples.firstEqual(
                mesh.vertexCount(), (vertex, axis) -> Double.doubleToLongBits(at[3 * vertex + axis] + 0.0));
        return mesh.renamed(names).withoutUnusedVertices();
    }

    /**
     * For each vertex, the vertex that takes its place when cracks are closed. Only vertices on open edges move, so
     * that fine detail in a sound part of a large scene is safe.
     */
    static int[] acrossCracks(Mesh mesh, int[] twins) {
        double[] shortestOpen = new double[mesh.vertexCount()];
        Arrays.fill(shortestOpen, Double.POSITIVE_INFINITY);
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] == Sides.OPEN) {
                double length = mesh.start(side).distance(mesh.end(side));
                for (int vertex : new int[] {mesh.corners()[side], mesh.corners()[Sides.next(side)]}) {
                    shortestOpen[vertex] = Math.min(shortestOpen[vertex], length);
                }
            }
        }
        int[] rim = IntStream.range(0, shortestOpen.length)
                .filter(vertex -> Double.isFinite(shortestOpen[vertex]))
                .toArray();
        double diagonal = mesh.diagonal();
        double[] reach = new double[rim.length];
        Arrays.setAll(
                reach,
                i -> Math.max(
                        TOLERANCE * diagonal,
                        Math.min(WIDEST_CRACK * diagonal, CRACK_PER_EDGE * shortestOpen[rim[i]])));
        BoxTree tree = new BoxTree(
                rim.length,
                i -> {
                    Vec3 point = mesh.vertex(rim[i]);
                    Vec3 half = new Vec3(0.5, 0.5, 0.5).times(reach[i]);
                    return new Triangle(point.minus(half), point, point.plus(half));
                },
                0);
        int[] names = IntStream.range(0, mesh.vertexCount()).toArray();
        tree.forEachOverlap((i, j) -> {
            if (mesh.vertex(rim[i]).distance(mesh.vertex(rim[j])) <= Math.min(reach[i], reach[j])) {
                int a = root(names, rim[i]);
                int b = root(names, rim[j]);
                names[Math.max(a, b)] = Math.min(a, b);
            }
        });
        for (int vertex : rim) {
            names[vertex] = root(names, vertex);
        }
        return names;
    }

    private static int root(int[] parents, int vertex) {
        int root = vertex;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
