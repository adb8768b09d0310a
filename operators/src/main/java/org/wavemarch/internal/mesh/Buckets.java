package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Items sorted by a small key in linear time: bucket k holds {@code items[starts[k]]} up to the next start. */
record Buckets(int[] starts, int[] items) {
    static Buckets of(int keyCount, int itemCount, IntUnaryOperator keyOf) {
        int[] starts = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            starts[keyOf.applyAsInt(item) + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] free = Arrays.copyOf(starts, keyCount);
        int[] items = new int[itemCount];
        for (int item = 0; item < itemCount; item++) {
            items[free[keyOf.applyAsInt(item)]++] = item;
        }
        return new Buckets(starts, items);
    }

    void forEach(int key, IntConsumer action) {
        for (int i = starts[key]; i < starts[key + 1]; i++) {
            action.accept(items[i]);
        }
    }
}
