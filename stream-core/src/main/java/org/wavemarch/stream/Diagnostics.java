package org.wavemarch.stream;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Where warnings and metrics go. Give the same one to a model and to its sources and sinks. Thread-safe. */
public final class Diagnostics {
    /** A failing sensor must not flood the log: after a few warnings of a kind, there is one in each interval. */
    private static final int FREE_WARNINGS = 5;

    private static final long WARNING_INTERVAL = TimeUnit.SECONDS.toNanos(10);

    private final MeterRegistry registry;
    private final Consumer<String> warnings;
    private final Map<String, Tally> tallies = new TreeMap<>();

    private Diagnostics(MeterRegistry registry, Consumer<String> warnings) {
        this.registry = Objects.requireNonNull(registry, "registry");
        this.warnings = Objects.requireNonNull(warnings, "warnings");
    }

    /** Metrics to a registry, and warnings to a receiver that any thread may call. */
    public static Diagnostics of(MeterRegistry registry, Consumer<String> warnings) {
        return new Diagnostics(registry, warnings);
    }

    /** Metrics to Micrometer's global registry, and warnings to the platform logger {@code org.wavemarch}. */
    public static Diagnostics standard() {
        System.Logger logger = System.getLogger("org.wavemarch");
        return of(Metrics.globalRegistry, message -> logger.log(System.Logger.Level.WARNING, message));
    }

    /** The registry for metrics. */
    public MeterRegistry registry() {
        return registry;
    }

    /** Passes on one warning. */
    public void warn(String message) {
        warnings.accept(message);
    }

    /**
     * Counts a fault that the run survives in {@code wavemarch.faults}, and warns of it at a limited rate.
     *
     * @param kind one of a few fixed words, such as "malformed", "late" or "missing"
     */
    public void fault(String kind, String message) {
        Counter.builder("wavemarch.faults")
                .description("Faults that the run survived")
                .tag("kind", kind)
                .register(registry)
                .increment();
        long count;
        synchronized (tallies) {
            Tally tally = tallies.computeIfAbsent(kind, unused -> new Tally());
            count = ++tally.count;
            long now = System.nanoTime();
            if (count > FREE_WARNINGS && now - tally.lastWarning < WARNING_INTERVAL) {
                return;
            }
            tally.lastWarning = now;
        }
        warn(count < FREE_WARNINGS ? message : message + " (" + count + " so far; not each is shown)");
    }

    /** How many faults of each kind there have been. */
    public Map<String, Long> faults() {
        Map<String, Long> counts = new TreeMap<>();
        synchronized (tallies) {
            tallies.forEach((kind, tally) -> counts.put(kind, tally.count));
        }
        return counts;
    }

    private static final class Tally {
        long count;
        long lastWarning;
    }
}
