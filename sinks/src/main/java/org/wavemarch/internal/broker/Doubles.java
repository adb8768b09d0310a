package org.wavemarch.internal.broker;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.zip.CRC32C;

/** Knows recent messages by their content, so that a batch that is sent again is not taken for a clock set back. */
final class Doubles {
    /** More than MQTT can have in flight. */
    private static final int REMEMBERED = 1 << 16;

    private final Set<Long> recent = new LinkedHashSet<>();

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
        if (recent.size() > REMEMBERED) {
            recent.remove(recent.iterator().next());
        }
    }
}
