package org.wavemarch.internal.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Puts the messages of one sensor in order, and joins their channels by time. A whole sample that comes when the next
 * one is due passes at once; any other waits out the window, in case an earlier one follows. It has the rules of a
 * {@link TimeGuard}, but judges a jump by the order of arrival: sorted, two wild times would confirm each other.
 *
 * <p>The caller gives the present in nanoseconds, on a clock that runs only while it waits for messages. So neither a
 * slow engine nor a broker that is down makes anything late. Not thread-safe.
 */
public final class Sequencer {
    /** A gap of more usual intervals than this has room for a sample that is still on its way. */
    private static final double DUE_INTERVALS = 1.5;

    /** In a backlog the clock stands still, so the window also ends after this many messages. */
    private static final int WINDOW_MESSAGES = 4096;

    /** With so many samples waiting, nothing is waited for. */
    private static final int MAX_ROWS = 200_000;

    /** Times that differ by less have only been rounded differently. */
    private static final double SAME_TIME = 1e-11;

    private final InputSettings settings;
    private final long window;
    private final long silence;
    private final SensorClock clock = new SensorClock();
    private final NavigableMap<Time, Row> rows = new TreeMap<>();
    private final @Nullable Time[] reached;
    private final BitSet silent = new BitSet();
    private Time latestStart = Time.ZERO;
    private Time startBefore = Time.ZERO;
    private long messages;

    /** The channels of one moment, so far. */
    private record Row(Time time, double[] values, BitSet lacking, List<Receipt> from, long since, long number) {}

    /** What a sequencer has learnt of the sensor's clock. */
    public record Pace(@Nullable Time last, double interval, Time shift) {
        /** Before the first sample. */
        public static final Pace UNKNOWN = new Pace(null, 0, Time.ZERO);
    }

    /** A sequencer that waits so long for an earlier sample, and so long for a channel. */
    public Sequencer(InputSettings settings, Duration window, Duration silence, Pace pace) {
        this.settings = settings;
        this.window = window.toNanos();
        this.silence = silence.toNanos();
        this.reached = new Time[settings.channels().size()];
        clock.restore(pace.last, pace.interval, pace.shift);
    }

    /** Where the clock stands after the samples that have been passed on. */
    public Pace pace() {
        return new Pace(clock.last(), clock.interval(), clock.shift());
    }

    /** How many messages have held samples. */
    public long messages() {
        return messages;
    }

    /**
     * Takes a message.
     *
     * @param replayed whether an earlier run may have used it, so that an old time is no fault
     */
    public void offer(Parcel parcel, Receipt receipt, boolean replayed, long now) {
        if (parcel.samples().isEmpty()) {
            return;
        }
        messages++;
        List<Sample> samples = clock.shifted(parcel.samples());
        Time start = samples.get(0).time();
        if (!replayed && clock.wasSetBack(start)) {
            Time newest = clock.last();
            for (Time waiting : rows.keySet()) {
                newest = clock.isWild(clock.gapTo(waiting)) ? newest : waiting;
            }
            fault("clock", receipt, clock.continueAfter(newest, start));
            samples = clock.shifted(parcel.samples());
        }
        Time end = samples.get(samples.size() - 1).time();
        silent.and(parcel.lacking()); // Even a late channel is waited for again, or it could never catch up.
        if (!isPast(end)) {
            dropWild(end, parcel.lacking(), now);
            startBefore = latestStart;
            latestStart = samples.get(0).time();
            for (int i = 0; i < reached.length; i++) {
                reached[i] = parcel.lacking().get(i) ? reached[i] : end;
            }
        }
        Time refused = null;
        for (Sample sample : samples) {
            if (!place(sample, parcel.lacking(), receipt, now) && refused == null) {
                refused = sample.time();
            }
        }
        if (refused != null && !replayed) {
            if (clock.gapTo(refused) < -SAME_TIME
                    || (isPast(refused) && !parcel.lacking().isEmpty())) {
                fault(
                        "late",
                        receipt,
                        "its time " + refused + " s came after " + clock.last() + " s was passed on,"
                                + " and is skipped. A longer --order-window would wait for it.");
            } else {
                fault(
                        "repeated",
                        receipt,
                        "the time " + refused + " s is repeated, and only its first sample is used.");
            }
        }
    }

    /** The next sample that need wait no longer, if any. */
    public @Nullable Sample poll(long now) {
        while (!rows.isEmpty()) {
            Row row = rows.firstEntry().getValue();
            boolean full = rows.size() > MAX_ROWS;
            boolean aged = full || now - row.since >= window || messages - row.number >= WINDOW_MESSAGES;
            if (!isDue(row) && !(aged && hasAllItWillGet(row, full || now - row.since >= silence))) {
                return null;
            }
            boolean jump = clock.isJump(row.time);
            if (jump || clock.last() == null) {
                Time next = rows.higherKey(row.time);
                boolean lone = next != null && clock.isWild(next.minus(row.time));
                if (lone && latestStart.compareTo(next) > 0) {
                    dropWild(row);
                    continue;
                }
                if (jump && !full && (lone || !isConfirmed(row))) {
                    return null;
                }
            }
            remove(row);
            clock.advance(row.time);
            return Sample.of(row.time, row.values);
        }
        return null;
    }

    /** Saves everything, the waiting samples too, or restores it into a new sequencer. */
    public void exchange(State state) {
        clock.exchange(state);
        Arrays.setAll(reached, i -> state.optional(reached[i]));
        state.exchange(silent);
        latestStart = state.exchange(latestStart);
        startBefore = state.exchange(startBefore);
        messages = state.exchange(messages);
        List<Row> waiting = List.copyOf(rows.values());
        Map<Long, Receipt> receipts = new HashMap<>();
        for (int i = 0, count = state.exchange(waiting.size()); i < count; i++) {
            Row kept = state.isRestoring() ? blank(Time.ZERO, 0, 0) : waiting.get(i);
            Row row = blank(state.exchange(kept.time), state.exchange(kept.since), state.exchange(kept.number));
            state.exchange(state.isRestoring() ? row.values : kept.values);
            state.exchange(state.isRestoring() ? row.lacking : kept.lacking);
            if (state.isRestoring()) {
                Receipt receipt =
                        receipts.computeIfAbsent(row.number, unused -> new Receipt(() -> "An earlier record: "));
                receipt.waiting++;
                row.from.add(receipt);
                rows.put(row.time, row);
            }
        }
    }

    private Row blank(Time time, long since, long number) {
        Row row = new Row(time, new double[reached.length], new BitSet(), new ArrayList<>(1), since, number);
        Arrays.fill(row.values, Double.NaN);
        row.lacking.set(0, reached.length);
        return row;
    }

    /** Whether the sensor has gone on from a jump, for two messages in a row. */
    private boolean isConfirmed(Row row) {
        return latestStart.compareTo(row.time) > 0 && startBefore.minus(row.time) >= -SAME_TIME;
    }

    private boolean isPast(Time time) {
        return clock.last() != null && clock.gapTo(time) <= SAME_TIME;
    }

    /** Whether the sample had anything new to add. */
    private boolean place(Sample sample, BitSet lacking, Receipt receipt, long now) {
        Time time = sample.time();
        if (isPast(time)) {
            return false;
        }
        Map.Entry<Time, Row> near = rows.ceilingEntry(time.plus(-SAME_TIME));
        Row row;
        if (near != null && near.getKey().minus(time) <= SAME_TIME) {
            row = near.getValue();
        } else {
            row = blank(time, now, messages);
            rows.put(time, row);
        }
        boolean added = false;
        for (int i = 0; i < reached.length; i++) {
            if (row.lacking.get(i) && !lacking.get(i)) {
                row.lacking.clear(i);
                row.values[i] = sample.value(i);
                added = true;
            }
        }
        if (added) {
            row.from.add(receipt);
            receipt.waiting++;
        }
        return added;
    }

    private boolean isDue(Row row) {
        return clock.interval() > 0
                && clock.gapTo(row.time) <= DUE_INTERVALS * clock.interval()
                && (row.lacking.isEmpty() || row.lacking.stream().allMatch(silent::get));
    }

    private boolean hasAllItWillGet(Row row, boolean outOfPatience) {
        for (int i = row.lacking.nextSetBit(0); i >= 0; i = row.lacking.nextSetBit(i + 1)) {
            Time channelAt = reached[i];
            if (silent.get(i) || (channelAt != null && channelAt.compareTo(row.time) > 0)) {
                continue;
            }
            if (!outOfPatience) {
                return false;
            }
            silent.set(i);
            Channel channel = settings.channels().get(i);
            settings.diagnostics()
                    .fault(
                            "silent",
                            "The channel \"" + channel.name() + "\" of " + settings.source() + " has nothing for "
                                    + row.time + " s, so the others go on without it. Check that the field or topic \""
                                    + channel.column() + "\" is being sent, or give a longer --max-silence.");
        }
        return true;
    }

    /** Drops the samples that have waited in vain while one of their channels goes on behind them. */
    private void dropWild(Time goingOnAt, BitSet lacking, long now) {
        while (!rows.isEmpty()) {
            Row first = rows.firstEntry().getValue();
            Row last = rows.lastEntry().getValue();
            if (clock.isJump(first.time) && isOvertaken(first, goingOnAt, lacking, now - window)) {
                dropWild(first);
            } else if (isOvertaken(last, goingOnAt, lacking, now - window - silence)) { // It had to wait its turn.
                dropWild(last);
            } else {
                return;
            }
        }
    }

    private boolean isOvertaken(Row row, Time goingOnAt, BitSet lacking, long cameBefore) {
        return (row.since < cameBefore || messages - row.number > WINDOW_MESSAGES)
                && row.time.compareTo(goingOnAt) > 0
                && IntStream.range(0, reached.length).anyMatch(i -> !lacking.get(i) && !row.lacking.get(i));
    }

    private void dropWild(Row row) {
        remove(row);
        Receipt receipt = row.from.get(0);
        if (receipt.isSettled()) {
            fault("wild", receipt, "its time " + row.time + " s is far from those around it, and is skipped.");
        }
    }

    private void remove(Row row) {
        rows.remove(row.time);
        row.from.forEach(receipt -> receipt.waiting--);
    }

    private void fault(String kind, Receipt receipt, String clause) {
        settings.diagnostics().fault(kind, receipt.place() + clause);
    }
}
