package org.wavemarch.internal.curve;

import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/** Refuses a curve that crosses or touches itself. */
final class Crossings {
    /** Of the shorter element: nearer than this, two touch. */
    private static final double TOUCH = 1e-6;

    private Crossings() {}

    static void requireNone(Curve curve, Boxes boxes) {
        for (int i = 0; i < curve.elementCount(); i++) {
            int element = i;
            Vec3 along = curve.end(i).minus(curve.start(i));
            double margin = TOUCH * curve.length(i);
            Vec3 half = new Vec3(Math.abs(along.x()) / 2 + margin, Math.abs(along.y()) / 2 + margin, 0);
            boxes.within(curve.centre(i).minus(half), curve.centre(i).plus(half), other -> {
                if (other > element) {
                    requireApart(curve, element, other);
                }
            });
        }
    }

    private static void requireApart(Curve curve, int a, int b) {
        double tolerance = TOUCH * Math.min(curve.length(a), curve.length(b));
        for (int end = 0; end < 4; end++) {
            int own = end < 2 ? a : b;
            int other = end < 2 ? b : a;
            int vertex = curve.vertexOf(own, end % 2);
            Vec3 point = curve.vertex(vertex);
            boolean shared = vertex == curve.vertexOf(other, 0) || vertex == curve.vertexOf(other, 1);
            if (!shared && curve.foot(other, point).distance(point) <= tolerance) {
                throw fault(curve, a, b, point);
            }
        }
        double before = offset(curve, a, curve.start(b));
        double after = offset(curve, a, curve.end(b));
        if (straddle(before, after, tolerance)
                && straddle(offset(curve, b, curve.start(a)), offset(curve, b, curve.end(a)), tolerance)
                && curve.next(a) != b
                && curve.next(b) != a) {
            throw fault(curve, a, b, curve.start(b).towards(curve.end(b), before / (before - after)));
        }
    }

    /** Rounding must not make two pieces of one straight line cross. */
    private static boolean straddle(double first, double second, double tolerance) {
        return first * second < 0 && Math.abs(first - second) > tolerance;
    }

    private static double offset(Curve curve, int element, Vec3 point) {
        return point.minus(curve.start(element)).dot(curve.normal(element));
    }

    private static InvalidInputException fault(Curve curve, int a, int b, Vec3 point) {
        double grain = Math.pow(10, Math.floor(Math.log10(curve.diagonal())) - 5);
        String place =
                new Vec3(Math.rint(point.x() / grain) * grain, Math.rint(point.y() / grain) * grain, 0).inPlane();
        return new InvalidInputException(
                curve.bodyOf(a) == curve.bodyOf(b)
                        ? "The curve crosses or touches itself at " + place + ", which no method can solve. Check the"
                                + " order of its points or the range of its parameter, or draw each loop as a curve"
                                + " of its own, apart from the others."
                        : "Two curves cross or touch at " + place
                                + ". Move them apart, or draw one curve around both.");
    }
}
