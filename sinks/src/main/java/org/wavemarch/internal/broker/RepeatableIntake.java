package org.wavemarch.internal.broker;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.internal.input.Payloads;
import org.wavemarch.internal.input.Sequencer;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Turns one sensor's messages on one topic into samples, by the rules of {@link Intake}. Its only clock is the
 * messages' timestamps, and it can save all that it knows, so a replay gives the same samples. Not thread-safe.
 */
public final class RepeatableIntake {
    /** Each of thousands of sensors saves its own, so they are fewer than a lone source remembers. */
    private static final int REMEMBERED = 1024;

    /** It takes so many messages to tell whether the first one's time is wild. */
    private static final int FIRST_MESSAGES = 3;

    /** Longer than any wait, and short enough that wild timestamps do not overflow the clock. */
    private static final double LONGEST_TICK_SECONDS = 7200;

    private final Sensor sensor;
    private @Nullable Time lastArrival;
    private long now;

    /** An intake that waits so long for an earlier sample, and so long for a channel. */
    public RepeatableIntake(InputSettings settings, Duration window, Duration silence) {
        sensor = new Sensor(
                "",
                new Payloads(settings, true, Map.of()),
                new Sequencer(settings, window, silence, Sequencer.Pace.UNKNOWN),
                new Doubles(REMEMBERED),
                settings.diagnostics());
    }

    /** Takes a message, or skips it and counts the fault. */
    public void offer(Message message) {
        double tick = lastArrival == null ? 0 : message.arrival().minus(lastArrival);
        lastArrival = message.arrival();
        now += Math.max(1, Math.round(Math.min(tick, LONGEST_TICK_SECONDS) * 1e9));
        sensor.take(message, message.receipt(), false, now);
    }

    /** The next sample that need wait no longer, if any. */
    public @Nullable Sample poll() {
        return sensor.sequencer().messages() < FIRST_MESSAGES
                ? null
                : sensor.sequencer().poll(now);
    }

    /** Saves everything, or restores it into a new intake. */
    public void exchange(State state) {
        lastArrival = state.optional(lastArrival);
        now = state.exchange(now);
        sensor.payloads().exchange(state);
        sensor.sequencer().exchange(state);
        sensor.doubles().exchange(state);
    }
}
