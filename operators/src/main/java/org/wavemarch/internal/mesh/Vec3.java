package org.wavemarch.internal.mesh;

import java.math.BigDecimal;
import java.math.MathContext;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(factor * x, factor * y, factor * z);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 other) {
        return minus(other).length();
    }

    public Vec3 unit() {
        return times(1 / length());
    }

    /** The point that lies the given fraction of the way to another. */
    public Vec3 towards(Vec3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** How far along the line from one point to another this point's foot lies: 0 at the first, 1 at the second. */
    double fractionAlong(Vec3 from, Vec3 to) {
        Vec3 line = to.minus(from);
        return minus(from).dot(line) / line.dot(line);
    }

    double offLine(Vec3 from, Vec3 to) {
        return distance(from.towards(to, fractionAlong(from, to)));
    }

    /** The angle to another direction, from 0 to pi. */
    public double angle(Vec3 other) {
        return Math.atan2(cross(other).length(), dot(other));
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return (Math.abs(x) > Math.abs(z) ? new Vec3(-y, x, 0) : new Vec3(0, z, -y)).unit();
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** The coordinate along axis 0, 1 or 2. */
    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The coordinates as a message shows them. */
    @Override
    public String toString() {
        return "(" + brief(x) + ", " + brief(y) + ", " + brief(z) + ")";
    }

    /** The first two coordinates as a message shows them. */
    public String inPlane() {
        return "(" + brief(x) + ", " + brief(y) + ")";
    }

    /** A number as a message shows it. */
    static String brief(double value) {
        return brief(value, 6);
    }

    static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
