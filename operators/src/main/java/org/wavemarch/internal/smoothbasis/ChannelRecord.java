package org.wavemarch.internal.smoothbasis;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.Time;

/** The channels of a whole run, at any time. They come band-limited and a step apart, so a short polynomial serves. */
final class ChannelRecord {
    private static final int TAPS = 8;

    /** From the start of the run to {@link Engine#LEAD} steps past its end. */
    private final List<double[]> samples = new ArrayList<>();

    private Time start = Time.ZERO;

    void add(Frame frame) {
        for (Frame early : frame.leadIn()) {
            samples.add(early.ahead());
            start = early.time();
        }
        samples.add(frame.ahead());
    }

    Time start() {
        return start;
    }

    int steps() {
        return Math.max(0, samples.size() - 1 - Engine.LEAD);
    }

    /** A channel at so many steps into the run. Its samples before the start are zero. */
    double at(int channel, double time) {
        int first = (int) Math.max(-TAPS, Math.min(Math.floor(time) + 1 - TAPS / 2.0, samples.size() - TAPS));
        double sum = 0;
        for (int tap = Math.max(0, first); tap < first + TAPS; tap++) {
            double term = samples.get(tap)[channel];
            for (int other = first; other < first + TAPS; other++) {
                term *= other == tap ? 1 : (time - other) / (tap - other);
            }
            sum += term;
        }
        return sum;
    }
}
