package org.wavemarch.internal.lightcone;

import java.util.stream.DoubleStream;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;

/**
 * The rule on a test triangle: seven points of degree 5 on each of its parts. Parts are halved across their longest
 * side, so a sliver is cut along its length only.
 *
 * @param span the longest side that a part may have, in steps of travel
 * @param mostHalvings bounds the parts by this power of two
 */
public record OuterRule(double span, int mostHalvings) {
    /** Seven points, however large the triangle. */
    public static final OuterRule SEVEN = new OuterRule(Double.POSITIVE_INFINITY, 0);

    /** What the marches use. */
    public static final OuterRule STANDARD = new OuterRule(8, 4);

    /** Each point is x, y, z, its weight, and each corner's linear function there. */
    public static final int STRIDE = 7;

    /** The points on each part. */
    public static final int POINTS = 7;

    private static final double ROOT = Math.sqrt(15);

    public double[] on(Triangle triangle) {
        DoubleStream.Builder points = DoubleStream.builder();
        Triangle whole = new Triangle(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));
        divide(triangle, whole, 0, points);
        return points.build().toArray();
    }

    /** The part's corners are barycentric coordinates. */
    private void divide(Triangle triangle, Triangle part, int halvings, DoubleStream.Builder points) {
        int longest = 0;
        double length = 0;
        for (int side = 0; side < 3; side++) {
            double own = place(triangle, part.corner(side)).distance(place(triangle, part.corner((side + 1) % 3)));
            if (own > length * (1 + 1e-9)) {
                longest = side;
                length = own;
            }
        }
        if (length > span && halvings < mostHalvings) {
            Vec3 from = part.corner(longest);
            Vec3 to = part.corner((longest + 1) % 3);
            Vec3 apex = part.corner((longest + 2) % 3);
            divide(triangle, new Triangle(from, from.towards(to, 0.5), apex), halvings + 1, points);
            divide(triangle, new Triangle(from.towards(to, 0.5), to, apex), halvings + 1, points);
            return;
        }
        double area = Math.scalb(triangle.area(), -halvings);
        add(triangle, part.centre(), area * 9 / 40, points);
        for (int sign = -1; sign <= 1; sign += 2) {
            double share = (6 + sign * ROOT) / 21;
            double weight = area * (155 + sign * ROOT) / 1200;
            add(triangle, part.at(share, share), weight, points);
            add(triangle, part.at(share, 1 - 2 * share), weight, points);
            add(triangle, part.at(1 - 2 * share, share), weight, points);
        }
    }

    private static Vec3 place(Triangle triangle, Vec3 shares) {
        return triangle.at(shares.y(), shares.z());
    }

    private static void add(Triangle triangle, Vec3 shares, double weight, DoubleStream.Builder points) {
        Vec3 at = place(triangle, shares);
        points.add(at.x()).add(at.y()).add(at.z()).add(weight);
        points.add(shares.x()).add(shares.y()).add(shares.z());
    }
}
