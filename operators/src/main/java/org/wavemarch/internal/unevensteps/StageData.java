package org.wavemarch.internal.unevensteps;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.stream.InvalidInputException;

/** One run's data columns at the stage times. A feed's delay shifts those times, and so is exact. */
final class StageData {
    private final UnevenSystem system;
    private final double seconds;
    private final List<Feed.Evaluator> evaluators;

    /** By column: its signal at the end of the step before. */
    private final double[] before;

    StageData(UnevenSystem system, double seconds, UnevenMarch.Channels channels) {
        this.system = system;
        this.seconds = seconds;
        evaluators =
                system.feeds.stream().map(feed -> evaluator(feed, channels)).toList();
        before = new double[system.columns];
    }

    private static Feed.Evaluator evaluator(Feed feed, UnevenMarch.Channels channels) {
        if (feed.lag() > 0 || feed.derivatives() < 0 || feed.derivatives() > 1) {
            throw new IllegalArgumentException("Uneven steps can only differentiate a feed once.");
        }
        return feed.signal() instanceof Feed.OfChannel source
                ? (time, values) -> values[0] = channels.at(source.channel(), time)
                : ((Feed.OfTime) feed.signal()).evaluators().get();
    }

    /** The next step's columns, by stage. Its unknowns are zero. */
    double[][] at(int step) {
        Steps steps = system.steps;
        double[][] columns = new double[steps.stages()][system.columns];
        int column = system.unknowns;
        for (int index = 0; index < evaluators.size(); index++) {
            Feed feed = system.feeds.get(index);
            double[][] signals = new double[columns.length][feed.signal().width()];
            for (int stage = 0; stage < signals.length; stage++) {
                double time = steps.time(step, stage) - feed.delay();
                if (time > 0) {
                    evaluators.get(index).evaluate(time * seconds, signals[stage]);
                }
            }
            for (int part = 0; part < feed.signal().width(); part++, column++) {
                int which = part;
                double[] given =
                        Arrays.stream(signals).mapToDouble(all -> all[which]).toArray();
                double[] values = feed.derivatives() == 0 ? given : steps.differentiate(step, given, before[column]);
                before[column] = given[given.length - 1];
                for (int stage = 0; stage < values.length; stage++) {
                    columns[stage][column] = feed.scale() * values[stage];
                }
            }
        }
        if (!Arrays.stream(columns).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new InvalidInputException("The boundary data are not finite in step " + (step + 1)
                    + ". Check the formulas, and the size and the scale of the input.");
        }
        return columns;
    }
}
