package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.sweep.Circle;
import org.wavemarch.stream.Scheme;

/**
 * The sound-soft unit sphere of Huber, "Numerical Solution of the Wave Equation in Unbounded Domains": the density for
 * the data t^6 exp(-2t) Y up to t = 1, where Y is the spherical harmonic of degree and order 1. It uses the sweep's
 * transform and solves, with BDF2 and the thesis's own circle.
 */
public final class SweepPapers {
    private static final double HARMONIC = Math.sqrt(3 / (8 * Math.PI));
    private static final double TOLERANCE = 1e-6;

    private SweepPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        figures().forEach(System.out::println);
    }

    public static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(timeAlone());
        figures.addAll(sphere());
        figures.add(timeAgainstSteps());
        return figures;
    }

    /** With the sphere's exact eigenvalue in place of a mesh. */
    public static List<Figure> timeAlone() {
        int[] points = {4, 6, 8, 10, 12, 14, 16, 18, 34};
        double[] errors = {.1154, .0541, .0292, .0179, .0120, .0086, .0065, .0051, .0017};
        return IntStream.range(0, points.length)
                .mapToObj(i -> new Figure(
                        "Time error alone, " + points[i] + " points",
                        new Window(points[i]).errorWithoutMesh(),
                        errors[i] - 2e-4,
                        errors[i] + 2e-4))
                .toList();
    }

    /** On 1,280 triangles, where the thesis has 1,192. */
    public static List<Figure> sphere() {
        Sphere constant = new Sphere(3, false, 34);
        Sphere linear = new Sphere(3, true, 34);
        double at8 = constant.error(8);
        double at12 = constant.error(12);
        return List.of(
                Figure.near("Constant functions, 8 points", at8, 0.0291, 0.05),
                Figure.near("Constant functions, 10 points", constant.error(10), 0.0179, 0.05),
                Figure.near("Constant functions, 12 points", at12, 0.0120, 0.05),
                new Figure("Their order in the step", order(at8, 8, at12, 12), 1.9, 2.0),
                // These floors depend on the mesh. None can lie far under the 0.0017 of time alone.
                new Figure("Constant functions at 34 points (published: 0.0049)", constant.error(34), 0.0015, 0.0049),
                new Figure("Linear functions at 34 points (published: 0.0027)", linear.error(34), 0.0015, 0.0027),
                Figure.near(
                        "Order in the step when the mesh is refined too, constant functions",
                        order(new Sphere(2, false, 5).error(5), 5, at8, 8),
                        2,
                        0.15),
                Figure.near(
                        "Order in the step when the mesh is refined too, linear functions",
                        order(new Sphere(2, true, 6).error(6), 6, linear.error(13), 13),
                        2,
                        0.15));
    }

    private static Figure timeAgainstSteps() {
        Sphere sphere = new Sphere(3, false, 12);
        double[] seconds = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int round = 0; round < 10; round++) {
            long start = System.nanoTime();
            sphere.error(round % 2 == 0 ? 11 : 35);
            seconds[round % 2] = Math.min(seconds[round % 2], (System.nanoTime() - start) / 1e9);
        }
        return Figure.near(
                "Power of the steps that the time grows with",
                Math.log(seconds[1] / seconds[0]) / Math.log(35.0 / 11),
                1,
                0.3);
    }

    private static double order(double coarse, int fewPoints, double fine, int morePoints) {
        return Math.log(coarse / fine) / Math.log((morePoints - 1.0) / (fewPoints - 1));
    }

    private static double slope(double t) {
        return (6 - 2 * t) * Math.pow(t, 5) * Math.exp(-2 * t);
    }

    /** The exact density over Y, up to t = 2. */
    private static double density(double t) {
        double echo = new GaussIntegratorFactory()
                .legendre(12, 0, 1)
                .integrate(share -> t * Math.sinh(t * share) * slope(t - t * share));
        return 2 * slope(t) + 2 * echo;
    }

    /** So many points in time from 0 to 1, and as many on a circle of radius step^(2.5 step). */
    private static final class Window {
        final double step;
        final Circle circle;
        final List<float[]> record = new ArrayList<>();
        final double[] exact;

        Window(int points) {
            step = 1.0 / (points - 1);
            circle = new Circle(TimeRule.of(Scheme.BDF2), points, Math.pow(step, 2.5 * step * points));
            exact = new double[points];
            for (int n = 0; n < points; n++) {
                record.add(new float[] {(float) (Math.pow(n * step, 6) * Math.exp(-2 * n * step))});
                exact[n] = density(n * step);
            }
        }

        double errorWithoutMesh() {
            Complex[] amplitudes = circle.modes().stream()
                    .map(mode -> {
                        Complex s = mode.s().divide(step);
                        Complex layer = s.square()
                                .subtract(1)
                                .add(s.add(1).square().multiply(s.multiply(-2).exp()))
                                .divide(s.pow(3).multiply(2));
                        double[] data = circle.forward(mode, record);
                        return new Complex(data[0], data[1]).divide(layer);
                    })
                    .toArray(Complex[]::new);
            double[] found = circle.back(0, amplitudes);
            return IntStream.range(0, exact.length)
                    .mapToDouble(n -> Math.abs(found[n] - exact[n]))
                    .max()
                    .orElseThrow();
        }
    }

    /** One assembly, for the shortest step, serves all the windows. */
    private static final class Sphere {
        private final Mesh mesh;
        private final double unit;
        private final SingleLayer layer;
        private final FrequencySystem equations;

        Sphere(int refine, boolean linear, int mostPoints) {
            mesh = Shapes.sphere(1, refine, new Vec3(0, 0, 0));
            unit = 1.0 / (mostPoints - 1);
            layer = new SingleLayer(mesh, unit, linear);
            MarchSystem.Labels labels = new MarchSystem.Labels(unit, 0, List.of(), List.of(), "");
            equations = new FrequencySystem(
                    new Assembler(layer, Scheme.BDF2).assemble(List.of(), labels, share -> {}),
                    List::of,
                    Kernels.best());
        }

        /** The largest error of the density in time, in the mean square over the triangles' centres. */
        double error(int points) {
            Window window = new Window(points);
            List<Circle.Mode> modes = window.circle.modes();
            double[][][] solved = new double[2][modes.size()][];
            for (int mode = 0; mode < modes.size(); mode++) {
                FrequencySystem.At at = equations.at(modes.get(mode).s().multiply(unit / window.step));
                for (int axis = 0; axis < 2; axis++) {
                    double[] data = new double[4];
                    System.arraycopy(window.circle.forward(modes.get(mode), window.record), 0, data, 2 * axis, 2);
                    solved[axis][mode] = at.solve(data, TOLERANCE).columns();
                }
            }
            double[] squares = new double[points];
            for (int index = 0; index < mesh.triangleCount(); index++) {
                Triangle triangle = mesh.triangle(index);
                for (int axis = 0; axis < 2; axis++) {
                    double[] found = window.circle.back(0, atCentre(index, solved[axis]));
                    double shape = triangle.centre().along(axis);
                    Arrays.setAll(
                            squares,
                            n -> squares[n] + triangle.area() * Math.pow(found[n] - shape * window.exact[n], 2));
                }
            }
            return HARMONIC * Math.sqrt(Arrays.stream(squares).max().orElseThrow());
        }

        private Complex[] atCentre(int triangle, double[][] byMode) {
            return Arrays.stream(byMode)
                    .map(columns -> IntStream.range(0, 3)
                            .map(corner -> 2 * layer.unknown(triangle, corner))
                            .mapToObj(at -> new Complex(columns[at], columns[at + 1]))
                            .reduce(Complex.ZERO, Complex::add)
                            .divide(3 * unit))
                    .toArray(Complex[]::new);
        }
    }
}
