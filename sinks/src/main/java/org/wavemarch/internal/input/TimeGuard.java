package org.wavemarch.internal.input;

import java.util.ArrayDeque;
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
    private final InputSettings settings;
    private final LongFunction<String> places;
    private final Queue<Sample> passed = new ArrayDeque<>();
    private final SensorClock clock = new SensorClock();
    private List<Sample> held = List.of();
    private long heldPosition;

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
        List<Sample> record = clock.shifted(samples);
        Time time = record.get(0).time();
        if (!held.isEmpty()) {
            double sinceHeld = time.minus(held.get(0).time());
            if (sinceHeld == 0) {
                repeated(time, position);
                return;
            }
            settleHeld(sinceHeld > 0 && !clock.isWild(sinceHeld), sinceHeld < 0 ? position : -1);
        }
        if (clock.isJump(time)) {
            held = record;
            heldPosition = position;
            if (!settings.live() && clock.isWild(jump(record))) {
                settleHeld(false, -1);
            }
        } else if (settings.live() && clock.wasSetBack(time)) {
            settings.diagnostics().fault("clock", places.apply(position) + clock.continueAfter(clock.last(), time));
            pass(clock.shifted(samples), position);
        } else {
            pass(record, position);
        }
    }

    /** Decides on a held record at the end of the input, where nothing can confirm it. */
    public void finish() {
        if (!held.isEmpty()) {
            settleHeld(!clock.isWild(jump(held)), -1);
        }
    }

    /** The next sample that has passed, if any. */
    public @Nullable Sample poll() {
        return passed.poll();
    }

    /** The position of the record that went back from the held one is -1 if there is none. */
    private void settleHeld(boolean confirmed, long wentBack) {
        List<Sample> record = held;
        held = List.of();
        if (confirmed || (!settings.live() && wentBack < 0 && !clock.isWild(jump(record)))) {
            pass(record, heldPosition);
            return;
        }
        String problem = places.apply(heldPosition) + "the time jumps ahead by " + SensorClock.seconds(jump(record))
                + ", to " + record.get(0).time() + " s.";
        settings.reject(
                "wild",
                wentBack < 0 || settings.live()
                        ? problem
                        : problem + " " + places.apply(wentBack) + "it goes backwards.",
                "Correct the time that is wrong, or split the file there.");
    }

    private double jump(List<Sample> record) {
        return clock.gapTo(record.get(0).time());
    }

    private void pass(List<Sample> record, long position) {
        boolean reported = false;
        for (Sample sample : record) {
            Time time = sample.time();
            Time last = clock.last();
            double gap = clock.gapTo(time);
            if (last == null || gap > 0) {
                clock.advance(time);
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
}
