package org.wavemarch.internal.sweep;

import java.util.List;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.march.BoundaryData;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.LoadingRun;
import org.wavemarch.internal.state.State;

/** The first stage of a march by itself. Its frames hold the data columns alone. */
class DataStage implements Engine {
    private final Outline outline;
    private final Facts facts;

    DataStage(SweepSetup setup, String kernel, long storedBytes) {
        outline = setup.outline();
        MarchSystem.Labels labels = outline.labels();
        facts = new Facts(
                "sweep",
                kernel,
                labels.step(),
                labels.usableHertz(),
                List.copyOf(labels.channels()),
                List.copyOf(labels.outputs()),
                setup.unknowns(),
                storedBytes,
                labels.fingerprint(),
                1);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        TimeRule rule = outline.rule();
        BoundaryData data = new BoundaryData(outline.feeds(), 0, rule, outline.labels());
        int size = rule.stages() * outline.dataColumns();
        return new LoadingRun() {
            @Override
            public void load(Frame frame) {
                frame.values = new float[size];
                data.load(frame);
            }

            @Override
            public void exchange(State state) {
                data.exchange(state);
            }
        };
    }
}
