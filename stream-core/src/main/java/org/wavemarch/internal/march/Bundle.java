package org.wavemarch.internal.march;

import org.wavemarch.internal.kernel.Chunks;

/**
 * One row, or a few neighbours whose entries lie in nearly the same filters, in chunks.
 *
 * @param row its first, counted from its block's
 * @param tiles by stretch, rising: the tile of columns within which its places count
 */
record Bundle(int row, Chunks chunks, int[] tiles) {
    /** What a stretch takes besides its chunks. */
    static final int STRETCH_BYTES = 3 * Integer.BYTES + 1;

    long bytes() {
        return (long) chunks.values().length * Float.BYTES
                + (long) chunks.places().length * Character.BYTES
                + (long) tiles.length * STRETCH_BYTES;
    }
}
