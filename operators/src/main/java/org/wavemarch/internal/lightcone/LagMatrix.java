package org.wavemarch.internal.lightcone;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.wavemarch.internal.kernel.Parallel;

/** The sparse blocks of all lags of a space-time operator. Lags may be negative. */
public record LagMatrix(int columns, List<LagRow> rows) {
    private static final int ROWS_PER_TASK = 32;

    /** The matrix whose rows a function adds to a strip, on all cores. */
    public static LagMatrix of(int rows, int columns, ObjIntConsumer<Strip> row) {
        LagRow[] made = new LagRow[rows];
        Parallel.forEach((rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, 64L * rows * columns, task -> {
            Strip strip = new Strip(columns);
            for (int i = task * ROWS_PER_TASK; i < Math.min(rows, (task + 1) * ROWS_PER_TASK); i++) {
                row.accept(strip, i);
                made[i] = strip.take();
            }
        });
        return new LagMatrix(columns, List.of(made));
    }

    public int height() {
        return rows.size();
    }

    public LagRow row(int row) {
        return rows.get(row);
    }

    public int firstLag() {
        return rows.stream().mapToInt(LagRow::firstLag).min().orElse(0);
    }

    /** One past the greatest lag. */
    public int endLag() {
        return rows.stream().mapToInt(LagRow::endLag).max().orElse(0);
    }

    /** This matrix plus a multiple of another, whose lags are moved up by a delay. */
    public LagMatrix plus(double factor, LagMatrix other, int delay) {
        return of(height(), columns, (strip, row) -> {
            strip.add(row(row), 1, 0, 0);
            strip.add(other.row(row), factor, 0, delay);
        });
    }

    public LagMatrix times(double factor) {
        return of(height(), columns, (strip, row) -> strip.add(row(row), factor, 0, 0));
    }

    /** Each block transposed, which turns K into K'. */
    public LagMatrix transposed() {
        return of(columns, height(), (strip, column) -> {
            for (int row = 0; row < height(); row++) {
                LagRow own = row(row);
                int run = Arrays.binarySearch(own.columns(), column);
                while (run > 0 && own.columns()[run - 1] == column) {
                    run--;
                }
                for (; run >= 0 && run < own.runs() && own.columns()[run] == column; run++) {
                    strip.add(row, own.firstLags()[run], own.values(), own.starts()[run], own.length(run), 1);
                }
            }
        });
    }

    /** The block of one lag. */
    public DMatrixSparseCSC block(int lag) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(height(), columns, height());
        for (int row = 0; row < height(); row++) {
            LagRow own = row(row);
            for (int run = 0; run < own.runs(); run++) {
                int offset = lag - own.firstLags()[run];
                if (offset >= 0 && offset < own.length(run)) {
                    entries.addItem(row, own.columns()[run], own.values()[own.starts()[run] + offset]);
                }
            }
        }
        return DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(height(), columns));
    }

    /** {@link LagRow#convolve} for every row. The series go by column and then by step. */
    public double[] convolve(double[][] series, int step, int leastLag) {
        double[] product = new double[height()];
        Parallel.forEach((height() + ROWS_PER_TASK - 1) / ROWS_PER_TASK, 8L * height() * columns, task -> {
            for (int i = task * ROWS_PER_TASK; i < Math.min(height(), (task + 1) * ROWS_PER_TASK); i++) {
                product[i] = row(i).convolve(series, step, leastLag);
            }
        });
        return product;
    }
}
