package org.wavemarch.internal.assembly;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Orders points so that neighbours in the order are neighbours in space, by halving boxes at whole blocks of rows. A
 * checkpoint holds the unknowns in this order, so a change here needs a new version of that format.
 */
public final class SpatialOrder {
    private static final int LEAF = 4;

    private SpatialOrder() {}

    /** The points' indices in that order. */
    public static int[] of(List<Vec3> points) {
        float[] coordinates = new float[3 * points.size()];
        long[] keyed = new long[points.size()];
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = i;
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * i + axis] = (float) points.get(i).along(axis);
            }
        }
        halve(coordinates, keyed, 0, keyed.length);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }

    /** The low half of each long is an index; the high half is scratch for its sorting key. */
    private static void halve(float[] coordinates, long[] keyed, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int longest = 0;
        float least = 0;
        float extent = -1;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low = Math.min(low, coordinates[3 * (int) keyed[i] + axis]);
                high = Math.max(high, coordinates[3 * (int) keyed[i] + axis]);
            }
            if (high - low > extent) {
                longest = axis;
                least = low;
                extent = high - low;
            }
        }
        for (int i = from; i < to; i++) {
            int index = (int) keyed[i];
            keyed[i] = (long) Float.floatToIntBits(Math.abs(coordinates[3 * index + longest] - least)) << 32 | index;
        }
        Arrays.sort(keyed, from, to);
        int middle = middle(from, to);
        halve(coordinates, keyed, from, middle);
        halve(coordinates, keyed, middle, to);
    }

    /** Where a stretch of the order is halved. */
    public static int middle(int from, int to) {
        int unit = to - from > RowBlock.ROWS ? RowBlock.ROWS : to - from > RowBlock.ROWS / 2 ? RowBlock.ROWS / 2 : 1;
        return from + ((to - from + unit - 1) / unit + 1) / 2 * unit;
    }
}
