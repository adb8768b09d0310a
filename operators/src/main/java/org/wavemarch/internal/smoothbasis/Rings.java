package org.wavemarch.internal.smoothbasis;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * A triangle as a target sees it: the integral of f(r) / r over it is that of f(r) times the angle which the ring at
 * the distance r has within it. One dimension is cheap to resolve, however fast f varies.
 */
final class Rings {
    private final double height;
    private final double nearest;
    private final double furthest;

    /** For each edge: how far inside it the target's foot lies, and the angles of its ends from the perpendicular. */
    private final double[] insets = new double[3];

    private final double[] starts = new double[3];
    private final double[] ends = new double[3];

    /** The distances at which the angle is not smooth, in order. */
    private final double[] kinks = new double[6];

    Rings(Vec3 target, Facet facet) {
        Vec3 normal = facet.triangle.normal();
        height = Math.abs(target.minus(facet.centre).dot(normal));
        nearest = facet.triangle.nearest(target).distance(target);
        for (int edge = 0; edge < 3; edge++) {
            Vec3 from = facet.triangle.corner(edge).minus(target);
            Vec3 to = facet.triangle.corner((edge + 1) % 3).minus(target);
            Vec3 along = to.minus(from).unit();
            insets[edge] = along.cross(normal).dot(from);
            starts[edge] = FastMath.atan2(from.dot(along), Math.abs(insets[edge]));
            ends[edge] = FastMath.atan2(to.dot(along), Math.abs(insets[edge]));
            kinks[edge] = from.length();
            kinks[3 + edge] = starts[edge] * ends[edge] < 0 ? from.cross(along).length() : 0;
        }
        Arrays.sort(kinks);
        furthest = kinks[5];
    }

    /** Applies a Gauss rule between all the kinks and cuts, up to the last cut. */
    void integrate(double[] cuts, double[][] rule, DistanceRule.Sum sum) {
        double last = Math.min(furthest, cuts[cuts.length - 1]);
        double from = nearest;
        int kink = 0;
        int cut = Lags.indexIn(cuts, from);
        while (from < last) {
            while (kinks[kink] <= from) {
                kink++;
            }
            while (cuts[cut] <= from) {
                cut++;
            }
            double to = Math.min(kinks[kink], cuts[cut]);
            for (int point = 0; point < rule[0].length; point++) {
                // Past an edge the angle falls as a square root, which the square of u undoes.
                double u = rule[0][point];
                double distance = from + (to - from) * u * u;
                sum.add(distance, 2 * u * (to - from) * rule[1][point] * angle(distance));
            }
            from = to;
        }
    }

    /** The triangle is a signed sum of the three between the foot and an edge. */
    private double angle(double distance) {
        double angle = 0;
        for (int edge = 0; edge < 3; edge++) {
            double inset = insets[edge];
            double squaredHalfChord = distance * distance - height * height - inset * inset;
            double beyond = squaredHalfChord > 0 ? FastMath.atan(Math.sqrt(squaredHalfChord) / Math.abs(inset)) : 0;
            double lost = Math.max(0, Math.min(ends[edge], beyond) - Math.max(starts[edge], -beyond));
            angle += Math.signum(inset) * (ends[edge] - starts[edge] - lost);
        }
        return angle;
    }
}
