package org.wavemarch.internal.unevensteps;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.EllipticContour;
import org.wavemarch.internal.cq.EllipticContour.Node;
import org.wavemarch.stream.InvalidInputException;

/** The contour for some steps. The papers' counts of nodes suit only their own gradings, so the count is found by trial. */
public final class Contours {
    /** Radau's poles, (2 +- i sqrt 2) / step, lie outside the circle of implicit Euler. */
    private static final double RADAU_RADIUS = 5;

    /** The error falls exponentially, so the larger of two counts that agree this well errs by far less. */
    private static final double AGREEMENT = 1e-5;

    private static final double GROWTH = 1.3;
    private static final int MOST_TRIALS = 24;
    private static final double[] SHARES_OF_REACH = {0, 1.0 / 16, 1.0 / 4, 1};

    private Contours() {}

    /** The upper half of a contour with so many nodes in all, rounded up to an even count. */
    public static List<Node> of(Steps steps, double count) {
        double scale = steps.stages() == 1 ? 1 : RADAU_RADIUS;
        return EllipticContour.upperHalf(
                scale / steps.shortest(), scale * steps.longest() / steps.shortest(), 2 * (int) Math.ceil(count / 2));
    }

    /** About the most nodes that {@link #fitting} gives: half of a count that has grown fourfold. */
    static double expected(Steps steps) {
        return 2 * firstCount(steps);
    }

    private static double firstCount(Steps steps) {
        return steps.stages() * (steps.count() + 20.0) * (2 + Math.log(steps.longest() / steps.shortest()));
    }

    /** The upper half of a contour that serves all delays up to the reach. */
    static List<Node> fitting(Steps steps, double reach) {
        double count = firstCount(steps);
        double[] before = trial(steps, of(steps, count), reach);
        for (int round = 0; round < MOST_TRIALS; round++) {
            count *= GROWTH;
            List<Node> nodes = of(steps, count);
            double[] coarse = before;
            double[] fine = trial(steps, nodes, reach);
            if (IntStream.range(0, fine.length).allMatch(i -> Math.abs(fine[i] - coarse[i]) <= AGREEMENT)) {
                return nodes;
            }
            before = fine;
        }
        throw new InvalidInputException(
                "time: no contour of up to " + Math.round(count) + " nodes serves these steps. Make them more alike.");
    }

    /** What the past of some noise adds to its delayed derivative, by step and delay, against the step's own part. */
    private static double[] trial(Steps steps, List<Node> nodes, double reach) {
        int stages = steps.stages();
        int delays = SHARES_OF_REACH.length;
        double[] noise = new SplittableRandom(1)
                .doubles((long) stages * steps.count(), -1, 1)
                .toArray();
        double[] sums = new double[steps.count() * delays];
        double slowest = 1 / steps.longest();
        for (Node node : nodes) {
            Complex[] factors = Arrays.stream(SHARES_OF_REACH)
                    .mapToObj(share -> node.s().multiply(-share * reach).exp())
                    .map(delay -> delay.multiply(node.s().add(slowest)).multiply(node.weight()))
                    .toArray(Complex[]::new);
            Complex state = Complex.ZERO;
            for (int step = 0; step < steps.count(); step++) {
                Steps.Advance advance = steps.advance(step, node.s());
                state = state.multiply(advance.carried()[stages - 1]);
                for (int delay = 0; delay < delays; delay++) {
                    sums[step * delays + delay] += 2
                            * steps.length(step)
                            * factors[delay].multiply(state).getReal();
                }
                for (int stage = 0; stage < stages; stage++) {
                    state = state.add(advance.taken()[stage].multiply(noise[step * stages + stage]));
                }
            }
        }
        return sums;
    }
}
