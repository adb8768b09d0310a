package org.wavemarch.stream;

import static org.wavemarch.stream.Runner.STEP;
import static org.wavemarch.stream.Runner.unheard;

import java.util.List;
import java.util.function.BiConsumer;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/** An engine that reports its one channel as it arrives, so that a test sees the pipeline alone. */
record Mirror(Engine.Facts facts, BiConsumer<String, Frame> watcher) implements Engine {
    /** The end of the usable band, in cycles a step. */
    static final double BAND = 0.15;

    static Model model() {
        return model(Channel.named("cone"), STEP);
    }

    static Model model(Channel channel, double step) {
        return model(channel, step, (stage, frame) -> {});
    }

    /** A model that tells of each stage's work, by the name of its operator. */
    static Model watchedBy(BiConsumer<String, Frame> watcher) {
        return model(Channel.named("cone"), STEP, watcher);
    }

    private static Model model(Channel channel, double step, BiConsumer<String, Frame> watcher) {
        Facts facts =
                new Facts("mirror", "scalar", step, BAND / step, List.of(channel), List.of("out"), 1, 1234, "", 1);
        return new EngineModel(new Mirror(facts, watcher)).withDiagnostics(unheard());
    }

    @Override
    public Run start() {
        return new Run() {
            @Override
            public void load(Frame frame) {
                watcher.accept("boundaryData", frame);
            }

            @Override
            public void history(Frame frame) {
                watcher.accept("history", frame);
            }

            @Override
            public void solve(Frame frame) {
                watcher.accept("solve", frame);
            }

            @Override
            public double[] probe(Frame frame) {
                watcher.accept("probes", frame);
                return new double[] {frame.input(0)};
            }

            @Override
            public void exchange(State state) {}
        };
    }
}
