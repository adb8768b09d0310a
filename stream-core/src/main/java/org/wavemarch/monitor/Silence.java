package org.wavemarch.monitor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * One alarm of silence in one run. Samples run ahead of the readings, so each change waits for the reading of its
 * time. The events then do not depend on how the threads ran.
 */
final class Silence {
    private final double seconds;
    private final int[] channels;
    private final Time[] heard;
    private final Deque<Time> changes = new ArrayDeque<>();
    private boolean started;
    private boolean silent;
    private boolean raised;

    Silence(double seconds, int[] channels) {
        this.seconds = seconds;
        this.channels = channels;
        heard = new Time[Math.max(1, channels.length)];
        Arrays.fill(heard, Time.ZERO);
    }

    void hear(Sample sample) {
        Time now = sample.time();
        if (!started) {
            started = true;
            Arrays.fill(heard, now);
        }
        if (!silent && now.minus(oldest()) > seconds) {
            change(oldest().plus(seconds));
        }
        for (int i = 0; i < heard.length; i++) {
            if (sample.size() == 0 || !Double.isNaN(sample.value(channels[i]))) {
                heard[i] = now;
            }
        }
        if (silent && now.minus(oldest()) <= seconds) {
            change(now);
        }
    }

    private Time oldest() {
        Time oldest = heard[0];
        for (Time time : heard) {
            oldest = time.compareTo(oldest) < 0 ? time : oldest;
        }
        return oldest;
    }

    private void change(Time when) {
        silent = !silent;
        changes.add(when);
    }

    /** Nothing at all has come for so long by the clock. Says whether the alarm has to rise at once. */
    boolean idle(double idleSeconds) {
        if (idleSeconds < seconds) {
            return false;
        }
        boolean rises = !raised;
        changes.clear();
        silent = true;
        raised = true;
        return rises;
    }

    boolean hasChangeBy(Time time) {
        return !changes.isEmpty() && nextChange().compareTo(time) <= 0;
    }

    Time nextChange() {
        return changes.getFirst();
    }

    /** Takes the next change, and says whether the alarm is then raised. */
    boolean takeChange() {
        changes.removeFirst();
        raised = !raised;
        return raised;
    }

    void exchange(State state) {
        started = state.exchange(started);
        silent = state.exchange(silent);
        raised = state.exchange(raised);
        Arrays.setAll(heard, i -> state.exchange(heard[i]));
        List<Time> waiting = List.copyOf(changes);
        changes.clear();
        for (int i = 0, count = state.exchange(waiting.size()); i < count; i++) {
            changes.add(state.exchange(state.isRestoring() ? Time.ZERO : waiting.get(i)));
        }
    }
}
