package org.wavemarch.internal.elastic;

import static org.wavemarch.internal.elastic.Batch.CORNERS;
import static org.wavemarch.internal.elastic.Batch.DIRECTION;
import static org.wavemarch.internal.elastic.Batch.DYAD;
import static org.wavemarch.internal.elastic.Batch.ONE;
import static org.wavemarch.internal.elastic.Batch.WEIGHT;
import static org.wavemarch.internal.elastic.SolidSums.WINDOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.elastic.SolidSums.Triple;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Points;

/**
 * The integrals over a pair of triangles of the radial functions times powers of the direction e, shell by shell. All
 * that is constant on the pair is left to {@link SolidIntegrals}. For one thread.
 */
final class PairSums {
    /** Tested with a constant: L, and the six of e e times its factor in H. */
    static final int LAPLACIAN = 0;

    /** Three parts each, by source corner: the six of D's e e, its two other factors, then K's e and its multiple of I. */
    static final int HESSIAN = 7;

    static final int LAYER = HESSIAN + 3 * 8;

    /** The first seven again, times eta and by test corner, and then eta k^2 chi. */
    static final int ETA_LAPLACIAN = LAYER + 3 * 4;

    /** The e of K', and its multiple of I. */
    static final int ADJOINT = ETA_LAPLACIAN + 8;

    private static final int PARTS = ADJOINT + 4;

    /** By whether the trace takes the traction (1) and the value (2), and whether the source has a traction (4). */
    private static final Triple[][] TRIPLES =
            IntStream.range(0, 8).mapToObj(PairSums::triples).toArray(Triple[][]::new);

    private final SolidSums twin;
    private final Batch batch;
    private final double perShell;
    private Triple[] triples = TRIPLES[0];
    private Vec3 testNormal = new Vec3(0, 0, 0);
    private Vec3 sourceNormal = testNormal;

    /** The distance, in shells, at which the strips' first shell is the first to be reached. */
    private double firstPlace;

    float[] sums = new float[0];
    int strip;

    /** The shell at which the strips start, and the part of them that is in use. */
    int firstShell;

    int from;
    int to;

    PairSums(SolidSums twin, double ratio, double spacing) {
        this.twin = twin;
        batch = new Batch(ratio);
        perShell = 1 / spacing;
    }

    private static Triple[] triples(int kind) {
        List<Triple> triples = new ArrayList<>();
        boolean loaded = (kind & 4) != 0;
        if ((kind & 1) != 0) {
            triples.add(new Triple(Batch.LAPLACIAN, ONE, CORNERS, LAPLACIAN, 0, false));
            triples.add(new Triple(Batch.ALONG, WEIGHT, DYAD, LAPLACIAN + 1, 1, false));
            triples.add(new Triple(Batch.ALONG, WEIGHT, DYAD + 3, LAPLACIAN + 4, 1, false));
            for (int k = 0; k < 6; k++) {
                triples.add(new Triple(Batch.HESSIAN, DYAD + k, CORNERS, HESSIAN + 3 * k, 1, true));
            }
            triples.add(new Triple(Batch.STRAIGHT, ONE, CORNERS, HESSIAN + 3 * 6, 1, true));
            triples.add(new Triple(Batch.CROSSED, ONE, CORNERS, HESSIAN + 3 * 7, 1, true));
            if (loaded) {
                triples.add(new Triple(Batch.ACROSS_SQUARE, Batch.WEIGHT_TIMES_R, DIRECTION, ADJOINT, 1, true));
                triples.add(new Triple(Batch.SLOPE, Batch.TO_TEST, CORNERS, ADJOINT + 3, 0, true));
            }
        }
        if ((kind & 2) != 0) {
            for (int k = 0; k < 3; k++) {
                triples.add(new Triple(Batch.ETA_LAYER, DIRECTION + k, CORNERS, LAYER + 3 * k, 1, true));
            }
            triples.add(new Triple(Batch.ETA_SLOPE, Batch.TO_SOURCE, CORNERS, LAYER + 3 * 3, 1, true));
            triples.add(new Triple(Batch.ETA_LAPLACIAN, ONE, CORNERS, ETA_LAPLACIAN, 0, true));
            triples.add(new Triple(Batch.ETA_ALONG, WEIGHT, DYAD, ETA_LAPLACIAN + 1, 1, true));
            triples.add(new Triple(Batch.ETA_ALONG, WEIGHT, DYAD + 3, ETA_LAPLACIAN + 4, 1, true));
            if (loaded) {
                triples.add(new Triple(Batch.ETA_POTENTIAL, ONE, CORNERS, ETA_LAPLACIAN + 7, 0, true));
            }
        }
        return triples.toArray(new Triple[0]);
    }

    /** Where a part's strip for a test corner comes into use. */
    int at(int part, int corner) {
        return (3 * part + corner) * strip + from;
    }

    void start(Trace trace, Vec3 test, Vec3 source, boolean loaded, double nearest, double furthest, int delay) {
        testNormal = test;
        sourceNormal = source;
        batch.takesTraction = trace.slope() != 0;
        batch.plain = (float) trace.plain();
        batch.rate = (float) (trace.rate() * perShell);
        triples = TRIPLES[(batch.takesTraction ? 1 : 0) + (batch.takesValue() ? 2 : 0) + (loaded ? 4 : 0)];
        firstShell = (int) (Math.max(0, batch.ratio * nearest - delay) * perShell);
        firstPlace = firstShell + delay * perShell;
        strip = (int) (furthest * perShell - firstPlace) + Shells.SPAN + WINDOW;
        if (sums.length < 3 * PARTS * strip) {
            sums = new float[2 * 3 * PARTS * strip];
        }
        if (batch.takesTraction) {
            clear(LAPLACIAN, LAYER);
            clear(ADJOINT, loaded ? PARTS : ADJOINT);
        }
        if (batch.takesValue()) {
            clear(LAYER, ADJOINT);
        }
        from = strip;
        to = 0;
    }

    private void clear(int fromPart, int toPart) {
        Arrays.fill(sums, 3 * fromPart * strip, 3 * toPart * strip, 0);
    }

    void add(double[] outer, int outerAt, Points points) {
        for (int corner = 0; corner < 3; corner++) {
            batch.testWeights[corner] = (float) (outer[outerAt + 3 + corner] * (0.25 / Math.PI));
        }
        batch.testWeights[3] = batch.testWeights[0] + batch.testWeights[1] + batch.testWeights[2];
        for (int at = 0; at < points.end(); at += Batch.MOST_POINTS * Points.STRIDE) {
            batch.count = Math.min(Batch.MOST_POINTS, (points.end() - at) / Points.STRIDE);
            aim(outer, outerAt, points.data(), at);
            addBatch();
        }
    }

    private void aim(double[] outer, int outerAt, double[] data, int first) {
        float[] terms = batch.terms;
        double share = 1 / (1 - batch.ratio * batch.ratio);
        for (int point = 0, at = first, term = 0; point < batch.count; point++) {
            double x = data[at] - outer[outerAt];
            double y = data[at + 1] - outer[outerAt + 1];
            double z = data[at + 2] - outer[outerAt + 2];
            double r = Math.sqrt(x * x + y * y + z * z);
            double inverse = 1 / r;
            x *= inverse;
            y *= inverse;
            z *= inverse;
            batch.distances[point] = r * perShell;
            double weight = share * (data[at + 3] + data[at + 4] + data[at + 5]);
            terms[term + CORNERS] = (float) (share * inverse * data[at + 3]);
            terms[term + CORNERS + 1] = (float) (share * inverse * data[at + 4]);
            terms[term + CORNERS + 2] = (float) (share * inverse * data[at + 5]);
            terms[term + WEIGHT] = (float) (weight * inverse);
            terms[term + Batch.WEIGHT_TIMES_R] = (float) (weight * perShell);
            terms[term + ONE] = 1;
            terms[term + DIRECTION] = (float) x;
            terms[term + DIRECTION + 1] = (float) y;
            terms[term + DIRECTION + 2] = (float) z;
            terms[term + Batch.TO_TEST] = (float) (x * testNormal.x() + y * testNormal.y() + z * testNormal.z());
            terms[term + Batch.TO_SOURCE] =
                    (float) (x * sourceNormal.x() + y * sourceNormal.y() + z * sourceNormal.z());
            terms[term + DYAD] = (float) (x * x);
            terms[term + DYAD + 1] = (float) (y * y);
            terms[term + DYAD + 2] = (float) (z * z);
            terms[term + DYAD + 3] = (float) (y * z);
            terms[term + DYAD + 4] = (float) (z * x);
            terms[term + DYAD + 5] = (float) (x * y);
            terms[term + Batch.INVERSE] = (float) (inverse / perShell);
            at += Points.STRIDE;
            term += Batch.TERMS;
        }
    }

    private void addBatch() {
        double nearest = batch.distances[0];
        double furthest = nearest;
        for (int point = 1; point < batch.count; point++) {
            double distance = batch.distances[point];
            nearest = distance < nearest ? distance : nearest;
            furthest = distance > furthest ? distance : furthest;
        }
        int shell = (int) (batch.ratio * nearest - firstPlace);
        int wake = (int) (batch.ratio * furthest - firstPlace) + Shells.SPAN;
        int shear = (int) (nearest - firstPlace);
        int end = (int) (furthest - firstPlace) + Shells.SPAN;
        from = Math.min(from, shell);
        to = Math.max(to, end);
        while (shell < end) {
            if (shell >= wake && shell < shear) {
                addWake(shell, shear);
                shell = shear;
            }
            twin.tabulate(batch, firstPlace + shell - 1);
            twin.accumulate(batch, triples, sums, shell, strip);
            shell += twin.lanes();
        }
    }

    /** Between the fronts only chi' / r is left. It is the shell's centre over r^2, so the points are summed once. */
    private void addWake(int first, int end) {
        float[] terms = batch.terms;
        for (int k = 0; k < 6; k++) {
            float sum = 0;
            for (int at = 0; at < batch.count * Batch.TERMS; at += Batch.TERMS) {
                float inverse = terms[at + Batch.INVERSE];
                sum -= 3 * inverse * inverse * terms[at + WEIGHT] * terms[at + DYAD + k];
            }
            if (batch.takesTraction) {
                addRamp(3 * (LAPLACIAN + 1 + k), first, end, sum * batch.testWeights[3], 0);
            }
            for (int corner = 0; corner < 3 && batch.takesValue(); corner++) {
                float weight = sum * batch.testWeights[corner];
                addRamp(3 * (ETA_LAPLACIAN + 1 + k) + corner, first, end, weight * batch.plain, weight * batch.rate);
            }
        }
    }

    private void addRamp(int index, int first, int end, float slope, float constant) {
        float centre = (float) (firstPlace + first - 1);
        for (int at = index * strip + first; at < index * strip + end; at++, centre++) {
            sums[at] += slope * centre + constant;
        }
    }
}
