package org.wavemarch.internal.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Closes seams where two faces meet along one line but divide it differently, as CAD exports often do. */
final class Stitching {
    /** Of the diagonal, and of the shorter edge: open edges this close to one line are a seam. */
    private static final double WIDTH = 1e-5;

    private static final double WIDTH_PER_EDGE = 1e-2;

    private final Mesh mesh;
    private final double width;

    /** For a side, the vertices that lie on it, by their fraction of its length. */
    private final Map<Integer, TreeMap<Double, Integer>> junctions = new HashMap<>();

    private Stitching(Mesh mesh) {
        this.mesh = mesh;
        width = WIDTH * mesh.diagonal();
    }

    static Mesh of(Mesh mesh) {
        Mesh stitched = mesh;
        // Each round divides one side of a triangle.
        for (int round = 0; round < 3; round++) {
            Stitching stitching = new Stitching(stitched);
            stitching.findJunctions();
            if (stitching.junctions.isEmpty()) {
                break;
            }
            stitched = stitching.divided();
        }
        return stitched;
    }

    private void findJunctions() {
        int[] twins = Sides.twins(mesh);
        int[] open = IntStream.range(0, twins.length)
                .filter(side -> twins[side] == Sides.OPEN)
                .toArray();
        new BoxTree(open.length, i -> new Triangle(mesh.start(open[i]), mesh.end(open[i]), mesh.end(open[i])), width)
                .forEachOverlap((i, j) -> {
                    if (open[i] / 3 != open[j] / 3 && areInLine(open[i], open[j])) {
                        collect(open[i], open[j]);
                        collect(open[j], open[i]);
                    }
                });
    }

    private boolean areInLine(int first, int second) {
        int longer = length(first) >= length(second) ? first : second;
        int shorter = first + second - longer;
        double within = Math.min(width, WIDTH_PER_EDGE * length(shorter));
        return mesh.start(shorter).offLine(mesh.start(longer), mesh.end(longer)) <= within
                && mesh.end(shorter).offLine(mesh.start(longer), mesh.end(longer)) <= within;
    }

    private double length(int side) {
        return mesh.start(side).distance(mesh.end(side));
    }

    private void collect(int side, int other) {
        double margin = Welding.TOLERANCE * width / WIDTH / length(side);
        for (int vertex : new int[] {mesh.corners()[other], mesh.corners()[Sides.next(other)]}) {
            double fraction = mesh.vertex(vertex).fractionAlong(mesh.start(side), mesh.end(side));
            if (fraction > margin && fraction < 1 - margin && vertex != mesh.corners()[Sides.previous(side)]) {
                junctions.computeIfAbsent(side, unseen -> new TreeMap<>()).put(fraction, vertex);
            }
        }
    }

    private Mesh divided() {
        IntList corners = new IntList();
        IntList parents = new IntList();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int side = IntStream.range(3 * triangle, 3 * triangle + 3)
                    .filter(junctions::containsKey)
                    .findFirst()
                    .orElse(3 * triangle);
            IntList chain = IntList.of(mesh.corners()[side]);
            junctions.getOrDefault(side, new TreeMap<>()).values().forEach(chain::add);
            chain.add(mesh.corners()[Sides.next(side)]);
            for (int i = 1; i < chain.size(); i++) {
                corners.add(chain.get(i - 1));
                corners.add(chain.get(i));
                corners.add(mesh.corners()[Sides.previous(side)]);
                parents.add(triangle);
            }
        }
        return mesh.derive(mesh.coordinates(), corners.toArray(), parents.toArray());
    }
}
