package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.mesh.Words;
import org.wavemarch.stream.InvalidInputException;

/** Sets a curve on the ground. */
final class Footing {
    /** Of the curve's size: an end that is nearer to the ground was probably meant to stand on it. */
    private static final double NEAR = 2e-3;

    private Footing() {}

    /** How far from the ground a point still lies on it. It never swallows the shortest element of a grading. */
    static double tolerance(Curve curve, double height) {
        double shortest = IntStream.range(0, curve.elementCount())
                .mapToDouble(curve::length)
                .min()
                .orElseThrow();
        return Math.min(1e-6 * curve.diagonal() + Math.ulp((float) height), 1e-3 * shortest) + 4 * Math.ulp(height);
    }

    /** The curve with vertices near the ground moved exactly onto it, and without the elements that lie in it. */
    static Curve settle(Curve curve, double height, List<String> notes) {
        double tolerance = tolerance(curve, height);
        List<Body> above = new ArrayList<>();
        for (Body given : curve.bodies()) {
            Body body = given.snapped(height, tolerance);
            for (Body.Node node : body.nodes()) {
                if (node.point().y() < height) {
                    throw cut(curve, height);
                }
            }
            parts(body, height).forEach(part -> above.add(stands(part, height) ? part.anticlockwise() : part));
        }
        if (above.isEmpty()) {
            throw new InvalidInputException("The whole curve lies in the ground at y = " + Words.number(height)
                    + ". Give it some height, or remove the ground.");
        }
        Curve settled = Curve.of(above);
        if (settled.elementCount() < curve.elementCount()) {
            notes.add("Left out " + Words.count(curve.elementCount() - settled.elementCount(), "element", "elements")
                    + " in the ground, where the medium does not reach.");
        }
        noteGap(above, height, NEAR * curve.diagonal(), notes);
        return settled;
    }

    /** In 2D even a hairline gap lets much of a long wave through. */
    private static void noteGap(List<Body> bodies, double height, double near, List<String> notes) {
        bodies.stream()
                .filter(body -> !body.isClosed())
                .flatMap(body -> Stream.of(body.nodes().get(0), body.nodes().get(body.elementCount())))
                .map(Body.Node::point)
                .filter(end -> end.y() > height && end.y() - height < near)
                .findFirst()
                .ifPresent(end -> notes.add("The end at " + end.inPlane() + " is " + Words.metres(end.y() - height)
                        + " above the ground, and waves pass through the gap. Lower it unless you mean that."));
    }

    private static InvalidInputException cut(Curve curve, double height) {
        Vec3 bottom = curve.vertex(IntStream.range(0, curve.vertexCount())
                .filter(vertex -> curve.vertex(vertex).y() == curve.lower().y())
                .findFirst()
                .orElseThrow());
        return new InvalidInputException("The curve cuts the ground at y = " + Words.number(height) + ": "
                + bottom.inPlane() + " lies " + Words.metres(height - bottom.y())
                + " below the ground. Raise the curve, cut it off there, or lower the ground.");
    }

    private static List<Body> parts(Body body, double height) {
        int count = body.elementCount();
        int[] buried = IntStream.range(0, count)
                .filter(element -> isOn(body, element, height) && isOn(body, element + 1, height))
                .toArray();
        if (buried.length == 0) {
            return List.of(body);
        }
        List<Body> parts = new ArrayList<>();
        if (!body.isClosed() && buried[0] > 0) {
            parts.add(body.part(0, buried[0]));
        }
        for (int i = 0; i < buried.length; i++) {
            int end = i + 1 < buried.length ? buried[i + 1] : body.isClosed() ? buried[0] + count : count;
            if (end > buried[i] + 1) {
                parts.add(body.part((buried[i] + 1) % count, end - buried[i] - 1));
            }
        }
        return parts;
    }

    /** Whether an open body has both ends on the ground. */
    static boolean stands(Body body, double height) {
        return !body.isClosed() && isOn(body, 0, height) && isOn(body, body.elementCount(), height);
    }

    private static boolean isOn(Body body, int node, double height) {
        return body.nodes().get(node).point().y() == height;
    }
}
