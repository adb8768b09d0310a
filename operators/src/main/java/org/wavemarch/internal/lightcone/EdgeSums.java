package org.wavemarch.internal.lightcone;

import java.util.Arrays;

/**
 * Integrals of powers of the distance along a triangle's edges, shell by shell, as seen from one point. The divergence
 * theorem turns every integral of a radial kernel over the triangle into these.
 */
final class EdgeSums {
    private static final int POWERS = TimeKernel.MOST_DEGREE + 3;

    /**
     * Where a shell's integrals of r^0 are: by the angle, and by the length times each component of the outward normal.
     * Those of r^k follow, and that of 1/r comes just before. By the angle, that one is times the distance to the plane.
     */
    static final int ANGLE = 1;

    static final int ALONG_U = ANGLE + POWERS;
    static final int ALONG_V = ALONG_U + POWERS;
    static final int STRIDE = 3 * POWERS;

    /** For the gradient, by shell and then power of z, corner and component: the outward normal times b z^p/r. */
    static final int RIM_STRIDE = 6 * (TimeKernel.MOST_DEGREE + 1);

    double[] sums = new double[0];
    double[] rims = new double[0];
    int first;
    int shells;

    /** The point's foot in the panel's frame, and its height along the facet's normal. */
    double footU;

    double footV;
    double height;

    private final int degree;
    private final boolean linear;
    private final boolean gradient;
    private final double[] offsets = new double[3];
    private final double[] starts = new double[3];
    private final double[] distances = new double[3];
    private final double[] lengths = new double[POWERS];

    EdgeSums(int degree, boolean linear, boolean gradient) {
        this.degree = degree;
        this.linear = linear;
        this.gradient = gradient;
    }

    void integrate(Panel panel, double x, double y, double z) {
        double dx = x - panel.origin.x();
        double dy = y - panel.origin.y();
        double dz = z - panel.origin.z();
        footU = dx * panel.alongU.x() + dy * panel.alongU.y() + dz * panel.alongU.z();
        footV = dx * panel.alongV.x() + dy * panel.alongV.y() + dz * panel.alongV.z();
        height = dx * panel.facet.normal.x() + dy * panel.facet.normal.y() + dz * panel.facet.normal.z();
        if (Math.abs(height) < panel.flat) {
            height = 0;
        }
        locate(panel);
        for (int edge = 0; edge < 3; edge++) {
            double from = starts[edge];
            double to = from + panel.length[edge];
            double atFrom = distances[edge];
            double atTo = distances[edge == 2 ? 0 : edge + 1];
            if (from >= 0) {
                walk(panel, edge, 1, from, atFrom, to, atTo);
            } else if (to <= 0) {
                walk(panel, edge, -1, -to, atTo, -from, atFrom);
            } else {
                double nearest = Math.sqrt(offsets[edge] * offsets[edge] + height * height);
                walk(panel, edge, 1, 0, nearest, to, atTo);
                walk(panel, edge, -1, 0, nearest, -from, atFrom);
            }
        }
    }

    /** Finds the shells that meet the triangle, and clears their sums. */
    private void locate(Panel panel) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        boolean inside = true;
        for (int edge = 0; edge < 3; edge++) {
            double u = panel.u[edge] - footU;
            double v = panel.v[edge] - footV;
            double offset = u * panel.tangentV[edge] - v * panel.tangentU[edge];
            double start = u * panel.tangentU[edge] + v * panel.tangentV[edge];
            double end = start + panel.length[edge];
            double gap = start > 0 ? start : end < 0 ? end : 0;
            double square = offset * offset + gap * gap;
            offsets[edge] = offset;
            starts[edge] = start;
            distances[edge] = Math.sqrt(u * u + v * v + height * height);
            inside &= offset >= 0;
            least = square < least ? square : least;
            most = distances[edge] > most ? distances[edge] : most;
        }
        int lowest = (int) Math.abs(height);
        first = inside ? lowest : Math.max(lowest, (int) (Math.sqrt(least + height * height) - 1e-9));
        shells = Math.max(first, (int) most) - first + 1;
        if (sums.length < shells * STRIDE) {
            sums = new double[2 * shells * STRIDE];
            rims = new double[gradient ? 2 * shells * RIM_STRIDE : 0];
        }
        Arrays.fill(sums, 0, shells * STRIDE, 0);
        if (gradient) {
            Arrays.fill(rims, 0, shells * RIM_STRIDE, 0);
        }
    }

    /** Goes along an edge away from its nearest point, from the coordinate s0 at the distance r0 to s1 at r1. */
    private void walk(Panel panel, int edge, int sense, double s0, double r0, double s1, double r1) {
        double p = offsets[edge];
        double d = Math.abs(height);
        double q2 = p * p + d * d;
        int last = first + shells - 1;
        int end = Math.min(last, (int) r1);
        double sa = s0;
        double ra = r0 + Double.MIN_NORMAL * 1e100; // The logarithm stays finite for a point on the edge.
        for (int shell = Math.max(first, Math.min(end, (int) r0)); ; shell++) {
            double rb = shell >= end ? r1 : shell + 1;
            double sb = shell >= end ? s1 : Math.sqrt(Math.abs(rb * rb - q2));
            if (sb + rb > 0) {
                addPiece(panel, edge, (shell - first) * STRIDE, sa, ra, sb, rb);
                if (gradient) {
                    addRim(panel, edge, shell, sense, ra - shell, rb - shell);
                }
            }
            if (shell >= end) {
                return;
            }
            sa = sb;
            ra = rb;
        }
    }

    private void addPiece(Panel panel, int edge, int at, double sa, double ra, double sb, double rb) {
        double p = offsets[edge];
        double d = Math.abs(height);
        double q2 = p * p + d * d;
        double[] sum = sums;
        double[] along = lengths;
        along[0] = Math.log((sb + rb) / (sa + ra));
        along[1] = sb - sa;
        double angle = Angles.of(p * (sb - sa), p * p + sa * sb);
        double solid = Angles.of(p * d * (sb * ra - sa * rb), p * p * ra * rb + d * d * sa * sb);
        double before = angle;
        double latest = p * along[0] + d * solid;
        sum[at + ANGLE - 1] += solid;
        sum[at + ANGLE] += angle;
        sum[at + ANGLE + 1] += latest;
        double powerA = sa;
        double powerB = sb;
        for (int k = 1; k <= degree + 1; k++) {
            powerA *= ra;
            powerB *= rb;
            along[k + 1] = (powerB - powerA + k * q2 * along[k - 1]) * ShellMoments.reciprocal(k + 1);
            if (k <= degree) {
                double next = p * along[k] + d * d * before;
                sum[at + ANGLE + k + 1] += next;
                before = latest;
                latest = next;
            }
        }
        if (linear) {
            double normalU = panel.tangentV[edge];
            double normalV = -panel.tangentU[edge];
            for (int k = 0; k <= degree + 2; k++) {
                sum[at + ALONG_U - 1 + k] += normalU * along[k];
                sum[at + ALONG_V - 1 + k] += normalV * along[k];
            }
        }
    }

    /** Adds the piece whose integrals by length have just been made, and on which z runs from za to zb. */
    private void addRim(Panel panel, int edge, int shell, int sense, double za, double zb) {
        ShellMoments.recentre(lengths, 1, degree, shell);
        double overDistance = lengths[0];
        double powerA = za;
        double powerB = zb;
        int next = edge == 2 ? 0 : edge + 1;
        for (int power = 0; power <= degree; power++) {
            double moment = sense * (powerB - powerA) / (power + 1);
            double atEnd = (moment - starts[edge] * overDistance) / panel.length[edge];
            int at = (shell - first) * RIM_STRIDE + 6 * power;
            rims[at + 2 * edge] += panel.tangentV[edge] * (overDistance - atEnd);
            rims[at + 2 * edge + 1] -= panel.tangentU[edge] * (overDistance - atEnd);
            rims[at + 2 * next] += panel.tangentV[edge] * atEnd;
            rims[at + 2 * next + 1] -= panel.tangentU[edge] * atEnd;
            overDistance = lengths[power + 1] - shell * overDistance;
            powerA *= za;
            powerB *= zb;
        }
    }
}
