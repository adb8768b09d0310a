package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wavemarch.internal.adaptive.Adaptation;
import org.wavemarch.internal.adaptive.Pass;
import org.wavemarch.internal.hatbasis.HatProblem;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.hatbasis.Residual;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Refinement;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;

/**
 * Gimperlein, Özdemir, Stark and Stephan, "A residual a posteriori error estimate for the time-domain boundary element
 * method": Examples 1 to 3. The error is the root of the energy's, and a rate is an order in the number of triangles to
 * the power -1/2.
 */
public final class AdaptivePapers {
    private static final String PRESSURE = "sin(t)^5*x^2";
    private static final double END = 2.5;
    private static final double SCREEN_STEP = 0.1;

    /** From the sphere's exact solution. */
    private static final double SPHERE_ENERGY = 7.30837;

    private AdaptivePapers() {}

    /** Takes the most triangles on the square screen: 1352 by default. The paper goes to 7432. */
    public static void main(String[] arguments) {
        System.out.println(gradient());
        sphere(3).forEach(System.out::println);
        square(arguments.length == 0 ? 1352 : Integer.parseInt(arguments[0])).forEach(System.out::println);
        triangle(500).forEach(System.out::println);
    }

    private static Pass solve(Mesh mesh, double step) {
        Scene scene = HatScenes.of(mesh, PRESSURE, step, END);
        return Pass.of(scene, HatScenes.record(scene));
    }

    /** The steps are 4% longer than the paper's, so that a whole number of them reaches the end. */
    public static List<Figure> sphere(int finest) {
        List<Pass> passes = IntStream.rangeClosed(1, finest)
                .mapToObj(level -> solve(Shapes.sphere(1, level, new Vec3(0, 0, 0)), END / (3 << level)))
                .toList();
        ToDoubleFunction<Pass> error = pass -> Math.sqrt(Math.abs(pass.energy() - SPHERE_ENERGY));
        show("Ex. 1", passes, error);
        var ratios = passes.stream()
                .mapToDouble(pass -> estimate(pass) / error.applyAsDouble(pass))
                .summaryStatistics();
        double any = Double.POSITIVE_INFINITY;
        return List.of(
                new Figure("Ex. 1: rate of the error (published 0.93)", rate(passes, error), 0.7, any),
                new Figure(
                        "Ex. 1: rate of the indicator (published 0.9)",
                        rate(passes, AdaptivePapers::estimate),
                        0.7,
                        any),
                new Figure("Ex. 1: largest over least ratio of the two", ratios.getMax() / ratios.getMin(), 1, 2));
    }

    /** The paper's indicator, which is not divided by the size of the data. */
    private static double estimate(Pass pass) {
        return pass.indicator().total() * Math.sqrt(pass.indicator().scale());
    }

    public static List<Figure> square(int most) {
        int cells = 2 * (int) Math.sqrt(most / 8.0);
        List<Pass> uniform = IntStream.of(3, cells / 2, cells * 7 / 10, cells)
                .mapToObj(count -> solve(square(count, 1), SCREEN_STEP))
                .toList();
        List<Pass> adaptive = adapt(square(3, 1), PRESSURE, most);
        double reference = gradedEnergy(cells);
        ToDoubleFunction<Pass> error = pass -> Math.sqrt(Math.abs(pass.energy() - reference));
        show("Ex. 2, uniform", uniform, error);
        show("Ex. 2, adaptive", adaptive, error);
        Pass finest = uniform.get(uniform.size() - 1);
        double uniformRate = rate(uniform, error);
        double worst = adaptive.stream()
                .filter(pass -> pass.mesh().triangleCount() >= Math.min(800, most / 2))
                .mapToDouble(pass -> error.applyAsDouble(pass)
                        / error.applyAsDouble(finest)
                        * Math.pow(
                                (double) pass.mesh().triangleCount()
                                        / finest.mesh().triangleCount(),
                                uniformRate / 2))
                .max()
                .orElseThrow();
        Mesh last = adaptive.get(adaptive.size() - 1).mesh();
        return List.of(
                new Figure("Ex. 2: uniform rate (published 0.48)", uniformRate, 0.4, 0.6),
                new Figure(
                        "Ex. 2: adaptive rate (published 0.77)", rate(adaptive, error), 0.65, Double.POSITIVE_INFINITY),
                Figure.atMost("Ex. 2: adaptive over uniform error, from 800 triangles on", worst, 1),
                Figure.atMost(
                        "Ex. 2: least area at x = +-0.5 over the least elsewhere",
                        leastArea(last, onSide(0)) / leastArea(last, onSide(0).negate()),
                        1 + 1e-9),
                new Figure(
                        "Ex. 2: triangles at x = +-0.5 over those at y = +-0.5",
                        (double) count(last, onSide(0)) / (double) count(last, onSide(1)),
                        1.01,
                        Double.POSITIVE_INFINITY),
                Figure.atMost("Ex. 2: change of the area", Math.abs(last.area() - 1), 1e-12),
                Figure.atMost("Ex. 2: free vertices off the rim, which would hang", hanging(last), 0));
    }

    /** The reference, from two meshes that are graded so strongly that the energy converges as on a smooth body. */
    private static double gradedEnergy(int cells) {
        int fewer = cells / 3 * 2;
        double coarse = energy(square(fewer, 3));
        double fine = energy(square(cells, 3));
        double limit = fine + (fine - coarse) / (Math.pow((double) cells / fewer, 3) - 1);
        System.out.printf(
                Locale.ROOT, "     Ex. 2, graded: energies %.7f and %.7f, extrapolated %.7f%n", coarse, fine, limit);
        return limit;
    }

    private static double energy(Mesh mesh) {
        Scene scene = HatScenes.of(mesh, PRESSURE, SCREEN_STEP, END);
        Recorded record = HatScenes.record(scene);
        HatProblem problem = new HatProblem(scene, true, share -> {});
        double[][] loads = problem.loads(record);
        return problem.energy(record, loads, problem.solve(loads, () -> {}).unknowns());
    }

    /** The screen with the angles 45, 45 and 90 degrees. */
    public static List<Figure> triangle(int most) {
        List<Vec3> corners = List.of(new Vec3(0, 0, 0), new Vec3(1, 0, 0), new Vec3(0, 1, 0));
        MeshBuilder builder = new MeshBuilder();
        corners.forEach(builder::addVertex);
        builder.addTriangle(0, 1, 2);
        Mesh start = Refinement.of(Refinement.of(builder.build(List.of()), all -> true), all -> true);
        List<Pass> passes = adapt(start, "sin(t)^5", most);
        Mesh last = passes.get(passes.size() - 1).mesh();
        double[] counts = corners.stream()
                .mapToDouble(corner -> count(last, triangle -> triangle.centre().distance(corner) < 0.1))
                .toArray();
        // The right angle has twice the area within that distance.
        return List.of(new Figure(
                "Ex. 3: triangles to an area at the acute corners, over the right angle",
                2 * Math.min(counts[1], counts[2]) / counts[0],
                1.01,
                Double.POSITIVE_INFINITY));
    }

    private static long count(Mesh mesh, Predicate<Triangle> chosen) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .filter(chosen)
                .count();
    }

    private static List<Pass> adapt(Mesh start, String pressure, int most) {
        List<Pass> passes = new ArrayList<>();
        new Adaptation(0, most, false)
                .run(HatScenes.of(start, pressure, SCREEN_STEP, END), HatScenes::record, passes::add);
        return passes;
    }

    /** Whether a triangle touches one of the square's two sides across an axis. */
    private static Predicate<Triangle> onSide(int axis) {
        return triangle -> IntStream.range(0, 3)
                .anyMatch(corner -> Math.abs(triangle.corner(corner).along(axis)) > 0.5 - 1e-12);
    }

    private static double leastArea(Mesh mesh, Predicate<Triangle> chosen) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .filter(chosen)
                .mapToDouble(Triangle::area)
                .min()
                .orElseThrow();
    }

    private static int hanging(Mesh square) {
        Boundary boundary = Boundary.of(square, false, null);
        return (int) IntStream.range(0, square.vertexCount())
                .filter(boundary::onRim)
                .mapToObj(square::vertex)
                .filter(vertex -> Math.max(Math.abs(vertex.x()), Math.abs(vertex.y())) < 0.5 - 1e-12)
                .count();
    }

    /** The single layer's slope on a sphere against central differences, for every function and lag. */
    public static Figure gradient() {
        double step = 0.25;
        Mesh mesh = Shapes.sphere(1, 1, new Vec3(0, 0, 0));
        Residual residual = new Residual(new HatProblem(HatScenes.of(mesh, PRESSURE, step, END), true, share -> {}));
        Vec3 point = mesh.triangle(7).at(0.2, 0.3).times(1 / step);
        Vec3 tangent = mesh.triangle(7).normal().perpendicular().unit();
        double nudge = 1e-5;
        double[][] misfit = new double[mesh.vertexCount()][12];
        LagRow slope = residual.rows(point, List.of(tangent)).get(1);
        slope.forEach((column, lag, value) -> misfit[column][lag] += value);
        double size = largest(misfit);
        for (int sign : new int[] {-1, 1}) {
            residual.rows(point.plus(tangent.times(sign * nudge)), List.of())
                    .get(0)
                    .forEach((column, lag, value) -> misfit[column][lag] -= sign * value / (2 * nudge));
        }
        return Figure.atMost("The surface gradient against central differences", largest(misfit) / size, 1e-5);
    }

    private static double largest(double[][] values) {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** The square of side 1, graded towards its rim by a power. */
    private static Mesh square(int cells, double power) {
        MeshBuilder builder = new MeshBuilder();
        double[] lines = IntStream.rangeClosed(0, cells)
                .mapToDouble(line -> 2.0 * line / cells - 1)
                .map(even -> Math.signum(even) * (1 - Math.pow(1 - Math.abs(even), power)) / 2)
                .toArray();
        for (int at = 0; at < lines.length * lines.length; at++) {
            builder.addVertex(new Vec3(lines[at % lines.length], lines[at / lines.length], 0));
        }
        for (int cell = 0; cell < cells * cells; cell++) {
            int corner = cell + cell / cells;
            builder.addTriangle(corner, corner + 1, corner + lines.length + 1);
            builder.addTriangle(corner, corner + lines.length + 1, corner + lines.length);
        }
        return builder.build(List.of());
    }

    /** By least squares. */
    private static double rate(List<Pass> passes, ToDoubleFunction<Pass> value) {
        ToDoubleFunction<Pass> size = pass -> -Math.log(pass.mesh().triangleCount()) / 2;
        double mean = passes.stream().mapToDouble(size).average().orElseThrow();
        return passes.stream()
                        .mapToDouble(pass -> (size.applyAsDouble(pass) - mean) * Math.log(value.applyAsDouble(pass)))
                        .sum()
                / passes.stream()
                        .mapToDouble(pass -> Math.pow(size.applyAsDouble(pass) - mean, 2))
                        .sum();
    }

    private static void show(String name, List<Pass> passes, ToDoubleFunction<Pass> error) {
        for (Pass pass : passes) {
            System.out.printf(
                    Locale.ROOT,
                    "     %s: %5d triangles, energy %.7f, error %.4g, indicator %.4g (relative %.3g)%n",
                    name,
                    pass.mesh().triangleCount(),
                    pass.energy(),
                    error.applyAsDouble(pass),
                    estimate(pass),
                    pass.indicator().total());
        }
    }
}
