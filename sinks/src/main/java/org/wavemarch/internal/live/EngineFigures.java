package org.wavemarch.internal.live;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.node.ObjectNode;

/** Reads the engine's state from the meters that its runs write to. */
final class EngineFigures {
    private final MeterRegistry registry;
    private final Map<String, Stage> stages = new LinkedHashMap<>();

    /** A timer's totals, and its mean between the last two looks. */
    private record Stage(long count, double total, double mean) {}

    EngineFigures(MeterRegistry registry) {
        this.registry = registry;
        List.of("boundaryData", "history", "solve", "probes").forEach(name -> stages.put(name, new Stage(0, 0, 0)));
    }

    double realTimeFactor() {
        return gauge("wavemarch.realtime.factor");
    }

    double backlog() {
        return gauge("wavemarch.backlog");
    }

    private double gauge(String name) {
        Gauge gauge = registry.find(name).gauge();
        return gauge == null || Double.isNaN(gauge.value()) ? 0 : gauge.value();
    }

    private double count(String name) {
        return registry.find(name).counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    void writeTo(ObjectNode status) {
        status.put("realTimeFactor", realTimeFactor())
                .put("gaps", count("wavemarch.gaps"))
                .put("faults", count("wavemarch.faults"));
        stages.replaceAll((name, old) -> {
            Timer timer = registry.find("wavemarch.stage").tag("stage", name).timer();
            if (timer == null || timer.count() == old.count) {
                return old;
            }
            long count = timer.count();
            double total = timer.totalTime(TimeUnit.SECONDS);
            return new Stage(count, total, (total - old.total) / (double) (count - old.count));
        });
        ObjectNode means = status.putObject("stages");
        stages.forEach((name, stage) -> means.put(name, stage.mean));
    }
}
