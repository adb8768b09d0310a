package org.wavemarch.examples.papers;

import java.util.Arrays;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.cq.Contour;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.stream.Scheme;

/** The BDF1 weights w_n(r) of K0(s r) / (2 pi), tabulated by Chebyshev interpolation on intervals that shrink towards 0. */
final class PlanarWeights {
    private static final int POINTS = 7;
    private static final double LARGEST = 3;

    private final double step;
    private final Contour contour;

    /** Of an interval, in log r. The peak of w_n is about r / sqrt(n) wide. */
    private final double width;

    /** By interval from the largest, point and n. Each is made when it is first needed. */
    private final double[][][] tables;

    private final double[] nodes = chebyshev(POINTS);

    PlanarWeights(int steps, double step) {
        this.step = step;
        contour = new Contour(TimeRule.of(Scheme.BDF1), steps + 1);
        width = 0.4 / Math.sqrt(steps + 1.0);
        tables = new double[(int) (30 / width)][0][];
    }

    /** On [0, 1]. */
    static double[] chebyshev(int count) {
        double[] nodes = new double[count];
        Arrays.setAll(nodes, i -> 0.5 + 0.5 * Math.cos(Math.PI * (i + 0.5) / count));
        return nodes;
    }

    static double lagrange(double[] nodes, int index, double x) {
        double above = 1;
        double below = 1;
        for (int other = 0; other < nodes.length; other++) {
            above *= other == index ? 1 : x - nodes[other];
            below *= other == index ? 1 : nodes[index] - nodes[other];
        }
        return above / below;
    }

    double at(int n, double distance) {
        double place = Math.log(LARGEST / distance) / width;
        int interval = (int) place;
        if (tables[interval].length == 0) {
            tables[interval] = Arrays.stream(nodes)
                    .map(node -> LARGEST * Math.exp(-width * (interval + node)) / step)
                    .mapToObj(r -> contour.weights(
                                    s -> Bessel.k(0, s.multiply(r)).divide(2 * Math.PI))
                            .values())
                    .toArray(double[][]::new);
        }
        double sum = 0;
        for (int point = 0; point < POINTS; point++) {
            sum += lagrange(nodes, point, place - interval) * tables[interval][point][n];
        }
        return sum;
    }
}
