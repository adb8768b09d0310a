package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.wavemarch.internal.mesh.Elements;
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
        if (!Physics.isSolid(scene) || !scene.border().interior()) {
            return List.of();
        }
        Elements mesh = scene.border().mesh();
        IntUnaryOperator outermost = outermostBodies(scene);
        Map<Integer, List<Integer>> bodies = IntStream.range(0, mesh.elementCount())
                .boxed()
                .collect(Collectors.groupingBy(outermost::applyAsInt, TreeMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        for (List<Integer> elements : bodies.values()) {
            String body =
                    bodies.size() == 1 ? "the body" : "the body through " + mesh.show(corner(mesh, elements.get(0), 0));
            judge(scene, elements, body, sentences);
        }
        return sentences;
    }

    /** For an element, the body that is the outside of its solid. */
    private static IntUnaryOperator outermostBodies(Scene scene) {
        if (scene.isPlanar()) {
            return scene.section()::outermostBody;
        }
        int[] outermost = scene.boundary().outermostBodies();
        return triangle -> outermost[scene.boundary().bodyOf(triangle)];
    }

    private static Vec3 corner(Elements mesh, int element, int corner) {
        return mesh.vertex(mesh.corners()[mesh.dimensions() * element + corner]);
    }

    private static void judge(Scene scene, List<Integer> elements, String body, List<String> sentences) {
        List<String> free = new ArrayList<>();
        RealMatrix levers = MatrixUtils.createRealMatrix(3, 3);
        for (int axis = 0; axis < scene.dimensions(); axis++) {
            List<Vec3> held = heldPoints(scene, elements, axis);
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
        } else if (scene.isPlanar()
                ? Math.sqrt(squares[0])
                        <= SHORTEST_LEVER * scene.border().mesh().diagonal()
                : squares[2] <= SHORTEST_LEVER * SHORTEST_LEVER * squares[0]) {
            sentences.add("The supports of " + body + " leave it free to turn, so a net moment spins it away." + cure);
        }
    }

    private static List<Vec3> heldPoints(Scene scene, List<Integer> elements, int axis) {
        List<Vec3> points = new ArrayList<>();
        for (int element : elements) {
            int wall = scene.wallOf()[scene.components() * element + axis];
            if (wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.DISPLACEMENT) {
                for (int corner = 0; corner < scene.dimensions(); corner++) {
                    points.add(corner(scene.border().mesh(), element, corner));
                }
            }
        }
        return points;
    }
}
