package org.wavemarch.internal.hatbasis;

import java.util.List;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.state.State;

/** Some rows, applied step by step: for each, what the steps so far contribute to those to come. */
final class Futures {
    private final List<LagRow> rows;
    private final long work;

    /** By row, from the lag -1 of the next step on. */
    private final double[][] sums;

    Futures(List<LagRow> rows) {
        this.rows = rows;
        work = rows.stream().mapToLong(Rows::bytes).sum() / 2;
        sums = rows.stream().map(row -> new double[row.endLag() + 3]).toArray(double[][]::new);
    }

    /** Takes the next step's unknowns. */
    void push(double[] unknowns) {
        Parallel.forEach(sums.length, work, row -> {
            double[] future = sums[row];
            Rows.scatter(rows.get(row), unknowns, future, 1);
            System.arraycopy(future, 1, future, 0, future.length - 1);
        });
    }

    /** A row's value at the step that was pushed last. */
    double present(int row) {
        return sums[row][0];
    }

    /** What the steps so far contribute to a row at the next one. */
    double next(int row) {
        return sums[row][1];
    }

    void exchange(State state) {
        for (double[] future : sums) {
            state.exchange(future);
        }
    }
}
