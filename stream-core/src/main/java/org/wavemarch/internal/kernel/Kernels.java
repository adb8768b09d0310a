package org.wavemarch.internal.kernel;

import java.util.Optional;

/**
 * The loops in which a run spends its time. The twins agree to rounding, not bit for bit. Each is deterministic, and
 * no call shares an output with another, so the number of threads never changes a result.
 */
public interface Kernels {
    /** The most numbers that a chunk of a factored matrix has in one row. Most pairs of basis functions need one chunk. */
    int CHUNK = 8;

    /** The fewest. */
    int NARROWEST = 4;

    /** So many rows may share their chunks' places, and so what is read from the bank. */
    int BUNDLE = 4;

    /** The rows of a panel, and the filters in one block of a bank. */
    int PANEL = 16;

    /** The columns that {@link #filter} does at once. */
    int COLUMN_GROUP = 8;

    /** The fastest twin that this JVM can run. */
    static Kernels best() {
        return vectorTwin("org.wavemarch.internal.kernel.VectorKernels", Kernels.class)
                .orElseGet(Kernels::scalar);
    }

    /**
     * A new instance of a class that uses the Vector API, if this JVM runs such code well. It is named, not linked, so
     * that everything else works without the incubating module.
     */
    static <T> Optional<T> vectorTwin(String className, Class<T> type) {
        return VectorSupport.load(className, type);
    }

    static Kernels scalar() {
        return new ScalarKernels();
    }

    String name();

    /**
     * The hot loop. For each row and stage, it takes the dot product of each chunk of a stretch with the bank at {@code
     * bankAt + places[chunk] + stage * stageStride}, and adds it, spread in any way, to the {@link #CHUNK} sums from {@code
     * sumAt + (row * stages + stage) * CHUNK}. The caller adds those up: the order of a vector's own reduction may change
     * when the JIT compiles it, and a resumed run must repeat an unbroken one bit for bit.
     */
    void gather(
            Chunks chunks, int stretch, float[] bank, int bankAt, int stageStride, int stages, float[] sums, int sumAt);

    /**
     * What a place hears of the points [from, to), each given by its x, y and z in shells. Point k at the distance r
     * gives 1/r times the cubic B-splines at r, which weigh four pairs of numbers in the bank from {@code (k * stages +
     * stage) * stageStride + 2 floor(r)}. The pairs' first numbers add to the even ones of that stage's CHUNK sums, and the
     * second to the odd ones.
     */
    void gatherPoints(
            float[] place,
            float[] points,
            int from,
            int to,
            float[] bank,
            int stageStride,
            int stages,
            float[] sums,
            int sumAt);

    /**
     * Filters a group of columns through a block of filters. For column c and filter f it sets {@code bank[bankAt + c
     * * columnStride + f]} to the sum over k of {@code weights[k * PANEL + f] * past[pastRows[firstTerm + k] + column +
     * c]}.
     */
    void filter(
            float[] weights,
            int[] pastRows,
            int firstTerm,
            float[] past,
            int column,
            float[] bank,
            int bankAt,
            int columnStride);

    /** Sets {@code y[row + r]} to the sum over k of {@code panel[k * PANEL + r] * x[columns[k]]}. */
    void panel(float[] panel, int[] columns, float[] x, float[] y, int row);

    /**
     * The same for complex numbers. A column of the panel holds its real parts, then its imaginary ones; so do x and y
     * as a whole.
     */
    void complexPanel(float[] panel, int[] columns, float[] x, float[] y, int row);

    /** Sets the PANEL sums so that they add up to the dot product of two stretches, which are whole panels long. */
    void dot(float[] a, int aAt, float[] b, int bAt, int length, float[] sums);

    /** Adds a stretch of x, whole panels long, times a factor, to one of y. */
    void addScaled(float[] y, int yAt, float factor, float[] x, int xAt, int length);
}
