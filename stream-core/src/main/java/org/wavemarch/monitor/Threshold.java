package org.wavemarch.monitor;

import org.wavemarch.internal.state.State;

/** One threshold alarm in one run. */
final class Threshold {
    private final Alarm alarm;
    private final double spacing;
    private boolean raised;

    /** How many values in a row have asked for the other state. */
    private long dissent;

    /** For values that come {@code spacing} seconds apart. */
    Threshold(Alarm alarm, double spacing) {
        this.alarm = alarm;
        this.spacing = spacing;
    }

    /** Whether the alarm is raised after this value. */
    boolean judge(double value) {
        double excess = alarm.kind == Alarm.Kind.ABOVE ? value - alarm.limit : alarm.limit - value;
        dissent = (raised ? excess <= -alarm.hysteresis : excess > 0) ? dissent + 1 : 0;
        if (dissent > 0 && (double) (dissent - 1) >= (raised ? alarm.hold : alarm.delay) / spacing - 1e-6) {
            raised = !raised;
            dissent = 0;
        }
        return raised;
    }

    /** Nothing is known of a gap, so it counts towards neither a delay nor a hold. */
    void interrupt() {
        dissent = 0;
    }

    void exchange(State state) {
        raised = state.exchange(raised);
        dissent = state.exchange(dissent);
    }
}
