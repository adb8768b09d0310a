package org.wavemarch.internal.mesh;

import static org.wavemarch.internal.mesh.Sides.next;
import static org.wavemarch.internal.mesh.Sides.previous;

import java.util.List;

/**
 * An oriented surface whose edges can be split, flipped and collapsed. It keeps the connections right and leaves the
 * geometry to its caller. Each triangle remembers a parent in the original mesh, whose groups it has.
 */
final class EditableSurface {
    private static final int NONE = -1;

    private final Mesh original;
    private final MeshBuilder points;
    private final IntList corners;
    private final IntList twins;
    private final IntList parents = new IntList();

    /** For each vertex, a side that starts there, and the number of its triangles. */
    private final IntList leaving;

    private final IntList valences;

    /** Vertices where separate fans of triangles meet, so that a walk round them misses some. */
    private final boolean[] pinched;

    private int liveTriangles;

    EditableSurface(Mesh mesh) {
        original = mesh;
        points = MeshBuilder.withVerticesOf(mesh);
        corners = IntList.of(mesh.corners());
        twins = IntList.of(Sides.twins(mesh));
        leaving = IntList.of(new int[mesh.vertexCount()]);
        valences = IntList.of(new int[mesh.vertexCount()]);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            parents.add(triangle);
            enter(triangle);
        }
        pinched = new boolean[mesh.vertexCount()];
        for (int vertex = 0; vertex < pinched.length; vertex++) {
            pinched[vertex] = star(vertex).length != valence(vertex);
        }
    }

    /** The number of sides ever made, those of removed triangles included. */
    int sideCount() {
        return corners.size();
    }

    int triangleCount() {
        return liveTriangles;
    }

    int vertexCount() {
        return points.vertexCount();
    }

    boolean isLive(int side) {
        return parent(side) != NONE;
    }

    /** The parent of a side's triangle. */
    int parent(int side) {
        return parents.get(side / 3);
    }

    int twin(int side) {
        return twins.get(side);
    }

    int from(int side) {
        return corners.get(side);
    }

    int to(int side) {
        return from(next(side));
    }

    int apex(int side) {
        return from(previous(side));
    }

    int valence(int vertex) {
        return valences.get(vertex);
    }

    Vec3 point(int vertex) {
        return points.vertex(vertex);
    }

    double length(int side) {
        return point(from(side)).distance(point(to(side)));
    }

    /** A side's triangle, with the side from its corner a to b. */
    Triangle triangle(int side) {
        return new Triangle(point(from(side)), point(to(side)), point(apex(side)));
    }

    void move(int vertex, Vec3 point) {
        points.moveVertex(vertex, point);
    }

    /** The sides that start at a vertex, one for each triangle, in order round it. On a rim the first is open. */
    int[] star(int vertex) {
        int start = leaving.get(vertex);
        int first = start;
        while (twin(first) >= 0) {
            first = next(twin(first));
            if (first == start) {
                break;
            }
        }
        IntList sides = new IntList();
        int side = first;
        do {
            sides.add(side);
            side = twin(previous(side));
        } while (side >= 0 && side != first);
        return sides.toArray();
    }

    /** Puts a new vertex into an edge, and returns it. */
    int split(int side, Vec3 point) {
        int middle = points.addVertex(point);
        leaving.add(NONE);
        valences.add(0);
        int twin = twin(side);
        int rest = halve(side, middle);
        if (twin >= 0) {
            join(side, halve(twin, middle));
            join(twin, rest);
        }
        return middle;
    }

    boolean canFlip(int side) {
        return twin(side) >= 0 && apex(side) != apex(twin(side)) && !mayBeJoined(apex(side), apex(twin(side)));
    }

    /** Replaces an edge by the other diagonal of its two triangles, which both get the given parent. */
    void flip(int side, int parent) {
        int twin = twin(side);
        int apex = apex(side);
        int farApex = apex(twin);
        int beyond = twin(next(side));
        int farBeyond = twin(next(twin));
        leave(side / 3);
        leave(twin / 3);
        corners.set(next(side), farApex);
        corners.set(next(twin), apex);
        join(side, farBeyond);
        join(twin, beyond);
        join(next(side), next(twin));
        for (int triangle : new int[] {side / 3, twin / 3}) {
            parents.set(triangle, parent);
            enter(triangle);
        }
    }

    /** Whether merging a vertex into a neighbour leaves a surface of the same kind. */
    boolean canCollapse(int[] star, int kept) {
        int removed = from(star[0]);
        if (isPinched(removed) || isPinched(kept)) {
            return false;
        }
        int left = NONE;
        int right = NONE;
        for (int side : star) {
            if (to(side) == kept || apex(side) == kept) {
                int third = to(side) + apex(side) - kept;
                // A lone triangle would vanish, and a tetrahedron would fold flat.
                if (valence(third) == 1 || (valence(third) <= 3 && valence(removed) <= 3 && valence(kept) <= 3)) {
                    return false;
                }
                right = left;
                left = third;
            }
        }
        boolean acrossRims = right != NONE && twin(star[0]) < 0;
        if (acrossRims || isPinched(left) || isPinched(right)) {
            return false;
        }
        for (int side : star) {
            for (int neighbour : new int[] {to(side), apex(side)}) {
                if (neighbour != kept && neighbour != left && neighbour != right && mayBeJoined(neighbour, kept)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Merges the centre of a star into a neighbour, which removes the triangles that they share. */
    void collapse(int[] star, int kept) {
        int removed = from(star[0]);
        for (int side : star) {
            leave(side / 3);
        }
        for (int side : star) {
            if (to(side) == kept || apex(side) == kept) {
                int shrinking = to(side) == kept ? side : previous(side);
                int first = twin(next(shrinking));
                int second = twin(previous(shrinking));
                for (int outer : new int[] {first, second}) {
                    if (outer >= 0) {
                        twins.set(outer, first + second - outer);
                        leaving.set(from(outer) == removed ? kept : from(outer), outer);
                        leaving.set(to(outer) == removed ? kept : to(outer), next(outer));
                    }
                }
                parents.set(side / 3, NONE);
            }
        }
        for (int side : star) {
            if (isLive(side)) {
                corners.set(side, kept);
                enter(side / 3);
            }
        }
    }

    /** The present triangles in the order of their parents, which keeps each body's first triangle first. */
    Mesh toMesh() {
        int[] order = Buckets.of(original.triangleCount() + 1, parents.size(), triangle -> parents.get(triangle) + 1)
                .items();
        int dead = order.length - liveTriangles;
        int[] liveCorners = new int[3 * liveTriangles];
        int[] liveParents = new int[liveTriangles];
        for (int side = 0; side < liveCorners.length; side++) {
            liveCorners[side] = corners.get(3 * order[dead + side / 3] + side % 3);
            liveParents[side / 3] = parents.get(order[dead + side / 3]);
        }
        return original.derive(points.build(List.of()).coordinates(), liveCorners, liveParents);
    }

    private boolean isPinched(int vertex) {
        return vertex >= 0 && vertex < pinched.length && pinched[vertex];
    }

    private boolean mayBeJoined(int first, int second) {
        int centre = isPinched(second) || (!isPinched(first) && valence(first) <= valence(second)) ? first : second;
        int other = first + second - centre;
        for (int side : star(centre)) {
            if (to(side) == other || apex(side) == other) {
                return true;
            }
        }
        return isPinched(centre);
    }

    /** Ends a side at a new vertex, and returns the side of a new triangle that covers the rest. */
    private int halve(int side, int middle) {
        int rest = corners.size();
        for (int vertex : new int[] {middle, to(side), apex(side)}) {
            corners.add(vertex);
            twins.add(NONE);
        }
        parents.add(parent(side));
        leave(side / 3);
        corners.set(next(side), middle);
        join(rest + 1, twin(next(side)));
        join(rest + 2, next(side));
        enter(side / 3);
        enter(rest / 3);
        return rest;
    }

    private void join(int side, int twin) {
        twins.set(side, twin);
        if (twin >= 0) {
            twins.set(twin, side);
        }
    }

    private void enter(int triangle) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            leaving.set(from(side), side);
            valences.set(from(side), valence(from(side)) + 1);
        }
        liveTriangles++;
    }

    private void leave(int triangle) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            valences.set(from(side), valence(from(side)) - 1);
        }
        liveTriangles--;
    }
}
