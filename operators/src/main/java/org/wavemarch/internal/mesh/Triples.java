package org.wavemarch.internal.mesh;

/** Finds equal triples of numbers, such as points or the corners of triangles, by hashing. */
final class Triples {
    private Triples() {}

    /** Gives part 0, 1 or 2 of a triple. */
    interface Source {
        long part(int triple, int part);
    }

    /** For each triple, the first one that equals it, which may be itself. */
    static int[] firstEqual(int count, Source source) {
        int[] first = new int[count];
        int bits = 33 - Integer.numberOfLeadingZeros(count);
        int[] table = new int[1 << bits];
        for (int triple = 0; triple < count; triple++) {
            long a = source.part(triple, 0);
            long b = source.part(triple, 1);
            long c = source.part(triple, 2);
            int slot = (int) (mix(mix(mix(a) + b) + c) >>> (64 - bits));
            int other = table[slot] - 1;
            while (other >= 0
                    && !(source.part(other, 0) == a && source.part(other, 1) == b && source.part(other, 2) == c)) {
                slot = (slot + 1) & (table.length - 1);
                other = table[slot] - 1;
            }
            first[triple] = other < 0 ? triple : other;
            table[slot] = first[triple] + 1;
        }
        return first;
    }

    private static long mix(long value) {
        return (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    }
}
