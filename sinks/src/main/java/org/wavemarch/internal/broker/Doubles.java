package org.wavemarch.internal.broker;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.zip.CRC32C;
import org.wavemarch.internal.state.State;

/** Knows recent messages by their content, so that a batch that is sent again is not taken for a clock set back. */
final class Doubles {
    private final Set<Long> recent = new LinkedHashSet<>();
    private final int remembered;

    Doubles(int remembered) {
        this.remembered = remembered;
    }

    /** 64 bits from two unrelated hashes. */
    static long fingerprint(Message message) {
        CRC32C checksum = new CRC32C();
        checksum.update(message.payload());
        int other =
                Arrays.hashCode(message.payload()) + 0x9e3779b1 * (message.topic() + " " + message.key()).hashCode();
        return checksum.getValue() << Integer.SIZE | Integer.toUnsignedLong(other);
    }

    boolean contains(long fingerprint) {
        return recent.contains(fingerprint);
    }

    void add(long fingerprint) {
        recent.add(fingerprint);
        if (recent.size() > remembered) {
            recent.remove(recent.iterator().next());
        }
    }

    void exchange(State state) {
        int count = state.exchange(recent.size());
        if (state.isRestoring()) {
            for (int i = 0; i < count; i++) {
                recent.add(state.exchange(0L));
            }
        } else {
            recent.forEach(fingerprint -> state.exchange(fingerprint.longValue()));
        }
    }
}
