package org.wavemarch.internal.acoustic;

import static org.wavemarch.internal.acoustic.FarSums.BATCH;
import static org.wavemarch.internal.acoustic.FarSums.SOURCE_FIELDS;
import static org.wavemarch.internal.acoustic.ShellSums.WINDOW;

import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.RowBuffer;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The quick way through nearly all pairs of a large mesh: those that are far apart and need only three points each. Their
 * nine distances fit one window of shells. For one thread.
 */
final class FarPairs {
    private final FarSums twin;
    private final Walls walls;
    private final Quadrature quadrature;
    private final double perShell;
    private final float[] test = new float[FarSums.TEST_FIELDS];
    private final float[] terms = new float[FarSums.TERM_FIELDS * BATCH];
    private final float[] sums = new float[FarSums.WINDOWS * WINDOW];

    /** The group of sources in use: their fields by batch, their corners' columns, and a bit for each that is small. */
    private Facet[] sources = {};

    private final float[] fields = new float[Long.SIZE * SOURCE_FIELDS];
    private final int[] columns = new int[Long.SIZE * 3];
    private final Term[][] fluxes = new Term[Long.SIZE][];
    private long small;

    /** Those of the test facet's rows that the buffer holds. */
    private final int[] heldCorners = new int[3];

    private final float[][] heldValues = new float[3][];
    private final int[][] heldOrigins = new int[3][];

    FarPairs(FarSums twin, Walls walls, Shells shells, Quadrature quadrature) {
        this.twin = twin;
        this.walls = walls;
        this.quadrature = quadrature;
        perShell = 1 / shells.spacing();
    }

    /** Takes up a group of sources, and returns the bits of those that it can pair with a test facet. */
    long choose(Facet facet, Facet[] group) {
        if (sources != group) {
            load(group);
        }
        long far = 0;
        for (int source = 0; source < group.length; source++) {
            far |= Quadrature.areFar(facet, group[source]) ? 1L << source : 0;
        }
        return quadrature.takesThreePoints(facet) ? far & small : 0;
    }

    private void load(Facet[] group) {
        sources = group;
        small = 0;
        for (int source = 0; source < group.length; source++) {
            small |= quadrature.takesThreePoints(group[source]) ? 1L << source : 0;
            describe(group[source], 1, fields, source / BATCH * BATCH * SOURCE_FIELDS + source % BATCH, BATCH);
            fluxes[source] = walls.flux(group[source].index);
            for (int corner = 0; corner < 3; corner++) {
                columns[3 * source + corner] = walls.unknowns.ofCorner(group[source].index, corner, 0);
            }
        }
    }

    /** Places count from the group's first source, so that floats hold them as well as they hold the distances. */
    private void describe(Facet facet, double slope, float[] to, int at, int stride) {
        Vec3 origin = sources[0].centre;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 point = facet.triangle.corner(corner).plus(facet.centre).times(0.5);
            put(point.minus(origin), to, at + (FarSums.POINTS + 3 * corner) * stride, stride);
            put(facet.curl(corner).times(slope), to, at + (FarSums.CURLS + 3 * corner) * stride, stride);
        }
        put(facet.centre.minus(origin), to, at + FarSums.CENTRE * stride, stride);
        put(facet.normal.times(slope), to, at + FarSums.NORMAL * stride, stride);
        to[at + FarSums.SPREAD * stride] = (float) (facet.radius / 2);
        to[at + FarSums.WEIGHT * stride] = (float) (facet.area / 3 / Math.sqrt(4 * Math.PI));
    }

    private static void put(Vec3 vector, float[] to, int at, int stride) {
        to[at] = (float) vector.x();
        to[at + stride] = (float) vector.y();
        to[at + 2 * stride] = (float) vector.z();
    }

    /** Adds what some of the chosen sources give to the rows of a test facet's corners. */
    void add(Facet facet, Trace trace, int[] testRows, long chosen, RowBuffer rows) {
        describe(facet, trace.slope(), test, 0, 1);
        test[FarSums.PLAIN] = (float) trace.plain();
        test[FarSums.RATE] = (float) trace.rate();
        test[FarSums.PER_SHELL] = (float) perShell;
        int held = 0;
        for (int corner = 0; corner < 3; corner++) {
            if (rows.holds(testRows[corner])) {
                heldCorners[held] = corner;
                heldValues[held] = rows.values(testRows[corner], 0);
                heldOrigins[held++] = rows.origins(testRows[corner]);
            }
        }
        int batch = -1;
        for (long left = chosen; left != 0; left &= left - 1) {
            int source = Long.numberOfTrailingZeros(left);
            if (source / BATCH != batch) {
                batch = source / BATCH;
                twin.evaluate(test, fields, batch * BATCH * SOURCE_FIELDS, terms);
            }
            twin.spread(terms, source % BATCH, sums);
            scatter(source, held, testRows, rows);
        }
    }

    private void scatter(int source, int held, int[] testRows, RowBuffer rows) {
        int pair = source % BATCH;
        int shell = (int) terms[FarSums.FIRST_SHELL + pair];
        int first = columns[3 * source];
        int second = columns[3 * source + 1];
        int third = columns[3 * source + 2];
        for (int i = 0; i < held; i++) {
            int corner = heldCorners[i];
            int row = testRows[corner];
            float[] values = heldValues[i];
            int[] origins = heldOrigins[i];
            // What a row does not take goes to its margin.
            twin.addPressures(
                    terms,
                    pair,
                    sums,
                    corner,
                    values,
                    rows.takesDoubleLayer(row, first) ? origins[rows.slot(first)] + shell : 0,
                    rows.takesDoubleLayer(row, second) ? origins[rows.slot(second)] + shell : 0,
                    rows.takesDoubleLayer(row, third) ? origins[rows.slot(third)] + shell : 0);
            if (fluxes[source].length > 0 && rows.takesSingleLayer(row, sources[source].index)) {
                for (Term term : fluxes[source]) {
                    int at = origins[rows.slot(term.column())] + shell;
                    twin.addFlux(sums, FarSums.FLUX, corner, (float) term.plain(), values, at);
                    if (term.rate() != 0) {
                        twin.addFlux(sums, FarSums.FLUX_SLOPE, corner, (float) (-term.rate() * perShell), values, at);
                    }
                }
            }
        }
    }
}
