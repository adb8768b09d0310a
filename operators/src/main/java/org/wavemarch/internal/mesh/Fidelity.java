package org.wavemarch.internal.mesh;

import java.util.Arrays;

/** How far remeshing may stray from the original surface. Lengths are fractions of the body's diagonal. */
final class Fidelity {
    /** Within this of a plane is in it, as far as files with six digits can tell. */
    private static final double FLAT = 1e-5;

    /** Detail below this may vanish if it makes slivers. */
    private static final double TINY = 3e-4;

    /** To remove a sliver, a triangle may move this far from its parent's plane, and tilt by 3 degrees. */
    private static final double SHIFT = 1e-3;

    private static final double COS_TILT = Math.cos(Math.toRadians(3));

    private final Mesh original;
    private final Topology topology;
    private final boolean exact;
    private final double[] diagonals;

    /** Equal for triangles that are in the same groups. */
    private final int[] regions;

    /** Triangles in the lowest plane could lie on the ground, so they have to stay exactly in it. */
    private final boolean[] onFloor;

    /** With {@code exact}, only changes within a plane are allowed. */
    Fidelity(Mesh original, Topology topology, boolean exact) {
        this.original = original;
        this.topology = topology;
        this.exact = exact;
        diagonals = diagonals(original, topology);
        regions = new int[original.triangleCount()];
        onFloor = new boolean[regions.length];
        double floor = original.lower().z() + Ground.tolerance(original);
        for (int triangle = 0; triangle < regions.length; triangle++) {
            Triangle shape = original.triangle(triangle);
            onFloor[triangle] =
                    Math.max(shape.a().z(), Math.max(shape.b().z(), shape.c().z())) <= floor;
        }
        // Each group divides the regions so far in two. A region is divided by the group that it was last seen in.
        IntList lastGroup = IntList.of(-1);
        IntList successor = IntList.of(0);
        for (int group = 0; group < original.groups().size(); group++) {
            for (int triangle : original.groups().get(group).triangles()) {
                int region = regions[triangle];
                if (lastGroup.get(region) != group) {
                    lastGroup.set(region, group);
                    successor.set(region, successor.size());
                    lastGroup.add(group);
                    successor.add(successor.size());
                }
                regions[triangle] = successor.get(region);
            }
        }
    }

    boolean sameGroups(int firstParent, int secondParent) {
        return regions[firstParent] == regions[secondParent];
    }

    boolean onFloor(int parent) {
        return onFloor[parent];
    }

    double flat(int parent) {
        return FLAT * diagonals[topology.bodyOf(parent)];
    }

    double tiny(int parent) {
        return exact ? 0 : TINY * diagonals[topology.bodyOf(parent)];
    }

    /** Whether a triangle lies in the plane of another and faces the same way. */
    boolean inPlane(Triangle shape, Triangle plane, int parent) {
        return follows(shape, plane, flat(parent));
    }

    /** Whether a triangle may stand for a part of the original surface. Measuring from there lets no error add up. */
    boolean nearParent(Triangle shape, int parent) {
        return !exact && follows(shape, original.triangle(parent), SHIFT * diagonals[topology.bodyOf(parent)]);
    }

    private static boolean follows(Triangle shape, Triangle plane, double within) {
        Vec3 normal = plane.normal();
        for (int corner = 0; corner < 3; corner++) {
            if (Math.abs(shape.corner(corner).minus(plane.a()).dot(normal)) > within) {
                return false;
            }
        }
        return shape.normal().dot(normal) >= COS_TILT;
    }

    private static double[] diagonals(Mesh mesh, Topology topology) {
        double[] low = new double[3 * topology.bodyCount()];
        double[] high = new double[low.length];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int side = 0; side < mesh.corners().length; side++) {
            for (int axis = 0; axis < 3; axis++) {
                int at = 3 * topology.bodyOf(side / 3) + axis;
                low[at] = Math.min(low[at], mesh.start(side).along(axis));
                high[at] = Math.max(high[at], mesh.start(side).along(axis));
            }
        }
        double[] diagonals = new double[topology.bodyCount()];
        for (int at = 0; at < low.length; at++) {
            diagonals[at / 3] = Math.hypot(diagonals[at / 3], high[at] - low[at]);
        }
        return diagonals;
    }
}
