package org.wavemarch.internal.solid2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixRMaj;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.mesh.Vec3;

/** A kernel's matrices at all lags: between the elements, or from them to points. Immutable. */
final class Convolution {
    /** The work is always cut into so many sums, so that the number of threads changes no result. */
    static final int STRIPES = 8;

    /**
     * What one element gives to a point or another element.
     *
     * @param first the column in which the pressure wave arrives
     * @param values by part, test shape and trial shape; then by column from the first
     */
    private record Block(int test, int trial, int first, double[][] values) {}

    final Lags lags;

    private final Problem problem;
    private final boolean symmetric;
    private final int targets;
    private final int tests;
    private final int trials;
    private final List<List<Block>> rows = new ArrayList<>();

    private Convolution(Problem problem, Lags lags, int targets, boolean symmetric) {
        this.problem = problem;
        this.lags = lags;
        this.targets = targets;
        this.symmetric = symmetric;
        trials = problem.shapes.count();
        tests = symmetric ? trials : 1;
        for (int row = 0; row < targets; row++) {
            rows.add(new ArrayList<>());
        }
    }

    /** Each pair of elements is stored once, with the shorter one as the test element. */
    static Convolution onCurve(Problem problem, Lags lags, DoubleConsumer progress) {
        List<Segment> elements = problem.elements;
        Convolution made = new Convolution(problem, lags, elements.size(), true);
        RingSeries series = new RingSeries(lags);
        AtomicInteger done = new AtomicInteger();
        made.fill((passes, row) -> {
            for (int other = 0; other <= row; other++) {
                boolean shorter =
                        elements.get(row).length() <= elements.get(other).length();
                Segment test = elements.get(shorter ? row : other);
                Segment trial = elements.get(shorter ? other : row);
                int first = problem.arrival(test.nearest(trial));
                if (first < lags.direct()) {
                    passes.forEach(moments -> moments.integrate(test, trial));
                    double[][] values = made.values(passes, series, first);
                    made.rows.get(row).add(new Block(shorter ? row : other, shorter ? other : row, first, values));
                }
            }
            progress.accept(Math.pow((double) done.incrementAndGet() / elements.size(), 2));
        });
        return made;
    }

    static Convolution toPoints(Problem problem, Lags lags, List<Vec3> points) {
        Convolution made = new Convolution(problem, lags, points.size(), false);
        RingSeries series = new RingSeries(lags);
        made.fill((passes, row) -> {
            for (int element = 0; element < problem.elements.size(); element++) {
                Segment trial = problem.elements.get(element);
                int first = problem.arrival(trial.nearest(points.get(row)));
                if (first < lags.direct()) {
                    passes.forEach(moments -> moments.integrate(points.get(row), trial));
                    made.rows.get(row).add(new Block(row, element, first, made.values(passes, series, first)));
                }
            }
        });
        return made;
    }

    private void fill(ObjIntConsumer<List<Moments>> row) {
        Parallel.forEach(targets, index -> row.accept(Moments.of(lags.kernel(), problem.shapes), index));
    }

    private double[][] values(List<Moments> passes, RingSeries series, int first) {
        int pairs = tests * trials;
        double[][] values = new double[lags.kernel().parts().size() * pairs][lags.columns()];
        for (Moments moments : passes) {
            for (Kernel.Term term : moments.terms) {
                for (int ring = moments.firstRing(); ring <= moments.lastRing(); ring++) {
                    double[][] byTerm = series.of(term.radial(), ring);
                    for (int pair = 0; pair < pairs; pair++) {
                        int at = moments.at(term.angular(), pair);
                        add(values[term.part() * pairs + pair], first, term.factor(), moments.on(ring), at, byTerm);
                    }
                }
            }
        }
        Arrays.setAll(values, i -> Arrays.copyOfRange(values[i], first, values[i].length));
        return values;
    }

    private static void add(double[] sum, int first, double factor, double[] moments, int at, double[][] series) {
        for (int term = 0; term < Rings.TERMS; term += 2) {
            double even = factor * moments[at + term];
            double odd = factor * moments[at + term + 1];
            double[] evens = series[term];
            double[] odds = series[term + 1];
            for (int column = first; column < sum.length; column++) {
                sum[column] += even * evens[column] + odd * odds[column];
            }
        }
    }

    /**
     * The sum over the past, by target, shape and component.
     *
     * @param newest the lag of the history's newest step
     */
    double[] apply(History history, int newest) {
        double[][] past = history.columns(lags, newest);
        double[][] sums = new double[STRIPES][2 * tests * targets];
        Parallel.forEach(STRIPES, (long) sums[0].length * past.length * past[0].length, stripe -> {
            for (int row = stripe; row < targets; row += STRIPES) {
                for (Block block : rows.get(row)) {
                    if (block.first < past[0].length) {
                        apply(block, past, sums[stripe]);
                    }
                }
            }
        });
        for (int stripe = 1; stripe < STRIPES; stripe++) {
            for (int i = 0; i < sums[0].length; i++) {
                sums[0][i] += sums[stripe][i];
            }
        }
        return sums[0];
    }

    private void apply(Block block, double[][] past, double[] sum) {
        int at = 0;
        for (Kernel.Part part : lags.kernel().parts()) {
            for (int i = block.test * tests; i < (block.test + 1) * tests; i++) {
                for (int j = block.trial * trials; j < (block.trial + 1) * trials; j++, at++) {
                    gather(part, block.values[at], block.first, past[2 * j], past[2 * j + 1], sum, 2 * i);
                    if (symmetric && block.test != block.trial) {
                        gather(part, block.values[at], block.first, past[2 * i], past[2 * i + 1], sum, 2 * j);
                    }
                }
            }
        }
    }

    private static void gather(
            Kernel.Part part, double[] values, int first, double[] xs, double[] ys, double[] sum, int at) {
        double x = 0;
        double y = 0;
        for (int column = first; column < xs.length; column++) {
            x += values[column - first] * xs[column];
            y += values[column - first] * ys[column];
        }
        sum[at] += part.xx() * x + part.xy() * y;
        sum[at + 1] += part.yx() * x + part.yy() * y;
    }

    /** The matrix of lag 0 between the unknowns. */
    DMatrixRMaj present() {
        DMatrixRMaj matrix = new DMatrixRMaj(problem.unknowns(), problem.unknowns());
        rows.stream().flatMap(List::stream).filter(block -> block.first == 0).forEach(block -> {
            int at = 0;
            for (Kernel.Part part : lags.kernel().parts()) {
                for (int i = block.test * tests; i < (block.test + 1) * tests; i++) {
                    for (int j = block.trial * trials; j < (block.trial + 1) * trials; j++, at++) {
                        place(matrix, problem.functionOf(i), problem.functionOf(j), part, block.values[at][0]);
                        if (block.test != block.trial) {
                            place(matrix, problem.functionOf(j), problem.functionOf(i), part, block.values[at][0]);
                        }
                    }
                }
            }
        });
        return matrix;
    }

    private static void place(DMatrixRMaj matrix, int row, int column, Kernel.Part part, double value) {
        if (row != Problem.TIP && column != Problem.TIP) {
            matrix.add(2 * row, 2 * column, value * part.xx());
            matrix.add(2 * row, 2 * column + 1, value * part.xy());
            matrix.add(2 * row + 1, 2 * column, value * part.yx());
            matrix.add(2 * row + 1, 2 * column + 1, value * part.yy());
        }
    }
}
