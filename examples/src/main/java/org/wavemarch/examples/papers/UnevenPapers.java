package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.wavemarch.internal.cq.EllipticContour;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.unevensteps.Steps;
import org.wavemarch.internal.unevensteps.UnevenMarch;
import org.wavemarch.internal.unevensteps.UnevenSystem;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/**
 * Sauter and Schanz, "Convolution Quadrature for the Wave Equation with Impedance Boundary Conditions": the unit sphere
 * with the flux sqrt(t) exp(-t), by implicit Euler. The speed of sound is 1 here.
 */
public final class UnevenPapers {
    private static final double ADMITTANCE = 0.5;
    private static final double RADIUS = 1.5;
    private static final String FLUX = "sqrt(t)*exp(-t)";
    private static final int[] STEPS = {21, 41, 82, 163};

    /** From an independent computation. By count of steps: the density, the pressure and the "sup", each equal and graded. */
    private static final double[][] SCALAR_ERRORS = {
        {8.41e-3, 5.38e-3, 1.30e-1, 1.07e-1, 2.69e-1, 6.33e-2},
        {4.83e-3, 2.60e-3, 7.68e-2, 6.56e-2, 2.00e-1, 3.25e-2},
        {2.61e-3, 1.29e-3, 4.27e-2, 3.72e-2, 1.44e-1, 1.63e-2},
        {1.38e-3, 6.46e-4, 2.33e-2, 2.04e-2, 1.03e-1, 8.18e-3}
    };

    private static final List<String> MEASURES = List.of("density", "pressure", "density's sup");

    /** The paper's longer run, 0.0125223 s at 343 m/s. */
    private static final double LONGER = 4.295;

    private UnevenPapers() {}

    /** Takes the finest of the paper's meshes, from 2 to 4 (default 3), and the mesh of the longer run (default 1). */
    public static void main(String[] arguments) {
        scalar().forEach(System.out::println);
        meshes(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3).forEach(System.out::println);
        damping(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1).forEach(System.out::println);
    }

    /** The contour, and the sphere with its scalar symbols. */
    public static List<Figure> scalar() {
        EllipticContour.Node node = EllipticContour.upperHalf(10, 5, 8).get(0);
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.atMost(
                        "The contour's first node, off its check value by",
                        Math.hypot(node.s().getReal() - 0.05310758, node.s().getImaginary() - 1.02923818),
                        1e-7),
                Figure.atMost(
                        "Its weight",
                        Math.hypot(
                                node.weight().getReal() - 0.34781215,
                                node.weight().getImaginary() + 0.03598929),
                        1e-7)));
        double[][] errors = new double[STEPS.length][];
        for (int row = 0; row < STEPS.length; row++) {
            double[][] byGrading = {scalarErrors(STEPS[row], 1), scalarErrors(STEPS[row], 2)};
            errors[row] = IntStream.range(0, 6)
                    .mapToDouble(i -> byGrading[i % 2][i / 2])
                    .toArray();
            for (int i = 0; i < 6; i++) {
                String name = "Scalar, " + STEPS[row] + " " + kind(1 + i % 2) + " steps: " + MEASURES.get(i / 2);
                figures.add(Figure.near(name, errors[row][i], SCALAR_ERRORS[row][i], 0.02));
            }
        }
        figures.add(new Figure("Order of the density, graded", order(errors[2][1], errors[3][1]), 0.9, 1.1));
        figures.add(new Figure("Order of its sup, graded", order(errors[2][5], errors[3][5]), 0.9, 1.1));
        figures.add(new Figure("Order of its sup, equal", order(errors[2][4], errors[3][4]), 0.45, 0.55));
        return figures;
    }

    private static double[] scalarErrors(int count, double grading) {
        Steps steps = ScalarSteps.graded(Scheme.BDF1, count, 1, grading);
        ScalarSteps found = ScalarSteps.solve(
                steps,
                ScalarSteps.papersNodes(count),
                s -> ScalarSteps.singleLayer(s)
                        .multiply(s.multiply(-1 - ADMITTANCE).subtract(1)),
                s -> ScalarSteps.singleLayer(s)
                        .multiply(s.multiply(1 - RADIUS).exp())
                        .divide(RADIUS),
                t -> Math.sqrt(t) * Math.exp(-t));
        double sup = IntStream.range(0, count)
                .mapToDouble(n -> Math.abs(found.stages()[n] - density(n == 0 ? 0 : steps.time(n - 1, 0))))
                .max()
                .orElseThrow();
        return new double[] {
            error(steps, found.stages(), UnevenPapers::density),
            error(steps, found.outputs(), UnevenPapers::pressure),
            sup
        };
    }

    /** The paper's own equation for the density and its pressure, and a scenario for the pressure, with c dt / h = 1/8. */
    public static List<Figure> meshes(int finest) {
        List<Figure> figures = new ArrayList<>();
        double[] before = {};
        for (int level = 1; level <= finest; level++) {
            Mesh mesh = PaperMeshes.sphere(level);
            int count = STEPS[level - 1];
            Steps graded = ScalarSteps.graded(Scheme.BDF1, count, 1, 2);
            double[][] layer = singleLayer(mesh, graded);
            double[] errors = {
                error(graded, layer[0], UnevenPapers::pressure),
                error(graded, scenario(mesh, count, 1, 2, ADMITTANCE), UnevenPapers::pressure),
                error(
                        ScalarSteps.graded(Scheme.BDF1, count, 1, 1),
                        scenario(mesh, count, 1, 1, ADMITTANCE),
                        UnevenPapers::pressure)
            };
            String name = mesh.triangleCount() + " triangles: ";
            // The paper does not say at which point it measures, so this is the mean over all vertices.
            double density = Arrays.stream(layer, 1, layer.length)
                    .mapToDouble(vertex -> error(graded, vertex, UnevenPapers::density))
                    .average()
                    .orElseThrow();
            figures.add(Figure.atMost(name + "graded density", density, Math.pow(10, -1.2)));
            List<String> kinds = List.of("the paper's equation, graded", "a scenario, graded", "a scenario, equal");
            for (int i = 0; i < before.length; i++) {
                figures.add(new Figure(
                        name + "pressure's order, " + kinds.get(i), order(before[i], errors[i]), 0.65, 1.35));
            }
            before = errors;
        }
        return figures;
    }

    /** The longer run's peaks, with c dt / h = 1/4. */
    public static List<Figure> damping(int level) {
        List<Figure> figures = new ArrayList<>();
        Mesh mesh = PaperMeshes.sphere(level);
        int count = (int) Math.round(LONGER * STEPS[level - 1] / 2);
        double before = Double.POSITIVE_INFINITY;
        for (double admittance : new double[] {0, 0.25, 0.5, 1}) {
            double peak = Arrays.stream(scenario(mesh, count, LONGER, 2, admittance))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            figures.add(Figure.atMost(
                    mesh.triangleCount() + " triangles: peak pressure with the admittance " + admittance,
                    peak,
                    0.99 * before));
            before = peak;
        }
        return figures;
    }

    /** The pressure, and then the density at each vertex. */
    private static double[][] singleLayer(Mesh mesh, Steps steps) {
        ImpedanceLayer equations = new ImpedanceLayer(mesh, ADMITTANCE, FLUX, new Vec3(RADIUS, 0, 0));
        UnevenMarch march = new UnevenMarch(new UnevenSystem(equations, steps, 0, done -> {}), 1, (channel, t) -> 0);
        double[][] found = new double[1 + mesh.vertexCount()][steps.count()];
        for (int step = 0; step < steps.count(); step++) {
            found[0][step] = march.step()[0];
            for (int unknown = 0; unknown < mesh.vertexCount(); unknown++) {
                found[1 + unknown][step] = march.value(unknown, 0);
            }
        }
        return found;
    }

    private static double[] scenario(Mesh mesh, int count, double end, double grading, double admittance) {
        Condition flux = Condition.acceleration(Value.formula("-" + FLUX));
        return Flux.<Sample>empty()
                .transform(Scenario.builder()
                        .mesh(Geometry.triangles(mesh.coordinates(), mesh.corners()))
                        .medium(Medium.acoustic(1, 1))
                        .scheme(Scheme.BDF1)
                        .stepTimes(ScalarSteps.ends(count, end, grading))
                        .boundary(Region.all(), admittance > 0 ? flux.withImpedance(1 / admittance) : flux)
                        .probe("u", Point.of(RADIUS, 0, 0))
                        .build()
                        .assemble()
                        .readings())
                .toStream()
                .mapToDouble(row -> row.value(0))
                .toArray();
    }

    /** Up to t = 2. */
    private static double density(double t) {
        return -2 / (1 + ADMITTANCE) * (Math.sqrt(t) * Math.exp(-t) - wave(t));
    }

    private static double pressure(double t) {
        return -wave(Math.max(0, t - RADIUS + 1)) / RADIUS;
    }

    private static double wave(double t) {
        double a = 1 + ADMITTANCE;
        double incomplete = Gamma.regularizedGammaP(1.5, ADMITTANCE * t / a) * Gamma.gamma(1.5);
        return Math.sqrt(a) / Math.pow(ADMITTANCE, 1.5) * incomplete * Math.exp(-t / a);
    }

    /** The paper's norm. */
    private static double error(Steps steps, double[] found, DoubleUnaryOperator exact) {
        double misfit = 0;
        double size = 0;
        for (int n = 0; n < found.length; n++) {
            double value = exact.applyAsDouble(steps.time(n, 0));
            misfit += steps.length(n) * Math.pow(found[n] - value, 2);
            size += steps.length(n) * value * value;
        }
        return Math.sqrt(misfit / size);
    }

    static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    static String kind(int grading) {
        return grading == 1 ? "equal" : "graded";
    }
}
