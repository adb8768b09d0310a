package org.wavemarch.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.stream.Sample;

/** Joins neighbouring lines that hold different channels for the same times. A whole record never waits. */
final class LineJoin {
    private final TimeGuard guard;
    private List<Sample> held = List.of();
    private BitSet heldLacks = new BitSet();
    private long heldLine;

    LineJoin(TimeGuard guard) {
        this.guard = guard;
    }

    void offer(List<Sample> record, BitSet lacking, long line) {
        if (record.isEmpty()) {
            return;
        }
        if (complements(record, lacking)) {
            held = IntStream.range(0, record.size())
                    .mapToObj(row -> merged(held.get(row), record.get(row)))
                    .toList();
            heldLacks.and(lacking);
        } else {
            flush();
            held = record;
            heldLacks = (BitSet) lacking.clone();
            heldLine = line;
        }
        if (heldLacks.isEmpty()) {
            flush();
        }
    }

    /** Passes on what is held, whole or not. */
    void flush() {
        List<Sample> record = held;
        held = List.of();
        guard.offer(record, heldLine);
    }

    private boolean complements(List<Sample> record, BitSet lacking) {
        return held.size() == record.size()
                && IntStream.range(0, record.get(0).size()).allMatch(i -> lacking.get(i) || heldLacks.get(i))
                && IntStream.range(0, record.size())
                        .allMatch(row ->
                                held.get(row).time().equals(record.get(row).time()));
    }

    private Sample merged(Sample earlier, Sample later) {
        double[] values = new double[earlier.size()];
        Arrays.setAll(values, i -> heldLacks.get(i) ? later.value(i) : earlier.value(i));
        return Sample.of(earlier.time(), values);
    }
}
