package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavemarch.stream.InvalidInputException;

/**
 * Grades any screen towards its rim. A vertex's level is the number of edges between it and the rim, and the triangles
 * between two levels are a layer. Each layer is cut into strips along the rim, so no vertex moves, and the surface and
 * its groups stay exactly as they are.
 */
public final class RimStrips {
    private static final int NO_RIM = Integer.MAX_VALUE;

    private final Mesh mesh;
    private final Grading grading;
    private final MeshBuilder points;
    private final IntList corners = new IntList();
    private final IntList parents = new IntList();

    /** The vertices along each edge that is cut, ends included. */
    private final Map<List<Integer>, int[]> cuts = new HashMap<>();

    private RimStrips(Mesh mesh, Grading grading) {
        this.mesh = mesh;
        this.grading = grading;
        points = MeshBuilder.withVerticesOf(mesh);
    }

    /** The prepared mesh with its screens graded. Closed bodies stay as they are. */
    public static PreparedMesh of(PreparedMesh prepared, Grading grading) {
        if (!grading.isGraded()) {
            return prepared;
        }
        Mesh withoutChords = new RimStrips(prepared.mesh(), grading).halveChords();
        Mesh graded = grading.requireThickness(new RimStrips(withoutChords, grading).cutLayers());
        List<String> repairs = new ArrayList<>(prepared.repairs());
        repairs.add("Graded the screens towards their rims: the mesh now has " + Words.triangles(graded.triangleCount())
                + ".");
        return new PreparedMesh(graded, prepared.welded(), List.copyOf(repairs));
    }

    private boolean[] rimSides() {
        int[] twins = Sides.twins(mesh);
        double diagonal = mesh.diagonal();
        boolean[] rim = new boolean[twins.length];
        for (int side = 0; side < rim.length; side++) {
            rim[side] = twins[side] == Sides.OPEN && grading.isRim(mesh.start(side), mesh.end(side), diagonal);
        }
        return rim;
    }

    private int[] levels(boolean[] rimSides) {
        int[] at = mesh.corners();
        int[] levels = new int[mesh.vertexCount()];
        Arrays.fill(levels, NO_RIM);
        IntList queue = new IntList();
        for (int side = 0; side < at.length; side++) {
            if (rimSides[side]) {
                reach(at[side], 0, levels, queue);
                reach(at[Sides.next(side)], 0, levels, queue);
            }
        }
        if (queue.size() == 0) {
            throw new InvalidInputException(
                    "A grading narrows the cells towards the rim of a screen, but this mesh has no rim. Leave it out.");
        }
        Buckets sidesFrom = Buckets.of(levels.length, at.length, side -> at[side]);
        for (int head = 0; head < queue.size(); head++) {
            int level = levels[queue.get(head)] + 1;
            sidesFrom.forEach(queue.get(head), side -> {
                reach(at[Sides.next(side)], level, levels, queue);
                reach(at[Sides.previous(side)], level, levels, queue);
            });
        }
        return levels;
    }

    private static void reach(int vertex, int level, int[] levels, IntList queue) {
        if (levels[vertex] == NO_RIM) {
            levels[vertex] = level;
            queue.add(vertex);
        }
    }

    /** An inner edge from rim to rim, as across a corner, would leave a triangle on the rim that is in no layer. */
    private Mesh halveChords() {
        boolean[] rim = rimSides();
        int[] levels = levels(rim);
        for (int side = 0; side < rim.length; side++) {
            int from = mesh.corners()[side];
            int to = mesh.corners()[Sides.next(side)];
            if (!rim[side] && levels[from] == 0 && levels[to] == 0) {
                cut(Math.min(from, to), Math.max(from, to), new double[] {0.5});
            }
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            addHalved(t, mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
        }
        return build();
    }

    private void addHalved(int parent, int... triangle) {
        for (int corner = 0; corner < 3; corner++) {
            int from = triangle[corner];
            int to = triangle[(corner + 1) % 3];
            int[] chord = cuts.get(List.of(Math.min(from, to), Math.max(from, to)));
            if (chord != null) {
                addHalved(parent, from, chord[1], triangle[(corner + 2) % 3]);
                addHalved(parent, chord[1], to, triangle[(corner + 2) % 3]);
                return;
            }
        }
        add(parent, triangle[0], triangle[1], triangle[2]);
    }

    private Mesh cutLayers() {
        int[] levels = levels(rimSides());
        Topology topology = Topology.of(mesh);
        int[] layers = new int[topology.bodyCount()];
        for (int side = 0; side < mesh.corners().length; side++) {
            int body = topology.bodyOf(side / 3);
            layers[body] = Math.max(layers[body], levels[mesh.corners()[side]]);
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int[] level = {levels[mesh.corner(t, 0)], levels[mesh.corner(t, 1)], levels[mesh.corner(t, 2)]};
            if (level[0] == level[1] && level[1] == level[2]) {
                add(t, mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
                continue;
            }
            int lone = level[1] == level[2] ? 0 : level[0] == level[2] ? 1 : 2;
            int other = level[(lone + 1) % 3];
            double[] shares = shares(Math.min(level[lone], other), layers[topology.bodyOf(t)], level[lone] < other);
            int apex = mesh.corner(t, lone);
            addStrips(
                    t,
                    cut(apex, mesh.corner(t, (lone + 1) % 3), shares),
                    cut(apex, mesh.corner(t, (lone + 2) % 3), shares));
        }
        return build();
    }

    /**
     * Where a layer is cut, as shares of its width from the rim's side or from the other. The lines are those of a
     * graded mesh whose widest cells are as wide as a layer, with a whole number of them in each layer.
     */
    private double[] shares(int layer, int layers, boolean fromRim) {
        double from = StrictMath.pow((double) layer / layers, 1 / grading.exponent());
        double to = StrictMath.pow((layer + 1.0) / layers, 1 / grading.exponent());
        int strips = (int) Math.max(1, Math.round(grading.exponent() * layers * (to - from)));
        return IntStream.range(1, strips)
                .map(line -> fromRim ? line : strips - line)
                .mapToDouble(line -> layers * grading.depth(from + (to - from) * line / strips) - layer)
                .map(share -> fromRim ? share : 1 - share)
                .toArray();
    }

    /** The vertices from one end of an edge to the other. The triangles on its two sides get the same ones. */
    private int[] cut(int from, int to, double[] shares) {
        int[] opposite = cuts.get(List.of(to, from));
        if (opposite != null) {
            return IntStream.range(0, opposite.length)
                    .map(i -> opposite[opposite.length - 1 - i])
                    .toArray();
        }
        return cuts.computeIfAbsent(List.of(from, to), edge -> {
            IntList line = IntList.of(from);
            for (double share : shares) {
                line.add(points.addVertex(mesh.vertex(from).towards(mesh.vertex(to), share)));
            }
            line.add(to);
            return line.toArray();
        });
    }

    /** Fills the triangle between two lines from its apex, dividing each strip by its shorter diagonal. */
    private void addStrips(int parent, int[] left, int[] right) {
        add(parent, left[0], left[1], right[1]);
        for (int i = 1; i + 1 < left.length; i++) {
            if (length(left[i], right[i + 1]) <= length(right[i], left[i + 1])) {
                add(parent, left[i], left[i + 1], right[i + 1]);
                add(parent, left[i], right[i + 1], right[i]);
            } else {
                add(parent, left[i], left[i + 1], right[i]);
                add(parent, left[i + 1], right[i + 1], right[i]);
            }
        }
        Meshes.requireCount(parents.size(), "The graded mesh", "Lower the grading, or raise maxEdge.");
    }

    private double length(int from, int to) {
        return points.vertex(from).distance(points.vertex(to));
    }

    private void add(int parent, int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
        parents.add(parent);
    }

    private Mesh build() {
        return mesh.derive(points.build(List.of()).coordinates(), corners.toArray(), parents.toArray());
    }
}
