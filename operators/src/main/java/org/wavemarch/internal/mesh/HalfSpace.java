package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.stream.InvalidInputException;

/** An open patch of the ground, with a solid below. Beyond the patch the ground is as high as the nearest rim. */
final class HalfSpace {
    /** The cosine of the steepest slope that the patch may have as a whole. */
    private static final double LEAST_UPWARD = 0.5;

    private static final int POINTS_PER_EDGE = 4;

    private final Mesh mesh;
    private final Walls walls;
    private final int[] rimSides;
    private final double belowAll;

    HalfSpace(Mesh mesh, Topology topology, Walls walls) {
        this.mesh = mesh;
        this.walls = walls;
        belowAll = mesh.lower().z() - mesh.diagonal();
        rimSides = IntStream.range(0, mesh.corners().length)
                .filter(topology::isOpenSide)
                .toArray();
    }

    /** The patch with its normals turned up. Refuses a mesh that is no patch of ground. */
    static Mesh facingUp(Mesh mesh, Topology topology, List<String> notes) {
        if (topology.bodyCount() > 1) {
            throw new InvalidInputException("A half-space needs one open patch of ground, but the mesh has "
                    + topology.bodyCount() + " separate surfaces. Join them, or remove all but the ground.");
        }
        if (topology.isClosed()) {
            throw new InvalidInputException("A half-space needs an open patch of ground, but the mesh is closed. Give"
                    + " only the ground's surface, such as a disc, or use the interior or exterior domain.");
        }
        Vec3 sum = new Vec3(0, 0, 0);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            sum = sum.plus(mesh.triangle(triangle).areaVector().times(topology.opposesFirst(triangle) ? -1 : 1));
        }
        if (!(Math.abs(sum.z()) > LEAST_UPWARD * sum.length())) {
            throw new InvalidInputException("A half-space lies below its patch, towards lower z, but this patch faces "
                    + sum.unit() + ". Turn the mesh so that z points up.");
        }
        boolean down = sum.z() < 0;
        IntPredicate wrong = triangle -> topology.opposesFirst(triangle) ^ down;
        long count = IntStream.range(0, mesh.triangleCount()).filter(wrong).count();
        if (count == 0) {
            return mesh;
        }
        notes.add("Flipped the normal of " + Words.triangles(count) + " to point up, out of the ground.");
        return mesh.reversed(wrong);
    }

    List<Vec3> rimPoints() {
        return Arrays.stream(rimSides)
                .boxed()
                .flatMap(side -> IntStream.range(0, POINTS_PER_EDGE)
                        .mapToObj(i -> mesh.start(side).towards(mesh.end(side), (double) i / POINTS_PER_EDGE)))
                .toList();
    }

    boolean contains(Vec3 point) {
        boolean underRim = !isUnderOrOverPatch(point) && point.z() < rimHeight(point);
        return walls.hasOddlyManyAbove(point) ^ underRim;
    }

    /** Where a point that is not in the solid lies, and the cure, for a message. */
    String describeOutside(Vec3 point, double distance) {
        return isUnderOrOverPatch(point)
                ? "lies above the ground, " + Words.metres(distance) + " from it. Move it onto the patch or below it"
                : "lies " + Words.metres(distance) + " beyond the patch, and not below its rim at z = "
                        + Vec3.brief(rimHeight(point)) + ". Widen the patch, or move the point onto it";
    }

    private boolean isUnderOrOverPatch(Vec3 point) {
        return walls.hasOddlyManyAbove(new Vec3(point.x(), point.y(), belowAll));
    }

    private double rimHeight(Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        double height = 0;
        for (int side : rimSides) {
            double fraction = point.fractionAlong(mesh.start(side), mesh.end(side));
            Vec3 foot = mesh.start(side).towards(mesh.end(side), Math.max(0, Math.min(1, fraction)));
            if (foot.distance(point) < least) {
                least = foot.distance(point);
                height = foot.z();
            }
        }
        return height;
    }
}
