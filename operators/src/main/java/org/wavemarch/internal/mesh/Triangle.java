package org.wavemarch.internal.mesh;

/** The geometry of one triangle. Its normal follows the corners by the right-hand rule. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
    public Vec3 corner(int corner) {
        return corner == 0 ? a : corner == 1 ? b : c;
    }

    public Vec3 normal() {
        return areaVector().unit();
    }

    /** The normal times twice the area. */
    Vec3 areaVector() {
        return b.minus(a).cross(c.minus(a));
    }

    public double area() {
        return areaVector().length() / 2;
    }

    public Vec3 centre() {
        return at(1.0 / 3, 1.0 / 3);
    }

    /** The point that has weight u on corner b and v on corner c. */
    public Vec3 at(double u, double v) {
        return a.plus(b.minus(a).times(u)).plus(c.minus(a).times(v));
    }

    public double longestEdge() {
        return Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
    }

    /** The longest edge over the height above it: 1.15 at best, and large for a sliver. */
    public double aspect() {
        double longest = longestEdge();
        return longest == 0 ? Double.POSITIVE_INFINITY : longest * longest / (2 * area());
    }

    /** The gradient of the linear function that is 1 at a corner and 0 at the others. */
    public Vec3 gradient(int corner) {
        Vec3 opposite = corner((corner + 2) % 3).minus(corner((corner + 1) % 3));
        return normal().cross(opposite).times(0.5 / area());
    }

    /** The point of the triangle that is nearest to the given one. */
    public Vec3 nearest(Vec3 point) {
        Vec3 normal = normal();
        Vec3 best = point.minus(normal.times(point.minus(a).dot(normal)));
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 3; edge++) {
            Vec3 from = corner(edge);
            Vec3 along = corner((edge + 1) % 3).minus(from);
            Vec3 offset = point.minus(from);
            if (along.cross(offset).dot(normal) < 0) {
                Vec3 onEdge = from.plus(along.times(Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)))));
                if (onEdge.distance(point) < least) {
                    least = onEdge.distance(point);
                    best = onEdge;
                }
            }
        }
        return best;
    }
}
