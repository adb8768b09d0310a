package org.wavemarch.internal.smoothbasis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.quadrature.Facet;

/**
 * The single layer between elements, integrated against the polynomials of the lags' cells. Every block of the
 * space-time matrix is a sum of these.
 *
 * @param rows for each element, its pairs with those up to itself; the rest follow by symmetry
 */
record Moments(Lags lags, List<List<Pair>> rows) {
    /** The heap that a pair takes beside its values. */
    private static final int PAIR_BYTES = 48;

    private static final int ROWS_SAMPLED = 50;

    /** The moments of the cells that two elements' distances fall in. */
    record Pair(int source, int firstCell, double[] values) {}

    /** For a density that is constant on each triangle. The sources are the tests, and their mirror images if any. */
    static Moments of(Lags lags, int degree, List<Facet> tests, List<Facet> sources, DoubleConsumer progress) {
        List<List<Pair>> rows = IntStream.range(0, tests.size())
                .<List<Pair>>mapToObj(row -> new ArrayList<>())
                .toList();
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(tests.size(), row -> {
            DistanceRule rule = new DistanceRule(lags.edges, degree);
            Facet test = tests.get(row);
            for (Facet source : sources) {
                int cells = source.index <= row ? cells(lags, test, source) : 0;
                if (cells > 0) {
                    int first = lags.cellAt(least(test, source));
                    double[] values = new double[cells * lags.terms];
                    rule.overPair(test, source, (distance, weight) -> lags.accumulate(distance, weight, first, values));
                    rows.get(row).add(new Pair(source.index, first, values));
                }
            }
            progress.accept(Math.pow((double) done.incrementAndGet() / tests.size(), 2));
        });
        return new Moments(lags, rows);
    }

    /** What {@link #of} would store, from a sample of its rows. */
    static double predictedBytes(Lags lags, List<Facet> tests, List<Facet> sources) {
        int sampled = Math.min(ROWS_SAMPLED, tests.size());
        double bytes = 0;
        for (int i = 0; i < sampled; i++) {
            Facet test = tests.get((int) ((long) i * tests.size() / sampled));
            for (Facet source : sources) {
                int cells = cells(lags, test, source);
                bytes += cells == 0 ? 0 : PAIR_BYTES + (double) Double.BYTES * cells * lags.terms;
            }
        }
        return bytes / sampled * (tests.size() + 1) / 2;
    }

    private static double least(Facet test, Facet source) {
        return test.centre.distance(source.centre) - test.radius - source.radius;
    }

    private static int cells(Lags lags, Facet test, Facet source) {
        double least = least(test, source);
        return least >= lags.reach()
                ? 0
                : lags.cellAt(least + 2 * (test.radius + source.radius)) - lags.cellAt(least) + 1;
    }

    int elements() {
        return rows.size();
    }

    long bytes() {
        return rows.stream()
                .flatMap(List::stream)
                .mapToLong(pair -> PAIR_BYTES + (long) Double.BYTES * pair.values.length)
                .sum();
    }

    /** The block between two patches. Its rows and columns go by function, and then by element. */
    double[][] block(SmoothBasis basis, int test, int trial) {
        int elements = elements();
        int trials = basis.size(trial);
        double[][] block = new double[basis.size(test) * elements][trials * elements];
        int firstCell = lags.cellAt(basis.start(test) - basis.end(trial));
        int cells = lags.cellAt(Math.nextDown(basis.end(test) - basis.start(trial))) - firstCell + 1;
        double[][] series = lags.series(basis, test, trial, firstCell, cells);
        Parallel.forEach(elements, (long) block.length * block[0].length * lags.terms, row -> {
            for (Pair pair : rows.get(row)) {
                int shift = (pair.firstCell - firstCell) * lags.terms;
                int from = Math.max(0, -shift);
                int to = Math.min(pair.values.length, cells * lags.terms - shift);
                for (int functions = 0; from < to && functions < series.length; functions++) {
                    double sum = 0;
                    for (int term = from; term < to; term++) {
                        sum += pair.values[term] * series[functions][term + shift];
                    }
                    int top = functions / trials * elements;
                    int left = functions % trials * elements;
                    block[top + row][left + pair.source] += sum;
                    if (pair.source != row) {
                        block[top + pair.source][left + row] += sum;
                    }
                }
            }
        });
        return block;
    }
}
