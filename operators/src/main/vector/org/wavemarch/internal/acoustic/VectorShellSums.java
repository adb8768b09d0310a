package org.wavemarch.internal.acoustic;

import static org.wavemarch.internal.kernel.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;

/**
 * The sums on the Vector API, with one shell in each lane. A B-spline is the same formula of the distance from its
 * centre in every lane, so there is no branch and no scatter. Vectors are never passed to helper methods: where the JIT
 * declines to inline one, they become objects.
 */
final class VectorShellSums implements ShellSums {
    /** The centres of the first shells. */
    private static final float[] CENTRES = {-1, 0, 1, 2, 3, 4, 5, 6};

    @Override
    public void accumulate(
            float[] terms, int end, int low, int high, float[] testWeights, float[] sums, int stripLength) {
        for (int shell = low - low % FLOATS.length(); shell < high; shell += FLOATS.length()) {
            accumulateLanes(terms, end, shell, testWeights, sums, stripLength);
        }
    }

    private static void accumulateLanes(
            float[] terms, int end, int shell, float[] testWeights, float[] sums, int strip) {
        FloatVector centres = FloatVector.fromArray(FLOATS, CENTRES, 0).add(shell);
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector first = zero;
        FloatVector second = zero;
        FloatVector third = zero;
        FloatVector single = zero;
        FloatVector flux = zero;
        FloatVector fluxSlope = zero;
        for (int at = 0; at < end; at += TERMS) {
            // Twice the positive part of x is x + |x|, which is far quicker than a maximum that heeds NaN.
            FloatVector offset = centres.sub(terms[at]);
            FloatVector fromTwo = FloatVector.broadcast(FLOATS, 2f).sub(offset.abs());
            FloatVector fromOne = fromTwo.sub(1f);
            FloatVector outer = fromTwo.add(fromTwo.abs()).mul(0.5f);
            FloatVector inner = fromOne.add(fromOne.abs());
            FloatVector outerSquare = outer.mul(outer);
            FloatVector innerSquare = inner.mul(inner);
            FloatVector value = outerSquare
                    .mul(outer)
                    .mul(1f / 6)
                    .sub(innerSquare.mul(inner).mul(1f / 12));
            FloatVector fall = outerSquare.sub(innerSquare).mul(0.5f);
            FloatVector slope = fall.blend(fall.neg(), offset.lt(zero));
            FloatVector bend = outer.sub(inner.add(inner));
            FloatVector pressure =
                    value.mul(terms[at + 1]).add(slope.mul(terms[at + 2])).add(bend.mul(terms[at + 3]));
            first = first.add(pressure.mul(terms[at + 4]));
            second = second.add(pressure.mul(terms[at + 5]));
            third = third.add(pressure.mul(terms[at + 6]));
            single = single.add(value.mul(terms[at + 7]));
            flux = flux.add(value.mul(terms[at + 8]).add(slope.mul(terms[at + 9])));
            fluxSlope = fluxSlope.add(slope.mul(terms[at + 8]).add(bend.mul(terms[at + 9])));
        }
        for (int corner = 0; corner < 3; corner++) {
            FloatVector weight = FloatVector.broadcast(FLOATS, testWeights[corner]);
            int at = corner * PARTS * strip + shell;
            first.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
            at += strip;
            second.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
            at += strip;
            third.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
            at += strip;
            flux.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
            at += strip;
            fluxSlope.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
        }
        int at = SINGLE * strip + shell;
        float weight = testWeights[0] + testWeights[1] + testWeights[2];
        single.mul(weight).add(FloatVector.fromArray(FLOATS, sums, at)).intoArray(sums, at);
    }

    @Override
    public void addTo(float[] row, int at, float[] sums, int first, float a, int second, float b, int length) {
        int i = 0;
        do {
            FloatVector.fromArray(FLOATS, sums, first + i)
                    .mul(a)
                    .add(FloatVector.fromArray(FLOATS, sums, second + i).mul(b))
                    .add(FloatVector.fromArray(FLOATS, row, at + i))
                    .intoArray(row, at + i);
            i += FLOATS.length();
        } while (i < length);
    }
}
