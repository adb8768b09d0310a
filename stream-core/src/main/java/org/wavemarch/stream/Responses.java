package org.wavemarch.stream;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.response.Measurement;
import org.wavemarch.internal.response.ResponseEngine;
import org.wavemarch.internal.response.ResponseSet;
import org.wavemarch.internal.sweep.ImpulsePlanner;
import org.wavemarch.internal.sweep.SweepEngine;

/**
 * A model compiled to the impulse responses from its channels to its probes. Its {@link #model()} gives the march's
 * numbers in under a microsecond a step, whatever the mesh, and its file needs neither mesh nor assembly. Immutable.
 */
public final class Responses {
    /** The index of the impulse in a response: interpolation between the steps reaches that far back. */
    public static final int IMPULSE_INDEX = Engine.LEAD;

    private final ResponseSet set;

    private Responses(ResponseSet set) {
        this.set = set;
    }

    /**
     * Marches an impulse on each channel until its response has died out; the model of a {@link Sweep} sweeps ever longer
     * windows instead. This blocks for as long as that takes.
     *
     * @throws InvalidInputException if some data are not channels, or a response does not die out
     */
    public static Responses of(Model model) {
        return of(model, share -> {});
    }

    /** The same, with an estimate of the share that is done. */
    public static Responses of(Model model, DoubleConsumer progress) {
        return within(model, Measurement.MOST_TAPS, progress).orElseThrow(Measurement::neverDiesOut);
    }

    /** The same, but empty if a response takes more than so many steps to die out. None may take over 262,144. */
    public static Optional<Responses> within(Model model, int steps, DoubleConsumer progress) {
        Engine engine = EngineModel.engineOf(model);
        if (engine instanceof ResponseEngine compiled) {
            return Optional.of(new Responses(compiled.responses()))
                    .filter(responses -> responses.set.length() <= steps);
        }
        if (!(engine instanceof SweepEngine || engine instanceof March)) {
            throw new InvalidInputException("Only a linear march or a sweep has impulse responses, and this model has"
                    + " contact, or another method. Run it as it is.");
        }
        double end = model.end().orElse(Double.POSITIVE_INFINITY);
        int most = Math.min(steps, Measurement.MOST_TAPS);
        return (engine instanceof SweepEngine sweep
                        ? ImpulsePlanner.responses(sweep, end, most, progress)
                        : Measurement.of((March) engine, end, most, progress))
                .map(Responses::new);
    }

    /**
     * Plans the responses' frequencies, to be solved anywhere. The result is empty if the responses outlast the plan's
     * window. Then plan again with the next attempt, which doubles it.
     *
     * @param attempt 0 at first
     * @throws InvalidInputException if some data are not channels, or the window would pass 262,144 steps
     */
    public static Sweep.Plan<Optional<Responses>> plan(Sweep sweep, int attempt) {
        return new ImpulsePlanner(sweep).plan(attempt, Responses::new);
    }

    /** Whether a file starts as a compiled model does. A pipe never does, since looking would consume it. */
    public static boolean isCompiled(Path file) {
        return Files.isRegularFile(file) && ResponseSet.FORMAT.matches(file);
    }

    /**
     * Opens a compiled model.
     *
     * @throws InvalidInputException if it is missing, damaged, or from a later release
     */
    public static Responses read(Path file) {
        return new Responses(ResponseSet.read(file));
    }

    /** Saves the compiled model, replacing the file in one move. */
    public void write(Path file) {
        set.write(file);
    }

    /** A model on the response engine. Of the original's settings it has only the end. */
    public Model model() {
        return new EngineModel(new ResponseEngine(set)).withEnd(set.end());
    }

    /**
     * What a probe reads, step by step, when a channel is 1 for one step after its scale and filter. The impulse is at
     * {@link #IMPULSE_INDEX}.
     */
    public double[] impulseResponse(int channel, int probe) {
        float[] taps = set.taps()[probe][channel];
        double[] values = new double[taps.length];
        for (int i = 0; i < taps.length; i++) {
            values[i] = taps[i];
        }
        return values;
    }
}
