package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sweep;

/**
 * What a run knows before it has a model: a scenario, or a compiled model in its place.
 *
 * @param files what it was read from
 * @param compileObstacle why the response engine cannot take it
 * @param assembler makes the model, and reports the share that is done
 */
record Problem(
        List<Channel> channels,
        List<String> probeNames,
        double step,
        OptionalDouble end,
        List<Path> files,
        List<String> warnings,
        boolean compiled,
        Optional<String> compileObstacle,
        Function<DoubleConsumer, Model> assembler,
        String title,
        Monitor monitor,
        @Nullable ScenarioDetails scenario) {
    static Problem load(Path file, CompressionArgument compression) {
        if (!isCompiled(file)) {
            return of(compression.applyTo(ScenarioDetails.load(file)), String.valueOf(file.getFileName()));
        }
        Model model = Responses.read(file).model();

        return new Problem(
                model.channels(),
                model.probeNames(),
                model.step(),
                model.end(),
                List.of(file),
                List.of(),
                true,
                Optional.empty(),
                progress -> model,
                String.valueOf(file.getFileName()),
                Monitor.of(model),
                null);
    }

    boolean isStationary() {
        return scenario != null && scenario.isStationary();
    }

    /** The ends of its steps, if they are uneven. */
    List<Double> stepTimes() {
        return scenario == null ? List.of() : scenario.stepTimes();
    }

    /** The least time between two rows. */
    double shortestStep() {
        List<Double> times = stepTimes();
        return IntStream.range(0, times.size())
                .mapToDouble(n -> times.get(n) - (n == 0 ? 0 : times.get(n - 1)))
                .min()
                .orElse(step);
    }

    /** The rows of a run of so many seconds, which may be infinite. */
    double rows(double seconds) {
        return stepTimes().isEmpty()
                ? seconds / step
                : (double) stepTimes().stream()
                        .filter(time -> time <= seconds * (1 + 1e-12))
                        .count();
    }

    /** Why only the sweep can take it. */
    Optional<String> marchObstacle() {
        return obstacle(ScenarioDetails::marchObstacle);
    }

    /** One of its scenario's obstacles. A compiled model has none. */
    Optional<String> obstacle(Function<ScenarioDetails, Optional<String>> kind) {
        return Optional.ofNullable(scenario).flatMap(kind);
    }

    /** Why a run of so many seconds has to be swept, or is better swept than marched. */
    Optional<String> sweepReason(OptionalDouble seconds) {
        return marchObstacle()
                .or(() -> Optional.ofNullable(scenario)
                        .filter(known -> known.sweepObstacle().isEmpty())
                        .flatMap(known -> known.sweepAdvantage(seconds.orElse(Double.POSITIVE_INFINITY))));
    }

    /** An impulse reaches every frequency, so a sweep finds the responses only if a march cannot. */
    boolean sweepsResponses() {
        return sweepReason(OptionalDouble.empty()).isPresent();
    }

    Sweep sweep() {
        return Objects.requireNonNull(scenario).sweep();
    }

    /** By its name too, so that a damaged one is not taken for a scenario. */
    static boolean isCompiled(Path file) {
        return file.toString().endsWith(CompileCommand.EXTENSION) || Responses.isCompiled(file);
    }

    static Problem of(ScenarioDetails scenario, String title) {
        return new Problem(
                scenario.channels(),
                scenario.probeNames(),
                scenario.step(),
                scenario.end(),
                scenario.files(),
                scenario.warnings(),
                false,
                scenario.compileObstacle(),
                scenario::assemble,
                title,
                scenario.monitor(),
                scenario);
    }
}
