package org.wavemarch.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Lets only strictly rising times through, and keeps one wild timestamp from doing harm: a record that jumps ahead is
 * held until the next one confirms it. The samples of one record share a timestamp, so they cannot vouch for each
 * other. Of samples with the same time, the first counts. Not thread-safe.
 */
public final class TimeGuard {
    /** A jump of more usual intervals than this waits for the next record; so a wild time costs no more samples. */
    private static final double HELD_INTERVALS = 8;

    /** The same before any interval is known, in seconds. */
    private static final double HELD_AT_FIRST = 1;

    /** Over an hour and a thousand usual intervals is no pause in a recording. */
    private static final double WILD_SECONDS = 3600;

    private static final double WILD_INTERVALS = 1000;

    /** Records that are this far behind, and this many in a row, come from a clock that was set back. */
    private static final double RESET_SECONDS = 10;

    private static final double RESET_INTERVALS = 100;
    private static final int RESET_RECORDS = 8;

    private final InputSettings settings;
    private final LongFunction<String> places;
    private final Queue<Sample> passed = new ArrayDeque<>();
    private @Nullable Time last;
    private double interval;
    private List<Sample> held = List.of();
    private long heldPosition;
    private Time behind = Time.ZERO;
    private int behindCount;
    private Time shift = Time.ZERO;

    /**
     * A guard that has seen nothing.
     *
     * @param places makes the start of a message from a record's position, as {@link InputSettings#at} does
     */
    public TimeGuard(InputSettings settings, LongFunction<String> places) {
        this.settings = settings;
        this.places = places;
    }

    /** Takes the samples of one record. In a file, a bad time throws. */
    public void offer(List<Sample> samples, long position) {
        if (samples.isEmpty()) {
            return;
        }
        List<Sample> record = shifted(samples);
        Time time = record.get(0).time();
        if (!held.isEmpty()) {
            double sinceHeld = time.minus(held.get(0).time());
            if (sinceHeld == 0) {
                repeated(time, position);
                return;
            }
            settleHeld(sinceHeld > 0 && !isWild(sinceHeld), sinceHeld < 0 ? position : -1);
        }
        double gap = last == null ? 0 : time.minus(last);
        if (gap > (interval == 0 ? HELD_AT_FIRST : HELD_INTERVALS * interval)) {
            held = record;
            heldPosition = position;
            if (!settings.live() && isWild(gap)) {
                settleHeld(false, -1);
            }
        } else if (last != null && isClockReset(time, gap)) {
            Time resumed = last.plus(interval > 0 ? interval : (time.minus(behind) / (RESET_RECORDS - 1)));
            Time raw = samples.get(0).time();
            shift = new Time(resumed.whole() - raw.whole(), resumed.fraction()).plus(-raw.fraction());
            settings.diagnostics()
                    .fault(
                            "clock",
                            places.apply(position) + "the clock has gone back by " + seconds(-gap) + ". From here on, "
                                    + shift + " s are added to its times, so that the run goes on.");
            pass(shifted(samples), position);
        } else {
            pass(record, position);
        }
    }

    /** Decides on a held record at the end of the input, where nothing can confirm it. */
    public void finish() {
        if (!held.isEmpty() && last != null) {
            settleHeld(!isWild(held.get(0).time().minus(last)), -1);
        }
    }

    /** The next sample that has passed, if any. */
    public @Nullable Sample poll() {
        return passed.poll();
    }

    private boolean isWild(double gap) {
        return gap > Math.max(WILD_SECONDS, WILD_INTERVALS * interval);
    }

    /** The position of the record that went back from the held one is -1 if there is none. */
    private void settleHeld(boolean confirmed, long wentBack) {
        List<Sample> record = held;
        held = List.of();
        if (confirmed || (!settings.live() && wentBack < 0 && !isWild(jump(record)))) {
            pass(record, heldPosition);
            return;
        }
        String problem = places.apply(heldPosition) + "the time jumps ahead by " + seconds(jump(record)) + ", to "
                + record.get(0).time() + " s.";
        settings.reject(
                "wild",
                wentBack < 0 || settings.live()
                        ? problem
                        : problem + " " + places.apply(wentBack) + "it goes backwards.",
                "Correct the time that is wrong, or split the file there.");
    }

    private double jump(List<Sample> record) {
        return last == null ? 0 : record.get(0).time().minus(last);
    }

    private boolean isClockReset(Time time, double gap) {
        if (!settings.live() || -gap <= Math.max(RESET_SECONDS, RESET_INTERVALS * interval)) {
            behindCount = 0;
            return false;
        }
        double sinceFirst = time.minus(behind);
        if (behindCount == 0 || sinceFirst <= 0 || isWild(sinceFirst)) {
            behind = time;
            behindCount = 0;
        }
        behindCount = (behindCount + 1) % RESET_RECORDS;
        return behindCount == 0;
    }

    private void pass(List<Sample> record, long position) {
        boolean reported = false;
        for (Sample sample : record) {
            Time time = sample.time();
            double gap = last == null ? 0 : time.minus(last);
            if (last == null || gap > 0) {
                // The caps keep one long pause from passing for the usual interval.
                interval = interval == 0
                        ? Math.min(gap, HELD_AT_FIRST)
                        : interval + (Math.min(gap, HELD_INTERVALS * interval) - interval) / 8;
                last = time;
                passed.add(sample);
            } else if (!reported) {
                reported = true;
                if (gap == 0) {
                    repeated(time, position);
                } else {
                    settings.reject(
                            "late",
                            places.apply(position) + "the time goes backwards, from " + last + " s to " + time + " s.",
                            "Sort the rows by time, or split the file there.");
                }
            }
        }
    }

    private void repeated(Time time, long position) {
        settings.diagnostics()
                .fault(
                        "repeated",
                        places.apply(position) + "the time " + time + " s is repeated, and only its first"
                                + " sample is used. If the clock is coarser than the samples, use --time-column none --rate HZ.");
    }

    private List<Sample> shifted(List<Sample> samples) {
        return shift.equals(Time.ZERO)
                ? samples
                : samples.stream().map(this::shifted).toList();
    }

    private Sample shifted(Sample sample) {
        double[] values = new double[sample.size()];
        Arrays.setAll(values, sample::value);
        long whole = sample.time().whole() + shift.whole();
        Sample moved = Sample.of(new Time(whole, sample.time().fraction()).plus(shift.fraction()), values);
        return sample.origin() == null ? moved : moved.withOrigin(sample.origin());
    }

    private static String seconds(double span) {
        return new BigDecimal(span, new MathContext(4)).stripTrailingZeros().toPlainString() + " s";
    }
}
