package org.wavemarch.internal.march;

import java.util.List;
import org.wavemarch.internal.kernel.Chunks;
import org.wavemarch.internal.kernel.Kernels;

/**
 * The chunks of one width that a row, or a bundle of neighbours, has in one tile of columns.
 *
 * @param row its first, counted from its block's
 * @param values with a spare chunk at their end
 */
record Stretch(int tile, int row, int rows, int width, float[] values, char[] places) {
    /** One after another in memory. A processor fetches ahead along one array twice as well as along several. */
    static Chunks join(List<Stretch> stretches) {
        int count = stretches.size();
        Chunks joined = new Chunks(
                new float[stretches.stream().mapToInt(Stretch::numbers).sum() + Kernels.CHUNK],
                new char
                        [stretches.stream()
                                .mapToInt(stretch -> stretch.places.length)
                                .sum()],
                new int[count + 1],
                new int[count],
                new byte[count],
                new byte[count]);
        for (int index = 0, at = 0; index < count; index++) {
            Stretch stretch = stretches.get(index);
            System.arraycopy(stretch.values, 0, joined.values(), at, stretch.numbers());
            System.arraycopy(stretch.places, 0, joined.places(), joined.starts()[index], stretch.places.length);
            joined.starts()[index + 1] = joined.starts()[index] + stretch.places.length;
            joined.valueStarts()[index] = at;
            joined.widths()[index] = (byte) stretch.width;
            joined.rows()[index] = (byte) stretch.rows;
            at += stretch.numbers();
        }
        return joined;
    }

    private int numbers() {
        return places.length * rows * width;
    }
}
