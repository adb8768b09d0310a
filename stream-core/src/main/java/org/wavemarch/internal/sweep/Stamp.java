package org.wavemarch.internal.sweep;

import java.util.SplittableRandom;

/** A running hash, which tells the parts of one plan from those of another. */
final class Stamp {
    private Stamp() {}

    static long mix(long hash, long value) {
        return new SplittableRandom(hash + value).nextLong();
    }

    /** The hash of the problem and of what else the plan rests on, cut so that a double holds it. */
    static double of(Outline outline, long... facts) {
        long hash = outline.labels().fingerprint().chars().asLongStream().reduce(0, Stamp::mix);
        for (long fact : facts) {
            hash = mix(hash, fact);
        }
        return (double) (hash >>> 12);
    }
}
