package org.wavemarch.internal.mesh;

import java.util.List;

/** Splits long edges. */
final class Remeshing {
    private Remeshing() {}

    static Mesh of(Mesh welded, double maxEdge, List<String> repairs) {
        Meshes.requireCount(
                4 * welded.area() / (maxEdge * maxEdge),
                "A maxEdge of " + Words.metres(maxEdge),
                "Raise maxEdge, or check the unit.");
        Mesh mesh = welded;
        while (mesh.longestEdge() > maxEdge * (1 + 1e-9)) {
            mesh = halved(mesh, Math.max(maxEdge, 0.8 * mesh.longestEdge()));
        }
        if (mesh.triangleCount() > welded.triangleCount()) {
            repairs.add("Split edges longer than " + Words.metres(maxEdge) + ", which gives "
                    + Words.triangles(mesh.triangleCount()) + ".");
        }
        return mesh;
    }

    private static Mesh halved(Mesh mesh, double limit) {
        MeshBuilder finer = new MeshBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            finer.addVertex(mesh.vertex(vertex));
        }
        int[] twins = Sides.twins(mesh);
        int[] middles = new int[mesh.triangleCount()];
        int[] cut = new int[middles.length];
        java.util.Arrays.fill(cut, -1);
        for (int side = 0; side < twins.length; side++) {
            int twin = twins[side] < 0 ? side : twins[side];
            if (cut[side / 3] < 0 && cut[twin / 3] < 0 && mesh.start(side).distance(mesh.end(side)) > limit) {
                cut[side / 3] = side;
                cut[twin / 3] = twin;
                middles[side / 3] = finer.addVertex(mesh.start(side).towards(mesh.end(side), 0.5));
                middles[twin / 3] = middles[side / 3];
            }
        }
        IntList parents = new IntList();
        int[] corners = mesh.corners();
        for (int t = 0; t < cut.length; t++) {
            parents.add(t);
            if (cut[t] < 0) {
                finer.addTriangle(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
            } else {
                parents.add(t);
                finer.addTriangle(corners[cut[t]], middles[t], corners[Sides.previous(cut[t])]);
                finer.addTriangle(middles[t], corners[Sides.next(cut[t])], corners[Sides.previous(cut[t])]);
            }
        }
        Mesh result = finer.build(List.of());
        return mesh.derive(result.coordinates(), result.corners(), parents.toArray());
    }
}
