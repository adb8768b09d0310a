package org.wavemarch.internal.meshfile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Vec3;

/** Splits a polygon, convex or not, into triangles by clipping ears. At worst that takes time quadratic in its corners. */
final class Polygon {
    /** Corners that turn by less than this, in radians, are straight. */
    private static final double STRAIGHT = 1e-9;

    private final MeshBuilder builder;
    private final int[] vertices;
    private final Vec3[] points;
    private final Vec3 normal;
    private final int[] next;
    private final int[] previous;

    /** Only a corner that is not convex can lie in an ear. */
    private final int[] dents;

    private Polygon(MeshBuilder builder, int[] vertices) {
        this.builder = builder;
        this.vertices = vertices;
        int count = vertices.length;
        points = Arrays.stream(vertices).mapToObj(builder::vertex).toArray(Vec3[]::new);
        next = new int[count];
        previous = new int[count];
        Vec3 area = new Vec3(0, 0, 0);
        for (int i = 0; i < count; i++) {
            next[i] = (i + 1) % count;
            previous[next[i]] = i;
            area = area.plus(points[i].minus(points[0]).cross(points[next[i]].minus(points[0])));
        }
        normal = area.length() > 0 ? area.unit() : area;
        dents = IntStream.range(0, count)
                .filter(i -> turn(previous[i], i, next[i]) <= 0)
                .toArray();
    }

    /** Adds the triangles of a polygon, and returns false if it crosses itself. */
    static boolean split(MeshBuilder builder, int[] corners) {
        int[] distinct = IntStream.range(0, corners.length)
                .filter(i -> builder.vertex(corners[i]).distance(builder.vertex(corners[(i + 1) % corners.length])) > 0)
                .map(i -> corners[i])
                .toArray();
        if (distinct.length < 3) {
            builder.addTriangle(corners[0], corners[1], corners[2]);
            return true;
        }
        return new Polygon(builder, distinct).clipEars();
    }

    private boolean clipEars() {
        boolean[] ears = new boolean[points.length];
        for (int i = 0; i < ears.length; i++) {
            ears[i] = isEar(i);
        }
        int at = ears.length == 4 && prefersDiagonalFromFirst() ? 1 : 0;
        int left = ears.length;
        int passed = 0;
        while (left > 2 && passed < left) {
            if (ears[at]) {
                int before = previous[at];
                int after = next[at];
                builder.addTriangle(vertices[before], vertices[at], vertices[after]);
                next[before] = after;
                previous[after] = before;
                next[at] = -1;
                ears[before] = isEar(before);
                ears[after] = isEar(after);
                at = after;
                left--;
                passed = 0;
            } else {
                passed++;
            }
            at = next[at];
        }
        return addFlatRest(at, left);
    }

    /** The shorter diagonal, chosen so that a quadrangle and its reverse give the same triangles. */
    private boolean prefersDiagonalFromFirst() {
        double longer = points[0].distance(points[2]) - points[1].distance(points[3]);
        return longer == 0 ? Math.min(vertices[0], vertices[2]) < Math.min(vertices[1], vertices[3]) : longer < 0;
    }

    /** What has no ear is sound only if it has no area; the repair then drops it. */
    private boolean addFlatRest(int first, int left) {
        int corner = next[first];
        for (int i = 2; i < left; i++) {
            Vec3 a = points[corner].minus(points[first]);
            Vec3 b = points[next[corner]].minus(points[first]);
            if (a.cross(b).length() > 1e3 * STRAIGHT * (a.dot(a) + b.dot(b))) {
                return false;
            }
            builder.addTriangle(vertices[first], vertices[corner], vertices[next[corner]]);
            corner = next[corner];
        }
        return true;
    }

    private boolean isEar(int corner) {
        int before = previous[corner];
        int after = next[corner];
        if (turn(before, corner, after) <= 0) {
            return false;
        }
        for (int dent : dents) {
            if (next[dent] >= 0
                    && turn(after, before, dent) >= 0
                    && turn(before, corner, dent) >= 0
                    && turn(corner, after, dent) >= 0
                    && !coincide(dent, before)
                    && !coincide(dent, corner)
                    && !coincide(dent, after)) {
                return false;
            }
        }
        return true;
    }

    /** A polygon with a hole passes twice through each end of the cut that leads to it. */
    private boolean coincide(int first, int second) {
        return points[first].distance(points[second]) == 0;
    }

    private int turn(int from, int via, int to) {
        Vec3 a = points[via].minus(points[from]);
        Vec3 b = points[to].minus(points[via]);
        double turn = a.cross(b).dot(normal);
        return turn * turn <= STRAIGHT * STRAIGHT * a.dot(a) * b.dot(b) ? 0 : turn > 0 ? 1 : -1;
    }
}
