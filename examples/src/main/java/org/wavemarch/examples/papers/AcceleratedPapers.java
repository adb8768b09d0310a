package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.sweep.Circle;
import org.wavemarch.internal.sweep.SweepEngine;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Scheme;

/**
 * The rod of Messner and Schanz, "An accelerated symmetric time-domain boundary element formulation for elasticity":
 * 3 m of steel, clamped at one end and struck at the other, by BDF2 at beta = 0.5. It uses the sweep's transform and
 * solves, but takes every product with the H-matrix, at the paper's two tolerances.
 *
 * <p>The paper's rod has 3,660 triangles and h = 0.08 m. This one has 3,388, and 1,696 vertices for the paper's 1,680.
 * It needs a heap of 6 GB.
 */
public final class AcceleratedPapers {
    private static final double YOUNG = 2.11e11;
    private static final double DENSITY = 7850;
    private static final double SPEED = Math.sqrt(YOUNG / DENSITY);
    private static final double LENGTH = 3;
    private static final double END = 0.005;
    private static final double BETA = 0.5;
    private static final Value ZERO = Value.of(0);

    /** R^P: near the root of the solves' accuracy. */
    private static final double ALIASING = 3e-3;

    private static final double EXACT_ALIASING = 1e-8;
    private static final double SOLVE_TOLERANCE = 1e-5;
    private static final double LOOSE = 1e-3;
    private static final double TIGHT = 1e-5;

    /** The error of BDF2 alone at the paper's step, and the bar for the whole error there. */
    private static final double TIME_ERROR = 0.0107;

    private static final double MOST_ERROR = 0.02;

    private AcceleratedPapers() {}

    /** Prints each figure beside its reference. The curves are from a coarser rod, unless the argument is "full". */
    public static void main(String[] arguments) {
        boolean full = Arrays.asList(arguments).contains("full");
        timeAlone().forEach(System.out::println);
        if (!full) {
            coarseCurves().forEach(System.out::println);
        }
        Rod rod = fullRod();
        rod.compression().forEach(System.out::println);
        if (full) {
            rod.curves(MOST_ERROR).forEach(System.out::println);
        }
    }

    /** With the rod's exact transfer function in place of a mesh. */
    public static List<Figure> timeAlone() {
        return List.of(Figure.near(
                "The tip's error from time alone, h = 0.08 m", new Window(0.08).errorWithoutMesh(), TIME_ERROR, 0.01));
    }

    /** On 700 triangles. Their longer step errs more by itself, so the bar keeps its ratio to that error. */
    public static List<Figure> coarseCurves() {
        Rod rod = new Rod(5, 0.2);
        return rod.curves(MOST_ERROR / TIME_ERROR * rod.window.errorWithoutMesh());
    }

    /** On the rod of the paper's size. */
    public static List<Figure> compression() {
        return fullRod().compression();
    }

    private static Rod fullRod() {
        return new Rod(11, 0.08);
    }

    /** The steps of a run, and as many points on a circle. */
    private static final class Window {
        final double step;
        final Circle circle;
        final List<float[]> load;
        final double[] exact;

        Window(double edge) {
            step = BETA * edge / SPEED;
            int points = (int) Math.round(END / step) + 1;
            circle = new Circle(TimeRule.of(Scheme.BDF2), points, ALIASING);
            load = Collections.nCopies(points, new float[] {1});
            exact = new double[points];
            Arrays.setAll(exact, n -> {
                double travel = SPEED * n * step % (4 * LENGTH);
                return -Math.min(travel, 4 * LENGTH - travel) / YOUNG;
            });
        }

        Complex load(Circle around, Circle.Mode mode) {
            double[] pair = around.forward(mode, load);
            return new Complex(pair[0], pair[1]);
        }

        double errorWithoutMesh() {
            Circle fine = new Circle(TimeRule.of(Scheme.BDF2), exact.length, EXACT_ALIASING);
            Complex[] amplitudes = fine.modes().stream()
                    .map(mode -> {
                        Complex k = mode.s().divide(step * SPEED);
                        Complex echo = k.multiply(-2 * LENGTH).exp();
                        return load(fine, mode)
                                .multiply(echo.subtract(1))
                                .divide(echo.add(1).multiply(k).multiply(YOUNG));
                    })
                    .toArray(Complex[]::new);
            return error(fine.back(0, amplitudes));
        }

        double error(double[] tip) {
            double misfit = IntStream.range(0, exact.length)
                    .mapToDouble(n -> Math.pow(tip[n] - exact[n], 2))
                    .sum();
            return Math.sqrt(
                    misfit / Arrays.stream(exact).map(value -> value * value).sum());
        }
    }

    private static final class Rod {
        final Window window;
        private final String name;
        private final FrequencySystem equations;

        /** With so many cells to a metre, and the step for an edge. */
        Rod(int cells, double edge) {
            window = new Window(edge);
            name = "Rod of " + 28 * cells * cells + " triangles";
            Scenario scenario = Scenario.builder()
                    .mesh(Geometry.box(Point.of(LENGTH / 2, 0, 0), Point.of(LENGTH, 1, 1))
                            .withMaxEdge(1.42 / cells))
                    .medium(Medium.elastic(DENSITY, YOUNG, 0))
                    .domain(Domain.INTERIOR)
                    .scheme(Scheme.BDF2)
                    .step(window.step)
                    .boundary(Region.group("xmin"), Condition.displacement(ZERO, ZERO, ZERO))
                    .boundary(Region.group("xmax"), Condition.traction(Value.channel("load", "-1"), ZERO, ZERO))
                    .probe("tip", Point.of(LENGTH, 0, 0))
                    .compression(Compression.NONE)
                    .build();
            equations = ((SweepEngine) EngineModel.engineOf(scenario.sweep().assemble())).equations();
        }

        /** Of the whole matrix, where the paper has one of D's nine alike parts. Entries that have decayed take no room. */
        List<Figure> compression() {
            double[] tolerances = {LOOSE, TIGHT};
            double[] low = ratios(0.05, tolerances);
            double[][] upper = {ratios(0.5, tolerances), ratios(0.75, tolerances), ratios(1, tolerances)};
            List<Figure> figures = new ArrayList<>();
            for (int i = 0; i < tolerances.length; i++) {
                double worst = Math.max(upper[0][i], Math.max(upper[1][i], upper[2][i]));
                figures.add(
                        Figure.atMost(name + ", eps " + tolerances[i] + ": size over dense, upper half", worst, 0.6));
                figures.add(new Figure("  at a twentieth of the frequency index it is larger", low[i], worst, 1));
            }
            return figures;
        }

        /** At a share of the frequency index. A dense matrix is counted as the rows are: by whole panels, with its columns. */
        private double[] ratios(double share, double[] tolerances) {
            List<Circle.Mode> modes = window.circle.modes();
            FrequencySystem.At at =
                    equations.at(modes.get((int) (share * (modes.size() - 1))).s());
            Layout layout = equations.system().layout();
            double dense =
                    (2.0 * Float.BYTES + (double) Integer.BYTES / Kernels.PANEL) * layout.height() * layout.unknowns();
            return Arrays.stream(tolerances)
                    .map(tolerance -> (double) at.compressed(tolerance).bytes() / dense)
                    .toArray();
        }

        List<Figure> curves(double mostError) {
            List<Circle.Mode> modes = window.circle.modes();
            Complex[][] amplitudes = new Complex[2][modes.size()];
            for (int index = 0; index < modes.size(); index++) {
                Circle.Mode mode = modes.get(index);
                FrequencySystem.At at = equations.at(mode.s());
                amplitudes[0][index] = tip(at, mode, LOOSE);
                amplitudes[1][index] = tip(at, mode, TIGHT);
            }
            double[] loose = window.circle.back(0, amplitudes[0]);
            double[] tight = window.circle.back(0, amplitudes[1]);
            double gap = IntStream.range(0, loose.length)
                    .mapToDouble(n -> Math.abs(loose[n] - tight[n]))
                    .max()
                    .orElseThrow();
            return List.of(
                    Figure.atMost(name + ": eps 1e-3 against 1e-5, over the peak", gap * YOUNG / (2 * LENGTH), 0.01),
                    Figure.atMost("  the tip's error, eps 1e-3", window.error(loose), mostError),
                    Figure.atMost("  the tip's error, eps 1e-5", window.error(tight), mostError));
        }

        private Complex tip(FrequencySystem.At at, Circle.Mode mode, double tolerance) {
            Complex load = window.load(window.circle, mode)
                    .multiply(equations.system().feeds().get(0).gain(mode.s()));
            FrequencySystem.Solution solution = at.solve(
                    new double[] {load.getReal(), load.getImaginary()},
                    SOLVE_TOLERANCE,
                    at.compressed(tolerance).product(equations.kernels()));
            if (!solution.converged()) {
                throw new IllegalStateException("The solve at point " + mode.point() + " does not converge.");
            }
            return equations.system().taps().stream()
                    .filter(tap -> tap.output() == 0)
                    .map(tap -> at.tap(tap, solution.columns()))
                    .reduce(Complex.ZERO, Complex::add);
        }
    }
}
