package org.wavemarch.internal.pipeline;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/** The Micrometer meters of one stage of one run. Not thread-safe. */
final class Meters {
    /** A registry keeps the first gauge of each name, so all runs that use it must write to the same place. */
    private static final Map<MeterRegistry, Levels> LEVELS = new WeakHashMap<>();

    /** The weight of the newest step in the real-time factor. */
    private static final double SMOOTHING = 0.02;

    private final Map<Stage, Timer> stageTimers = new EnumMap<>(Stage.class);
    private final Timer stepTimer;
    private final Counter steps;
    private final Counter gaps;
    private final Levels levels;
    private final double step;
    private final MeterRegistry registry;
    private boolean indicates;
    private long uncounted;
    private long timedSteps;
    private double meanNanos;

    Meters(MeterRegistry registry, Engine.Facts facts) {
        this.registry = registry;
        for (Stage stage : Stage.values()) {
            Timer.Builder timer = Timer.builder("wavemarch.stage").tag("stage", stage.operator);
            stageTimers.put(
                    stage, timer.description("Time in one stage of a step").register(registry));
        }
        stepTimer = Timer.builder("wavemarch.step")
                .description("Time to compute a step")
                .publishPercentiles(0.5, 0.99)
                .percentilePrecision(2)
                .distributionStatisticExpiry(Duration.ofMinutes(10))
                .register(registry);
        steps = Counter.builder("wavemarch.steps").description("Steps done").register(registry);
        gaps = Counter.builder("wavemarch.gaps")
                .description("Restarts from rest, after a skip or a pause in the input")
                .register(registry);
        synchronized (LEVELS) {
            levels = LEVELS.computeIfAbsent(registry, Levels::new);
        }
        levels.storedBytes = facts.storedBytes();
        step = facts.step();
    }

    void timeStage(Stage stage, long nanos) {
        Timer timer = stageTimers.get(stage);
        if (timer != null) {
            timer.record(nanos, TimeUnit.NANOSECONDS);
        }
    }

    void timeStep(long nanos) {
        stepTimer.record(nanos, TimeUnit.NANOSECONDS);
        meanNanos += Math.max(SMOOTHING, 1.0 / ++timedSteps) * (nanos - meanNanos);
        levels.realTimeFactor = step * 1e9 / Math.max(1, meanNanos);
        flush();
    }

    void countStep() {
        uncounted++;
    }

    void countGap() {
        gaps.increment();
    }

    void backlog(double seconds) {
        levels.backlog = seconds;
    }

    /** Most runs have none, so its gauge appears with its first value. */
    void indicator(double value) {
        levels.indicator = value;
        if (!indicates) {
            indicates = true;
            Gauge.builder("wavemarch.indicator", levels, known -> known.indicator)
                    .description("Residual error indicator of the recent steps")
                    .register(registry);
        }
    }

    void flush() {
        if (uncounted > 0) {
            steps.increment((double) uncounted);
            uncounted = 0;
        }
    }

    private static final class Levels {
        volatile double realTimeFactor;
        volatile double backlog;
        volatile double indicator;
        volatile long storedBytes;

        Levels(MeterRegistry registry) {
            Gauge.builder("wavemarch.realtime.factor", this, levels -> levels.realTimeFactor)
                    .description("Seconds of signal for each second of computing")
                    .register(registry);
            Gauge.builder("wavemarch.backlog", this, levels -> levels.backlog)
                    .description("Span of the samples that wait for the engine")
                    .baseUnit("seconds")
                    .register(registry);
            Gauge.builder("wavemarch.stored", this, levels -> (double) levels.storedBytes)
                    .description("Size of the model")
                    .baseUnit("bytes")
                    .register(registry);
        }
    }
}
