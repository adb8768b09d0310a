package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.compression.FrequencyCross;
import org.wavemarch.internal.cq.EllipticContour;
import org.wavemarch.internal.unevensteps.Steps;
import org.wavemarch.stream.Scheme;

/**
 * The cross approximation over frequencies of Haider, Rjasanow and Schanz, "Generalised Adaptive Cross Approximation for
 * Convolution Quadrature based Boundary Element Formulation", with 2-stage Radau IIA and a speed of 1.
 */
public final class CrossPapers {
    private static final int SIDE = 6;
    private static final int PAIRS = SIDE * SIDE * SIDE * SIDE;
    private static final double TOLERANCE = 1e-4;

    private CrossPapers() {}

    /** Takes the finest of the paper's cubes, from 2 to 5. The default is 3. */
    public static void main(String[] arguments) {
        scalar().forEach(System.out::println);
        figures().forEach(System.out::println);
        CrossedCube.figures(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3)
                .forEach(System.out::println);
        CrossedSphere.figures().forEach(System.out::println);
    }

    /** The unit sphere's single layer as a scalar, with the data t^(3/2) exp(-t). The references are computed independently. */
    public static List<Figure> scalar() {
        double[][] references = {{5.74e-2, 3.74e-2, 2.51e-2, 1.72e-2}, {1.53e-2, 7.48e-3, 3.72e-3, 1.86e-3}};
        List<Figure> figures = new ArrayList<>();
        for (int grading = 1; grading <= 2; grading++) {
            for (int level = 0; level < 4; level++) {
                int count = 10 << level;
                String name = "Scalar, " + count + " " + UnevenPapers.kind(grading) + " steps: error at the midpoints";
                figures.add(Figure.near(name, midpointError(count, grading), references[grading - 1][level], 0.02));
            }
        }
        return figures;
    }

    private static double midpointError(int count, double grading) {
        Steps steps = ScalarSteps.graded(Scheme.RADAU2, count, 1.5, grading);
        double[] stages = ScalarSteps.solve(
                        steps,
                        4 * ScalarSteps.papersNodes(count),
                        ScalarSteps::singleLayer,
                        s -> Complex.ONE,
                        t -> t * Math.sqrt(t) * Math.exp(-t))
                .stages();
        double error = 0;
        for (int step = 0; step < count; step++) {
            double t = steps.time(step, 1) - steps.length(step) / 2;
            double exact = 2 * Math.exp(-t) * Math.sqrt(t) * (1.5 - t);
            error = Math.max(error, Math.abs(0.75 * stages[2 * step] + 0.25 * stages[2 * step + 1] - exact));
        }
        return error;
    }

    /** The point kernel between two squares in a plane. */
    public static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(block(10, 7));
        figures.addAll(block(40, 9));
        figures.addAll(block(160, 12));
        return figures;
    }

    /** On the contour of 2-stage Radau IIA for so many equal steps up to t = 3. */
    private static List<Figure> block(int steps, int crosses) {
        int count = ScalarSteps.papersNodes(steps);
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
