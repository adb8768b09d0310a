package org.wavemarch.internal.march;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.state.State;

/** What the tails of a tap's filters add to its output. The columns are summed first, so one set of sums serves all. */
final class TapTail {
    private final Tap tap;
    private final Exponentials exponentials;
    private final int[] starts;

    /** By filter and term, for the end of the step. */
    private final double[][] factors;

    TapTail(Tap tap, List<Tailed> all) {
        this.tap = tap;
        exponentials = all.get(0).exponentials();
        List<Tailed> own = all.subList(tap.firstFilter, tap.firstFilter + tap.filters());
        starts = own.stream().mapToInt(Tailed::start).toArray();
        factors = new double[own.size()][];
        for (int filter = 0; filter < factors.length; filter++) {
            Tailed tailed = own.get(filter);
            factors[filter] = new double[tailed.amounts().length];
            Arrays.setAll(
                    factors[filter],
                    term -> tap.scale
                            * tailed.factor(term, tailed.start())
                            * exponentials.out(term, exponentials.stages() - 1));
        }
    }

    int output() {
        return tap.output;
    }

    /** Its state in one run. */
    final class Sums {
        private final int terms = exponentials.count();
        private final double[] sums = new double[terms];

        /** A ring of what later steps will add to the sums. */
        private final double[][] coming =
                new double[1 + Arrays.stream(starts).max().orElse(0)][terms];

        private int now;

        /** Takes a step's values, and adds to a ring of outputs, of which {@code present} is this step's. */
        void scatter(float[] values, double[] future, int present) {
            int stages = exponentials.stages();
            double[][] byStage = new double[stages][factors.length];
            for (int stage = 0; stage < stages; stage++) {
                tap.addColumns(values, stage * (values.length / stages), byStage[stage]);
            }
            for (int filter = 0; filter < factors.length; filter++) {
                double[] then = coming[(now + starts[filter]) % coming.length];
                for (int term = 0; term < factors[filter].length; term++) {
                    double added = 0;
                    for (int stage = 0; stage < stages; stage++) {
                        added += exponentials.in(term, stage) * byStage[stage][filter];
                    }
                    then[term] += factors[filter][term] * added;
                }
            }
            double total = 0;
            for (int term = 0; term < terms; term++) {
                sums[term] = exponentials.next(term, sums[term], coming[now][term]);
                total += sums[term];
            }
            Arrays.fill(coming[now], 0);
            now = (now + 1) % coming.length;
            future[(present + tap.delay) % future.length] += total;
        }

        void exchange(State state) {
            now = state.exchange(now);
            state.exchange(sums);
            Arrays.stream(coming).forEach(state::exchange);
        }
    }
}
