package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Red-green-blue refinement. A marked triangle is cut into four like itself, and its neighbours into two or three so
 * that no vertex hangs. A triangle that is cut at all is cut through its longest edge, so repeating the refinement does
 * not make ever thinner triangles, and no history has to be kept.
 */
public final class Refinement {
    private static final int UNCUT = -1;

    private final Mesh mesh;
    private final int[] twins;
    private final MeshBuilder builder;
    private final IntList parents = new IntList();

    /** For each side, the new vertex at its middle. */
    private final int[] middles;

    private Refinement(Mesh mesh) {
        this.mesh = mesh;
        twins = Sides.twins(mesh);
        builder = MeshBuilder.withVerticesOf(mesh);
        middles = new int[twins.length];
        Arrays.fill(middles, UNCUT);
    }

    /**
     * Refines a prepared mesh. Children follow the order of their parents, and keep their groups and orientation. The
     * old vertices keep their numbers, and the new ones lie on the old edges.
     */
    public static Mesh of(Mesh mesh, IntPredicate marked) {
        Refinement refinement = new Refinement(mesh);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (marked.test(triangle)) {
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    refinement.cut(side);
                }
            }
        }
        return refinement.split();
    }

    /** Cuts a side, then the longest side of the neighbour across it, and so on. */
    private void cut(int first) {
        int side = first;
        while (middles[side] == UNCUT) {
            int twin = twins[side];
            if (twin == Sides.BRANCHED) {
                throw new IllegalArgumentException("The mesh branches at " + mesh.start(side) + ".");
            }
            middles[side] =
                    builder.addVertex(mesh.start(side).plus(mesh.end(side)).times(0.5));
            if (twin != Sides.OPEN) {
                middles[twin] = middles[side];
                side = longestSide(twin / 3);
            }
        }
    }

    private int longestSide(int triangle) {
        int longest = 3 * triangle;
        for (int side = longest + 1; side < 3 * triangle + 3; side++) {
            if (mesh.start(side).distance(mesh.end(side)) > mesh.start(longest).distance(mesh.end(longest))) {
                longest = side;
            }
        }
        return longest;
    }

    private Mesh split() {
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int base = longestSide(triangle);
            int a = mesh.corners()[base];
            int b = mesh.corners()[Sides.next(base)];
            int c = mesh.corners()[Sides.previous(base)];
            int ab = middles[base];
            int bc = middles[Sides.next(base)];
            int ca = middles[Sides.previous(base)];
            if (ab == UNCUT) {
                add(triangle, mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2));
            } else if (bc != UNCUT && ca != UNCUT) {
                add(triangle, a, ab, ca);
                add(triangle, ab, b, bc);
                add(triangle, ca, bc, c);
                add(triangle, ab, bc, ca);
            } else {
                addHalves(triangle, c, a, ab, ca);
                addHalves(triangle, b, c, ab, bc);
            }
        }
        Meshes.requireCount(builder.triangleCount(), "The refined mesh", "Ask for a smaller one.");
        Mesh children = builder.build(mesh.groups());
        return mesh.derive(children.coordinates(), children.corners(), parents.toArray());
    }

    /** Adds a triangle, in two halves if its first side has a middle. */
    private void addHalves(int parent, int from, int to, int apex, int middle) {
        if (middle == UNCUT) {
            add(parent, from, to, apex);
        } else {
            add(parent, from, middle, apex);
            add(parent, middle, to, apex);
        }
    }

    private void add(int parent, int a, int b, int c) {
        builder.addTriangle(a, b, c);
        parents.add(parent);
    }
}
