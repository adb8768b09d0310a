package org.wavemarch.internal.elastic;

import org.wavemarch.internal.kernel.Kernels;

/**
 * The inner loops of a solid's assembly, as scalar and vector twins. The sums lie in strips that run along the shells:
 * three for each part, one for each test corner. An instance is for one thread.
 */
interface SolidSums {
    /** The most shells that a twin does at once. */
    int WINDOW = 8;

    /**
     * Three sums over a batch's points: of a function times one of the point's terms, times each of three more.
     *
     * @param part receives the first sum
     * @param partStep to the part of the next; with 0 the three are added up
     * @param byCorner whether the test corners are told apart; if not, the part's first strip has their sum
     */
    record Triple(int function, int factor, int firstTerm, int part, int partStep, boolean byCorner) {}

    static SolidSums best() {
        return Kernels.vectorTwin("org.wavemarch.internal.elastic.VectorSolidSums", SolidSums.class)
                .orElseGet(ScalarSolidSums::new);
    }

    /** The shells in a window. */
    int lanes();

    /** Sets the functions that the batch takes, in the window whose first shell has this centre. */
    void tabulate(Batch batch, double centre);

    /** Adds to the window that starts at {@code shell} of each strip. */
    void accumulate(Batch batch, Triple[] triples, float[] sums, int shell, int strip);

    /**
     * Adds to three consecutive strips of {@code out}: to the jth, the sum over k of {@code factors[factorAt + 3 k + j]}
     * times the strip at {@code in[from + k * step]}. It may go on past the length, to the end of a window.
     */
    void mix(
            float[] in,
            int from,
            int step,
            int count,
            float[] factors,
            int factorAt,
            float[] out,
            int to,
            int strip,
            int length);

    /** Adds a multiple of a strip to a row. It may go on to the end of a window, where the strip must be zero. */
    void addTo(float[] row, int at, float[] in, int from, float factor, int length);
}
