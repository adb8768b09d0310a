package org.wavemarch.internal.acoustic;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.wavemarch.internal.acoustic.ShellSums.WINDOW;
import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/** The kernels are evaluated with a source in each lane, and then spread with a shell in each. */
final class VectorFarSums implements FarSums {
    /** Terms: the products of the curls, by test corner and source corner; then these, for each pair of points. */
    private static final int CURL_PRODUCTS = BATCH;

    private static final int POINT_PAIRS = 10 * BATCH;
    private static final int PER_POINT_PAIR = 8 * BATCH;

    /** Where its splines start in {@link #POWERS}, and how far it lies into its shell. */
    private static final int SHIFT = 0;

    private static final int SHARE = BATCH;

    /** The factors of B, B' and B'' / 2 in p's kernel; of B in G; and of B and B' in q's. */
    private static final int OF_PRESSURE = 2 * BATCH;

    private static final int OF_SINGLE = 5 * BATCH;
    private static final int OF_FLUX = 6 * BATCH;

    /** Sums: G from each test point, and p's kernel for each pair of points. */
    private static final int SINGLE = 6 * WINDOW;

    private static final int PRESSURES = 9 * WINDOW;

    /** The four B-splines within a shell, by rising power, between zeros that let a load shift them by up to 4 shells. */
    private static final float[] POWERS = {
        0, 0, 0, 0, 1f / 6, 2f / 3, 1f / 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.5f, 0, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5f,
        -1, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1f / 6, 0.5f, -0.5f, 1f / 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
    };

    private static final int POWER = 12;

    /** Adding this and taking it away again rounds a float to a whole number. JDK 17 converts vectors only slowly. */
    private static final float WHOLE = 0x1.8p23f;

    /** In shells: more than the rounding of any distance. */
    private static final float SAFETY = 0.05f;

    @Override
    public void evaluate(float[] test, float[] sources, int at, float[] terms) {
        for (int lane = 0; lane < BATCH; lane += FLOATS.length()) {
            startPairs(test, sources, at + lane, terms, lane);
            for (int pair = 0; pair < 9; pair++) {
                evaluatePoints(test, 3 * (pair / 3), sources, at + lane, 3 * (pair % 3), terms, lane, pair);
            }
        }
    }

    private static void startPairs(float[] test, float[] sources, int at, float[] terms, int lane) {
        FloatVector x = fromArray(FLOATS, sources, at + CENTRE * BATCH).sub(test[CENTRE]);
        FloatVector y = fromArray(FLOATS, sources, at + (CENTRE + 1) * BATCH).sub(test[CENTRE + 1]);
        FloatVector z = fromArray(FLOATS, sources, at + (CENTRE + 2) * BATCH).sub(test[CENTRE + 2]);
        x.fma(x, y.fma(y, z.mul(z)))
                .sqrt()
                .sub(fromArray(FLOATS, sources, at + SPREAD * BATCH).add(test[SPREAD]))
                .mul(test[PER_SHELL])
                .sub(0.5f + SAFETY)
                .add(WHOLE)
                .sub(WHOLE)
                .intoArray(terms, FIRST_SHELL + lane);
        for (int pair = 0; pair < 9; pair++) {
            int own = CURLS + 3 * (pair / 3);
            int other = at + (CURLS + 3 * (pair % 3)) * BATCH;
            fromArray(FLOATS, sources, other)
                    .mul(test[own])
                    .add(fromArray(FLOATS, sources, other + BATCH).mul(test[own + 1]))
                    .add(fromArray(FLOATS, sources, other + 2 * BATCH).mul(test[own + 2]))
                    .intoArray(terms, CURL_PRODUCTS + pair * BATCH + lane);
        }
    }

    /** The formulas are those of {@link LayerIntegrals#add}. */
    private static void evaluatePoints(
            float[] test, int target, float[] sources, int at, int point, float[] terms, int lane, int pair) {
        FloatVector x = broadcast(FLOATS, test[target]).sub(fromArray(FLOATS, sources, at + point * BATCH));
        FloatVector y = broadcast(FLOATS, test[target + 1]).sub(fromArray(FLOATS, sources, at + (point + 1) * BATCH));
        FloatVector z = broadcast(FLOATS, test[target + 2]).sub(fromArray(FLOATS, sources, at + (point + 2) * BATCH));
        FloatVector sourceX = fromArray(FLOATS, sources, at + NORMAL * BATCH);
        FloatVector sourceY = fromArray(FLOATS, sources, at + (NORMAL + 1) * BATCH);
        FloatVector sourceZ = fromArray(FLOATS, sources, at + (NORMAL + 2) * BATCH);
        FloatVector testX = broadcast(FLOATS, test[NORMAL]);
        FloatVector testY = broadcast(FLOATS, test[NORMAL + 1]);
        FloatVector testZ = broadcast(FLOATS, test[NORMAL + 2]);
        FloatVector plain = broadcast(FLOATS, test[PLAIN]);
        FloatVector rate = broadcast(FLOATS, test[RATE]);
        FloatVector scale = broadcast(FLOATS, test[PER_SHELL]);
        FloatVector distance = x.fma(x, y.fma(y, z.mul(z))).sqrt();
        FloatVector place =
                distance.fma(scale, fromArray(FLOATS, terms, FIRST_SHELL + lane).neg());
        FloatVector shell = place.sub(0.5f).add(WHOLE).sub(WHOLE);
        int to = POINT_PAIRS + pair * PER_POINT_PAIR + lane;
        broadcast(FLOATS, 4f).sub(shell).intoArray(terms, to + SHIFT);
        place.sub(shell).intoArray(terms, to + SHARE);

        FloatVector inverse = broadcast(FLOATS, 1f).div(distance);
        FloatVector single = fromArray(FLOATS, sources, at + WEIGHT * BATCH)
                .mul(test[WEIGHT])
                .mul(inverse);
        FloatVector tilt = x.fma(sourceX, y.fma(sourceY, z.mul(sourceZ))).mul(inverse);
        FloatVector lean = x.fma(testX, y.fma(testY, z.mul(testZ))).mul(inverse);
        FloatVector normals = testX.fma(sourceX, testY.fma(sourceY, testZ.mul(sourceZ)));
        FloatVector scaled = single.mul(scale);
        tilt.mul(single).mul(inverse).mul(plain).neg().intoArray(terms, to + OF_PRESSURE);
        tilt.mul(scaled).mul(rate.fma(inverse, plain)).intoArray(terms, to + OF_PRESSURE + BATCH);
        normals.sub(rate.mul(tilt)).mul(scaled).mul(scale.add(scale)).intoArray(terms, to + OF_PRESSURE + 2 * BATCH);
        single.intoArray(terms, to + OF_SINGLE);
        plain.sub(lean.mul(inverse)).mul(single).intoArray(terms, to + OF_FLUX);
        lean.sub(rate).mul(scaled).intoArray(terms, to + OF_FLUX + BATCH);
    }

    @Override
    public void spread(float[] terms, int pair, float[] sums) {
        for (int lane = 0; lane < WINDOW; lane += FLOATS.length()) {
            spreadLanes(terms, pair, 0, sums, lane);
            spreadLanes(terms, pair, 1, sums, lane);
            spreadLanes(terms, pair, 2, sums, lane);
        }
    }

    /** For one test point. JDK 17 makes objects of the vectors that two nested loops carry. */
    private static void spreadLanes(float[] terms, int pair, int target, float[] sums, int lane) {
        FloatVector single = FloatVector.zero(FLOATS);
        FloatVector flux = single;
        FloatVector fluxSlope = single;
        for (int source = 0; source < 3; source++) {
            int point = 3 * target + source;
            int at = POINT_PAIRS + point * PER_POINT_PAIR + pair;
            FloatVector ofFluxSlope = broadcast(FLOATS, terms[at + OF_FLUX + BATCH]);
            int shift = ((int) terms[at + SHIFT] & 7) + lane;
            // Horner's scheme, carried on for the derivatives.
            FloatVector u = broadcast(FLOATS, terms[at + SHARE]);
            FloatVector cube = fromArray(FLOATS, POWERS, shift + 3 * POWER);
            FloatVector square = cube.fma(u, fromArray(FLOATS, POWERS, shift + 2 * POWER));
            FloatVector linear = square.fma(u, fromArray(FLOATS, POWERS, shift + POWER));
            FloatVector value = linear.fma(u, fromArray(FLOATS, POWERS, shift));
            square = cube.fma(u, square);
            FloatVector slope = square.fma(u, linear);
            FloatVector halfBend = cube.fma(u, square);
            FloatVector pressure = halfBend.mul(terms[at + OF_PRESSURE + 2 * BATCH]);
            pressure = slope.fma(broadcast(FLOATS, terms[at + OF_PRESSURE + BATCH]), pressure);
            value.fma(broadcast(FLOATS, terms[at + OF_PRESSURE]), pressure)
                    .intoArray(sums, PRESSURES + point * WINDOW + lane);
            single = value.fma(broadcast(FLOATS, terms[at + OF_SINGLE]), single);
            FloatVector ofFlux = broadcast(FLOATS, terms[at + OF_FLUX]);
            flux = value.fma(ofFlux, slope.fma(ofFluxSlope, flux));
            fluxSlope = slope.fma(ofFlux, halfBend.add(halfBend).fma(ofFluxSlope, fluxSlope));
        }
        flux.intoArray(sums, (FLUX + target) * WINDOW + lane);
        fluxSlope.intoArray(sums, (FLUX_SLOPE + target) * WINDOW + lane);
        single.intoArray(sums, SINGLE + target * WINDOW + lane);
    }

    @Override
    public void addFlux(float[] sums, int part, int corner, float factor, float[] row, int at) {
        for (int lane = 0; lane < WINDOW; lane += FLOATS.length()) {
            int from = part * WINDOW + lane;
            fromArray(FLOATS, sums, from + corner * WINDOW)
                    .fma(broadcast(FLOATS, 3f), fromArray(FLOATS, sums, from))
                    .add(fromArray(FLOATS, sums, from + WINDOW).add(fromArray(FLOATS, sums, from + 2 * WINDOW)))
                    .fma(broadcast(FLOATS, factor * (1f / 6)), fromArray(FLOATS, row, at + lane))
                    .intoArray(row, at + lane);
        }
    }

    @Override
    public void addPressures(
            float[] terms, int pair, float[] sums, int corner, float[] row, int first, int second, int third) {
        int curls = CURL_PRODUCTS + 3 * corner * BATCH + pair;
        for (int lane = 0; lane < WINDOW; lane += FLOATS.length()) {
            addPressureLanes(terms, curls, sums, corner, lane, row, first + lane, second + lane, third + lane);
        }
    }

    /** A corner's function is 4 sixths at its own point and 1 sixth at the others. */
    private static void addPressureLanes(
            float[] terms,
            int curls,
            float[] sums,
            int corner,
            int lane,
            float[] row,
            int first,
            int second,
            int third) {
        FloatVector three = broadcast(FLOATS, 3f);
        int all = PRESSURES + lane;
        int own = all + 3 * corner * WINDOW;
        FloatVector a = fromArray(FLOATS, sums, own)
                .fma(three, fromArray(FLOATS, sums, all))
                .add(fromArray(FLOATS, sums, all + 3 * WINDOW).add(fromArray(FLOATS, sums, all + 6 * WINDOW)));
        FloatVector b = fromArray(FLOATS, sums, own + WINDOW)
                .fma(three, fromArray(FLOATS, sums, all + WINDOW))
                .add(fromArray(FLOATS, sums, all + 4 * WINDOW).add(fromArray(FLOATS, sums, all + 7 * WINDOW)));
        FloatVector c = fromArray(FLOATS, sums, own + 2 * WINDOW)
                .fma(three, fromArray(FLOATS, sums, all + 2 * WINDOW))
                .add(fromArray(FLOATS, sums, all + 5 * WINDOW).add(fromArray(FLOATS, sums, all + 8 * WINDOW)));
        FloatVector total = a.add(b).add(c);
        FloatVector single = fromArray(FLOATS, sums, SINGLE + lane)
                .add(fromArray(FLOATS, sums, SINGLE + WINDOW + lane))
                .add(fromArray(FLOATS, sums, SINGLE + 2 * WINDOW + lane));
        FloatVector share = broadcast(FLOATS, 1f / 36);
        a = a.fma(three, total).fma(share, single.mul(terms[curls]));
        b = b.fma(three, total).fma(share, single.mul(terms[curls + BATCH]));
        c = c.fma(three, total).fma(share, single.mul(terms[curls + 2 * BATCH]));
        a.add(fromArray(FLOATS, row, first)).intoArray(row, first);
        b.add(fromArray(FLOATS, row, second)).intoArray(row, second);
        c.add(fromArray(FLOATS, row, third)).intoArray(row, third);
    }
}
