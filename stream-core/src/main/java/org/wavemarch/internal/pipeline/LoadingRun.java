package org.wavemarch.internal.pipeline;

import org.wavemarch.internal.state.State;

/** The run of a {@link RecordEngine}, which has only the first stage. By itself it passes on the frames' channels. */
public class LoadingRun implements Engine.Run {
    @Override
    public void load(Frame frame) {}

    @Override
    public void history(Frame frame) {
        throw onlyLoads();
    }

    @Override
    public void solve(Frame frame) {
        throw onlyLoads();
    }

    @Override
    public double[] probe(Frame frame) {
        throw onlyLoads();
    }

    @Override
    public void exchange(State state) {}

    private static IllegalStateException onlyLoads() {
        return new IllegalStateException("This engine has no stages after the boundary data.");
    }
}
