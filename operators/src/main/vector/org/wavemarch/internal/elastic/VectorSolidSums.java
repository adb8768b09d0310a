package org.wavemarch.internal.elastic;

import static org.wavemarch.internal.elastic.Batch.FUNCTIONS;
import static org.wavemarch.internal.elastic.Batch.TERMS;
import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/**
 * The sums on the Vector API, with one shell in each lane. The methods are short and hand their vectors on through
 * memory: where the JIT declines to inline, vectors become objects.
 */
final class VectorSolidSums implements SolidSums {
    private static final float[] COUNTING = {0, 1, 2, 3, 4, 5, 6, 7};

    /**
     * Adding this to a double rounds it to a multiple of 2^-20. Its offsets from all the centres nearby are then exact in
     * floats, so that B'' adds up to zero, as a static load needs.
     */
    private static final double GRID = 0x1.8p32;

    /** Of a front's spline B: B, B', B'', and the integrals of B and of B times the offset from its centre. */
    private static final int VALUE = 0;

    private static final int SLOPE = WINDOW;
    private static final int BEND = 2 * WINDOW;
    private static final int AREA = 3 * WINDOW;
    private static final int MOMENT = 4 * WINDOW;
    private static final int SHEAR = Batch.SCRATCH;
    private static final int PRESSURE = SHEAR + 5 * WINDOW;

    /** chi' / r times 1, k and k^3. */
    private static final int ACROSS = PRESSURE + 5 * WINDOW;

    private static final int ACROSS_RATE = ACROSS + WINDOW;
    private static final int ACROSS_CUBE = ACROSS + 2 * WINDOW;

    /** By power of the distance and then shell: the splines' coefficients between the distances 0 and 1. */
    private static final float[][] POWERS = {
        {1f / 6, 2f / 3, 1f / 6, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        {-0.5f, 0, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        {0.5f, -1, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        {-1f / 6, 0.5f, -0.5f, 1f / 6, 0, 0, 0, 0, 0, 0, 0, 0}
    };

    @Override
    public int lanes() {
        return FLOATS.length();
    }

    @Override
    public void tabulate(Batch batch, double centre) {
        splines(batch, 1, centre, SHEAR);
        splines(batch, batch.ratio, centre, PRESSURE);
        for (int point = 0; point < batch.count; point++) {
            if (batch.distances[point] < 1) {
                acrossNearby(batch, point, (int) Math.min(4, centre + 1));
            } else {
                across(batch, point, (float) centre);
            }
        }
        if (batch.takesTraction) {
            tractions(batch);
        }
        if (batch.takesValue()) {
            values(batch);
        }
    }

    private static void splines(Batch batch, double share, double centre, int front) {
        float[] out = batch.functions;
        FloatVector lanes = FloatVector.fromArray(FLOATS, COUNTING, 0);
        for (int point = 0, at = front; point < batch.count; point++, at += FUNCTIONS) {
            FloatVector ahead = lanes.sub((float) ((share * batch.distances[point] - centre + GRID) - GRID));
            FloatVector gap = ahead.abs();
            // Twice the positive part of x is x + |x|, which is far quicker than a maximum that heeds NaN.
            FloatVector fromTwo = FloatVector.broadcast(FLOATS, 2f).sub(gap);
            FloatVector fromOne = fromTwo.sub(1f);
            FloatVector outer = fromTwo.add(fromTwo.abs()).mul(0.5f);
            FloatVector inner = fromOne.add(fromOne.abs());
            outer.sub(inner.add(inner)).intoArray(out, at + BEND);
            FloatVector outerPower = outer.mul(outer);
            FloatVector innerPower = inner.mul(inner);
            inner = inner.mul(0.5f);
            FloatVector rise = outerPower.sub(innerPower).mul(0.5f);
            rise.blend(rise.neg(), ahead.lt(0f)).intoArray(out, at + SLOPE);
            outerPower = outerPower.mul(outer);
            innerPower = innerPower.mul(inner);
            outerPower.sub(innerPower).mul(1f / 6).intoArray(out, at + VALUE);
            outerPower = outerPower.mul(outer);
            innerPower = innerPower.mul(inner);
            FloatVector tail = outerPower.sub(innerPower).mul(1f / 24);
            tail.blend(tail.neg().add(1f), ahead.lt(0f)).intoArray(out, at + AREA);
            innerPower
                    .mul(inner)
                    .sub(outerPower.mul(outer))
                    .mul(1f / 120)
                    .sub(gap.mul(tail))
                    .intoArray(out, at + MOMENT);
        }
    }

    /** The integrals between the fronts, by parts. They are exactly zero outside them. */
    private static void across(Batch batch, int point, float centre) {
        float[] f = batch.functions;
        int at = point * FUNCTIONS;
        float ratio = (float) batch.ratio;
        float inverse = batch.terms[point * TERMS + Batch.INVERSE];
        FloatVector shearValue = FloatVector.fromArray(FLOATS, f, at + SHEAR + VALUE);
        FloatVector pressureValue = FloatVector.fromArray(FLOATS, f, at + PRESSURE + VALUE);
        FloatVector shearSlope = FloatVector.fromArray(FLOATS, f, at + SHEAR + SLOPE);
        FloatVector pressureSlope = FloatVector.fromArray(FLOATS, f, at + PRESSURE + SLOPE);
        FloatVector area = FloatVector.fromArray(FLOATS, f, at + SHEAR + AREA)
                .sub(FloatVector.fromArray(FLOATS, f, at + PRESSURE + AREA));
        FloatVector.fromArray(FLOATS, f, at + SHEAR + MOMENT)
                .sub(FloatVector.fromArray(FLOATS, f, at + PRESSURE + MOMENT))
                .add(FloatVector.fromArray(FLOATS, COUNTING, 0).add(centre).mul(area))
                .mul(inverse * inverse)
                .intoArray(f, at + ACROSS);
        area.mul(inverse)
                .sub(shearValue.sub(pressureValue.mul(ratio)))
                .mul(inverse)
                .intoArray(f, at + ACROSS_RATE);
        shearSlope
                .sub(pressureSlope.mul(ratio))
                .sub(shearValue.sub(pressureValue).mul(inverse))
                .mul(inverse)
                .intoArray(f, at + Batch.ACROSS_SQUARE);
        shearSlope
                .sub(pressureSlope)
                .mul(inverse)
                .sub(FloatVector.fromArray(FLOATS, f, at + SHEAR + BEND))
                .add(FloatVector.fromArray(FLOATS, f, at + PRESSURE + BEND).mul(ratio))
                .mul(inverse)
                .intoArray(f, at + ACROSS_CUBE);
    }

    /** Within the first shell the parts would cancel to r^2 of their size, but each spline is a single cubic. */
    private static void acrossNearby(Batch batch, int point, int shell) {
        float[] f = batch.functions;
        int at = point * FUNCTIONS;
        double r = batch.distances[point];
        double square = batch.ratio * batch.ratio;
        float ofConstant = (float) ((1 - square) * 0.5);
        float ofLinear = (float) (r * (1 - square * batch.ratio) * (1.0 / 3));
        float ofSquare = (float) (r * r * (1 - square * square) * 0.25);
        float ofCube = (float) (r * r * r * (1 - square * square * batch.ratio) * 0.2);
        FloatVector linear = FloatVector.fromArray(FLOATS, POWERS[1], shell);
        FloatVector quadratic = FloatVector.fromArray(FLOATS, POWERS[2], shell);
        FloatVector cubic = FloatVector.fromArray(FLOATS, POWERS[3], shell);
        FloatVector.fromArray(FLOATS, POWERS[0], shell)
                .mul(ofConstant)
                .add(linear.mul(ofLinear))
                .add(quadratic.mul(ofSquare))
                .add(cubic.mul(ofCube))
                .intoArray(f, at + ACROSS);
        linear.mul(-ofConstant)
                .sub(quadratic.mul(2 * ofLinear))
                .sub(cubic.mul(3 * ofSquare))
                .intoArray(f, at + ACROSS_RATE);
        quadratic.mul(2 * ofConstant).add(cubic.mul(6 * ofLinear)).intoArray(f, at + Batch.ACROSS_SQUARE);
        cubic.mul(-6 * ofConstant).intoArray(f, at + ACROSS_CUBE);
    }

    private static void tractions(Batch batch) {
        float[] f = batch.functions;
        float square = (float) (batch.ratio * batch.ratio);
        float cube = (float) (batch.ratio * batch.ratio * batch.ratio);
        for (int point = 0, at = 0; point < batch.count; point++, at += FUNCTIONS) {
            FloatVector laplacian = FloatVector.fromArray(FLOATS, f, at + SHEAR + VALUE)
                    .sub(FloatVector.fromArray(FLOATS, f, at + PRESSURE + VALUE).mul(square));
            laplacian.intoArray(f, at + Batch.LAPLACIAN);
            laplacian.sub(FloatVector.fromArray(FLOATS, f, at + ACROSS).mul(3f)).intoArray(f, at + Batch.ALONG);
            FloatVector.fromArray(FLOATS, f, at + SHEAR + SLOPE)
                    .sub(FloatVector.fromArray(FLOATS, f, at + PRESSURE + SLOPE).mul(cube))
                    .sub(laplacian.mul(batch.terms[point * TERMS + Batch.INVERSE]))
                    .intoArray(f, at + Batch.SLOPE);
            FloatVector shear = FloatVector.fromArray(FLOATS, f, at + SHEAR + BEND);
            FloatVector pressure = FloatVector.fromArray(FLOATS, f, at + PRESSURE + BEND);
            FloatVector across = FloatVector.fromArray(FLOATS, f, at + Batch.ACROSS_SQUARE);
            shear.sub(pressure.mul(square)).sub(across.mul(3f)).intoArray(f, at + Batch.HESSIAN);
            shear.add(shear)
                    .add(pressure.mul(1 - 3 * square))
                    .sub(across.mul(4f))
                    .intoArray(f, at + Batch.STRAIGHT);
            shear.sub(pressure.mul(square * square)).sub(across.mul(2 * square)).intoArray(f, at + Batch.CROSSED);
        }
    }

    private static void values(Batch batch) {
        float[] f = batch.functions;
        float square = (float) (batch.ratio * batch.ratio);
        float cube = (float) (batch.ratio * batch.ratio * batch.ratio);
        FloatVector plain = FloatVector.broadcast(FLOATS, batch.plain);
        FloatVector rate = FloatVector.broadcast(FLOATS, batch.rate);
        for (int point = 0, at = 0; point < batch.count; point++, at += FUNCTIONS) {
            FloatVector shearSlope = FloatVector.fromArray(FLOATS, f, at + SHEAR + SLOPE);
            FloatVector pressureSlope = FloatVector.fromArray(FLOATS, f, at + PRESSURE + SLOPE);
            FloatVector shear = FloatVector.fromArray(FLOATS, f, at + SHEAR + VALUE)
                    .mul(plain)
                    .sub(shearSlope.mul(rate));
            FloatVector pressure = FloatVector.fromArray(FLOATS, f, at + PRESSURE + VALUE)
                    .mul(plain)
                    .sub(pressureSlope.mul(rate));
            FloatVector laplacian = shear.sub(pressure.mul(square));
            laplacian.intoArray(f, at + Batch.ETA_LAPLACIAN);
            shear.sub(pressure).intoArray(f, at + Batch.ETA_POTENTIAL);
            FloatVector across = FloatVector.fromArray(FLOATS, f, at + ACROSS)
                    .mul(plain)
                    .add(FloatVector.fromArray(FLOATS, f, at + ACROSS_RATE).mul(rate));
            laplacian.sub(across.mul(3f)).intoArray(f, at + Batch.ETA_ALONG);
            FloatVector.fromArray(FLOATS, f, at + Batch.ACROSS_SQUARE)
                    .mul(plain)
                    .add(FloatVector.fromArray(FLOATS, f, at + ACROSS_CUBE).mul(rate))
                    .mul((float) batch.distances[point])
                    .intoArray(f, at + Batch.ETA_LAYER);
            FloatVector bend = FloatVector.fromArray(FLOATS, f, at + SHEAR + BEND)
                    .sub(FloatVector.fromArray(FLOATS, f, at + PRESSURE + BEND).mul(cube));
            shearSlope
                    .sub(pressureSlope.mul(cube))
                    .mul(plain)
                    .sub(bend.mul(rate))
                    .sub(laplacian.mul(batch.terms[point * TERMS + Batch.INVERSE]))
                    .intoArray(f, at + Batch.ETA_SLOPE);
        }
    }

    @Override
    public void accumulate(Batch batch, Triple[] triples, float[] sums, int shell, int strip) {
        float[] terms = batch.terms;
        float[] functions = batch.functions;
        int count = batch.count;
        for (Triple triple : triples) {
            FloatVector first = FloatVector.zero(FLOATS);
            FloatVector second = first;
            FloatVector third = first;
            int factor = triple.factor();
            int term = triple.firstTerm();
            int function = triple.function();
            for (int point = 0; point < count; point++) {
                int at = point * TERMS;
                FloatVector value = FloatVector.fromArray(FLOATS, functions, point * FUNCTIONS + function)
                        .mul(terms[at + factor]);
                first = first.add(value.mul(terms[at + term]));
                second = second.add(value.mul(terms[at + term + 1]));
                third = third.add(value.mul(terms[at + term + 2]));
            }
            int step = 3 * triple.partStep() * strip;
            int to = 3 * triple.part() * strip + shell;
            if (step == 0) {
                first = first.add(second).add(third);
            }
            int last = triple.byCorner() ? 2 : 3;
            for (int corner = triple.byCorner() ? 0 : 3; corner <= last; corner++, to += strip) {
                FloatVector weight = FloatVector.broadcast(FLOATS, batch.testWeights[corner]);
                first.mul(weight).add(FloatVector.fromArray(FLOATS, sums, to)).intoArray(sums, to);
                if (step != 0) {
                    int at = to + step;
                    second.mul(weight)
                            .add(FloatVector.fromArray(FLOATS, sums, at))
                            .intoArray(sums, at);
                    at += step;
                    third.mul(weight)
                            .add(FloatVector.fromArray(FLOATS, sums, at))
                            .intoArray(sums, at);
                }
            }
        }
    }

    @Override
    public void mix(
            float[] in,
            int from,
            int step,
            int count,
            float[] factors,
            int factorAt,
            float[] out,
            int to,
            int strip,
            int length) {
        for (int shell = 0; shell < length; shell += FLOATS.length()) {
            FloatVector first = FloatVector.fromArray(FLOATS, out, to + shell);
            FloatVector second = FloatVector.fromArray(FLOATS, out, to + strip + shell);
            FloatVector third = FloatVector.fromArray(FLOATS, out, to + 2 * strip + shell);
            for (int k = factorAt, at = from + shell; k < factorAt + 3 * count; k += 3, at += step) {
                FloatVector value = FloatVector.fromArray(FLOATS, in, at);
                first = first.add(value.mul(factors[k]));
                second = second.add(value.mul(factors[k + 1]));
                third = third.add(value.mul(factors[k + 2]));
            }
            first.intoArray(out, to + shell);
            second.intoArray(out, to + strip + shell);
            third.intoArray(out, to + 2 * strip + shell);
        }
    }

    @Override
    public void addTo(float[] row, int at, float[] in, int from, float factor, int length) {
        for (int shell = 0; shell < length; shell += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, in, from + shell)
                    .mul(factor)
                    .add(FloatVector.fromArray(FLOATS, row, at + shell))
                    .intoArray(row, at + shell);
        }
    }
}
