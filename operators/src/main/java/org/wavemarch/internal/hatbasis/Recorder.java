package org.wavemarch.internal.hatbasis;

import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.LoadingRun;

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
        return new LoadingRun();
    }
}
