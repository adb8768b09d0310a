package org.wavemarch.internal.elastic;

import static org.wavemarch.internal.elastic.PairSums.ADJOINT;
import static org.wavemarch.internal.elastic.PairSums.ETA_LAPLACIAN;
import static org.wavemarch.internal.elastic.PairSums.HESSIAN;
import static org.wavemarch.internal.elastic.PairSums.LAPLACIAN;
import static org.wavemarch.internal.elastic.PairSums.LAYER;

import java.util.Arrays;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The elastic kernel: the shells of one source triangle's field K u - V t under one {@link Trace}, for a shear modulus
 * of 1. K and its traction D take the weakly singular forms of Kielhorn and Schanz, "Convolution Quadrature Method based
 * symmetric Galerkin Boundary Element Method for 3-d elastodynamics", in which Guenter's derivative M acts on the linear
 * functions, and on Z = 2 U0 - L I. Each entry is a mixture of the {@link PairSums}. For one thread.
 */
public final class SolidIntegrals implements Quadrature.Integrand {
    /** The strips of a row: three components for u at each corner, for t, and for what the source's M acts on; then L. */
    private static final int TRACTION = 9;

    private static final int TURNED = 12;
    private static final int SINGLE = 15;
    private static final int STRIPS = 16;

    /** The factors for one test component of the sums that go by source corner, of which the first are D's. */
    private static final int LOCAL = 3 * 12;

    private static final int OF_D = 8;

    /** The row and the column of each of a symmetric tensor's six numbers. */
    private static final int[] ROWS = {0, 1, 2, 1, 2, 0};

    private static final int[] COLUMNS = {0, 1, 2, 2, 0, 1};
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    private final SolidSums twin;
    private final PairSums pair;
    private final double square;
    private final double lame;
    private final double perShell;
    private final double[] testNormal = new double[3];
    private final double[] sourceNormal = new double[3];
    private final double[] testGuenter = new double[27];
    private final double[] sourceGuenter = new double[27];
    private final double[] curls = new double[9];
    private final float[] local = new float[3 * LOCAL];
    private final float[] factors = new float[3 * 8];
    private float[] entries = new float[0];
    private double slope;
    private boolean takesValue;
    private boolean loaded;

    /** The test corner and component whose entries are made. */
    private int current;

    public SolidIntegrals(double ratio, double spacing) {
        this(ratio, spacing, SolidSums.best());
    }

    SolidIntegrals(double ratio, double spacing, SolidSums twin) {
        this.twin = twin;
        pair = new PairSums(twin, ratio, spacing);
        square = ratio * ratio;
        lame = 1 - 2 * square;
        perShell = 1 / spacing;
    }

    /**
     * Starts a new pair, and forgets the last.
     *
     * @param loaded whether the entries of t will be asked for
     * @param distance from centre to centre
     * @param spread no two of the pair's points are nearer or further by as much
     * @param delay is taken off every distance
     */
    public void start(Trace trace, Vec3 test, Vec3 source, boolean loaded, double distance, double spread, int delay) {
        pair.start(trace, test, source, loaded, distance - spread, distance + spread, delay);
        this.loaded = loaded;
        slope = trace.slope();
        takesValue = trace.plain() != 0 || trace.rate() != 0;
        for (int i = 0; i < 3; i++) {
            testNormal[i] = test.along(i);
            sourceNormal[i] = source.along(i);
        }
        if (entries.length < STRIPS * pair.strip) {
            entries = new float[2 * STRIPS * pair.strip];
        }
    }

    @Override
    public void add(double[] outer, int outerAt, Points points) {
        pair.add(outer, outerAt, points);
    }

    /** Works out the tensors that are constant on the pair. */
    public void finish(Facet test, Facet source) {
        current = -1;
        guenter(test, slope, testGuenter);
        guenter(source, 1, sourceGuenter);
        if (slope != 0) {
            System.arraycopy(pair.sums, pair.at(LAPLACIAN, 0), entries, SINGLE * pair.strip, pair.strip - pair.from);
        }
        for (int at = 0; at < 9; at++) {
            curls[at] = slope * test.curlProduct(at / 3, source, at % 3);
        }
        for (int i = 0; i < 3; i++) {
            if (slope != 0) {
                hypersingular(i, test.normal.dot(source.normal));
            }
            if (takesValue) {
                layer(sourceNormal, i, lame, square, perShell, local, i * LOCAL + 3 * OF_D);
            }
        }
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

    /** Row i of the terms of D that have no derivative of a linear function. */
    private void hypersingular(int i, double normals) {
        double scale = slope * perShell * perShell;
        double[] nx = testNormal;
        double[] ny = sourceNormal;
        for (int k = 0; k < 6; k++) {
            int p = ROWS[k];
            int q = COLUMNS[k];
            // For the symmetric tensor Q that has 1 at (p, q) and (q, p); on the diagonal that is one place.
            double weight = p == q ? scale / 2 : scale;
            double testI = IDENTITY[3 * i + p] * nx[q] + IDENTITY[3 * i + q] * nx[p];
            double sourceI = IDENTITY[3 * i + p] * ny[q] + IDENTITY[3 * i + q] * ny[p];
            double both = nx[p] * ny[q] + nx[q] * ny[p];
            double toP = -square * (normals * IDENTITY[3 * i + q] + ny[i] * nx[q]) - 2 * lame * nx[i] * ny[q];
            double toQ = -square * (normals * IDENTITY[3 * i + p] + ny[i] * nx[p]) - 2 * lame * nx[i] * ny[p];
            for (int j = 0; j < 3; j++) {
                local[i * LOCAL + 3 * k + j] = (float) (weight
                        * (toP * IDENTITY[3 * p + j]
                                + toQ * IDENTITY[3 * q + j]
                                - square * (both * IDENTITY[3 * i + j] + sourceI * nx[j])
                                - 2 * lame * testI * ny[j]));
            }
        }
        for (int j = 0; j < 3; j++) {
            local[i * LOCAL + 3 * 6 + j] = (float) (scale * lame * nx[i] * ny[j]);
            local[i * LOCAL + 3 * 7 + j] = (float) (scale * (ny[i] * nx[j] + normals * IDENTITY[3 * i + j]));
        }
    }

    /** Row i of {@code before e n + after n e + ratio^2 (e.n) I} for each component of e, and then of -I. */
    private void layer(double[] n, int i, double before, double after, double scale, float[] out, int at) {
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                out[at + 3 * k + j] = (float) (scale
                        * (before * IDENTITY[3 * i + k] * n[j]
                                + after * n[i] * IDENTITY[3 * k + j]
                                + square * n[k] * IDENTITY[3 * i + j]));
            }
            out[at + 9 + j] = (float) (-scale * IDENTITY[3 * i + j]);
        }
    }

    /**
     * Sets the factors of L and of the six of e e that make {@code v (ofLaplacian L I + ofHessian (1 - ratio^2) H)},
     * where v is a column of a matrix.
     */
    private void tensor(double[] matrix, int column, double ofLaplacian, double ofHessian) {
        double along = ofHessian * (1 - square);
        for (int j = 0; j < 3; j++) {
            double v = matrix[column + 3 * j];
            factors[j] = (float) (v * (ofLaplacian + along * (1.0 / 3)));
            for (int k = 0; k < 3; k++) {
                factors[3 + 3 * k + j] = (float) (v * along * (IDENTITY[3 * k + j] - 1.0 / 3));
            }
            factors[12 + 3 * j + j] = 0;
            factors[12 + 3 * j + ROWS[3 + j]] = (float) (along * matrix[column + 3 * COLUMNS[3 + j]]);
            factors[12 + 3 * j + COLUMNS[3 + j]] = (float) (along * matrix[column + 3 * ROWS[3 + j]]);
        }
    }

    private void mix(int part, int partStep, int corner, int count, float[] with, int withAt, int target) {
        int strip = pair.strip;
        twin.mix(
                pair.sums,
                pair.at(part, corner),
                3 * partStep * strip,
                count,
                with,
                withAt,
                entries,
                target * strip,
                strip,
                pair.to - pair.from);
    }

    /** Makes the entries of one test corner and component. */
    private void makeRow(int a, int i) {
        int strip = pair.strip;
        Arrays.fill(entries, 0, SINGLE * strip, 0);
        if (slope != 0) {
            tensor(testGuenter, 9 * a + i, -2, 4);
            mix(LAPLACIAN, 1, 0, 7, factors, 0, TURNED);
        }
        if (loaded) {
            makeTraction(a, i);
        }
        if (takesValue) {
            tensor(IDENTITY, i, -1, 2);
            mix(ETA_LAPLACIAN, 1, a, 7, factors, 0, TURNED);
        }
        int first = slope != 0 ? 0 : OF_D;
        int count = (takesValue ? LOCAL / 3 : OF_D) - first;
        for (int b = 0; b < 3; b++) {
            mix((slope != 0 ? HESSIAN : LAYER) + b, 3, a, count, local, i * LOCAL + 3 * first, 3 * b);
            for (int j = 0; j < 3; j++) {
                double product = IDENTITY[3 * i + j] * curls[3 * a + b];
                for (int k = 0; k < 3; k++) {
                    factors[3 * k + j] = (float) sourceGuenter[9 * b + 3 * k + j];
                    product += testGuenter[9 * a + 3 * k + j] * sourceGuenter[9 * b + 3 * k + i];
                }
                factors[9 + j] = (float) product;
            }
            int length = pair.to - pair.from;
            twin.mix(
                    entries,
                    TURNED * strip,
                    strip,
                    slope != 0 ? 4 : 3,
                    factors,
                    0,
                    entries,
                    3 * b * strip,
                    strip,
                    length);
        }
    }

    private void makeTraction(int a, int i) {
        if (slope != 0) {
            tensor(testGuenter, 9 * a + i, 1, -2);
            mix(LAPLACIAN, 1, 0, 7, factors, 0, TRACTION);
            layer(testNormal, i, square, lame, slope * perShell, factors, 0);
            mix(ADJOINT, 1, a, 4, factors, 0, TRACTION);
        }
        if (takesValue) {
            tensor(IDENTITY, i, 1, -1);
            for (int j = 0; j < 3; j++) {
                factors[3 * 7 + j] = (float) (-square * IDENTITY[3 * i + j]);
            }
            mix(ETA_LAPLACIAN, 1, a, 8, factors, 0, TRACTION);
        }
    }

    /**
     * Adds one entry. It is quickest to ask for all those of a test corner and component in turn.
     *
     * @param sourcePart 0, 1 or 2 for u at that corner, or 3 for t
     */
    public void addTo(float[] row, int origin, int testCorner, int i, int sourcePart, int j, float factor) {
        if (current != 3 * testCorner + i) {
            current = 3 * testCorner + i;
            makeRow(testCorner, i);
        }
        int from = (3 * sourcePart + j) * pair.strip;
        twin.addTo(row, origin + pair.firstShell + pair.from, entries, from, factor, pair.to - pair.from);
    }
}
