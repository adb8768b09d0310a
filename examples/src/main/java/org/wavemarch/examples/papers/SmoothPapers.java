package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.CombinatoricsUtils;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.smoothbasis.SmoothBasis;
import org.wavemarch.internal.smoothbasis.SphereMode;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.TimeBasis;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/**
 * Sauter and Veit, "A Galerkin method for retarded boundary integral equations with smooth and compactly supported
 * temporal basis functions". The paper gives orders and plots; the errors that stand as references here come from an
 * independent computation of its cases. All are L2 errors of the density on the unit sphere, up to the time 6.
 */
public final class SmoothPapers {
    private static final double END = 6;
    private static final int[] STEPS = {10, 20, 40, 80};
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);

    private static final Pulse SMOOTH =
            new Pulse(t -> Math.pow(t, 4) * Math.exp(-2 * t), t -> (4 - 2 * t) * t * t * t * Math.exp(-2 * t));

    private static final Pulse KINKED = new Pulse(
            t -> Math.pow(Math.sin(2 * t), 2) * Math.exp(-t),
            t -> (2 * Math.sin(4 * t) - Math.pow(Math.sin(2 * t), 2)) * Math.exp(-t));

    private static final Pulse BURST = new Pulse(
            t -> -Math.sin(35 * t) * t * t * t * Math.exp(-192 * (t - 1) * (t - 1)),
            t -> -(35 * t * Math.cos(35 * t) + (3 - 384 * t * (t - 1)) * Math.sin(35 * t))
                    * t
                    * t
                    * Math.exp(-192 * (t - 1) * (t - 1)));

    private record Pulse(DoubleUnaryOperator value, DoubleUnaryOperator slope) {}

    private SmoothPapers() {}

    /** Takes the refinement of the finest meshed sphere: 2 by default, for 320 triangles. */
    public static void main(String[] arguments) {
        partition().forEach(System.out::println);
        convergence().forEach(System.out::println);
        grading().forEach(System.out::println);
        meshed(arguments.length == 0 ? 2 : Integer.parseInt(arguments[0])).forEach(System.out::println);
    }

    /** The bumps add up to 1, and Gauss rules integrate them. */
    public static List<Figure> partition() {
        SmoothBasis uneven = new SmoothBasis(new double[] {0, 0.13, 0.5, 0.61, 1.7, 2}, 0);
        double worst = IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> Math.abs(IntStream.rangeClosed(0, uneven.steps())
                                .mapToDouble(patch -> uneven.bump(patch, i / 1000.0))
                                .sum()
                        - 1))
                .max()
                .orElseThrow();
        SmoothBasis single = new SmoothBasis(new double[] {0, 10.0 / 11, 2}, 0);
        double integral = new GaussIntegratorFactory().legendre(40, 0, 2).integrate(t -> single.bump(1, t));
        return List.of(
                Figure.atMost("Sum of the bumps on an uneven grid, less 1", worst, 1e-14),
                Figure.atMost("Error of 40 Gauss points on a bump", Math.abs(integral - 1), 1e-8));
    }

    /** Figures 5, 6 and 10 of the paper. */
    public static List<Figure> convergence() {
        List<Figure> figures = new ArrayList<>();
        double order = table(figures, SMOOTH, 0, 0, 1.507e-1, 5.612e-2, 2.603e-2, 1.270e-2);
        figures.add(Figure.near("  its order from 40 to 80 steps (published: 1)", order, 1, 0.1));
        order = table(figures, SMOOTH, 0, 1, 3.088e-2, 1.225e-2, 3.955e-3, 1.108e-3);
        figures.add(Figure.near("  its order from 40 to 80 steps (published: 2 in the limit)", order, 1.84, 0.03));
        table(figures, SMOOTH, 0, 2, 5.896e-3, 6.508e-4, 8.637e-5, 9.758e-6);
        table(figures, SMOOTH, 1, 0, 1.112e-1, 4.177e-2, 1.939e-2, 9.404e-3);
        table(figures, SMOOTH, 1, 1, 1.742e-2, 7.862e-3, 2.722e-3, 8.934e-4);
        order = table(figures, KINKED, 0, 1, 5.832e-1, 2.445e-1, 8.729e-2, 3.041e-2);
        figures.add(new Figure("  its order from 40 to 80 steps (published: below 2)", order, 1, 2));
        int[] degrees = {3, 4, 6, 8};
        double[] references = {3.07e-3, 8.04e-4, 7.72e-5, 4.49e-5};
        for (int i = 0; i < degrees.length; i++) {
            double error = error(SMOOTH, 0, SmoothBasis.even(10, END / 10, degrees[i]));
            figures.add(Figure.near(name(SMOOTH, 0, degrees[i], 10), error, references[i], 0.02));
        }
        return figures;
    }

    /** Adds the errors on finer and finer grids, and returns the last order. */
    private static double table(List<Figure> figures, Pulse pulse, int order, int degree, double... references) {
        double[] errors = Arrays.stream(STEPS)
                .mapToDouble(steps -> error(pulse, order, SmoothBasis.even(steps, END / steps, degree)))
                .toArray();
        for (int i = 0; i < STEPS.length; i++) {
            figures.add(Figure.near(name(pulse, order, degree, STEPS[i]), errors[i], references[i], 0.02));
        }
        return Math.log(errors[2] / errors[3]) / Math.log(2);
    }

    private static String name(Pulse pulse, int order, int degree, int steps) {
        return (pulse.equals(SMOOTH) ? "Smooth" : "Kinked") + " density, harmonic " + order + ", degree " + degree
                + ", " + steps + " steps";
    }

    /** Figure 9 of the paper: a burst and its echoes, with steps that gather at each. */
    public static List<Figure> grading() {
        int perSide = 20;
        DoubleStream around = IntStream.range(0, 6 * perSide).mapToDouble(node -> {
            int echo = node / (2 * perSide);
            double offset = (double) (node % (2 * perSide) + 1 - perSide) / perSide;
            return 1 + 2 * echo + offset * Math.abs(offset);
        });
        double graded = error(
                BURST,
                0,
                new SmoothBasis(DoubleStream.concat(DoubleStream.of(0), around).toArray(), 2));
        double even = error(BURST, 0, SmoothBasis.even(6 * perSide, 1.0 / perSide, 2));
        return List.of(
                Figure.near("Burst, degree 2, 120 equal steps", even, 0.5833, 0.02),
                Figure.near("Burst, degree 2, 120 graded steps", graded, 0.04299, 0.02),
                new Figure("  the gain of grading", even / graded, 10, Double.POSITIVE_INFINITY));
    }

    /** A dipole on meshed spheres against the scalar form on the same graded steps. What is left is the mesh's error. */
    public static List<Figure> meshed(int finest) {
        double coarse = meshedError(finest - 1);
        double fine = meshedError(finest);
        return List.of(
                Figure.atMost(
                        "Sphere of " + (20 << (2 * finest)) + " triangles against the scalar form, share of the peak",
                        fine,
                        missingVolume(finest)),
                new Figure(
                        "  its order in the edge (flat triangles: 2)",
                        Math.log(coarse / fine) / Math.log(2),
                        1.6,
                        2.4));
    }

    /** The share of the ball that flat triangles cut off. A slow dipole of given pressure is weaker by just so much. */
    private static double missingVolume(int refine) {
        Mesh mesh = Shapes.sphere(1, refine, new Vec3(0, 0, 0));
        double volume = IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .mapToDouble(base -> base.area() * base.normal().dot(base.centre()) / 3)
                .sum();
        return 1 - volume / (4 * Math.PI / 3);
    }

    private static double meshedError(int refine) {
        double[] nodes = IntStream.rangeClosed(0, 10)
                .mapToDouble(n -> 5 * Math.pow(n / 10.0, 1.3))
                .toArray();
        Scenario scenario = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, refine))
                .medium(Medium.acoustic(1, 1))
                .scheme(Scheme.GALERKIN)
                .timeBasis(TimeBasis.SMOOTH)
                .stepTimes(nodes)
                .boundary(Region.all(), Condition.pressure(Value.formula("z*t^4*exp(-2*t)")))
                .probe("axis", Point.of(0, 0, 2))
                .build();
        List<Reading> rows = Objects.requireNonNull(Flux.<Sample>empty()
                .transform(scenario.assemble().readings())
                .collectList()
                .block());
        DoubleUnaryOperator density = SphereMode.density(1, new SmoothBasis(nodes, 1), SMOOTH.value);
        double peak = 0;
        double worst = 0;
        for (Reading row : rows) {
            // The ring at the distance r from the probe has z = (5 - r^2) / 4.
            double scalar = integral(
                    r -> (5 - r * r) / 16 * density.applyAsDouble(row.time().seconds() - r), 1, 3, 20);
            peak = Math.max(peak, Math.abs(scalar));
            worst = Math.max(worst, Math.abs(row.value(0) - scalar));
        }
        return worst / peak;
    }

    private static double error(Pulse pulse, int order, SmoothBasis basis) {
        DoubleUnaryOperator density = SphereMode.density(order, basis, pulse.value);
        DoubleUnaryOperator squared = t -> Math.pow(density.applyAsDouble(t) - exact(pulse.slope, order, t), 2);
        return Math.sqrt(IntStream.range(0, basis.steps())
                .mapToDouble(step -> integral(squared, basis.node(step), basis.node(step + 1), 3))
                .sum());
    }

    /** The paper's densities for the harmonics 0 and 1. */
    private static double exact(DoubleUnaryOperator slope, int order, double t) {
        double sum = order == 0 ? 0 : integral(s -> Math.sinh(s) * slope.applyAsDouble(t - s), 0, t, 2);
        for (int k = 0; 2 * k < t; k++) {
            double since = t - 2 * k;
            double sign = order == 1 && k % 2 == 1 ? -1 : 1;
            sum += sign * slope.applyAsDouble(since);
            for (int j = 1; order == 1 && j <= k; j++) {
                sum += sign * echo(slope, k, j, since);
            }
        }
        return 2 * sum;
    }

    private static double echo(DoubleUnaryOperator slope, int k, int j, double since) {
        double common = factorial(j - 1) * factorial(k - j);
        double constant = IntStream.range(0, j)
                .filter(m -> (j - m) % 2 == 1)
                .mapToDouble(m -> 2 * factorial(k) / (common * factorial(m) * factorial(j - m)))
                .sum();
        double linear = Math.pow(2, j - 1) * factorial(k - 1) / (common * factorial(j));
        return integral(
                s -> (constant + linear * s) * Math.pow(s, j - 1) * Math.exp(s) * slope.applyAsDouble(since - s),
                0,
                since,
                2);
    }

    private static double factorial(int n) {
        return CombinatoricsUtils.factorialDouble(n);
    }

    private static double integral(DoubleUnaryOperator function, double from, double to, int pieces) {
        double length = (to - from) / pieces;
        return length
                * IntStream.range(0, pieces)
                        .mapToDouble(piece -> RULE.integrate(u -> function.applyAsDouble(from + (piece + u) * length)))
                        .sum();
    }
}
