package org.wavemarch.internal.pipeline;

import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;

/**
 * A run on the caller's own thread, for hosts that bring their own loop and checkpoints. It gives the numbers of {@link
 * Model#readings()}, but has none of the model's settings, so it lasts as long as its input. Not thread-safe.
 */
public final class DirectRun {
    private final WholeChain chain;

    /** A run from rest, or one that goes on from a checkpoint of the same problem and engine. */
    public DirectRun(Model model, Diagnostics diagnostics, @Nullable Checkpoint from) {
        Engine engine = EngineModel.engineOf(model);
        if (from != null) {
            WholeChain.requireFit(from, engine.facts());
        }
        Settings settings = new Settings();
        settings.diagnostics = diagnostics;
        settings.resume = from;
        chain = new WholeChain(engine.facts(), settings, Loader.of(engine, settings, () -> {}), () -> {});
    }

    /** Takes a sample. Only once {@link #poll} has no more. */
    public void accept(Sample sample) {
        chain.accept(sample);
    }

    /** Ends the input, which frees the steps that waited for their look-ahead. */
    public void end() {
        chain.endInput();
    }

    /** Computes the next step, if the samples so far allow it. */
    public @Nullable Reading poll() {
        return !chain.finished() && chain.ready() ? chain.next() : null;
    }

    /** The state as it is now. */
    public Checkpoint checkpoint() {
        return chain.checkpoint();
    }
}
