package org.wavemarch.internal.acoustic;

import java.util.Arrays;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.unevensteps.KnotRows;
import org.wavemarch.internal.unevensteps.Knots;

/**
 * The kernel of {@link LayerIntegrals}, summed over knots in place of shells. It needs doubles: the factors of close knots
 * are large, and cancel. For one thread.
 */
final class KnotIntegrals implements Quadrature.Integrand {
    /** The strips after those of the pressure at the three source corners: q, s times q, and the plain single layer. */
    private static final int FLUX = 3;

    private static final int FLUX_RATE = 4;
    private static final int SINGLE = 5;

    private final Knots.Basis basis;

    /** By strip and filter, for one outer point; and by test corner too, for the pair. */
    private final double[][] inner;

    private final double[][][] sums;
    private final double[] single;
    private int low;
    private int high;
    private Trace trace = Trace.FIELD;
    private Vec3 testNormal = new Vec3(0, 0, 0);
    private Vec3 sourceNormal = testNormal;

    KnotIntegrals(Knots knots) {
        basis = knots.new Basis();
        inner = new double[SINGLE + 1][knots.filters()];
        sums = new double[3][SINGLE][knots.filters()];
        single = new double[knots.filters()];
    }

    /** Starts a new pair, and forgets the last. */
    void start(Trace trace, Vec3 testNormal, Vec3 sourceNormal) {
        if (low < high) {
            for (double[][] corner : sums) {
                for (double[] strip : corner) {
                    Arrays.fill(strip, low, high, 0);
                }
            }
            Arrays.fill(single, low, high, 0);
        }
        low = single.length;
        high = 0;
        this.trace = trace;
        this.testNormal = testNormal;
        this.sourceNormal = sourceNormal;
    }

    @Override
    public void add(double[] outer, int outerAt, Points points) {
        double[] data = points.data();
        int from = single.length;
        int to = 0;
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            double x = outer[outerAt] - data[at];
            double y = outer[outerAt + 1] - data[at + 1];
            double z = outer[outerAt + 2] - data[at + 2];
            double distance = Math.sqrt(x * x + y * y + z * z);
            if (basis.moveTo(distance)) {
                from = Math.min(from, basis.first());
                to = Math.max(to, basis.first() + Knots.SPAN);
                addPoint(x, y, z, 1 / distance, data, at + 3);
            }
        }
        low = Math.min(low, from);
        high = Math.max(high, to);
        double first = outer[outerAt + 3] * (0.25 / Math.PI);
        double second = outer[outerAt + 4] * (0.25 / Math.PI);
        double third = outer[outerAt + 5] * (0.25 / Math.PI);
        for (int strip = 0; strip < SINGLE; strip++) {
            spread(inner[strip], from, to, first, sums[0][strip], second, sums[1][strip], third, sums[2][strip]);
        }
        for (int filter = from; filter < to; filter++) {
            single[filter] += (first + second + third) * inner[SINGLE][filter];
            inner[SINGLE][filter] = 0;
        }
    }

    /** Moves a strip into three others, each with a weight. */
    private static void spread(
            double[] strip, int from, int to, double a, double[] toA, double b, double[] toB, double c, double[] toC) {
        for (int filter = from; filter < to; filter++) {
            double value = strip[filter];
            strip[filter] = 0;
            toA[filter] += a * value;
            toB[filter] += b * value;
            toC[filter] += c * value;
        }
    }

    /** One source point, at the target less (x, y, z), whose three weights start at a place. */
    private void addPoint(double x, double y, double z, double inverse, double[] weights, int at) {
        double squared = inverse * inverse;
        double tilt = (x * sourceNormal.x() + y * sourceNormal.y() + z * sourceNormal.z()) * squared;
        double lean = trace.slope() * (x * testNormal.x() + y * testNormal.y() + z * testNormal.z()) * squared;
        double plain = -trace.plain() * tilt * inverse;
        double slope = tilt * (trace.plain() + trace.rate() * inverse);
        double bend = trace.slope() * testNormal.dot(sourceNormal) * inverse - trace.rate() * tilt;
        double weight = weights[at] + weights[at + 1] + weights[at + 2];
        double flux = weight * inverse * (trace.plain() - lean);
        double fluxSlope = weight * (lean - trace.rate() * inverse);
        double[][] strips = inner;
        for (int i = 0, filter = basis.first(); i < Knots.SPAN; i++, filter++) {
            double pressure = plain * basis.value[i] + slope * basis.slope[i] + bend * basis.bend[i];
            strips[0][filter] += weights[at] * pressure;
            strips[1][filter] += weights[at + 1] * pressure;
            strips[2][filter] += weights[at + 2] * pressure;
            strips[FLUX][filter] += flux * basis.value[i] + fluxSlope * basis.slope[i];
            strips[FLUX_RATE][filter] -= flux * basis.slope[i] + fluxSlope * basis.bend[i];
            strips[SINGLE][filter] += weight * inverse * basis.value[i];
        }
    }

    /** Adds the entry of p at a source corner, for a test corner whose curl has this product with the source's. */
    void addPressureTo(KnotRows rows, int row, int column, int testCorner, int sourceCorner, double curls) {
        rows.add(row, column, 1, sums[testCorner][sourceCorner], low, high);
        rows.add(row, column, curls, single, low, high);
    }

    /** Adds the entry of one term of q. */
    void addFluxTo(KnotRows rows, int row, int testCorner, Term term) {
        rows.add(row, term.column(), term.plain(), sums[testCorner][FLUX], low, high);
        rows.add(row, term.column(), term.rate(), sums[testCorner][FLUX_RATE], low, high);
    }
}
