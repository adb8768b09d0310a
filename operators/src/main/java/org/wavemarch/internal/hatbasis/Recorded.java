package org.wavemarch.internal.hatbasis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Step;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The channels of a whole run, step by step. */
public final class Recorded {
    /** The number of the first step of the lead-in. Step 1 is the first that has a reading. */
    public static final int FIRST = -Engine.LEAD;

    /** Of the steps that have a reading. */
    final List<Time> times = new ArrayList<>();

    /** From the step 0 on. */
    private final List<double[]> channels = new ArrayList<>();

    private Recorded() {}

    /** Takes samples to a scene's steps. It blocks. */
    public static Recorded of(Scene scene, Flux<Sample> samples, Diagnostics diagnostics) {
        int unknowns = scene.boundary().mesh().triangleCount();
        Model model =
                new EngineModel(new Recorder(Hats.facts(scene, "whole", unknowns, 0))).withDiagnostics(diagnostics);
        Double end = scene.end();
        Flux<Step> loaded = samples.transform((end == null ? model : model.withEnd(end)).boundaryData());
        return Objects.requireNonNull(collect(scene, unknowns, end == null ? Double.POSITIVE_INFINITY : end, loaded)
                .block());
    }

    /** Collects a run that lasts so many seconds, or else as long as its input. */
    static Mono<Recorded> collect(Scene scene, int unknowns, double end, Flux<Step> loaded) {
        return Mono.defer(() -> {
            if (Double.isInfinite(end) && scene.channels().isEmpty()) {
                throw new InvalidInputException("All steps are solved at once, so the run cannot be endless. Give it a"
                        + " time.end. To stream, use the time.solver march.");
            }
            long most = (long) (0.8 * (double) Runtime.getRuntime().maxMemory() / Hats.bytesPerStep(unknowns));
            if (Double.isFinite(end) && end / scene.step() > (double) most) {
                throw tooLong(most, scene);
            }
            return loaded.collect(Recorded::new, (record, step) -> {
                if (record.times.size() > most) {
                    throw tooLong(most, scene);
                }
                Frame frame = (Frame) step;
                frame.leadIn().forEach(early -> record.channels.add(early.ahead()));
                record.channels.add(frame.ahead());
                record.times.add(frame.time());
            });
        });
    }

    private static InvalidInputException tooLong(long most, Scene scene) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "All steps are solved at once, and there is room for only %d, or %.3g s. End the run sooner, or allow"
                        + " more memory, as in JAVA_OPTS=-Xmx16g. To stream, use the time.solver march.",
                most,
                (double) most * scene.step()));
    }

    /** With the lead-in. */
    public int steps() {
        return channels.size();
    }

    /** The drives at all times. Beyond the end a channel goes on as its own reflection, which keeps its slope. */
    Signals signals(Scene scene) {
        Signals signals = new Signals(scene.channels().size(), scene.step(), steps() + HatProblem.TAIL);
        signals.startAt(0);
        int last = steps() - 1;
        for (int step = 0; step <= last + HatProblem.TAIL; step++) {
            double[] values = channels.get(Math.min(step, last)).clone();
            if (step > last) {
                double[] mirrored = channels.get(Math.max(0, 2 * last - step));
                Arrays.setAll(values, channel -> 2 * values[channel] - mirrored[channel]);
            }
            signals.push(step, values);
        }
        return signals;
    }
}
