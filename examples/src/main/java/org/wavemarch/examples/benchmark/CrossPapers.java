package org.wavemarch.examples.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.compression.FrequencyCross;
import org.wavemarch.internal.cq.EllipticContour;

/**
 * The cross approximation over frequencies of Haider, Rjasanow and Schanz, "Generalised Adaptive Cross Approximation for
 * Convolution Quadrature based Boundary Element Formulation", on the point kernel between two squares in a plane.
 */
public final class CrossPapers {
    private static final int SIDE = 6;
    private static final int PAIRS = SIDE * SIDE * SIDE * SIDE;
    private static final double TOLERANCE = 1e-4;

    private CrossPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        figures().forEach(System.out::println);
    }

    public static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(block(10, 7));
        figures.addAll(block(40, 9));
        figures.addAll(block(160, 12));
        return figures;
    }

    /** On the contour of 2-stage Radau IIA for so many equal steps up to t = 3. */
    private static List<Figure> block(int steps, int crosses) {
        int count = 2 * (int) Math.ceil(steps * Math.pow(Math.log(steps), 2) / 2);
        List<EllipticContour.Node> nodes = EllipticContour.upperHalf(5 * steps / 3.0, 5, count);
        FrequencyCross.Entries array = (pair, frequency, value) -> {
            int along = pair % SIDE - pair / SIDE % SIDE;
            int across = pair / (SIDE * SIDE) % SIDE - pair / (SIDE * SIDE * SIDE);
            double distance = Math.hypot(0.75 + 0.25 * along / SIDE, 0.25 * across / SIDE);
            Complex kernel = nodes.get(frequency).s().multiply(-distance).exp().divide(4 * Math.PI * distance);
            value[0] = kernel.getReal();
            value[1] = kernel.getImaginary();
        };
        FrequencyCross cross = new FrequencyCross(array, PAIRS, nodes.size(), TOLERANCE);
        double misfit = 0;
        double size = 0;
        double[] exact = new double[2];
        for (int frequency = 0; frequency < nodes.size(); frequency++) {
            double[] found = cross.at(frequency, PAIRS);
            for (int pair = 0; pair < PAIRS; pair++) {
                array.evaluate(pair, frequency, exact);
                for (int part = 0; part < 2; part++) {
                    misfit += Math.pow(found[2 * pair + part] - exact[part], 2);
                    size += exact[part] * exact[part];
                }
            }
        }
        return List.of(
                new Figure(
                        "Crosses for " + nodes.size() + " frequencies",
                        cross.pivots().size(),
                        crosses - 1,
                        crosses + 1),
                Figure.atMost("Their true error", Math.sqrt(misfit / size), TOLERANCE));
    }
}
