package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.LoadingRun;
import org.wavemarch.internal.pipeline.RecordEngine;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/**
 * Streams an {@link UnevenSystem}. The pipeline samples the channels at a short, equal step, and each uneven step is taken
 * as soon as those samples have passed its end.
 *
 * @param unit the seconds in the system's unit of time
 */
public record UnevenEngine(UnevenSystem system, double unit, List<Double> stepTimes, Facts facts)
        implements RecordEngine {
    /** The samples through which a channel is interpolated. */
    private static final int STENCIL = 6;

    @Override
    public Run start() {
        return new LoadingRun(); // Formulas are evaluated later, at the uneven stages.
    }

    @Override
    public Flux<Reading> readings(Flux<Step> loaded, Settings settings) {
        return Flux.defer(() -> {
                    Rows rows = new Rows(settings);
                    Sinks.Empty<Void> stopped = Sinks.empty();
                    return Flux.using(
                            () -> settings.onStop(stopped::tryEmitEmpty),
                            listener -> loaded.concatMap(step -> rows.after((Frame) step), 0)
                                    .takeUntilOther(stopped.asMono()),
                            Disposable::dispose);
                })
                .subscribeOn(settings.scheduler());
    }

    /** One run. */
    private final class Rows {
        private final Settings settings;
        private final UnevenMarch march = new UnevenMarch(system, unit, this::channel);

        /** The channels at every multiple of the sampling step, from 0. */
        private final List<double[]> samples = new ArrayList<>();

        private int due;

        Rows(Settings settings) {
            this.settings = settings;
        }

        /** The rows that a frame completes. A run's last frame may be half a sampling step short of its end. */
        Flux<Reading> after(Frame frame) {
            frame.leadIn().forEach(early -> samples.add(early.ahead()));
            samples.add(frame.ahead());
            double now = (double) frame.index() * facts.step();
            double reached = Math.min(settings.end, now + facts.step() / 2) * (1 + 1e-12);
            int first = due;
            while (due < stepTimes.size() && stepTimes.get(due) <= reached) {
                due++;
            }
            return due == first
                    ? Flux.empty()
                    : Flux.range(first, due - first)
                            .map(step -> Reading.of(
                                    frame.time().plus(stepTimes.get(step) - now), facts.outputs(), finite(step)))
                            .subscribeOn(settings.scheduler());
        }

        private double[] finite(int step) {
            double[] values = march.step();
            if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new IllegalStateException(
                        "A value is not finite in step " + (step + 1) + ". Check the size and the scale of the input.");
            }
            return values;
        }

        /** By Lagrange's polynomial through the nearest samples that have come. */
        private double channel(int channel, double seconds) {
            double place = seconds / facts.step();
            int first = Math.max(0, Math.min(samples.size() - STENCIL, (int) place - STENCIL / 2 + 1));
            int end = Math.min(samples.size(), first + STENCIL);
            double sum = 0;
            for (int i = first; i < end; i++) {
                double term = samples.get(i)[channel];
                for (int j = first; j < end; j++) {
                    term *= j == i ? 1 : (place - j) / (i - j);
                }
                sum += term;
            }
            return sum;
        }
    }
}
