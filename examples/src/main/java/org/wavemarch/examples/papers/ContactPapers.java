package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wavemarch.internal.galerkin.Densities;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Wall;

/**
 * Gimperlein, Meyer, Özdemir and Stephan, "Time domain boundary elements for dynamic contact problems": Examples 26 and 28,
 * and exact solutions of contact and of a punch on the unit sphere.
 */
public final class ContactPapers {
    /** When the sphere under the load sin(pi t) comes to rest on its obstacle. */
    private static final double TOUCH = 1.47207;

    /** The references have two digits. */
    private static final double ROUNDING = 0.03;

    private ContactPapers() {}

    /** Prints each figure beside its reference. An argument of 4 takes the sphere on to 5,120 triangles. */
    public static void main(String[] arguments) {
        constantMode().forEach(System.out::println);
        sphere(arguments.length == 0 ? 3 : Integer.parseInt(arguments[0])).forEach(System.out::println);
        plate(20, Equation.DIRICHLET_TO_NEUMANN).forEach(System.out::println);
        plate(40, Equation.HYPERSINGULAR).forEach(System.out::println);
    }

    /** With the sphere's exact operators in place of a mesh. */
    public static List<Figure> constantMode() {
        List<Figure> figures = new ArrayList<>();
        double[][] references = {{7.1e-3, 1.8e-3, 4.4e-4}, {8.1e-3, 2.0e-3, 5.2e-4}, {7.5e-2, 3.7e-2, 1.9e-2}};
        for (int i = 0; i < 3; i++) {
            double step = 0.2 / (1 << i);
            ConstantMode mode = new ConstantMode(step);
            double[] found = mode.solve(mode.dirichletToNeumann(t -> pulse(t) + pulseSlope(t)), 100);
            double error = error(Arrays.copyOf(found, (int) Math.round(5 / step)), step, ContactPapers::pulse);
            figures.add(Figure.near("Example 26, constant mode, step " + step, error, references[0][i], ROUNDING));
            figures.add(
                    Figure.atMost("  its largest value in 80 < t < 100, over that in 5 < t < 25", growth(found), 1));
        }
        for (int i = 0; i < 3; i++) {
            double step = 0.1 / (1 << i);
            ConstantMode mode = new ConstantMode(step);
            double[] found = mode.solve(ConstantMode.bounded(mode.dirichletToNeumann(t -> Math.sin(Math.PI * t))), 4);
            double error = error(found, step, ContactPapers::bounce);
            figures.add(Figure.near("Contact, constant mode, step " + step, error, references[1][i], ROUNDING));
        }
        for (int i = 0; i < 3; i++) {
            double step = 0.1 / (1 << i);
            DoubleUnaryOperator integral = t -> t / 2 - Math.sin(Math.PI * t) / (2 * Math.PI);
            double tested = punchError(
                    step, TimeKernel.B, t -> (integral.applyAsDouble(t) - integral.applyAsDouble(t - step)) / step);
            figures.add(Figure.near("Punch, constant mode, step " + step, tested, references[2][i], ROUNDING));
            // This gives the exact mean over each step, which is sinc(pi step / 2) times the value in its middle.
            double held = punchError(step, TimeKernel.A, t -> Math.pow(Math.sin(Math.PI * t / 2), 2));
            double expected = 1 - Math.sin(Math.PI * step / 2) / (Math.PI * step / 2);
            figures.add(Figure.near("  held at the steps' ends, as in a scenario", held, expected, ROUNDING));
        }
        return figures;
    }

    private static double punchError(double step, TimeKernel kernel, DoubleUnaryOperator data) {
        ConstantMode mode = new ConstantMode(step);
        return error(
                mode.solve(ConstantMode.bounded(mode.punch(kernel, data)), 2),
                step,
                t -> t - step / 2 < 1 ? Math.PI / 2 * Math.sin(Math.PI * (t - step / 2)) : 0);
    }

    private static double growth(double[] values) {
        int twentieth = values.length / 20;
        return peak(Arrays.copyOfRange(values, 16 * twentieth, values.length))
                / peak(Arrays.copyOfRange(values, twentieth, 5 * twentieth));
    }

    /** Example 26, from 80 triangles up to the given refinement. */
    public static List<Figure> sphere(int finest) {
        double[] errors = IntStream.rangeClosed(1, finest)
                .mapToDouble(ContactPapers::sphereError)
                .toArray();
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < errors.length; i++) {
            figures.add(Figure.atMost(
                    "Example 26, error on " + (80 << (2 * i)) + " triangles", errors[i], i == 0 ? 1 : errors[i - 1]));
        }
        double order = Math.log(errors[0] / errors[finest - 1]) / Math.log(2) / (finest - 1);
        figures.add(new Figure("Example 26, order in h (published: 2.1)", order, 1.8, 2.4));
        return figures;
    }

    /** In the L2 norm over the surface and over time. */
    private static double sphereError(int refine) {
        double step = 0.8 / (1 << refine);
        String flux = "-(2*sin(pi*t/4)^4 + 2*pi*sin(pi*t/4)^3*cos(pi*t/4))*step(4 - t)";
        Discretisation discretisation = new Discretisation(
                UnitScenes.of(Shapes.sphere(1, refine, new Vec3(0, 0, 0)), step, Wall.Kind.FLUX, flux),
                Equation.DIRICHLET_TO_NEUMANN);
        Densities run = Densities.of(discretisation);
        double[] before = new double[discretisation.space().size()];
        double errors = 0;
        double sizes = 0;
        while (run.seconds() < 5 - step / 2) {
            run.advance();
            double[] now = Arrays.copyOf(run.columns(), before.length);
            for (double share : new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}) {
                double exact = pulse(run.seconds() - (1 - share) * step);
                double[] error = new double[now.length];
                for (int node = 0; node < error.length; node++) {
                    error[node] = (1 - share) * before[node] + share * now[node] - exact;
                }
                errors += Math.pow(norm(discretisation, error), 2);
                sizes += exact * exact * discretisation.surface().mesh.area();
            }
            before = now;
        }
        return Math.sqrt(errors / sizes);
    }

    /** Example 28 with so many cells to a side. */
    public static List<Figure> plate(int cells, Equation equation) {
        ContactPlate plate = new ContactPlate(cells, equation);
        List<Frame> steps = plate.byStep();
        double[] gaps = steps.stream()
                .map(plate::displacement)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] forces = steps.stream()
                .flatMapToDouble(step -> Arrays.stream(step.reactions))
                .toArray();
        double[] products = new double[gaps.length];
        Arrays.setAll(products, i -> gaps[i] * forces[i]);
        String map = equation == Equation.HYPERSINGULAR ? "the plane's exact map" : "the paper's map";
        return List.of(
                Figure.atMost(
                        "Example 28, " + plate.triangles() + " triangles, " + map + ": two Uzawas differ",
                        plate.difference(steps, plate.whole()),
                        1e-4),
                Figure.atMost("  the most negative force, over the peak", belowZero(forces), 1e-8),
                Figure.atMost("  the most negative gap, over the peak", belowZero(gaps), 1e-8),
                Figure.atMost("  force times gap, over their peaks", peak(products) / peak(gaps) / peak(forces), 1e-8));
    }

    private static double belowZero(double[] values) {
        return Math.max(0, -Arrays.stream(values).min().orElseThrow()) / peak(values);
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** The L2 norm over the surface of a sum of the first unknown's functions. */
    static double norm(Discretisation discretisation, double[] values) {
        Space space = discretisation.space();
        Mesh mesh = space.mesh();
        double total = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double sum = 0;
            double squares = 0;
            for (int corner = 0; corner < 3; corner++) {
                int function = space.function(triangle, corner);
                double value = function < 0 ? 0 : values[function];
                sum += value;
                squares += value * value;
            }
            total += mesh.triangle(triangle).area() * (sum * sum + squares) / 12;
        }
        return Math.sqrt(total);
    }

    /** Relative, in the L2 norm over the steps' ends. */
    private static double error(double[] found, double step, DoubleUnaryOperator exact) {
        double errors = 0;
        double sizes = 0;
        for (int i = 0; i < found.length; i++) {
            double value = exact.applyAsDouble((i + 1) * step);
            errors += (found[i] - value) * (found[i] - value);
            sizes += value * value;
        }
        return Math.sqrt(errors / sizes);
    }

    private static double pulse(double t) {
        return t < 4 ? 2 * Math.pow(Math.sin(Math.PI * t / 4), 4) : 0;
    }

    private static double pulseSlope(double t) {
        return t < 4 ? 2 * Math.PI * Math.pow(Math.sin(Math.PI * t / 4), 3) * Math.cos(Math.PI * t / 4) : 0;
    }

    /** The solution of u' + u = sin(pi t) + f, with u ≥ 0, f ≥ 0 and u f = 0. */
    public static double bounce(double time) {
        double t = time % 2;
        double angle = Math.PI * t;
        return t < TOUCH
                ? (Math.sin(angle) - Math.PI * Math.cos(angle) + Math.PI * Math.exp(-t)) / (1 + Math.PI * Math.PI)
                : 0;
    }
}
