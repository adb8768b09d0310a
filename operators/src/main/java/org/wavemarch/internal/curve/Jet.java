package org.wavemarch.internal.curve;

import org.wavemarch.internal.mesh.Vec3;

/** A point of an {@link Arc}, with its first and second derivatives by the parameter. */
public record Jet(Vec3 point, Vec3 first, Vec3 second) {
    public double speed() {
        return first.length();
    }

    /** The unit vector to the right of the way ahead, which points out of a closed body. */
    public Vec3 normal() {
        return rightOf(first);
    }

    /** Positive where the arc turns left, as a convex closed body does everywhere. */
    public double curvature() {
        double speed = speed();
        return first.cross(second).z() / (speed * speed * speed);
    }

    /** The same point, for a parameter that makes the old one run so many times as fast. */
    Jet faster(double rate) {
        return new Jet(point, first.times(rate), second.times(rate * rate));
    }

    static Vec3 rightOf(Vec3 direction) {
        double length = direction.length();
        return new Vec3(direction.y() / length, -direction.x() / length, 0);
    }

    /** The angle from one direction to another, from -pi to pi, and positive to the left. */
    static double turn(Vec3 from, Vec3 to) {
        return Math.atan2(from.cross(to).z(), from.dot(to));
    }
}
