package org.wavemarch.internal.curve;

import java.util.function.IntConsumer;
import org.wavemarch.internal.mesh.Vec3;

/** A tree of boxes over a curve's elements. These come in order along it, so a range of them is compact. */
final class Boxes {
    private final Curve curve;

    /** By node, with the root at 1: the lowest x and y, and the highest. */
    private final double[] bounds;

    private record Nearest(int element, double distance) {}

    Boxes(Curve curve) {
        this.curve = curve;
        bounds = new double[16 * curve.elementCount()];
        fill(1, 0, curve.elementCount());
    }

    private void fill(int node, int from, int to) {
        if (to - from > 1) {
            fill(2 * node, from, (from + to) / 2);
            fill(2 * node + 1, (from + to) / 2, to);
        }
        for (int axis = 0; axis < 2; axis++) {
            int low = 8 * node + axis;
            double start = curve.start(from).along(axis);
            double end = curve.end(from).along(axis);
            boolean leaf = to - from == 1;
            bounds[4 * node + axis] = leaf ? Math.min(start, end) : Math.min(bounds[low], bounds[low + 4]);
            bounds[4 * node + axis + 2] = leaf ? Math.max(start, end) : Math.max(bounds[low + 2], bounds[low + 6]);
        }
    }

    Vec3 lower() {
        return new Vec3(bounds[4], bounds[5], 0);
    }

    Vec3 upper() {
        return new Vec3(bounds[6], bounds[7], 0);
    }

    /** Visits, in order, the elements whose boxes meet a box. */
    void within(Vec3 low, Vec3 high, IntConsumer visitor) {
        within(1, 0, curve.elementCount(), low, high, visitor);
    }

    private void within(int node, int from, int to, Vec3 low, Vec3 high, IntConsumer visitor) {
        int at = 4 * node;
        if (bounds[at] > high.x()
                || bounds[at + 1] > high.y()
                || bounds[at + 2] < low.x()
                || bounds[at + 3] < low.y()) {
            return;
        }
        if (to - from == 1) {
            visitor.accept(from);
        } else {
            within(2 * node, from, (from + to) / 2, low, high, visitor);
            within(2 * node + 1, (from + to) / 2, to, low, high, visitor);
        }
    }

    int nearest(Vec3 point) {
        return nearest(1, 0, curve.elementCount(), point, new Nearest(0, Double.POSITIVE_INFINITY)).element;
    }

    private Nearest nearest(int node, int from, int to, Vec3 point, Nearest best) {
        if (distance(node, point) >= best.distance) {
            return best;
        }
        if (to - from == 1) {
            double distance = curve.foot(from, point).distance(point);
            return distance < best.distance ? new Nearest(from, distance) : best;
        }
        int middle = (from + to) / 2;
        return distance(2 * node, point) <= distance(2 * node + 1, point)
                ? nearest(2 * node + 1, middle, to, point, nearest(2 * node, from, middle, point, best))
                : nearest(2 * node, from, middle, point, nearest(2 * node + 1, middle, to, point, best));
    }

    private double distance(int node, Vec3 point) {
        int at = 4 * node;
        double x = Math.max(0, Math.max(bounds[at] - point.x(), point.x() - bounds[at + 2]));
        double y = Math.max(0, Math.max(bounds[at + 1] - point.y(), point.y() - bounds[at + 3]));
        return Math.sqrt(x * x + y * y);
    }
}
