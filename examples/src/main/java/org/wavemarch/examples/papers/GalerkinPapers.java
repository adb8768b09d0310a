package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.internal.galerkin.Densities;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.LagMatrix;
import org.wavemarch.internal.lightcone.Operator.Layer;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.ShellMoments;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/**
 * The light-cone integrals and the marches that the papers of Gimperlein and his co-authors share. The references are
 * closed forms and an independent computation, since the papers print none for these parts.
 */
public final class GalerkinPapers {
    /** Its pressure at the distance r is sin(t - r + 1)^4 / r, for one arch. */
    private static final String ARCH = "sin(min(t, pi))^4";

    private static final String ARCH_FLUX = "-" + ARCH + " - 4*sin(min(t, pi))^3*cos(t)";

    private GalerkinPapers() {}

    /** Prints each figure beside its reference. An argument sets the finest sphere's refinements, 3 by default. */
    public static void main(String[] arguments) {
        List<Figure> figures = new ArrayList<>(integrals());
        figures.addAll(afterAPulse());
        figures.addAll(convergence(arguments.length == 0 ? 3 : Integer.parseInt(arguments[0])));
        figures.forEach(System.out::println);
    }

    static Mesh sphere(int refine) {
        return Shapes.sphere(1, refine, new Vec3(0, 0, 0));
    }

    public static List<Figure> integrals() {
        List<Figure> figures = new ArrayList<>(moments(new Vec3(0.3, 0.3, 0.2), 1.3649608, 0.4493235, 0.1612010));
        figures.addAll(moments(new Vec3(1.1, 0.8, 0.1), 0.1153721, 0.0801796, 0.0558685));
        Mesh mesh = sphere(1);
        Cone cone = Cone.of(mesh, 0.1, OuterRule.SEVEN);
        Space space = Space.constants(mesh);
        LagMatrix single = cone.assemble(Layer.SINGLE, TimeKernel.A, space, space);
        LagMatrix dipole = cone.assemble(Layer.DOUBLE, TimeKernel.B, space, space);
        double singleGap = 0;
        double dipoleGap = 0;
        for (int row = 0; row < space.size(); row++) {
            double[] sums = new double[space.size()];
            single.row(row).forEach((column, lag, value) -> sums[column] += value);
            for (int column = 0; column < sums.length; column++) {
                double steady = laplace(cone.facet(row).triangle, cone.facet(column).triangle);
                singleGap = Math.max(singleGap, Math.abs(sums[column] / steady - 1));
            }
            double sum = Arrays.stream(dipole.row(row).values()).sum();
            dipoleGap = Math.max(dipoleGap, Math.abs(sum / cone.facet(row).area + 0.5));
        }
        figures.add(Figure.atMost("V summed over the lags, off Laplace's matrix", singleGap, 1e-10));
        figures.add(Figure.atMost("K of 1 summed over the lags, off -1/2", dipoleGap, 1e-8));
        return figures;
    }

    private static List<Figure> moments(Vec3 point, double... references) {
        double radius = 0.75;
        Mesh one = new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0.2, 0.9, 0}, new int[] {0, 1, 2}, List.of());
        ShellMoments moments = new ShellMoments(2, false, ShellMoments.Wanted.SINGLE);
        Vec3 at = point.times(1 / radius);
        moments.integrate(Cone.of(one, radius, OuterRule.SEVEN).panels().get(0), at.x(), at.y(), at.z());
        List<Figure> figures = new ArrayList<>();
        for (int power = 0; power < references.length; power++) {
            double found = 4 * Math.PI * Math.pow(radius, power + 1) * moments.single(0, power, 0);
            String name = "Moment of r^" + (power - 1) + " in the ball about " + point;
            figures.add(new Figure(name, found, references[power] - 1e-6, references[power] + 1e-6));
        }
        return figures;
    }

    /** The steady single layer between two triangles, with the classical closed form for the inner one. */
    private static double laplace(Triangle test, Triangle source) {
        double[] points = OuterRule.SEVEN.on(test);
        double sum = 0;
        for (int at = 0; at < points.length; at += OuterRule.STRIDE) {
            Vec3 point = new Vec3(points[at], points[at + 1], points[at + 2]);
            double height = Math.abs(point.minus(source.a()).dot(source.normal()));
            for (int edge = 0; edge < 3; edge++) {
                Vec3 from = source.corner(edge).minus(point);
                Vec3 to = source.corner((edge + 1) % 3).minus(point);
                Vec3 along = to.minus(from).unit();
                double offset = from.dot(along.cross(source.normal()));
                double square = offset * offset + height * height;
                double lengths = from.length() + to.length();
                double logarithm = Math.log((lengths + to.distance(from)) / (lengths - to.distance(from)));
                double angle = Math.atan(offset * to.dot(along) / (square + height * to.length()))
                        - Math.atan(offset * from.dot(along) / (square + height * from.length()));
                sum += points[at + 3] * (offset * logarithm - height * angle);
            }
        }
        return sum / (4 * Math.PI);
    }

    /** On 80 triangles with steps of 0.1, where a rule that ignores the shells reaches 1e92. */
    public static List<Figure> afterAPulse() {
        String pulse = "sin(min(t, pi))^5*x^2";
        double[] single = peaks(UnitScenes.of(sphere(1), 0.1, Wall.Kind.PRESSURE, pulse), Equation.SINGLE_LAYER);
        double[] map = peaks(UnitScenes.of(sphere(1), 0.1, Wall.Kind.FLUX, pulse), Equation.DIRICHLET_TO_NEUMANN);
        return List.of(
                Figure.near("V: largest density in the first 100 steps", single[0], 2.96, 0.01),
                Figure.atMost("V: largest density in steps 901 to 1,000", single[9], 1),
                Figure.atMost("V: last 1,000 of 10,000 steps, over the second 1,000", growth(single), 1),
                Figure.atMost("Dirichlet-to-Neumann: the same", growth(map), 1));
    }

    /** The largest unknown in each 100 of 10,000 steps. */
    private static double[] peaks(Scene scene, Equation equation) {
        Discretisation discretisation = new Discretisation(scene, equation);
        Densities run = Densities.of(discretisation);
        double[] peaks = new double[100];
        for (int step = 0; step < 100 * peaks.length; step++) {
            run.advance();
            double[] columns = run.columns();
            for (int column = 0; column < discretisation.unknowns(); column++) {
                peaks[step / 100] = Math.max(peaks[step / 100], Math.abs(columns[column]) / scene.step());
            }
        }
        return peaks;
    }

    private static double growth(double[] peaks) {
        return Arrays.stream(peaks, 90, 100).max().orElseThrow()
                / Arrays.stream(peaks, 10, 20).max().orElseThrow();
    }

    /** The pulsating unit sphere, heard at the distance 2, with steps of about 0.6 edges. */
    public static List<Figure> convergence(int finest) {
        List<Figure> figures = new ArrayList<>();
        for (Equation equation :
                List.of(Equation.SINGLE_LAYER, Equation.DIRICHLET_TO_NEUMANN, Equation.ADJOINT_DOUBLE_LAYER)) {
            double coarse = error(equation, finest - 1);
            double fine = error(equation, finest);
            String name = String.format(
                    Locale.ROOT, "%s: order, to %.2g on %d triangles", equation, fine, 20 << (2 * finest));
            figures.add(new Figure(name, Math.log(coarse / fine) / Math.log(2), 1.7, 2.5));
        }
        return figures;
    }

    private static double error(Equation equation, int refine) {
        boolean held = equation == Equation.SINGLE_LAYER;
        Scene scene = UnitScenes.of(
                sphere(refine),
                Math.scalb(0.8, -refine),
                held ? Wall.Kind.PRESSURE : Wall.Kind.FLUX,
                held ? ARCH : ARCH_FLUX,
                new Probe("p", new Vec3(2, 0, 0)));
        DoubleUnaryOperator exact = t -> Math.pow(Math.sin(Math.max(0, Math.min(Math.PI, t - 1))), 4) / 2;
        Densities run = Densities.of(new Discretisation(scene, equation));
        double misfit = 0;
        double size = 0;
        while (run.seconds() < 6) {
            double found = run.advance()[0];
            double expected = exact.applyAsDouble(run.seconds());
            misfit += Math.pow(found - expected, 2);
            size += expected * expected;
        }
        return Math.sqrt(misfit / size);
    }
}
