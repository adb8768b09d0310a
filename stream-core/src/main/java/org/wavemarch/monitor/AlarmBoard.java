package org.wavemarch.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** The alarms of one run. Each change is an event that holds the states of them all. */
final class AlarmBoard {
    /** Events get times that rise, by at least this share of a step, since sinks tell rows apart by their times. */
    private static final double NUDGE = 1e-3;

    /**
     * An alarm, fitted to a monitor's readings.
     *
     * @param sources places within a sample, a reading or a row of levels
     */
    record Plan(Alarm alarm, int[] sources, boolean onLevel) {}

    private record Guard(int number, int[] sources, Threshold threshold) {}

    private record Listener(int number, Silence silence) {}

    private final List<Guard> onProbes = new ArrayList<>();
    private final List<Guard> onLevels = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final List<String> names;
    private final double[] states;
    private final double step;
    private final Consumer<Reading> receiver;
    private @Nullable Time lastEvent;
    private @Nullable Time lastSample;

    AlarmBoard(List<Plan> plans, double step, double interval, Consumer<Reading> receiver) {
        this.step = step;
        this.receiver = receiver;
        names = plans.stream().map(plan -> plan.alarm.name()).toList();
        states = new double[plans.size()];
        for (int number = 0; number < states.length; number++) {
            Plan plan = plans.get(number);
            if (plan.alarm.watchesSilence()) {
                listeners.add(new Listener(number, new Silence(plan.alarm.limit, plan.sources)));
            } else {
                (plan.onLevel ? onLevels : onProbes)
                        .add(new Guard(
                                number, plan.sources, new Threshold(plan.alarm, plan.onLevel ? interval : step)));
            }
        }
    }

    void hear(Sample sample) {
        // A resumed run may be given samples again.
        if (!listeners.isEmpty() && (lastSample == null || sample.time().compareTo(lastSample) > 0)) {
            lastSample = sample.time();
            listeners.forEach(listener -> listener.silence.hear(sample));
        }
    }

    void idle(double seconds, Time now) {
        for (Listener listener : listeners) {
            if (listener.silence.idle(seconds)) {
                set(listener.number, true, now);
            }
        }
    }

    void judgeProbes(Reading reading) {
        releaseSilences(reading.time());
        for (Guard guard : onProbes) {
            double square = 0;
            for (int source : guard.sources) {
                square += reading.value(source) * reading.value(source);
            }
            set(guard.number, guard.threshold.judge(Math.sqrt(square)), reading.time());
        }
    }

    private void releaseSilences(Time now) {
        while (true) {
            Listener first = null;
            for (Listener listener : listeners) {
                if (listener.silence.hasChangeBy(first == null ? now : first.silence.nextChange())) {
                    first = listener;
                }
            }
            if (first == null) {
                return;
            }
            Time when = first.silence.nextChange();
            set(first.number, first.silence.takeChange(), when);
        }
    }

    void judgeLevels(Reading row) {
        onLevels.forEach(guard -> set(guard.number, guard.threshold.judge(row.value(guard.sources[0])), row.time()));
    }

    void interrupt() {
        onProbes.forEach(guard -> guard.threshold.interrupt());
        onLevels.forEach(guard -> guard.threshold.interrupt());
    }

    private void set(int number, boolean raised, Time when) {
        if (raised != (states[number] == 1)) {
            states[number] = raised ? 1 : 0;
            lastEvent = lastEvent != null && when.minus(lastEvent) < NUDGE * step ? lastEvent.plus(NUDGE * step) : when;
            receiver.accept(Reading.of(lastEvent, names, states));
        }
    }

    Reading present() {
        return Reading.of(lastEvent == null ? Time.ZERO : lastEvent, names, states);
    }

    void exchange(State state) {
        state.exchange(states);
        lastEvent = state.optional(lastEvent);
        lastSample = state.optional(lastSample);
        onProbes.forEach(guard -> guard.threshold.exchange(state));
        onLevels.forEach(guard -> guard.threshold.exchange(state));
        listeners.forEach(listener -> listener.silence.exchange(state));
    }
}
