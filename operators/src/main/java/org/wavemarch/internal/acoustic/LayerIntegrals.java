package org.wavemarch.internal.acoustic;

import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The acoustic kernel: the shells of one source triangle's field u = D p - S q, under one {@link Trace}. With G =
 * exp(-s r) / (4 pi r), the derivative of the double layer takes Maue's form: G times the product of the surface curls,
 * plus s^2 G times that of the normals. For one thread.
 */
final class LayerIntegrals implements Quadrature.Integrand {
    /** The parts after the three for p at the source's corners: G alone, for the curls; q; and s q. */
    static final int CURL = 3;

    static final int FLUX = 4;
    static final int FLUX_RATE = 5;

    private static final int PARTS = 6;

    /**
     * What an equation takes of a field: minus ({@code slope} d/dn + {@code plain} + {@code rate} s).
     */
    record Trace(double slope, double plain, double rate) {
        /** The field itself. */
        static final Trace FIELD = new Trace(0, -1, 0);

        static final Trace VALUE = new Trace(0, 1, 0);
    }

    private final double perShell;

    /** By shell and part, at one outer point. */
    private double[] inner = new double[0];

    /** By shell, test corner and part. */
    private double[] sums = new double[0];

    private int first;
    private int end;
    private Trace trace = Trace.FIELD;
    private Vec3 testNormal = new Vec3(0, 0, 0);
    private Vec3 sourceNormal = testNormal;
    private double delay;
    private boolean withFlux;

    LayerIntegrals(Shells shells) {
        perShell = 1 / shells.spacing();
    }

    /**
     * Starts a new pair, and forgets the last.
     *
     * @param shellCount more than the pair can reach
     */
    void start(Trace trace, Vec3 testNormal, Vec3 sourceNormal, int delay, boolean withFlux, int shellCount) {
        for (int at = first * 3 * PARTS; at < end * 3 * PARTS; at++) {
            sums[at] = 0;
        }
        if (inner.length < shellCount * PARTS) {
            inner = new double[2 * shellCount * PARTS];
            sums = new double[3 * inner.length];
        }
        first = shellCount;
        end = 0;
        this.trace = trace;
        this.testNormal = testNormal;
        this.sourceNormal = sourceNormal;
        this.delay = delay;
        this.withFlux = withFlux;
    }

    @Override
    public void add(double[] outer, int outerAt, Points points) {
        double[] data = points.data();
        double[] inner = this.inner;
        double slope = trace.slope();
        double plain = trace.plain();
        double rate = trace.rate();
        double normals = slope * testNormal.dot(sourceNormal);
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            double x = outer[outerAt] - data[at];
            double y = outer[outerAt + 1] - data[at + 1];
            double z = outer[outerAt + 2] - data[at + 2];
            double distance = Math.sqrt(x * x + y * y + z * z);
            double inverse = 1 / distance;
            double place = (distance - delay) * perShell;
            int shell = (int) place;
            low = Math.min(low, shell);
            high = Math.max(high, shell);
            double u = place - shell;
            double v = 1 - u;
            // The factors of B, B' and B'' in the kernel of p, and of B and B' in that of q.
            double tilt = (x * sourceNormal.x() + y * sourceNormal.y() + z * sourceNormal.z()) * inverse * inverse;
            double p0 = -plain * tilt * inverse;
            double p1 = tilt * (plain + rate * inverse) * perShell;
            double p2 = (normals * inverse - rate * tilt) * perShell * perShell;
            double b0 = v * v * v * (1.0 / 6);
            double b1 = 2.0 / 3 + u * u * (0.5 * u - 1);
            double b2 = 2.0 / 3 + v * v * (0.5 * v - 1);
            double b3 = u * u * u * (1.0 / 6);
            double d0 = -0.5 * v * v;
            double d1 = u * (1.5 * u - 2);
            double d2 = v * (2 - 1.5 * v);
            double d3 = 0.5 * u * u;
            double weight = data[at + 3] + data[at + 4] + data[at + 5];
            double curl = weight * inverse;
            int to = shell * PARTS;
            addPressure(inner, to, data, at, p0 * b0 + p1 * d0 + p2 * v, curl * b0);
            addPressure(inner, to + PARTS, data, at, p0 * b1 + p1 * d1 + p2 * (3 * u - 2), curl * b1);
            addPressure(inner, to + 2 * PARTS, data, at, p0 * b2 + p1 * d2 + p2 * (3 * v - 2), curl * b2);
            addPressure(inner, to + 3 * PARTS, data, at, p0 * b3 + p1 * d3 + p2 * u, curl * b3);
            if (withFlux) {
                double lean =
                        slope * (x * testNormal.x() + y * testNormal.y() + z * testNormal.z()) * inverse * inverse;
                double q0 = curl * (plain - lean);
                double q1 = weight * (lean - rate * inverse) * perShell;
                addFlux(inner, to, q0 * b0 + q1 * d0, q0 * d0 + q1 * v);
                addFlux(inner, to + PARTS, q0 * b1 + q1 * d1, q0 * d1 + q1 * (3 * u - 2));
                addFlux(inner, to + 2 * PARTS, q0 * b2 + q1 * d2, q0 * d2 + q1 * (3 * v - 2));
                addFlux(inner, to + 3 * PARTS, q0 * b3 + q1 * d3, q0 * d3 + q1 * u);
            }
        }
        spread(outer, outerAt, low, high + Shells.SPAN);
    }

    private static void addPressure(double[] inner, int to, double[] data, int at, double kernel, double curl) {
        inner[to] += kernel * data[at + 3];
        inner[to + 1] += kernel * data[at + 4];
        inner[to + 2] += kernel * data[at + 5];
        inner[to + CURL] += curl;
    }

    private void addFlux(double[] inner, int to, double kernel, double derivative) {
        inner[to + FLUX] += kernel;
        inner[to + FLUX_RATE] -= derivative * perShell;
    }

    /** Moves the sums of one outer point to the test triangle's three functions. */
    private void spread(double[] outer, int outerAt, int low, int high) {
        double weight0 = outer[outerAt + 3] / (4 * Math.PI);
        double weight1 = outer[outerAt + 4] / (4 * Math.PI);
        double weight2 = outer[outerAt + 5] / (4 * Math.PI);
        for (int shell = low; shell < high; shell++) {
            for (int part = 0; part < PARTS; part++) {
                double value = inner[shell * PARTS + part];
                inner[shell * PARTS + part] = 0;
                sums[shell * 3 * PARTS + part] += weight0 * value;
                sums[(shell * 3 + 1) * PARTS + part] += weight1 * value;
                sums[(shell * 3 + 2) * PARTS + part] += weight2 * value;
            }
        }
        first = Math.min(first, low);
        end = Math.max(end, high);
    }

    /** Adds the entry of p at a source corner, for a test corner whose curl has this product with the source's. */
    void addPressureTo(float[] row, int origin, int testCorner, int sourceCorner, double curls) {
        for (int shell = first; shell < end; shell++) {
            int at = shell * 3 * PARTS;
            double single = sums[at + CURL] + sums[at + PARTS + CURL] + sums[at + 2 * PARTS + CURL];
            row[origin + shell] += (float) (sums[at + testCorner * PARTS + sourceCorner] + curls * single);
        }
    }

    /** Adds the entry of a column of which q holds {@code plain + rate s}. */
    void addFluxTo(float[] row, int origin, int testCorner, double plain, double rate) {
        for (int shell = first; shell < end; shell++) {
            int at = (shell * 3 + testCorner) * PARTS;
            row[origin + shell] += (float) (plain * sums[at + FLUX] + rate * sums[at + FLUX_RATE]);
        }
    }
}
