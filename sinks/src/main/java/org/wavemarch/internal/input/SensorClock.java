package org.wavemarch.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** What the times so far say of a sensor's clock: its pace, what is a jump, and whether it was set back. */
final class SensorClock {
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

    private @Nullable Time last;
    private double interval;
    private Time behind = Time.ZERO;
    private int behindCount;
    private Time shift = Time.ZERO;

    /** The time of the last sample that passed. */
    @Nullable
    Time last() {
        return last;
    }

    /** The usual seconds between samples; 0 until it is known. */
    double interval() {
        return interval;
    }

    /** What is added to the sensor's times. */
    Time shift() {
        return shift;
    }

    void restore(@Nullable Time last, double interval, Time shift) {
        this.last = last;
        this.interval = interval;
        this.shift = shift;
    }

    void exchange(State state) {
        restore(state.optional(last), state.exchange(interval), state.exchange(shift));
        behind = state.exchange(behind);
        behindCount = state.exchange(behindCount);
    }

    /** The seconds from the last sample to a time; 0 before the first. */
    double gapTo(Time time) {
        return last == null ? 0 : time.minus(last);
    }

    boolean isJump(Time time) {
        return gapTo(time) > (interval == 0 ? HELD_AT_FIRST : HELD_INTERVALS * interval);
    }

    boolean isWild(double gap) {
        return gap > Math.max(WILD_SECONDS, WILD_INTERVALS * interval);
    }

    /** Notes a sample that has passed. */
    void advance(Time time) {
        double gap = gapTo(time);
        // The caps keep one long pause from passing for the usual interval.
        interval = interval == 0
                ? Math.min(gap, HELD_AT_FIRST)
                : interval + (Math.min(gap, HELD_INTERVALS * interval) - interval) / 8;
        last = time;
    }

    /** Notes the time of a record, and says whether it completes a row of records from a clock that was set back. */
    boolean wasSetBack(Time time) {
        if (-gapTo(time) <= Math.max(RESET_SECONDS, RESET_INTERVALS * interval)) {
            behindCount = 0;
            return false;
        }
        double sinceFirst = time.minus(behind);
        if (behindCount == 0 || sinceFirst < 0 || isWild(sinceFirst)) {
            behind = time;
            behindCount = 0;
        } else if (sinceFirst == 0) { // A double, or another channel's share of the same moment.
            return false;
        }
        behindCount = (behindCount + 1) % RESET_RECORDS;
        return behindCount == 0;
    }

    /** Shifts the clock so that a time which was set back comes just after {@code newest}, and says so in a clause. */
    String continueAfter(@Nullable Time newest, Time time) {
        Time resumed = Objects.requireNonNull(newest)
                .plus(interval > 0 ? interval : (time.minus(behind) / (RESET_RECORDS - 1)));
        shift = new Time(shift.whole() + resumed.whole() - time.whole(), resumed.fraction())
                .plus(shift.fraction() - time.fraction());
        return "the clock has gone back by " + seconds(-gapTo(time)) + ". From here on, " + shift
                + " s are added to its times, so that the run goes on.";
    }

    List<Sample> shifted(List<Sample> samples) {
        return shift.equals(Time.ZERO)
                ? samples
                : samples.stream().map(this::shifted).toList();
    }

    private Sample shifted(Sample sample) {
        double[] values = new double[sample.size()];
        Arrays.setAll(values, sample::value);
        long whole = sample.time().whole() + shift.whole();
        return Sample.of(new Time(whole, sample.time().fraction()).plus(shift.fraction()), values);
    }

    static String seconds(double span) {
        return new BigDecimal(span, new MathContext(4)).stripTrailingZeros().toPlainString() + " s";
    }
}
