package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/** Finds the rigid motions that a solid body's displacement conditions leave free. */
final class Supports {
    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    /** Of the best lever: a shorter one is the rounding of a file's coordinates. */
    private static final double SHORTEST_LEVER = 1e-5;

    private Supports() {}

    /** A sentence for each body that is free in some way. A solid without end is held by its own mass. */
    static List<String> missing(Scene scene) {
        Boundary boundary = scene.boundary();
        if (!Physics.isSolid(scene) || !boundary.interior()) {
            return List.of();
        }
        int[] outermost = boundary.outermostBodies();
        Map<Integer, List<Integer>> bodies = IntStream.range(0, boundary.mesh().triangleCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        triangle -> outermost[boundary.bodyOf(triangle)], TreeMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        for (List<Integer> triangles : bodies.values()) {
            String body = bodies.size() == 1
                    ? "the body"
                    : "the body through "
                            + boundary.mesh().triangle(triangles.get(0)).a();
            judge(scene, triangles, body, sentences);
        }
        return sentences;
    }

    private static void judge(Scene scene, List<Integer> triangles, String body, List<String> sentences) {
        List<String> free = new ArrayList<>();
        RealMatrix levers = MatrixUtils.createRealMatrix(3, 3);
        for (int axis = 0; axis < 3; axis++) {
            List<Vec3> held = heldPoints(scene, triangles, axis);
            if (held.isEmpty()) {
                free.add("xyz".substring(axis, axis + 1));
            }
            // A turn is free if it moves all of these points alike along the axis, since a shift then undoes that.
            for (Vec3 point : held) {
                Vec3 arm = point.minus(held.get(0)).cross(AXES.get(axis));
                RealVector lever = MatrixUtils.createRealVector(new double[] {arm.x(), arm.y(), arm.z()});
                levers = levers.add(lever.outerProduct(lever));
            }
        }
        double[] squares = new SingularValueDecomposition(levers).getSingularValues();
        String cure = " Hold a part of it with a displacement, unless it is meant to move.";
        if (!free.isEmpty()) {
            sentences.add("Nothing supports " + body + " along " + String.join(" or ", free)
                    + ", so a net force, or an offset in a signal, makes it fly away." + cure);
        } else if (squares[2] <= SHORTEST_LEVER * SHORTEST_LEVER * squares[0]) {
            sentences.add("The supports of " + body + " leave it free to turn, so a net moment spins it away." + cure);
        }
    }

    private static List<Vec3> heldPoints(Scene scene, List<Integer> triangles, int axis) {
        List<Vec3> points = new ArrayList<>();
        for (int triangle : triangles) {
            int wall = scene.wallOf()[3 * triangle + axis];
            if (wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.DISPLACEMENT) {
                for (int corner = 0; corner < 3; corner++) {
                    points.add(scene.boundary().mesh().triangle(triangle).corner(corner));
                }
            }
        }
        return points;
    }
}
