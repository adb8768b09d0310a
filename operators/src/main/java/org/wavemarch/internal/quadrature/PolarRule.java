package org.wavemarch.internal.quadrature;

import org.wavemarch.internal.mesh.Vec3;

/**
 * Points on a triangle for a kernel that is singular at a target on it or near it.
 *
 * <p>The triangle is fanned out from its point nearest the target. The fan's area element cancels 1/r, and a sinh
 * substitution along each edge and each ray makes what is left smooth. So the count grows only with the logarithm of
 * nearness and of thinness, and no case depends on how triangles are joined.
 */
final class PolarRule {
    /** Gauss points for each unit of a sinh variable. The integrand's poles are pi/2 from its axis. */
    private static final double PER_UNIT = 1.2;

    /** Gauss points for each shortest length that the kernel varies over. */
    private static final double PER_DETAIL = 0.6;

    private static final double SHRINKING = 3;
    private static final double NOTHING = 1e-9;

    private final Points points = new Points(256);
    private final double[][][] lines = new double[GaussRules.MOST_POINTS + 1][][];
    private final double detail;

    /** A ray from the target itself is cut into ever shorter pieces, until the first is about this long. */
    private final double finest;

    PolarRule(double detail, double finest) {
        this.finest = finest;
        this.detail = detail;
    }

    /** The rule, valid until the next call. */
    Points around(Vec3 target, Facet facet) {
        points.clear();
        Vec3 apex = facet.triangle.nearest(target);
        double gap = apex.distance(target);
        for (int edge = 0; edge < 3; edge++) {
            Vec3 from = facet.triangle.corner(edge).minus(apex);
            Vec3 to = facet.triangle.corner((edge + 1) % 3).minus(apex);
            Vec3 along = to.minus(from).unit();
            Vec3 foot = from.minus(along.times(from.dot(along)));
            double height = foot.length();
            if (height * to.distance(from) <= NOTHING * facet.area) {
                continue;
            }
            double scale = Math.hypot(height, gap);
            double start = asinh(from.dot(along) / scale);
            double range = asinh(to.dot(along) / scale) - start;
            double[][] line = line(range, to.distance(from));
            for (int i = 0; i < line[0].length; i++) {
                double grown = Math.exp(start + range * line[0][i]);
                Vec3 ray = foot.plus(along.times(scale * (grown - 1 / grown) / 2));
                addRay(facet, apex, ray, gap, height * line[1][i] * range * scale * (grown + 1 / grown) / 2);
            }
        }
        return points;
    }

    private void addRay(Facet facet, Vec3 apex, Vec3 ray, double gap, double weight) {
        double end = 1;
        for (; gap <= NOTHING * facet.radius && end * ray.length() > SHRINKING * finest; end /= SHRINKING) {
            addPiece(facet, apex, ray, gap, weight, end / SHRINKING, end);
        }
        addPiece(facet, apex, ray, gap, weight, 0, end);
    }

    /** A piece of a ray, between two shares of it. With a gap it must be the whole. */
    private void addPiece(Facet facet, Vec3 apex, Vec3 ray, double gap, double weight, double from, double to) {
        double length = ray.length();
        boolean touching = gap <= NOTHING * facet.radius;
        double range = touching ? 1 : asinh(length / gap);
        Vec3 offset = apex.minus(facet.triangle.a());
        double u = facet.gradient(1).dot(offset);
        double v = facet.gradient(2).dot(offset);
        double uSlope = facet.gradient(1).dot(ray);
        double vSlope = facet.gradient(2).dot(ray);
        double[][] line = line(range, (to - from) * length);
        for (int i = 0; i < line[0].length; i++) {
            double share = from + (to - from) * line[0][i];
            double density = (to - from) * line[1][i];
            if (!touching) {
                double grown = Math.exp(range * share);
                share = gap / length * (grown - 1 / grown) / 2;
                density *= range * gap / length * (grown + 1 / grown) / 2;
            }
            points.add(
                    apex.x() + share * ray.x(),
                    apex.y() + share * ray.y(),
                    apex.z() + share * ray.z(),
                    weight * density * share,
                    u + share * uSlope,
                    v + share * vSlope);
        }
    }

    private double[][] line(double range, double length) {
        int count = (int) Math.min(GaussRules.MOST_POINTS, 3 + PER_UNIT * range + PER_DETAIL * length / detail);
        if (lines[count] == null) {
            lines[count] = GaussRules.line(count);
        }
        return lines[count];
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
