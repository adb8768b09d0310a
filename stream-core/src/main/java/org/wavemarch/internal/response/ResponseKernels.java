package org.wavemarch.internal.response;

import org.wavemarch.internal.kernel.Kernels;

/** The loops in which the response engine spends its time. The twins agree to rounding, and each is deterministic. */
interface ResponseKernels {
    /** The outputs in one batch. */
    int CHUNK = 8;

    /** The bins in one group of a spectrum. */
    int PANEL = 16;

    /** The numbers in one row of a batched transform: CHUNK real parts, and then their imaginary parts. */
    int ROW = 2 * CHUNK;

    /** The fastest twin that this JVM can run. */
    static ResponseKernels best() {
        return Kernels.vectorTwin("org.wavemarch.internal.response.VectorResponseKernels", ResponseKernels.class)
                .orElseGet(ScalarResponseKernels::new);
    }

    String name();

    /** Sets {@code out[outAt + i]}, for i up to CHUNK, to the sum over k of {@code taps[k * CHUNK + i] * x[xAt + k]}. */
    void mix(float[] taps, float[] x, int xAt, int terms, float[] out, int outAt);

    /**
     * Sets {@code out} to the sum of the products of so many terms of two spectra. A term, like the result, is PANEL real
     * parts and then their imaginary parts.
     */
    void multiplySpectra(float[] a, int aAt, float[] b, int bAt, int terms, float[] out);

    /**
     * Folds the spectra of real signals into those of complex ones of half the length. For k below {@code rows}, with
     * a as row k and b as the conjugate of row {@code rows - k}, it sets row k of {@code out} to (a + b) + i w (a - b),
     * where w is the k-th complex number in {@code turns}. Only the first so many lanes of the result are defined.
     */
    void foldSpectra(float[] in, float[] turns, int rows, int lanes, float[] out);

    /**
     * One pass of an FFT. With a as row k and b as row {@code k + rows / 2}, it sets rows 2k and 2k + 1 of {@code out}
     * to a + b and w (a - b), where w is the complex number {@code 2 * (k & -run)} in {@code turns}. Only the first so
     * many lanes of the result are defined.
     */
    void butterflies(float[] in, float[] turns, int run, int rows, int lanes, float[] out);

    /**
     * Sets the row of {@code out} at {@code outAt} to the sum over k of row k from {@code aAt} times complex number k
     * from {@code xAt}. Only the first so many lanes of the result are defined.
     */
    void mixRows(float[] a, int aAt, float[] x, int xAt, int terms, int lanes, float[] out, int outAt);
}
