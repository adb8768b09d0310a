package org.wavemarch.internal.acoustic;

import static org.wavemarch.internal.acoustic.ShellSums.FLUX;
import static org.wavemarch.internal.acoustic.ShellSums.PARTS;
import static org.wavemarch.internal.acoustic.ShellSums.SINGLE;
import static org.wavemarch.internal.acoustic.ShellSums.TERMS;
import static org.wavemarch.internal.acoustic.ShellSums.WINDOW;

import java.util.Arrays;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The acoustic kernel: the shells of one source triangle's field u = D p - S q, under one {@link Trace}. With G =
 * exp(-s r) / (4 pi r), the derivative of the double layer takes Maue's form: G times the product of the surface curls,
 * plus s^2 G times that of the normals. For one thread.
 */
final class LayerIntegrals implements Quadrature.Integrand {
    private static final int STRIPS = SINGLE + 1;

    private final ShellSums twin;
    private final double perShell;
    private final float[] testWeights = new float[3];
    private float[] terms = new float[0];
    private float[] sums = new float[0];
    private int stripLength;

    /** The shell at which the strips start, and how many of their numbers are in use. */
    private int firstShell;

    private int length;
    private Trace trace = Trace.FIELD;
    private Vec3 testNormal = new Vec3(0, 0, 0);
    private Vec3 sourceNormal = testNormal;
    private double firstPlace;

    LayerIntegrals(Shells shells, ShellSums twin) {
        this.twin = twin;
        perShell = 1 / shells.spacing();
    }

    /**
     * Starts a new pair, and forgets the last.
     *
     * @param distance from centre to centre
     * @param spread no two of the pair's points are nearer or further by as much
     * @param delay is taken off every distance
     */
    void start(Trace trace, Vec3 testNormal, Vec3 sourceNormal, double distance, double spread, int delay) {
        firstShell = (int) (Math.max(0, distance - spread - delay) * perShell);
        firstPlace = firstShell + delay * perShell;
        // One more than the span, as a distance may round up when it becomes a float.
        int shells = (int) ((distance + spread) * perShell - firstPlace) + Shells.SPAN + 1;
        stripLength = (shells + WINDOW - 1) / WINDOW * WINDOW;
        if (sums.length < STRIPS * stripLength) {
            sums = new float[STRIPS * stripLength];
        }
        Arrays.fill(sums, 0, STRIPS * stripLength, 0);
        length = 0;
        this.trace = trace;
        this.testNormal = testNormal;
        this.sourceNormal = sourceNormal;
    }

    @Override
    public void add(double[] outer, int outerAt, Points points) {
        int end = points.end() / Points.STRIDE * TERMS;
        if (terms.length < end) {
            terms = new float[2 * end];
        }
        double[] data = points.data();
        float[] terms = this.terms;
        float plain = (float) trace.plain();
        float rate = (float) trace.rate();
        float scale = (float) perShell;
        float normals = (float) (trace.slope() * testNormal.dot(sourceNormal));
        double targetX = outer[outerAt];
        double targetY = outer[outerAt + 1];
        double targetZ = outer[outerAt + 2];
        // A flat triangle is at one height below the target.
        float height = (float) ((targetX - data[0]) * sourceNormal.x()
                + (targetY - data[1]) * sourceNormal.y()
                + (targetZ - data[2]) * sourceNormal.z());
        double leanX = trace.slope() * testNormal.x();
        double leanY = trace.slope() * testNormal.y();
        double leanZ = trace.slope() * testNormal.z();
        for (int at = 0, to = 0; to < end; at += Points.STRIDE, to += TERMS) {
            double x = targetX - data[at];
            double y = targetY - data[at + 1];
            double z = targetZ - data[at + 2];
            double distance = Math.sqrt(x * x + y * y + z * z);
            terms[to] = (float) (distance * perShell - firstPlace);
            terms[to + 1] = (float) distance;
            terms[to + 2] = (float) (x * leanX + y * leanY + z * leanZ);
        }
        // In a loop of its own, so that the processor need not wait for each root in turn.
        float[] weights = points.weights();
        int low = stripLength;
        int high = 0;
        for (int at = 0, to = 0; to < end; at += 3, to += TERMS) {
            int shell = (int) terms[to];
            low = Math.min(low, shell);
            high = Math.max(high, shell);
            float inverse = 1 / terms[to + 1];
            float tilt = height * inverse * inverse;
            float lean = terms[to + 2] * inverse * inverse;
            float weight = weights[at] + weights[at + 1] + weights[at + 2];
            terms[to + 1] = -plain * tilt * inverse;
            terms[to + 2] = tilt * (plain + rate * inverse) * scale;
            terms[to + 3] = (normals * inverse - rate * tilt) * scale * scale;
            terms[to + 4] = weights[at];
            terms[to + 5] = weights[at + 1];
            terms[to + 6] = weights[at + 2];
            terms[to + 7] = weight * inverse;
            terms[to + 8] = weight * inverse * (plain - lean);
            terms[to + 9] = weight * (lean - rate * inverse) * scale;
        }
        for (int corner = 0; corner < 3; corner++) {
            testWeights[corner] = (float) (outer[outerAt + 3 + corner] * (0.25 / Math.PI));
        }
        length = Math.max(length, high + Shells.SPAN);
        twin.accumulate(terms, end, low, high + Shells.SPAN, testWeights, sums, stripLength);
    }

    /** Adds the entry of p at a source corner, for a test corner whose curl has this product with the source's. */
    void addPressureTo(float[] row, int origin, int testCorner, int sourceCorner, double curls) {
        int strip = (testCorner * PARTS + sourceCorner) * stripLength;
        twin.addTo(row, origin + firstShell, sums, strip, 1, SINGLE * stripLength, (float) curls, length);
    }

    /** Adds the entry of a column of which q holds {@code plain + rate s}. */
    void addFluxTo(float[] row, int origin, int testCorner, double plain, double rate) {
        int strip = (testCorner * PARTS + FLUX) * stripLength;
        twin.addTo(
                row,
                origin + firstShell,
                sums,
                strip,
                (float) plain,
                strip + stripLength,
                (float) (-rate * perShell),
                length);
    }
}
