package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.dashboard.Dashboard;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Everything that a run's readings go to: rows, levels, alarms, fields and the dashboard. */
final class Results implements AutoCloseable {
    private static final String MONITOR = "monitor";

    /** Alarms' events may be this share of a step apart. */
    private static final double EVENT_SPACING = 1e-3;

    private final Problem problem;
    private final Console console;
    private final Optional<Map<String, String>> resumed;
    private final Monitor monitor;
    private final Monitoring monitoring;
    private final boolean monitored;
    private final Targets rows;
    private final Targets levels;
    private final Targets alarms;
    private final Optional<Path> fieldPath;
    private final @Nullable LiveView view;
    private @Nullable FieldOutput fields;

    /** Checks all that can be checked before assembly, and starts to serve. */
    Results(
            Problem problem,
            RunOptions options,
            Optional<Map<String, String>> resumed,
            FileGuard guard,
            Diagnostics diagnostics,
            Console console) {
        this.problem = problem;
        this.resumed = resumed;
        this.console = console;
        OutputArguments wanted = options.outputs;
        monitor = problem.monitor().decimating(wanted.factor);
        wanted.verify(monitor);
        if (wanted.fields().size() > 1) {
            throw new InvalidInputException("--output names two .pvd files, which would hold the same. Keep one.");
        }
        Opener opener = (option, targets, names, step) -> new Targets(
                option,
                targets,
                OutputOptions.of(names, step).withDiagnostics(diagnostics),
                options.brokers.forOutput(),
                resumed,
                guard,
                console);
        rows = opener.of("--output", wanted.rows(), problem.probeNames(), problem.shortestStep() * wanted.factor);
        levels = opener.of("--levels", wanted.levels, monitor.levelNames(), problem.step());
        alarms = opener.of("--alarms", wanted.alarms, monitor.alarmNames(), problem.step() * EVENT_SPACING);
        fieldPath = wanted.fields().stream().findAny().map(target -> FieldOutput.claim(target, resumed, guard));
        monitored = wanted.factor > 1
                || !monitor.levelNames().isEmpty()
                || !monitor.alarms().isEmpty();
        monitoring = new Monitoring(
                monitor,
                rows::write,
                both(levels, Dashboard::showLevels),
                both(alarms, Dashboard::showAlarms),
                console);
        resumed.map(marks -> marks.get(MONITOR)).ifPresent(monitoring::resume);
        view = options.serve
                .open(diagnostics, console)
                .map(dashboard -> new LiveView(dashboard, problem, console))
                .orElse(null);
    }

    private interface Opener {
        Targets of(String option, List<String> targets, List<String> names, double step);
    }

    private Consumer<Reading> both(Targets targets, BiConsumer<Dashboard, Reading> show) {
        return row -> {
            if (view != null) {
                show.accept(view.dashboard, row);
            }
            targets.write(row);
        };
    }

    boolean usesStandardOutput() {
        return rows.usesStandardOutput() || levels.usesStandardOutput() || alarms.usesStandardOutput();
    }

    /** The model, with its fields recorded if anything shows them. */
    Model attach(Model model, boolean live) {
        Model recorded = model;
        if (fieldPath.isPresent()) {
            Progress progress = new Progress("Preparing the fields", console, System::nanoTime);
            fields = new FieldOutput(
                    fieldPath.get(), Objects.requireNonNull(problem.scenario()).fields(progress), resumed);
            recorded = fields.attach(recorded);
        }
        if (view != null) {
            recorded = view.attach(recorded, Optional.ofNullable(fields).map(FieldOutput::fields));
            view.dashboard.start(recorded, monitor, live);
            view.dashboard.showAlarms(monitoring.alarms());
        }
        return recorded;
    }

    /**
     * Opens the outputs, and returns the samples as they pass the alarms and the dashboard.
     *
     * @param atOnce whether the engine reads all the input before its first checkpoint, and again when it resumes
     */
    Flux<Sample> open(Feed feed, boolean atOnce) {
        List.of(rows, levels, alarms).forEach(Targets::open);
        if (feed.live() && !atOnce) {
            monitoring.startClock();
        }
        boolean listens = monitored && !(atOnce && resumed.isPresent());
        Flux<Sample> heard = listens ? feed.samples().doOnNext(monitoring::hear) : feed.samples();
        return view == null ? heard : heard.doOnNext(view.dashboard::showSample);
    }

    void write(Reading reading) {
        if (view != null) {
            view.dashboard.showReading(reading);
        }
        if (fields != null) {
            fields.write();
        }
        if (monitored) {
            monitoring.accept(reading);
        } else {
            rows.write(reading);
        }
    }

    /** Makes every row so far durable, and says where everything stands. */
    Map<String, String> marks() {
        return monitoring.atRest(() -> {
            Map<String, String> marks = new TreeMap<>(fields == null ? Map.of() : fields.marks());
            List.of(rows, levels, alarms).forEach(targets -> marks.putAll(targets.marks()));
            marks.put(MONITOR, monitoring.mark());
            return marks;
        });
    }

    /**
     * Ends a run that has not failed.
     *
     * @param forGood false if it is to be resumed, and so has to leave its unfinished rows to the next
     */
    void finish(boolean forGood) {
        monitoring.close();
        if (forGood) {
            monitoring.finish();
        }
        List.of(rows, levels, alarms).forEach(Targets::replaceOldFiles);
    }

    /** Closes everything, even if one fails. Closing again does nothing. */
    @Override
    public void close() {
        FieldOutput series = fields;
        try (view;
                series;
                alarms;
                levels;
                rows) {
            monitoring.close();
        }
    }
}
