package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.stream.Scheme;

/**
 * Examples 2, 4 and 5 of Gimperlein, Meyer, Özdemir, Stark and Stephan, "Boundary elements with mesh refinements for the
 * wave equation", and a spectrum of amplification against an exact one.
 */
public final class GradedPapers {
    /** The paper's reference mesh, of 2,312 triangles. */
    private static final int CELLS = 17;

    /** The paper's steps are 0.005 and 0.01. */
    private static final double STEP = 0.025;

    /** The cells or lines, counted from the rim, that an exponent is fitted to. The one on the rim cannot follow a power. */
    private static final int[] FITTED = {1, 2, 3, 4};

    private GradedPapers() {}

    /** Takes the reference mesh's cells from rim to middle, and then a step that divides 0.05. */
    public static void main(String[] arguments) {
        int cells = arguments.length > 0 ? Integer.parseInt(arguments[0]) : CELLS;
        double step = arguments.length > 1 ? Double.parseDouble(arguments[1]) : STEP;
        System.out.println("Graded meshes: step " + step + ", reference of " + 8 * cells * cells
                + " triangles, slopes over " + Arrays.toString(coarser(cells)) + " cells");
        energies().forEach(System.out::println);
        singleLayer(cells, step).forEach(System.out::println);
        hypersingular(cells, step).forEach(System.out::println);
        System.out.println(dirichletToNeumann(cells / 2, step));
        spectra().forEach(System.out::println);
    }

    /** From a quarter to a half of the reference's cells. Finer meshes would show the reference's own error. */
    private static int[] coarser(int cells) {
        return new int[] {cells / 4, 3 * cells / 8, cells / 2};
    }

    /** Example 2 on coarse meshes, against an independent program with the same rules. */
    public static List<Figure> energies() {
        double[][] references = {{13.145, 13.361, 13.530}, {13.331, 13.612, 13.707}};
        List<Figure> figures = new ArrayList<>();
        for (int exponent = 1; exponent <= 2; exponent++) {
            for (int level = 0; level < 3; level++) {
                int cells = 2 << level;
                SquareScreen run = SquareScreen.march(
                        Equation.SINGLE_LAYER, SquareScreen.slanted(cells, exponent), 0.05, 1, OuterRule.SEVEN);
                figures.add(Figure.near(
                        "Example 2, V: twice the energy, grading " + exponent + ", " + cells + " cells",
                        run.work(),
                        references[exponent - 1][level],
                        0.001));
            }
        }
        return figures;
    }

    private static SquareScreen march(Equation equation, int cells, double exponent, double step, double end) {
        return SquareScreen.march(equation, SquareScreen.square(cells, exponent), step, end, OuterRule.STANDARD);
    }

    /** Example 2. */
    public static List<Figure> singleLayer(int cells, double step) {
        SquareScreen finest = march(Equation.SINGLE_LAYER, cells, 2, step, 1);
        double work = finest.work();
        List<Figure> figures = new ArrayList<>();
        for (int exponent : new int[] {1, 2}) {
            double slope = slope(
                    coarser(cells),
                    n -> 8.0 * n * n,
                    n -> Math.sqrt(Math.abs(
                            march(Equation.SINGLE_LAYER, n, exponent, step, 1).work() / work - 1)));
            figures.add(within(
                    "Example 2, V: slope of the energy error, grading " + exponent,
                    slope,
                    exponent == 1 ? -0.27 : -0.54,
                    0.07));
        }
        IntToDoubleFunction depth = k -> (finest.depth(k) + finest.depth(k + 1)) / 2;
        figures.add(within(
                "Example 2, V: exponent at the edge, t = 0.75",
                slope(FITTED, depth, k -> finest.inCell(k, cells - 1, 0.75) + finest.inCell(k, cells, 0.75)),
                -0.5,
                0.05));
        figures.add(new Figure(
                "Example 2, V: exponent at the corner, t = 0.75",
                slope(FITTED, depth, k -> finest.inCell(k, k, 0.75)),
                -0.85,
                -0.68));
        double centre = (finest.inCell(cells - 1, cells - 1, 0.5) + finest.inCell(cells, cells, 0.5)) / 2;
        figures.add(Figure.near("Example 2, V: the centre at t = 0.5", centre, 2.03, 0.03));
        return figures;
    }

    /** Example 4. */
    public static List<Figure> hypersingular(int cells, double step) {
        SquareScreen finest = march(Equation.HYPERSINGULAR, cells, 2, step, 4);
        List<Figure> figures = new ArrayList<>();
        for (int exponent : new int[] {1, 2}) {
            double slope = slope(
                    coarser(cells),
                    n -> Math.pow(2 * n - 1, 2),
                    n -> march(Equation.HYPERSINGULAR, n, exponent, step, 4).distanceFrom(finest));
            figures.add(within(
                    "Example 4, W: slope of the L2 error, grading " + exponent,
                    slope,
                    exponent == 1 ? -0.5 : -1.05,
                    0.15));
        }
        figures.add(within(
                "Example 4, W: exponent at the edge, t = 2",
                slope(FITTED, k -> finest.depth(k + 1), k -> finest.atVertex(k + 1, cells, 2)),
                0.48,
                0.05));
        figures.add(Figure.near(
                "Example 4, W: the centre at t = 0.65", finest.atVertex(cells, cells, 0.65), -0.2592, 0.03));
        return figures;
    }

    /** Example 5. */
    public static Figure dirichletToNeumann(int cells, double step) {
        return Figure.near(
                "Example 5, Dirichlet-to-Neumann, " + cells + " cells: the centre at t = 0.65",
                march(Equation.DIRICHLET_TO_NEUMANN, cells, 2, step, 0.65).atVertex(cells, cells, 0.65),
                -0.1296,
                0.03);
    }

    /** The paper's tyre is not published, so a body with an exact answer stands in for it. */
    public static List<Figure> spectra() {
        return List.of(
                Figure.atMost("Dome on the ground, radau3: worst dB", Dome.worstDecibels(8, Scheme.RADAU3, 2e-4), 0.25),
                Figure.atMost(
                        "Dome on the ground, galerkin: worst dB", Dome.worstDecibels(8, Scheme.GALERKIN, 5e-5), 0.25));
    }

    private static Figure within(String name, double found, double reference, double distance) {
        return new Figure(name, found, reference - distance, reference + distance);
    }

    /** The least-squares slope between the logarithms of two sizes. */
    private static double slope(int[] cases, IntToDoubleFunction x, IntToDoubleFunction y) {
        double mean = Arrays.stream(cases)
                .mapToDouble(at -> Math.log(x.applyAsDouble(at)))
                .average()
                .orElseThrow();
        double rise = 0;
        double run = 0;
        for (int at : cases) {
            double offset = Math.log(x.applyAsDouble(at)) - mean;
            rise += offset * Math.log(Math.abs(y.applyAsDouble(at)));
            run += offset * offset;
        }
        return rise / run;
    }
}
