package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagRow;

/**
 * The space-time system: row n is the sum of V(n - m) x(m) over m up to n + 1. Vectors go by step and then unknown.
 * Immutable.
 */
public final class HatSystem {
    /** What the last row takes for the step beyond the last. */
    public enum Closure {
        /** As in the paper. It leaves an error as large as the solution in the last steps. */
        ZERO,
        EXTRAPOLATED
    }

    final Basis basis;
    final List<LagRow> rows;

    /** The sparse block of the lag -1, by row. */
    private final int[][] aheadColumns;

    private final double[][] aheadWeights;

    HatSystem(Basis basis, DoubleConsumer progress) {
        this.basis = basis;
        rows = basis.equations(progress);
        aheadColumns = new int[size()][];
        aheadWeights = new double[size()][];
        for (int row = 0; row < size(); row++) {
            double[] dense = Rows.at(rows.get(row), -1, size());
            aheadColumns[row] =
                    IntStream.range(0, size()).filter(at -> dense[at] != 0).toArray();
            aheadWeights[row] = Arrays.stream(aheadColumns[row])
                    .mapToDouble(at -> dense[at])
                    .toArray();
        }
    }

    /** The unknowns of a step. */
    public int size() {
        return rows.size();
    }

    long bytes() {
        return rows.stream().mapToLong(Rows::bytes).sum();
    }

    int endLag() {
        return rows.stream().mapToInt(LagRow::endLag).max().orElse(0);
    }

    public double[][] times(double[][] unknowns, Closure closure) {
        double[][] product = new double[unknowns.length][size()];
        double[][] series = Rows.series(unknowns);
        Parallel.forEach(size(), row -> {
            double[] values = Rows.convolve(rows.get(row), series, unknowns.length);
            for (int step = 0; step < values.length; step++) {
                product[step][row] = values[step];
            }
        });
        if (closure == Closure.EXTRAPOLATED) {
            int last = unknowns.length - 1;
            addAhead(1, extrapolated(unknowns, last), product[last]);
        }
        return product;
    }

    /** The unknowns of the step after the given one, as it and the one before foretell them. */
    double[] extrapolated(double[][] unknowns, int step) {
        double[] once = basis.advanced(unknowns[step], 1);
        double[] twice = step == 0 ? new double[size()] : basis.advanced(unknowns[step - 1], 2);
        double[] next = new double[size()];
        Arrays.setAll(next, i -> 2 * once[i] - twice[i]);
        return next;
    }

    /** Adds a multiple of V(-1) x. */
    void addAhead(double factor, double[] unknowns, double[] sums) {
        for (int row = 0; row < sums.length; row++) {
            double sum = 0;
            for (int i = 0; i < aheadColumns[row].length; i++) {
                sum += aheadWeights[row][i] * unknowns[aheadColumns[row][i]];
            }
            sums[row] += factor * sum;
        }
    }

    /** The block of a lag, as it is or with the next step extrapolated. */
    DMatrixRMaj block(int lag, boolean extrapolating) {
        int size = size();
        DMatrixRMaj block = new DMatrixRMaj(size, size);
        double share = !extrapolating ? 0 : lag == 0 ? 2 : lag == 1 ? -1 : 0;
        for (int row = 0; row < size; row++) {
            System.arraycopy(Rows.at(rows.get(row), lag, size), 0, block.data, row * size, size);
            if (share != 0) {
                double[] ahead = basis.advanced(Rows.at(rows.get(row), -1, size), -1 - lag);
                for (int column = 0; column < size; column++) {
                    block.data[row * size + column] += share * ahead[column];
                }
            }
        }
        return block;
    }
}
