package org.wavemarch.internal.hats;

import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/** An engine for the first stage alone, whose frames are wanted only for the channels that they carry. */
class Recorder implements Engine {
    private final Facts facts;

    Recorder(Facts facts) {
        this.facts = facts;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return new Run() {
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
        };
    }

    private static IllegalStateException onlyLoads() {
        return new IllegalStateException("The whole system has no stages after the boundary data.");
    }
}
