package org.wavemarch.internal.solid2d;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Wall;

/**
 * A scene in the method's own units, with its unknowns. Where the displacement is given, they are the force on the
 * curve, which is constant over a step. Where the traction is, they are a step's rise in the jump across the cracks,
 * which are turned to lie along x. Vectors keep the scene's axes.
 */
final class Problem {
    /** Stands for the function of a crack's tip, where the jump is 0. */
    static final int TIP = -1;

    /** Of the curve's size: a file's rounding may put a straight crack's nodes so far off their line. */
    private static final double STRAIGHT = 1e-6;

    final Scene scene;
    final Curve curve;
    final Solid solid;
    final boolean traction;
    final Shapes shapes;
    final List<Segment> elements;

    /** The metres that a shear wave covers in a step. */
    final double unit;

    private final Vec3 line;
    private final double pressureSpeed;
    private final int[] functions;
    private final int functionCount;

    Problem(Scene scene) {
        this.scene = scene;
        curve = scene.section().mesh();
        solid = (Solid) scene.medium();
        traction = Arrays.stream(scene.wallOf()).noneMatch(wall -> isHeld(scene, wall));
        shapes = new Shapes(scene.section().degree().orElse(traction ? 1 : 0), traction);
        unit = solid.speed() * scene.step();
        pressureSpeed = solid.pressureSpeed() / solid.speed();
        line = IntStream.range(0, curve.vertexCount())
                .mapToObj(vertex -> curve.vertex(vertex).minus(curve.vertex(0)))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unit();
        elements = IntStream.range(0, curve.elementCount())
                .mapToObj(element -> Segment.of(onCurve(curve.start(element)), onCurve(curve.end(element))))
                .toList();
        functions = new int[elements.size() * shapes.count()];
        int count = 0;
        for (int shape = 0; shape < functions.length; shape++) {
            int element = shape / shapes.count();
            if (traction && shape % shapes.count() == 0) {
                functions[shape] = curve.previous(element) < 0 || shape == 0 ? TIP : functions[shape - shapes.degree()];
            } else {
                functions[shape] = traction && shape % shapes.count() == 1 && curve.next(element) < 0 ? TIP : count++;
            }
        }
        functionCount = count;
    }

    static boolean isHeld(Scene scene, int wall) {
        return wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.DISPLACEMENT;
    }

    private Vec3 onCurve(Vec3 point) {
        Vec3 arm = point.minus(curve.vertex(0)).times(1 / unit);
        return traction ? new Vec3(arm.dot(line), 0, 0) : arm;
    }

    /** A point of the medium. Its height is taken from the nearest element, so that it stays on its own face. */
    Vec3 scaled(Vec3 point) {
        if (!traction) {
            return onCurve(point);
        }
        Vec3 foot = curve.foot(curve.nearestElement(point), point);
        return new Vec3(onCurve(point).x(), line.cross(point.minus(foot)).z() / unit, 0);
    }

    /** Whether an element lies on the line through the curve's first point and the one furthest from that. */
    boolean isInLine(int element) {
        Vec3 start = curve.start(element).minus(curve.vertex(0));
        Vec3 end = curve.end(element).minus(curve.vertex(0));
        return Math.max(line.cross(start).length(), line.cross(end).length()) <= STRAIGHT * curve.diagonal()
                && Math.abs(line.dot(end.minus(start))) > 0.99 * curve.length(element);
    }

    /** The kernel of the equation on the curve. */
    Kernel equation() {
        return traction ? Kernel.hypersingular(pressureSpeed, line) : Kernel.singleLayer(pressureSpeed);
    }

    /** The kernel of the displacement at a point. */
    Kernel radiation() {
        return traction ? Kernel.doubleLayer(pressureSpeed, line) : Kernel.singleLayer(pressureSpeed);
    }

    /** The first lag that reaches so far. */
    int arrival(double distance) {
        return (int) (distance / pressureSpeed);
    }

    /** No two points of the curve are further apart. */
    double span() {
        return curve.diagonal() / unit;
    }

    /** The longest way from the curve to any of some scaled points. */
    double reach(List<Vec3> points) {
        return points.stream()
                .flatMapToDouble(point -> elements.stream().mapToDouble(element -> element.furthest(point)))
                .max()
                .orElse(0);
    }

    List<Vec3> probes() {
        return scene.probes().stream().map(probe -> scaled(probe.point())).toList();
    }

    /** The basis function of a shape, which is counted through all the elements; or {@link #TIP}. */
    int functionOf(int shape) {
        return functions[shape];
    }

    int unknowns() {
        return 2 * functionCount;
    }

    /** The length of a density, which goes by element, shape and component. */
    int width() {
        return 2 * functions.length;
    }
}
