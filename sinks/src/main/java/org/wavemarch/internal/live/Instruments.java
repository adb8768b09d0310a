package org.wavemarch.internal.live;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Reading;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The latest levels and the alarms, for the page and the metrics. Thread-safe. */
final class Instruments {
    private static final int EVENTS_KEPT = 50;

    private record Event(int alarm, boolean raised, long clockMillis) {}

    private final Monitor monitor;
    private final List<Alarm> alarms;
    private final List<Counter> rises = new ArrayList<>();
    private final Deque<Event> events = new ArrayDeque<>();
    private volatile double[] levels;
    private volatile double[] states;

    Instruments(Monitor monitor, MeterRegistry registry) {
        this.monitor = monitor;
        alarms = monitor.alarms();
        states = new double[alarms.size()];
        List<String> names = monitor.levelNames();
        levels = new double[names.size()];
        Arrays.fill(levels, Double.NaN);
        IntStream.range(0, names.size()).forEach(i -> {
            boolean decibels = monitor.inDecibels(names.get(i));
            Gauge.builder(decibels ? "wavemarch.level.decibels" : "wavemarch.level", () -> levels[i])
                    .description("The latest value of a level, " + (decibels ? "in dB" : "in its probe's unit"))
                    .tag("level", names.get(i))
                    .register(registry);
        });
        IntStream.range(0, alarms.size()).forEach(i -> {
            Gauge.builder("wavemarch.alarm.raised", () -> states[i])
                    .description("1 while an alarm is raised")
                    .tag("alarm", alarms.get(i).name())
                    .register(registry);
            rises.add(Counter.builder("wavemarch.alarm.rises")
                    .description("How often an alarm has risen")
                    .tag("alarm", alarms.get(i).name())
                    .register(registry));
        });
    }

    void levels(Reading row) {
        levels = row.values();
    }

    synchronized void alarms(Reading event) {
        for (int alarm = 0; alarm < states.length; alarm++) {
            if (event.value(alarm) != states[alarm]) {
                events.addFirst(new Event(alarm, event.value(alarm) == 1, System.currentTimeMillis()));
                rises.get(alarm).increment(event.value(alarm));
            }
        }
        while (events.size() > EVENTS_KEPT) {
            events.removeLast();
        }
        states = event.values();
    }

    Optional<String> silentSensor() {
        return IntStream.range(0, alarms.size())
                .filter(i -> states[i] == 1 && alarms.get(i).watchesSilence())
                .mapToObj(i -> "The alarm \"" + alarms.get(i).name() + "\" is raised: " + alarms.get(i) + ".")
                .findFirst();
    }

    void describeIn(ObjectNode scene, IntFunction<String> probeUnits) {
        ArrayNode levelList = scene.putArray("levels");
        monitor.levelNames()
                .forEach(name -> levelList
                        .addObject()
                        .put("name", name)
                        .put("unit", monitor.inDecibels(name) ? "dB" : probeUnits.apply(monitor.probeOf(name))));
        ArrayNode alarmList = scene.putArray("alarms");
        alarms.forEach(alarm -> alarmList.addObject().put("name", alarm.name()).put("condition", alarm.toString()));
    }

    synchronized void writeTo(ObjectNode status) {
        ArrayNode values = status.putArray("levels");
        Arrays.stream(levels).forEach(level -> values.add(Double.isFinite(level) ? Double.valueOf(level) : null));
        ArrayNode raised = status.putArray("raised");
        Arrays.stream(states).forEach(state -> raised.add(state == 1));
        ArrayNode log = status.putArray("events");
        events.forEach(event -> log.addObject()
                .put("alarm", event.alarm)
                .put("raised", event.raised)
                .put("at", event.clockMillis));
    }
}
