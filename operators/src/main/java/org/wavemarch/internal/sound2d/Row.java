package org.wavemarch.internal.sound2d;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Runs;

/** One row while it is assembled: for each column and power of s, a run of numbers for consecutive rings. */
final class Row {
    private final int families;
    private final int stride;
    private final @Nullable Run[] runs;

    /** The numbers from one place in a family on. */
    static final class Run {
        final int first;
        final double[] values;

        Run(int first, int end) {
            this.first = first;
            values = new double[end - first];
        }
    }

    Row(Rings rings, int columns) {
        families = rings.families;
        stride = rings.stride;
        runs = new Run[columns * families];
    }

    /** An entry's run, widened to hold some places. */
    Run run(int column, int order, int first, int end) {
        if (order >= families) {
            throw new IllegalArgumentException("There is no family for the power " + order + " of s");
        }
        Run old = runs[column * families + order];
        if (old != null && old.first <= first && old.first + old.values.length >= end) {
            return old;
        }
        Run wider = old == null
                ? new Run(first, end)
                : new Run(Math.min(first, old.first), Math.max(end, old.first + old.values.length));
        if (old != null) {
            System.arraycopy(old.values, 0, wider.values, old.first - wider.first, old.values.length);
        }
        runs[column * families + order] = wider;
        return wider;
    }

    /** Adds {@code plain + rate s} to an entry. */
    void addLocal(int column, double plain, double rate) {
        if (plain != 0) {
            run(column, 0, Rings.LOCAL, Rings.LOCAL + 1).values[0] += plain;
        }
        if (rate != 0) {
            run(column, 1, Rings.LOCAL, Rings.LOCAL + 1).values[0] += rate;
        }
    }

    /** Visits the runs, but for zeros at their ends, such as a straight wall's double layer on itself. */
    void visit(int fromColumn, int toColumn, Runs.Visitor visitor) {
        for (int entry = fromColumn * families; entry < toColumn * families; entry++) {
            Run run = runs[entry];
            if (run == null) {
                continue;
            }
            float[] values = new float[run.values.length];
            int from = values.length;
            int to = 0;
            for (int i = 0; i < values.length; i++) {
                if (Math.abs(run.values[i]) > 1e-30) {
                    values[i] = (float) run.values[i];
                    from = Math.min(from, i);
                    to = i + 1;
                }
            }
            if (from < to) {
                visitor.run(entry / families, entry % families * stride + run.first + from, values, from, to - from);
            }
        }
    }

    /** Packs rows that are each the sum of some parts, one for each copy of the curve. */
    static RowBlock pack(Layout layout, int firstRow, List<List<Row>> rows) {
        return new RowBlock(
                layout,
                firstRow,
                rows.size(),
                (row, from, to, visitor) -> rows.get(row - firstRow).forEach(part -> part.visit(from, to, visitor)));
    }
}
