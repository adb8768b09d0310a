package org.wavemarch.internal.cli;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The figures of one run, for its last lines and for {@code --report}. */
final class RunRecord {
    private final Model model;
    private final Diagnostics diagnostics;
    private final double setupSeconds;
    private final long start = System.nanoTime();
    private final AtomicLong steps = new AtomicLong();

    RunRecord(Model model, Diagnostics diagnostics, double setupSeconds) {
        this.model = model;
        this.diagnostics = diagnostics;
        this.setupSeconds = setupSeconds;
    }

    /** Makes a registry's percentiles cover the whole run; by default they forget after two minutes. */
    static MeterRegistry registry(MeterRegistry registry) {
        registry.config().meterFilter(new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                return DistributionStatisticConfig.builder()
                        .expiry(Duration.ofDays(36_500))
                        .bufferLength(1)
                        .percentilePrecision(2)
                        .build()
                        .merge(config);
            }
        });
        return registry;
    }

    /** Counts a step, and returns how many there have been. */
    long countStep() {
        return steps.incrementAndGet();
    }

    String describeModel() {
        return String.format(
                Locale.ROOT,
                "Assembled %d unknowns in %.1f s: %.1f MB stored, %s kernel.",
                model.unknowns(),
                setupSeconds,
                Math.max(0.1, model.storedBytes() / 1e6),
                model.kernel());
    }

    String describeRun() {
        String ran = String.format(Locale.ROOT, "Ran %d steps in %.1f s", steps.get(), runSeconds());
        return isSweep()
                ? ran + ": " + frequencies("solved") + " frequencies solved, " + frequencies("skipped") + " skipped."
                : ran + ".";
    }

    private boolean isSweep() {
        return model.engine().equals("sweep");
    }

    private long frequencies(String fate) {
        Counter counter = diagnostics
                .registry()
                .find("wavemarch.frequencies")
                .tag("fate", fate)
                .counter();
        return counter == null ? 0 : Math.round(counter.count());
    }

    void warnOfFaults() {
        if (!diagnostics.faults().isEmpty()) {
            diagnostics.warn(diagnostics.faults().entrySet().stream()
                    .map(fault -> fault.getValue() + " " + fault.getKey())
                    .collect(Collectors.joining(", ", "Faults that the run survived: ", ".")));
        }
    }

    void write(Path path) {
        ObjectNode report = JsonMapper.shared()
                .createObjectNode()
                .put("engine", model.engine())
                .put("kernel", model.kernel())
                .put("unknowns", model.unknowns())
                .put("storedBytes", model.storedBytes())
                .put("setupSeconds", setupSeconds)
                .put("step", model.step())
                .put("steps", steps.get())
                .put("runSeconds", runSeconds());
        report.putObject("stepSeconds").put("median", stepSeconds(0.5)).put("p99", stepSeconds(0.99));
        if (isSweep()) {
            ObjectNode counts = report.putObject("frequencies");
            List.of("solved", "skipped", "resumed").forEach(fate -> counts.put(fate, frequencies(fate)));
        }
        ObjectNode faults = report.putObject("faults");
        diagnostics.faults().forEach(faults::put);
        try {
            Files.writeString(path, report.toPrettyString() + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "Cannot write the report " + path + ": " + failure.getMessage() + ".", failure);
        }
    }

    private double runSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** A percentile of the time that a step took, or 0 if there was no step. The steps of a sweep share its time alike. */
    private double stepSeconds(double percentile) {
        if (isSweep() || !model.stepTimes().isEmpty()) {
            return steps.get() == 0 ? 0 : runSeconds() / (double) steps.get();
        }
        Timer timer = diagnostics.registry().find("wavemarch.step").timer();
        return timer == null
                ? 0
                : Arrays.stream(timer.takeSnapshot().percentileValues())
                        .filter(value -> value.percentile() == percentile)
                        .mapToDouble(value -> value.value(TimeUnit.SECONDS))
                        .findFirst()
                        .orElse(0);
    }
}
