package org.wavemarch.internal.input;

import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Time;

/** The next sample is due so many samples at a rate after an origin. Counting keeps rounding from adding up. */
public record Beat(Time origin, long count, double rate) {
    static final Beat UNSET = new Beat(Time.ZERO, 0, 0);

    Time due() {
        return count == 0 ? origin : origin.plus((double) count / rate);
    }

    Beat exchange(State state) {
        return new Beat(state.exchange(origin), state.exchange(count), state.exchange(rate));
    }

    Beat after(long samples) {
        return new Beat(origin, count + samples, rate);
    }
}
