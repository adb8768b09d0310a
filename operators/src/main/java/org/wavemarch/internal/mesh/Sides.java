package org.wavemarch.internal.mesh;

import java.util.Arrays;

/** How the sides of triangles pair up into edges. Side 3 t + k runs from corner k of triangle t to the next corner. */
final class Sides {
    /** The twin of a side that no other triangle shares. */
    static final int OPEN = -1;

    /** The twin of a side that three or more triangles share. */
    static final int BRANCHED = -2;

    private Sides() {}

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    /** For each side, the other side on the same edge, whichever way it runs. */
    static int[] twins(Mesh mesh) {
        int[] corners = mesh.corners();
        Buckets byLower =
                Buckets.of(mesh.vertexCount(), corners.length, side -> Math.min(corners[side], corners[next(side)]));
        int[] twins = new int[corners.length];
        long[] keys = new long[16];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int start = byLower.starts()[vertex];
            int count = byLower.starts()[vertex + 1] - start;
            if (count > keys.length) {
                keys = new long[2 * count];
            }
            for (int i = 0; i < count; i++) {
                int side = byLower.items()[start + i];
                keys[i] = ((long) Math.max(corners[side], corners[next(side)]) << 32) | side;
            }
            Arrays.sort(keys, 0, count);
            pair(keys, count, twins);
        }
        return twins;
    }

    private static void pair(long[] keys, int count, int[] twins) {
        int from = 0;
        while (from < count) {
            int to = from + 1;
            while (to < count && keys[to] >> 32 == keys[from] >> 32) {
                to++;
            }
            for (int i = from; i < to; i++) {
                twins[(int) keys[i]] =
                        to - from == 1 ? OPEN : to - from == 2 ? (int) keys[from + to - 1 - i] : BRANCHED;
            }
            from = to;
        }
    }
}
