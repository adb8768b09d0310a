package org.wavemarch.internal.pipeline;

import java.util.function.Consumer;
import org.wavemarch.internal.state.State;

/** Another engine, whose solved frames are also shown to a watcher, those of the lead-in too. */
public record WatchedEngine(Engine engine, Consumer<Frame> watcher) implements Engine {
    @Override
    public Facts facts() {
        return engine.facts();
    }

    @Override
    public boolean takesEvents() {
        return engine.takesEvents();
    }

    @Override
    public Run start() {
        Run run = engine.start();
        return new Run() {
            @Override
            public void load(Frame frame) {
                run.load(frame);
            }

            @Override
            public void history(Frame frame) {
                run.history(frame);
            }

            @Override
            public void solve(Frame frame) {
                run.solve(frame);
            }

            @Override
            public double[] probe(Frame frame) {
                watcher.accept(frame);
                return run.probe(frame);
            }

            @Override
            public void exchange(State state) {
                run.exchange(state);
            }
        };
    }
}
