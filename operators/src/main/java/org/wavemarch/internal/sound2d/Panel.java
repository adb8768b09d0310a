package org.wavemarch.internal.sound2d;

import org.wavemarch.internal.mesh.Vec3;

/** A straight element in the march's units, from (x, y) along (dx, dy), with its normal into the medium. */
record Panel(double x, double y, double dx, double dy, double length, double nx, double ny) {
    static Panel of(Vec3 start, Vec3 end, Vec3 normal) {
        Vec3 along = end.minus(start);
        return new Panel(start.x(), start.y(), along.x(), along.y(), along.length(), normal.x(), normal.y());
    }

    /** A point, as a panel whose two linear functions are 1/2 each. */
    static Panel at(Vec3 point) {
        return new Panel(point.x(), point.y(), 0, 0, 0, 0, 0);
    }

    Vec3 point(double share) {
        return new Vec3(x + share * dx, y + share * dy, 0);
    }

    /** The slope of an end's linear function along the normal turned to the left. */
    double curl(int end) {
        return (2 * end - 1) * (nx * dy - ny * dx) / (length * length);
    }

    double distance(Vec3 point) {
        double share = length == 0 ? 0 : ((point.x() - x) * dx + (point.y() - y) * dy) / (length * length);
        return point(Math.max(0, Math.min(1, share))).distance(point);
    }

    double furthest(Vec3 point) {
        return Math.max(point(0).distance(point), point(1).distance(point));
    }
}
