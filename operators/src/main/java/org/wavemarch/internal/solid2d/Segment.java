package org.wavemarch.internal.solid2d;

import org.wavemarch.internal.mesh.Vec3;

/** A straight element, with its unit direction. */
record Segment(Vec3 start, Vec3 end, Vec3 direction, double length) {
    static Segment of(Vec3 start, Vec3 end) {
        return new Segment(start, end, end.minus(start).unit(), start.distance(end));
    }

    /** How far from the start a point's foot on the line lies. */
    double along(Vec3 point) {
        return point.minus(start).dot(direction);
    }

    /** How far a point lies to the left of the line. */
    double across(Vec3 point) {
        return direction.cross(point.minus(start)).z();
    }

    double nearest(Vec3 point) {
        double along = along(point);
        return along < 0 ? point.distance(start) : along > length ? point.distance(end) : Math.abs(across(point));
    }

    double furthest(Vec3 point) {
        return Math.max(point.distance(start), point.distance(end));
    }

    /** Elements never cross, so one of the four ends is nearest. */
    double nearest(Segment other) {
        return Math.min(
                Math.min(nearest(other.start), nearest(other.end)), Math.min(other.nearest(start), other.nearest(end)));
    }

    double furthest(Segment other) {
        return Math.max(furthest(other.start), furthest(other.end));
    }
}
