package org.wavemarch.examples.papers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.galerkin.Densities;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.mesh.Grading;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Wall;

/**
 * A march of the graded-mesh paper on the square [-1, 1]^2. Cell (column, row) holds two consecutive triangles.
 *
 * @param cells from the rim to the middle
 * @param density by step from 0, and then by triangle or vertex
 */
record SquareScreen(Mesh mesh, int cells, double step, double[][] density) {
    private static final String PRESSURE = "cos(sqrt(0.12)*t - 0.2*(x + y + z))*exp(-1/(10*max(t, 0.001)^2))";

    /** Minus the paper's g, up to the time 4. */
    private static final String FLUX = "2*sin(pi*t/4)^4 + 2*pi*sin(pi*t/4)^3*cos(pi*t/4)";

    /** The built-in shape. */
    static Mesh square(int cells, double exponent) {
        return Shapes.rectangle(
                new Vec3(-1, -1, 0), new Vec3(2, 0, 0), new Vec3(0, 2, 0), 2, new Grading(exponent, cells, null));
    }

    /** The same vertices, with every diagonal along (1, 1). */
    static Mesh slanted(int cells, double exponent) {
        int across = 2 * cells;
        int[] corners = IntStream.range(0, across * across)
                .map(cell -> cell + cell / across)
                .flatMap(low -> IntStream.of(low, low + 1, low + across + 2, low, low + across + 2, low + across + 1))
                .toArray();
        return new Mesh(square(cells, exponent).coordinates(), corners, List.of());
    }

    static SquareScreen march(Equation equation, Mesh mesh, double step, double end, OuterRule rule) {
        boolean soft = equation == Equation.SINGLE_LAYER;
        Densities run = Densities.of(new Discretisation(
                UnitScenes.of(mesh, step, soft ? Wall.Kind.PRESSURE : Wall.Kind.FLUX, soft ? PRESSURE : FLUX),
                equation,
                triangle -> true,
                rule));
        double[][] density = new double[(int) Math.round(end / step) + 1][];
        density[0] = run.bySite();
        for (int n = 1; n < density.length; n++) {
            run.advance();
            density[n] = run.bySite();
        }
        return new SquareScreen(mesh, (int) Math.round(Math.sqrt(mesh.triangleCount() / 8.0)), step, density);
    }

    /** Twice the size of a single layer's energy: its density times the change of the data, summed over the run. */
    double work() {
        double sum = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double[] points = OuterRule.SEVEN.on(mesh.triangle(triangle));
            for (int at = 0; at < points.length; at += OuterRule.STRIDE) {
                double phase = 0.2 * (points[at] + points[at + 1]);
                for (int n = 1; n < density.length; n++) {
                    sum += density[n][triangle] * points[at + 3] * (pressure(n, phase) - pressure(n - 1, phase));
                }
            }
        }
        return sum;
    }

    private double pressure(int n, double phase) {
        double t = n * step;
        return Math.cos(Math.sqrt(0.12) * t - phase) * Math.exp(-1 / (10 * t * t));
    }

    /** The distance from the rim of grid line k. */
    double depth(int line) {
        return 1 + mesh.vertex(line).x();
    }

    /** A single layer's mean over a cell. It jumps at a step's end, so this is the mean of the two steps there. */
    double inCell(int column, int row, double time) {
        int n = (int) Math.round(time / step);
        int first = 2 * (2 * cells * row + column);
        return (density[n][first] + density[n][first + 1] + density[n + 1][first] + density[n + 1][first + 1]) / 4;
    }

    double atVertex(int column, int row, double time) {
        return density[(int) Math.round(time / step)][(2 * cells + 1) * row + column];
    }

    /** The L2 distance in space and time from a finer run's linear density, by that run's quadrature. */
    double distanceFrom(SquareScreen finer) {
        double sum = 0;
        for (int triangle = 0; triangle < finer.mesh.triangleCount(); triangle++) {
            double[] points = OuterRule.SEVEN.on(finer.mesh.triangle(triangle));
            for (int at = 0; at < points.length; at += OuterRule.STRIDE) {
                Vec3 point = new Vec3(points[at], points[at + 1], 0);
                double[] own = history(point);
                double[] other = finer.history(point);
                for (int n = 1; n < own.length; n++) {
                    sum += points[at + 3] * step * Math.pow(own[n] - other[n], 2);
                }
            }
        }
        return Math.sqrt(sum);
    }

    private double[] history(Vec3 point) {
        int first = 2 * (2 * cells * cellOf(point.y()) + cellOf(point.x()));
        int triangle = Arrays.stream(shapes(first, point)).allMatch(shape -> shape >= 0) ? first : first + 1;
        double[] shapes = shapes(triangle, point);
        return Arrays.stream(density)
                .mapToDouble(values -> shapes[0] * values[mesh.corner(triangle, 0)]
                        + shapes[1] * values[mesh.corner(triangle, 1)]
                        + shapes[2] * values[mesh.corner(triangle, 2)])
                .toArray();
    }

    private int cellOf(double coordinate) {
        return (int) IntStream.range(1, 2 * cells)
                .filter(line -> depth(line) <= 1 + coordinate)
                .count();
    }

    private double[] shapes(int triangle, Vec3 point) {
        Triangle shape = mesh.triangle(triangle);
        return IntStream.range(0, 3)
                .mapToDouble(corner -> 1 + shape.gradient(corner).dot(point.minus(shape.corner(corner))))
                .toArray();
    }
}
