package org.wavemarch.internal.broker;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.Beat;
import org.wavemarch.internal.input.Receipt;
import org.wavemarch.stream.Time;

/** Finds the point in the delivery before which every message has been wholly passed on or skipped. */
final class Ledger {
    /** The state of the source after so many messages. Its maps are never changed. */
    record Position(long messages, Map<String, Long> offsets, Map<String, Beat> beats, Time shift) {}

    private record Entry(
            Receipt receipt,
            String topic,
            @Nullable String partition,
            long offset,
            @Nullable Beat beat,
            Time shift) {}

    private final Queue<Entry> open = new ArrayDeque<>();
    private Position settled;

    Ledger(Position start) {
        settled = start;
    }

    /** Enters a message, with the state of its topic and its clock after it. */
    void add(Message message, Receipt receipt, @Nullable Beat beat, Time shift) {
        open.add(new Entry(receipt, message.topic(), message.partition(), message.offset(), beat, shift));
    }

    /** The number of messages so far. */
    long delivered() {
        return settled.messages + open.size();
    }

    Position settled() {
        while (!open.isEmpty() && open.element().receipt.isSettled()) {
            Entry entry = open.remove();
            settled = new Position(
                    settled.messages + 1,
                    entry.partition == null
                            ? settled.offsets
                            : with(settled.offsets, entry.partition, entry.offset + 1),
                    entry.beat == null ? settled.beats : with(settled.beats, entry.topic, entry.beat),
                    entry.shift);
        }
        return settled;
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new HashMap<>(map);
        copy.put(key, value);
        return copy;
    }
}
