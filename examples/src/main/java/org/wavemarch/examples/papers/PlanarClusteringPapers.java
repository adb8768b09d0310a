package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.cq.Contour;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.stream.Scheme;

/**
 * Example 3 of Falletta and Sauter, "The Panel-Clustering Method for the Wave Equation in Two Spatial Dimensions": the
 * single layer on the unit circle, with the data t^4 exp(-2 t) exp(2 i theta), by BDF1 up to the time 1. The paper's two
 * gates on n are left out, since with them no block of these runs would be compressed.
 */
public final class PlanarClusteringPapers {
    private static final int STEPS = 8;
    private static final int MODE = 2;
    private static final int[] PANELS = {96, 192, 384};
    private static final double[] PUBLISHED = {7.56e-2, 3.78e-2, 1.89e-2};

    private PlanarClusteringPapers() {}

    public static void main(String[] arguments) {
        for (int size = 0; size < PANELS.length; size++) {
            errors(PANELS[size], PUBLISHED[size]).forEach(System.out::println);
        }
        for (int degree = 1; degree <= 3; degree++) {
            growth(degree, false, 2.3).forEach(System.out::println);
        }
        for (int degree = 1; degree <= 2; degree++) {
            growth(degree, true, 5).forEach(System.out::println);
        }
    }

    public static List<Figure> errors(int panels, double published) {
        PlanarClusters tree = new PlanarClusters(panels, STEPS);
        PlanarLayer layer = new PlanarLayer(tree, 0);
        double dense = error(panels, layer::dense, 0);
        String name = "2D, " + panels + " panels: ";
        return List.of(
                Figure.near(name + "dense error, data at an end", dense, published, 0.01),
                Figure.near(
                        name + "dense error, data at the middle",
                        error(panels, layer::dense, 0.5),
                        published / 2,
                        0.01),
                Figure.atMost(
                        name + "clustered error over dense, degree 2",
                        error(panels, new PlanarLayer(tree, 2)::clustered, 0) / dense,
                        1.05),
                Figure.atMost(
                        name + "clustered error over dense, degree 3",
                        error(panels, new PlanarLayer(tree, 3)::clustered, 0) / dense,
                        1.005));
    }

    /** The growth of storage as the panels double, and perhaps the steps with them. */
    public static List<Figure> growth(int degree, boolean withSteps, double most) {
        List<Figure> figures = new ArrayList<>();
        double before = 0;
        for (int panels = 96; panels <= 1536; panels *= 2) {
            int steps = withSteps ? STEPS * panels / 96 : STEPS;
            double storage = new PlanarClusters(panels, steps).storage(degree);
            if (before > 0) {
                String name =
                        "2D, degree " + degree + ": storage grows, to " + panels + " panels and " + steps + " steps";
                figures.add(Figure.atMost(name, storage / before, most));
            }
            before = storage;
        }
        return figures;
    }

    private static double signal(int n) {
        double t = (double) n / STEPS;
        return Math.pow(t, 4) * Math.exp(-2 * t);
    }

    /** The density's amplitude on the circle, exact for the time scheme. */
    private static double[] reference() {
        double[] weights = new Contour(TimeRule.of(Scheme.BDF1), STEPS + 1)
                .weights(s -> Bessel.scaledI(MODE, s.multiply(STEPS)).multiply(Bessel.scaledK(MODE, s.multiply(STEPS))))
                .values();
        double[] amplitudes = new double[STEPS + 1];
        for (int n = 1; n <= STEPS; n++) {
            double rest = signal(n);
            for (int j = 1; j < n; j++) {
                rest -= weights[n - j] * amplitudes[j];
            }
            amplitudes[n] = rest / weights[0];
        }
        return amplitudes;
    }

    /** The largest relative L2 error of a step, with each panel's data taken at a share of its angle. */
    private static double error(int panels, IntFunction<UnaryOperator<double[]>> weight, double share) {
        List<UnaryOperator<double[]>> weights =
                IntStream.range(0, STEPS).mapToObj(weight).toList();
        double angle = 2 * Math.PI * MODE / panels;
        double[] amplitudes = reference();
        double[] squares = new double[STEPS + 1];
        for (double phase : new double[] {0, Math.PI / 2}) {
            double[] shape = new double[panels];
            Arrays.setAll(shape, i -> 2 * Math.sin(Math.PI / panels) * Math.cos(angle * (i + share) - phase));
            double[][] densities = march(weights, shape);
            for (int n = 1; n <= STEPS; n++) {
                for (int i = 0; i < panels; i++) {
                    double mean = (Math.sin(angle * (i + 1) - phase) - Math.sin(angle * i - phase)) / angle;
                    double found = densities[n][i] / amplitudes[n];
                    squares[n] += (found * found - 2 * found * mean + 0.5) / panels;
                }
            }
        }
        return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
    }

    private static double[][] march(List<UnaryOperator<double[]>> weights, double[] shape) {
        double[][] densities = new double[STEPS + 1][];
        for (int n = 1; n <= STEPS; n++) {
            double[] rest = new double[shape.length];
            PlanarLayer.add(signal(n), shape, rest);
            for (int j = 1; j < n; j++) {
                PlanarLayer.add(-1, weights.get(n - j).apply(densities[j]), rest);
            }
            densities[n] = new ConjugateGradient(2000, 1e-8, false)
                    .solve(new Product(weights.get(0), shape.length), new ArrayRealVector(rest))
                    .toArray();
        }
        return densities;
    }

    private record Product(UnaryOperator<double[]> weight, int size) implements RealLinearOperator {
        @Override
        public int getRowDimension() {
            return size;
        }

        @Override
        public int getColumnDimension() {
            return size;
        }

        @Override
        public RealVector operate(RealVector x) {
            return new ArrayRealVector(weight.apply(x.toArray()), false);
        }
    }
}
