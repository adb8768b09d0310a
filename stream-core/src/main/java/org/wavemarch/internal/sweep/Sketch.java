package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wavemarch.internal.march.Feed;

/**
 * One feed's share of a record, in brief. A wide feed is stood for by a few random sums of its columns, which have the
 * spectrum of the whole, so that planning costs the same for any mesh.
 *
 * @param signals by sum, then stage, then step
 */
record Sketch(Feed feed, int firstColumn, double[][][] signals) {
    private static final int SUMS = 4;

    static int count(Feed feed) {
        return Math.min(SUMS, feed.signal().width());
    }

    /** The sketches of the feeds that are not silent. */
    static List<Sketch> of(Outline outline, List<float[]> record) {
        List<Sketch> sketches = new ArrayList<>();
        int stages = outline.rule().stages();
        int column = 0;
        for (Feed feed : outline.feeds()) {
            Sketch sketch = new Sketch(feed, column, new double[count(feed)][stages][record.size()]);
            sketch.fill(record, stages);
            if (sketch.peak() > 0) {
                sketches.add(sketch);
            }
            column += feed.signal().width();
        }
        return sketches;
    }

    private void fill(List<float[]> record, int stages) {
        SplittableRandom random = new SplittableRandom(1);
        for (double[][] signal : signals) {
            double[] weights = random.doubles(feed.signal().width(), -1, 1).toArray();
            for (int step = 0; step < record.size(); step++) {
                float[] values = record.get(step);
                for (int stage = 0; stage < stages; stage++) {
                    int first = stage * (values.length / stages) + firstColumn;
                    double sum = 0;
                    for (int column = 0; column < weights.length; column++) {
                        sum += weights[column] * values[first + column];
                    }
                    signal[stage][step] = sum;
                }
            }
        }
    }

    /** Each stage of each sum. */
    List<double[]> series() {
        return Arrays.stream(signals).flatMap(Arrays::stream).toList();
    }

    /** The largest value in each step. */
    double[] envelope() {
        double[] largest = new double[signals[0][0].length];
        for (double[] values : series()) {
            Arrays.setAll(largest, step -> Math.max(largest[step], Math.abs(values[step])));
        }
        return largest;
    }

    double peak() {
        return Arrays.stream(envelope()).max().orElse(0);
    }
}
