package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Time;

/**
 * The cracks and polygons of Aimi, Di Credico, Gimperlein and Stephan, "Higher-order time domain boundary elements for
 * elastodynamics: graded meshes and hp versions". The slopes, exponents and static limits are the paper's. The energies
 * come from an independent computation with closed-form integrals.
 */
public final class CrackPapers {
    private static final double STEP = 0.00625;
    private static final double LIMIT = 3.790e-2;
    private static final Geometry CRACK = Curves.segment(Point.of(-0.5, 0), Point.of(0.5, 0));
    private static final Condition QUARTIC = Condition.displacement(Value.formula("f*x^4"), Value.formula("f*x^4"));

    private static final double[][] ENERGIES = {
        {3.025314e-2, 3.390571e-2, 3.591450e-2, 3.692257e-2},
        {3.628097e-2, 3.750120e-2, 3.780054e-2, 3.787594e-2},
        {3.735973e-2, 3.783513e-2, 3.789152e-2, 3.789970e-2}
    };

    private CrackPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        IntStream.rangeClosed(1, 3).forEach(grading -> hVersion(grading).forEach(System.out::println));
        higherDegrees().forEach(System.out::println);
        singularities().forEach(System.out::println);
        tractions().forEach(System.out::println);
    }

    public static List<Figure> hVersion(int grading) {
        List<Figure> figures = new ArrayList<>();
        double[] energies = new double[4];
        for (int level = 0; level < 4; level++) {
            energies[level] = energy(CRACK.withElements(10 << level).withGrading(grading), 0);
            String name = "Crack, grading " + grading + ", " + (10 << level) + " elements: energy, relative error";
            figures.add(Figure.atMost(name, Math.abs(energies[level] / ENERGIES[grading - 1][level] - 1), 1e-4));
        }
        double order = Math.log((energies[2] - energies[1]) / (energies[3] - energies[2])) / Math.log(2);
        figures.add(new Figure("Its order", order, grading - 0.3, grading + 0.3));
        return figures;
    }

    /** The errors are those of the squared energy, and the unknowns those of one component. */
    public static List<Figure> higherDegrees() {
        PowerLaw line = new PowerLaw();
        double[] errors = new double[8];
        for (int degree = 3; degree <= 7; degree++) {
            errors[degree] = LIMIT - energy(CRACK.withElements(10), degree);
            line.add(10.0 * (degree + 1), errors[degree]);
        }
        double geometric = Math.abs(LIMIT - energy(CRACK.withElements(10).withRatio(0.2), 4));
        double milder = LIMIT - energy(CRACK.withElements(10).withRatio(0.5), 4);
        double uniform = LIMIT - energy(CRACK.withElements(50), 0);
        return List.of(
                Figure.near("p version, degrees 3 to 7: slope against the unknowns", line.slope(), -2, 0.1),
                Figure.atMost("50 unknowns: error of hp, ratio 0.2, over the h version's", geometric / uniform, 1),
                Figure.atMost("Over the p version's", geometric / errors[4], 1),
                Figure.atMost("Over that of hp with the ratio 0.5", geometric / milder, 1));
    }

    public static List<Figure> singularities() {
        List<Figure> figures = new ArrayList<>();
        double tip = slope(scenario(CRACK.withElements(80).withGrading(3), 2, QUARTIC));
        figures.add(new Figure("Crack: slope of the force towards a tip", tip, -0.55, -0.45));
        figures.addAll(corner("7 pi/24", 7 * Math.PI / 24, 0.5372, triangle(7 * Math.PI / 24)));
        figures.addAll(corner("pi/3", Math.PI / 3, 0.5451, triangle(Math.PI / 3)));
        // The paper prints 0.542 for this root.
        figures.addAll(corner("3 pi/8", 3 * Math.PI / 8, 0.5542, triangle(3 * Math.PI / 8)));
        double radius = 0.5 / Math.sin(Math.PI / 5);
        List<Point> pentagon = IntStream.range(0, 5)
                .mapToDouble(k -> (2 * k - 1) * Math.PI / 5)
                .mapToObj(turn -> Point.of(radius * Math.sin(turn), radius * (Math.cos(Math.PI / 5) - Math.cos(turn))))
                .toList();
        figures.addAll(corner("3 pi/5", 3 * Math.PI / 5, 0.6306, Curves.polygon(pentagon)));
        return figures;
    }

    private static Geometry triangle(double baseAngle) {
        return Curves.polygon(List.of(Point.of(-0.5, 0), Point.of(0.5, 0), Point.of(0, Math.tan(baseAngle) / 2)));
    }

    /**
     * The grading is geometric, which puts elements 3 to 8 within 3e-5 of the corner. On the paper's mesh they lie 1e-4
     * to 3e-3 from it, where weaker terms still move the slope: by 0.05 on the triangles, and 0.13 on the pentagon.
     */
    private static List<Figure> corner(String name, double angle, double exponent, Geometry polygon) {
        double wedge = 2 * Math.PI - angle;
        double root = new BrentSolver(1e-10)
                .solve(100, nu -> Math.sin(nu * wedge) - nu * Math.abs(Math.sin(wedge)) * 3 / 5, 0.5, Math.PI / wedge);
        Condition data = Condition.displacement(Value.of(0), Value.formula("100*f*abs(x)^9.5"));
        double slope = slope(scenario(polygon.withElements(32).withRatio(0.3).withMaxEdge(0.1), 2, data));
        return List.of(
                new Figure("Corner of " + name + ": exponent", root, exponent - 1e-4, exponent + 1e-4),
                new Figure("Slope of the force towards it", slope, exponent - 1.05, exponent - 0.95));
    }

    public static List<Figure> tractions() {
        List<Figure> figures = new ArrayList<>();
        for (int speed = 2; speed <= 3; speed++) {
            Marched run =
                    Marched.of(scenario(CRACK.withElements(40), speed, Condition.traction(Value.of(1), Value.of(1)))
                            .step(0.0125)
                            .end(7.5)
                            .probe("face", Point.of(0, 0)));
            for (int axis = 0; axis < 2; axis++) {
                String name = String.format(Locale.ROOT, "Traction, cP = %d: jump in %c", speed, "xy".charAt(axis));
                double settled = 0.5 * speed * speed / (speed * speed - 1);
                // In the middle the two faces move by equal and opposite amounts.
                figures.add(Figure.near(name + " at t = 7.5", 2 * run.rows.get(599)[axis], settled, 0.01));
                if (speed == 2) {
                    figures.add(Figure.near(name + " at t = 0.2", 2 * run.rows.get(15)[axis], 0.4 / (1 + axis), 1e-3));
                }
            }
        }
        return figures;
    }

    private static ScenarioBuilder scenario(Geometry curve, double pressureSpeed, Condition condition) {
        return Scenario.builder()
                .mesh(curve)
                .medium(Medium.elasticBySpeeds(1, pressureSpeed, 1))
                .step(STEP)
                .end(1)
                .let("f", "sin(4*pi*min(t, 1/8))^2")
                .boundary(Region.all(), condition);
    }

    private static double energy(Geometry crack, int degree) {
        return Marched.of(scenario(crack, 2, QUARTIC).spaceDegree(degree)).energy;
    }

    /** That of the force's size against the distance from the curve's first point, on elements 3 to 8, in logarithms. */
    private static double slope(ScenarioBuilder builder) {
        double[] points = ScenarioDetails.of(builder.build()).surface().points();
        double[] force = Marched.of(builder).density;
        PowerLaw line = new PowerLaw();
        for (int element = 2; element < 8; element++) {
            double distance = (points[3 * element] + points[3 * element + 3]) / 2 - points[0];
            line.add(distance, Math.hypot(force[2 * element], force[2 * element + 1]));
        }
        return line.slope();
    }

    /** The line of least squares through some points' logarithms. */
    private static final class PowerLaw {
        private final List<double[]> logs = new ArrayList<>();

        void add(double x, double y) {
            logs.add(new double[] {Math.log(x), Math.log(y)});
        }

        double slope() {
            double mean = logs.stream().mapToDouble(log -> log[0]).average().orElseThrow();
            return logs.stream().mapToDouble(log -> (log[0] - mean) * log[1]).sum()
                    / logs.stream()
                            .mapToDouble(log -> Math.pow(log[0] - mean, 2))
                            .sum();
        }
    }

    /** A run, stage by stage: the work that a given displacement does, the last density, and the probes' rows. */
    private static final class Marched {
        final List<double[]> rows = new ArrayList<>();
        double energy;
        double[] density = {};

        static Marched of(ScenarioBuilder builder) {
            Scenario scenario = builder.build();
            Engine.Run run = EngineModel.engineOf(scenario.assemble()).start();
            Marched marched = new Marched();
            double[] none = {};
            double[] before = none;
            for (int step = 1; step <= Math.round(scenario.end().orElseThrow() / scenario.step()); step++) {
                Frame frame = new Frame(run, step, Time.ZERO, none, none, false);
                run.load(frame);
                double[] load = frame.precise;
                run.history(frame);
                run.solve(frame);
                marched.density = frame.precise;
                for (int i = 0; i < load.length; i++) {
                    marched.energy += marched.density[i] * (load[i] - (step == 1 ? 0 : before[i]));
                }
                before = load;
                marched.rows.add(run.probe(frame));
            }
            return marched;
        }
    }
}
