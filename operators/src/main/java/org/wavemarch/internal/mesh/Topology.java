package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.wavemarch.stream.InvalidInputException;

/** The bodies of a mesh: the sets of triangles that hang together by their edges, in the order of their first triangles. */
public final class Topology {
    private final Mesh mesh;
    private final int[] twins;
    private final int[] bodies;
    private final boolean[] againstFirst;
    private final int[] firstTriangles;
    private final boolean[] open;

    private Topology(Mesh mesh) {
        this.mesh = mesh;
        twins = Sides.twins(mesh);
        bodies = new int[mesh.triangleCount()];
        againstFirst = new boolean[bodies.length];
        Arrays.fill(bodies, -1);
        int[] queue = new int[bodies.length];
        IntList firsts = new IntList();
        for (int triangle = 0; triangle < bodies.length; triangle++) {
            if (bodies[triangle] < 0) {
                bodies[triangle] = firsts.size();
                firsts.add(triangle);
                spread(triangle, queue);
            }
        }
        firstTriangles = firsts.toArray();
        open = new boolean[firstTriangles.length];
        for (int side = 0; side < twins.length; side++) {
            open[bodies[side / 3]] |= twins[side] == Sides.OPEN;
        }
    }

    /** Finds the bodies, and refuses a surface that branches or has only one face. */
    public static Topology of(Mesh mesh) {
        return new Topology(mesh);
    }

    public int bodyCount() {
        return firstTriangles.length;
    }

    public int bodyOf(int triangle) {
        return bodies[triangle];
    }

    public boolean isClosed(int body) {
        return !open[body];
    }

    /** Whether every body is closed. */
    public boolean isClosed() {
        for (boolean hasRim : open) {
            if (hasRim) {
                return false;
            }
        }
        return true;
    }

    boolean isOpenSide(int side) {
        return twins[side] == Sides.OPEN;
    }

    int firstTriangle(int body) {
        return firstTriangles[body];
    }

    /** Whether a triangle is wound against the first one of its body. */
    boolean opposesFirst(int triangle) {
        return againstFirst[triangle];
    }

    /**
     * The volume of each body, positive if its first triangle faces outwards.
     *
     * @param apexOf for each body a point near it, which for a shell on a plane must lie in that plane
     */
    double[] volumes(IntFunction<Vec3> apexOf) {
        double[] volumes = new double[bodyCount()];
        for (int triangle = 0; triangle < bodies.length; triangle++) {
            Vec3 apex = apexOf.apply(bodies[triangle]);
            Triangle base = mesh.triangle(triangle);
            double cone =
                    base.a().minus(apex).dot(base.b().minus(apex).cross(base.c().minus(apex))) / 6;
            volumes[bodies[triangle]] += againstFirst[triangle] ? -cone : cone;
        }
        return volumes;
    }

    private void spread(int first, int[] queue) {
        int size = 0;
        queue[size++] = first;
        for (int head = 0; head < size; head++) {
            int triangle = queue[head];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = twins[side];
                if (twin == Sides.BRANCHED) {
                    throw new InvalidInputException("Three or more triangles share the edge from " + mesh.start(side)
                            + " to "
                            + mesh.end(side) + " (a non-manifold edge). Remove inner walls, unite bodies that touch,"
                            + " and give fins a thickness.");
                }
                if (twin == Sides.OPEN) {
                    continue;
                }
                boolean against = againstFirst[triangle] ^ (mesh.corners()[side] == mesh.corners()[twin]);
                if (bodies[twin / 3] < 0) {
                    bodies[twin / 3] = bodies[triangle];
                    againstFirst[twin / 3] = against;
                    queue[size++] = twin / 3;
                } else if (againstFirst[twin / 3] != against) {
                    throw new InvalidInputException("The surface through " + mesh.start(side)
                            + " has only one face, like a Moebius strip, so it has no normal. Remove the twist.");
                }
            }
        }
    }
}
