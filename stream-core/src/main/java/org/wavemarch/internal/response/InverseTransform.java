package org.wavemarch.internal.response;

import static org.wavemarch.internal.response.ResponseKernels.CHUNK;
import static org.wavemarch.internal.response.ResponseKernels.ROW;

/**
 * The unscaled inverse FFT of up to {@link ResponseKernels#CHUNK} real signals at once, one in each lane. With the vector
 * kernels all of them cost what one does in JTransforms, and that is what makes several block sizes pay.
 *
 * <p>The even and the odd samples are found as the two parts of one complex signal of half the length. That is
 * transformed in the constant-geometry form of Pease (J. ACM 15, 1968), whose passes all run straight through memory.
 */
final class InverseTransform {
    private final int bins;

    /** The cosine and sine of pi k / bins. */
    private final float[] turns;

    private final int[] places;

    /** For signals of twice so many samples, a power of two. */
    InverseTransform(int bins) {
        this.bins = bins;
        turns = new float[2 * bins];
        places = new int[2 * bins];
        for (int k = 0; k < bins; k++) {
            turns[2 * k] = (float) StrictMath.cos(Math.PI * k / bins);
            turns[2 * k + 1] = (float) StrictMath.sin(Math.PI * k / bins);
            places[2 * k] = (Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(bins) + 1)) * ROW;
            places[2 * k + 1] = places[2 * k] + CHUNK;
        }
    }

    /** Room for a spectrum: a row for each frequency from zero to the highest, both included. */
    float[] newRows() {
        return new float[(bins + 1) * ROW];
    }

    /** Where the lanes of a sample lie in a result. The passes leave the rows in bit-reversed order. */
    int placeOf(int sample) {
        return places[sample];
    }

    /** Overwrites both arrays, and returns the one that holds the signals. */
    float[] apply(ResponseKernels kernels, float[] spectrum, float[] spare, int lanes) {
        kernels.foldSpectra(spectrum, turns, bins, lanes, spare);
        float[] from = spare;
        float[] to = spectrum;
        for (int run = 1; run < bins; run *= 2) {
            kernels.butterflies(from, turns, run, bins, lanes, to);
            float[] free = from;
            from = to;
            to = free;
        }
        return from;
    }
}
