package org.wavemarch.internal.elastic;

import java.util.Arrays;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The elastic kernel: the shells of one source triangle's field K u - V t under one {@link Trace}, for a shear modulus
 * of 1. K and its traction D take the weakly singular forms of Kielhorn and Schanz, "Convolution Quadrature Method based
 * symmetric Galerkin Boundary Element Method for 3-d elastodynamics", in which Guenter's derivative M acts on the linear
 * functions. Tensors go by test component, then source component. For one thread.
 */
public final class SolidIntegrals implements Quadrature.Integrand {
    /** The parts of a shell that a test corner weighs: u at three corners, t, and eta Z, where Z = 2 U0 - L I. */
    private static final int TRACTION = 27;

    private static final int ETA_Z = 36;
    private static final int PER_CORNER = 45;

    /** The parts that are tested with a constant: Z and L. */
    private static final int Z = PER_CORNER;

    private static final int L = Z + 9;
    private static final int INNER = L + 1;
    private static final int PARTS = INNER + 2 * PER_CORNER;

    /** After {@link #finish}: for each test corner, u at three corners and t. */
    private static final int ENTRIES = 3 * ETA_Z;

    private final double ratio;
    private final double square;
    private final double spacing;
    private final Radial radial;
    private final double[] e = new double[3];
    private final double[] testNormal = new double[3];
    private final double[] sourceNormal = new double[3];

    /** For one point: the tensors that multiply e e's factor in k^2 H, and k^2 chi' in K and in K'. */
    private final double[] hessian = new double[9];

    private final double[] layer = new double[9];
    private final double[] adjoint = new double[9];
    private final double[] direction = new double[9];

    /** For the pair: nx ny, and (nx.ny) I + ny nx. */
    private final double[] straight = new double[9];

    private final double[] crossed = new double[9];
    private final double[] testGuenter = new double[27];
    private final double[] sourceGuenter = new double[27];
    private final double[] geometric = new double[81];
    private final double[] turned = new double[27];
    private double[] inner = new double[0];
    private double[] sums = new double[0];
    private float[] entries = new float[0];
    private Trace trace = Trace.FIELD;
    private double delay;
    private int first;
    private int end;

    public SolidIntegrals(double ratio, double spacing) {
        this.ratio = ratio;
        this.square = ratio * ratio;
        this.spacing = spacing;
        radial = new Radial(ratio, spacing);
    }

    /** Starts a new pair, no two of whose points are further apart than {@code furthest}. */
    public void start(Trace trace, Vec3 test, Vec3 source, double furthest, int delay) {
        this.trace = trace;
        this.delay = delay;
        int shells = (int) ((furthest - delay) / spacing) + Shells.SPAN + 1;
        if (inner.length < shells * INNER) {
            inner = new double[2 * shells * INNER];
            sums = new double[2 * shells * PARTS];
            entries = new float[2 * shells * ENTRIES];
        }
        first = shells;
        end = 0;
        for (int i = 0; i < 3; i++) {
            testNormal[i] = test.along(i);
            sourceNormal[i] = source.along(i);
        }
        for (int i = 0, at = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++, at++) {
                straight[at] = testNormal[i] * sourceNormal[j];
                crossed[at] = sourceNormal[i] * testNormal[j] + (i == j ? test.dot(source) : 0);
            }
        }
    }

    @Override
    public void add(double[] outer, int outerAt, Points points) {
        double[] data = points.data();
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            for (int i = 0; i < 3; i++) {
                e[i] = data[at + i] - outer[outerAt + i];
            }
            double r = Math.sqrt(dot(e, e));
            double inverse = 1 / r;
            aim(inverse);
            int from = (int) ((ratio * r - delay) / spacing);
            int to = (int) ((r - delay) / spacing) + Shells.SPAN;
            for (int shell = from; shell < to; shell++) {
                boolean front = radial.evaluate(r, inverse, delay + (shell - 1) * spacing);
                addWake(shell * INNER, data[at + 3] + data[at + 4] + data[at + 5]);
                if (front) {
                    addFront(shell * INNER, r, data, at);
                }
            }
            low = Math.min(low, from);
            high = Math.max(high, to);
        }
        spread(outer, outerAt, low, high);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Works out the tensors of the direction from the target to the point. */
    private void aim(double inverse) {
        for (int i = 0; i < 3; i++) {
            e[i] *= inverse;
        }
        double toTest = dot(e, testNormal);
        double toSource = dot(e, sourceNormal);
        double normals = dot(testNormal, sourceNormal);
        double lame = 1 - 2 * square;
        for (int i = 0, at = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++, at++) {
                double unit = i == j ? 1 : 0;
                direction[at] = e[i] * e[j];
                hessian[at] = -square
                                * (normals * direction[at]
                                        + toTest * toSource * unit
                                        + toSource * e[i] * testNormal[j]
                                        + toTest * sourceNormal[i] * e[j])
                        - 2 * lame * (toTest * e[i] * sourceNormal[j] + toSource * testNormal[i] * e[j]);
                layer[at] = lame * e[i] * sourceNormal[j] + square * (sourceNormal[i] * e[j] + toSource * unit);
                adjoint[at] = lame * testNormal[i] * e[j] + square * (e[i] * testNormal[j] + toTest * unit);
            }
        }
    }

    /** The parts with U0 = L I - (1 - ratio^2) H, which are not zero between the two fronts. */
    private void addWake(int to, double weight) {
        Radial f = radial;
        double share = (1 - square) * weight;
        double laplacian = trace.plain() * f.laplacian + trace.rate() * f.laplacianRate;
        double across = trace.plain() * f.across + trace.rate() * f.acrossRate;
        double along = share * (f.laplacian - 3 * f.across);
        double etaAlong = share * (laplacian - 3 * across);
        for (int at = 0; at < 9; at++) {
            inner[to + Z + at] -= 2 * along * direction[at];
            inner[to + ETA_Z + at] -= 2 * etaAlong * direction[at];
            inner[to + TRACTION + at] -= etaAlong * direction[at];
        }
        double potential = trace.plain() * f.potential + trace.rate() * f.potentialRate;
        for (int at = 0; at < 9; at += 4) {
            inner[to + Z + at] += weight * f.laplacian - 2 * share * f.across;
            inner[to + ETA_Z + at] += weight * laplacian - 2 * share * across;
            inner[to + TRACTION + at] += weight * (laplacian - square * potential) - share * across;
        }
        inner[to + L] += weight * f.laplacian;
    }

    /** The terms of D, K and K' that have no derivative of a linear function. */
    private void addFront(int to, double r, double[] data, int point) {
        Radial f = radial;
        double slope = trace.slope();
        double lame = 1 - 2 * square;
        double ofHessian = slope * (f.laplacianSquare - 3 * f.acrossSquare);
        double ofStraight = slope * lame * (3 * f.laplacianSquare - f.potentialSquare - 4 * f.acrossSquare);
        double ofCrossed = slope * (f.twice - 2 * square * f.acrossSquare);
        double ofLayer = r * (trace.plain() * f.acrossSquare + trace.rate() * f.acrossCube);
        double ofUnit = -dot(e, sourceNormal) * (trace.plain() * f.slope + trace.rate() * f.slopeRate);
        double weight0 = data[point + 3];
        double weight1 = data[point + 4];
        double weight2 = data[point + 5];
        double ofAdjoint = (weight0 + weight1 + weight2) * slope * r * f.acrossSquare;
        double adjointUnit = -(weight0 + weight1 + weight2) * slope * f.slope * dot(e, testNormal);
        for (int at = 0; at < 9; at++) {
            boolean diagonal = (at & 3) == 0;
            double value = ofHessian * hessian[at]
                    + ofStraight * straight[at]
                    + ofCrossed * crossed[at]
                    + ofLayer * layer[at]
                    + (diagonal ? ofUnit : 0);
            inner[to + at] += weight0 * value;
            inner[to + 9 + at] += weight1 * value;
            inner[to + 18 + at] += weight2 * value;
            inner[to + TRACTION + at] += ofAdjoint * adjoint[at] + (diagonal ? adjointUnit : 0);
        }
    }

    /** Moves the sums of one outer point to the test triangle's three functions. */
    private void spread(double[] outer, int outerAt, int low, int high) {
        double weight0 = outer[outerAt + 3] / (4 * Math.PI);
        double weight1 = outer[outerAt + 4] / (4 * Math.PI);
        double weight2 = outer[outerAt + 5] / (4 * Math.PI);
        for (int shell = low; shell < high; shell++) {
            int from = shell * INNER;
            int to = shell * PARTS;
            for (int part = 0; part < PER_CORNER; part++) {
                sums[to + part] += weight0 * inner[from + part];
                sums[to + PER_CORNER + part] += weight1 * inner[from + part];
                sums[to + 2 * PER_CORNER + part] += weight2 * inner[from + part];
            }
            for (int part = PER_CORNER; part < INNER; part++) {
                sums[to + 2 * PER_CORNER + part] += (weight0 + weight1 + weight2) * inner[from + part];
            }
        }
        Arrays.fill(inner, low * INNER, high * INNER, 0);
        first = Math.min(first, low);
        end = Math.max(end, high);
    }

    /** Applies Guenter's derivatives, which are constant on each triangle, and so makes the entries. */
    public void finish(Facet test, Facet source) {
        guenter(test, trace.slope(), testGuenter);
        guenter(source, 1, sourceGuenter);
        for (int pair = 0; pair < 9; pair++) {
            int a = pair / 3;
            int b = pair % 3;
            for (int at = 0; at < 9; at++) {
                geometric[pair * 9 + at] = columnProduct(testGuenter, 9 * a + at % 3, sourceGuenter, 9 * b + at / 3)
                        + (at % 4 == 0 ? trace.slope() * test.curlProduct(a, source, b) : 0);
            }
        }
        for (int shell = first; shell < end; shell++) {
            finishShell(shell * PARTS, shell * ENTRIES);
        }
        Arrays.fill(sums, first * PARTS, end * PARTS, 0);
    }

    /** For each corner, the matrix M whose entry (i, j) is n_j d_i - n_i d_j of its function. */
    private static void guenter(Facet facet, double factor, double[] matrices) {
        for (int corner = 0; corner < 3; corner++) {
            Vec3 curl = facet.normal.cross(facet.gradient(corner)).times(factor);
            int at = 9 * corner;
            matrices[at + 1] = -curl.z();
            matrices[at + 2] = curl.y();
            matrices[at + 3] = curl.z();
            matrices[at + 5] = -curl.x();
            matrices[at + 6] = -curl.y();
            matrices[at + 7] = curl.x();
        }
    }

    private static double columnProduct(double[] a, int aAt, double[] b, int bAt) {
        return a[aAt] * b[bAt] + a[aAt + 3] * b[bAt + 3] + a[aAt + 6] * b[bAt + 6];
    }

    private void finishShell(int from, int to) {
        int z = from + 2 * PER_CORNER + Z;
        double single = sums[z + 9];
        for (int a = 0; a < 3; a++) {
            int corner = from + a * PER_CORNER;
            for (int i = 0; i < 3; i++) {
                // Row i of the test's M, transposed, times Z. As Z is symmetric, its columns serve as its rows.
                for (int j = 0; j < 3; j++) {
                    double product = columnProduct(testGuenter, 9 * a + i, sums, z + j);
                    entries[to + a * ETA_Z + TRACTION + 3 * i + j] =
                            (float) (sums[corner + TRACTION + 3 * i + j] + product);
                    turned[3 * j] = -2 * product - sums[corner + ETA_Z + 3 * i + j];
                }
                for (int b = 0; b < 3; b++) {
                    for (int j = 0; j < 3; j++) {
                        int at = 9 * b + 3 * i + j;
                        entries[to + a * ETA_Z + at] = (float) (sums[corner + at]
                                + single * geometric[27 * a + at]
                                + columnProduct(turned, 0, sourceGuenter, 9 * b + j));
                    }
                }
            }
        }
    }

    /**
     * Adds one entry.
     *
     * @param sourcePart 0, 1 or 2 for u at that corner, or 3 for t
     */
    public void addTo(float[] row, int origin, int testCorner, int i, int sourcePart, int j, float factor) {
        int at = first * ENTRIES + testCorner * ETA_Z + 9 * sourcePart + 3 * i + j;
        for (int shell = first; shell < end; shell++, at += ENTRIES) {
            row[origin + shell] += factor * entries[at];
        }
    }
}
