package org.wavemarch.internal.march;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.resample.StageInterpolator;
import org.wavemarch.internal.state.State;

/** The data columns of one run: its channels at the stage times, and its feeds. */
public final class BoundaryData {
    private final StageInterpolator[] interpolators;
    private final double[][] channels;
    private final List<FeedRun> runs = new ArrayList<>();

    public BoundaryData(List<Feed> feeds, int firstColumn, TimeRule rule, MarchSystem.Labels labels) {
        double[][] interpolation = StageInterpolator.design(rule.stageTimes(), Engine.LEAD);
        interpolators = labels.channels().stream()
                .map(channel -> new StageInterpolator(interpolation))
                .toArray(StageInterpolator[]::new);
        channels = new double[interpolators.length][rule.stages()];
        int column = firstColumn;
        for (Feed feed : feeds) {
            runs.add(new FeedRun(feed, column, rule, labels.step()));
            column += feed.signal().width();
        }
    }

    /** Writes a step's data into its values, which go by stage and then column. */
    public void load(Frame frame) {
        for (int i = 0; i < interpolators.length; i++) {
            interpolators[i].advance(frame.ahead()[i], channels[i]);
        }
        for (FeedRun run : runs) {
            run.load(frame, channels);
        }
    }

    public void exchange(State state) {
        for (StageInterpolator interpolator : interpolators) {
            interpolator.exchange(state);
        }
        runs.forEach(run -> run.exchange(state));
    }
}
