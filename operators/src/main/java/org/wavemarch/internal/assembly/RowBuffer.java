package org.wavemarch.internal.assembly;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.march.Runs;

/**
 * Some consecutive rows while they are being summed. Each entry has room for just the shells between its row's and its
 * column's balls, so the buffer does not grow with the size of the scene in steps.
 */
public final class RowBuffer implements Runs, Entries {
    /** Vector loops add zeros a little past the ends of an entry, and so of a row. */
    private static final int MARGIN = 64;

    private final Shells shells;
    private final int firstRow;
    private final int shellCount;

    /** By row and family. */
    private final float[][][] values;

    /** The columns that have room, rising; and each column's slot among them. */
    private final int[] columns;

    private final int[] slots;

    /** By row and slot: where the entry starts, and where its shell 0 would be. */
    private final int[][] starts;

    private final int[][] origins;
    private @Nullable NearField near;
    private int copy;

    /**
     * Empty rows.
     *
     * @param delay is taken off every distance
     * @param shellCount in each family; no entry reaches past it
     */
    public RowBuffer(Shells shells, int firstRow, Ball[] rows, Ball[] columns, int delay, int shellCount) {
        this(
                shells,
                firstRow,
                rows,
                columns,
                IntStream.range(0, columns.length).toArray(),
                delay,
                shellCount,
                new ArrayDeque<>());
    }

    /** Rows with room for only some columns, which rise. They take spare arrays that are long enough. */
    RowBuffer(
            Shells shells,
            int firstRow,
            Ball[] rows,
            Ball[] balls,
            int[] columns,
            int delay,
            int shellCount,
            Queue<float[][]> spare) {
        this.shells = shells;
        this.firstRow = firstRow;
        this.shellCount = shellCount;
        this.columns = columns;
        slots = new int[balls.length];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < columns.length; slot++) {
            slots[columns[slot]] = slot;
        }
        values = new float[rows.length][][];
        starts = new int[rows.length][columns.length + 1];
        origins = new int[rows.length][columns.length];
        for (int row = 0; row < rows.length; row++) {
            int size = MARGIN;
            starts[row][0] = size;
            for (int slot = 0; slot < columns.length; slot++) {
                Ball column = balls[columns[slot]];
                double distance = rows[row].centre().distance(column.centre());
                double reach = (rows[row].radius() + column.radius()) * (1 + 1e-6);
                int first = reach < 0 ? 0 : shells.first(Math.max(0, shells.earliest() * (distance - reach) - delay));
                origins[row][slot] = size - first;
                size += reach < 0 ? 0 : Math.min(shellCount, shells.count(distance + reach - delay)) - first;
                starts[row][slot + 1] = size;
            }
            values[row] = zeros(size + MARGIN, spare.poll());
        }
    }

    private float[][] zeros(int size, float @Nullable [][] spare) {
        if (spare == null || spare[0].length < size) {
            return new float[shells.families()][size + size / 16]; // A little longer, to serve other rows later.
        }
        for (float[] family : spare) {
            Arrays.fill(family, 0);
        }
        return spare;
    }

    /** Gives up its arrays. They live too long to be cheap for the collector. */
    void release(Queue<float[][]> spare) {
        spare.addAll(Arrays.asList(values));
    }

    /** Lets the rows take only what is near them in one copy of the surface, if there is a near field. */
    RowBuffer within(@Nullable NearField near, int copy) {
        this.near = near;
        this.copy = copy;
        return this;
    }

    @Override
    public boolean takesAll() {
        return near == null;
    }

    /** Whether a row takes an unknown's double layer. It never takes that of {@link Unknowns#NONE}. */
    public boolean takesDoubleLayer(int row, int unknown) {
        return unknown != Unknowns.NONE
                && (near == null || near.nearRow(copy, row).get(near.groupOfUnknown()[unknown]));
    }

    public boolean takesSingleLayer(int row, int triangle) {
        return near == null || near.nearRow(copy, row).get(near.groupOfTriangle()[triangle]);
    }

    @Override
    public boolean holds(int row) {
        return row >= firstRow && row < firstRow + values.length;
    }

    public boolean holdsAny(int[] rows) {
        for (int row : rows) {
            if (holds(row)) {
                return true;
            }
        }
        return false;
    }

    /** A row's numbers. Shell m of an entry is at its {@link #origin} plus m. */
    public float[] values(int row, int family) {
        return values[row - firstRow][family];
    }

    public int origin(int row, int column) {
        return origins[row - firstRow][slots[column]];
    }

    /** A row's origins, by the columns' {@link #slot}s. */
    public int[] origins(int row) {
        return origins[row - firstRow];
    }

    public int slot(int column) {
        return slots[column];
    }

    @Override
    public void add(int row, int column, double distance, double a, double b, double c) {
        for (float[] family : values[row - firstRow]) { // Their filters add up to the plain delay.
            shells.add(distance, a, b, c, family, origin(row, column));
        }
    }

    @Override
    public void visit(int row, int fromColumn, int toColumn, Visitor visitor) {
        for (int family = 0; family < shells.families(); family++) {
            visit(row, family, fromColumn, toColumn, visitor);
        }
    }

    private void visit(int row, int family, int fromColumn, int toColumn, Visitor visitor) {
        float[] numbers = values(row, family);
        int[] start = starts[row - firstRow];
        for (int slot = 0; slot < columns.length && columns[slot] < toColumn; slot++) {
            int column = columns[slot];
            int from = start[slot];
            int to = column < fromColumn ? from : start[slot + 1];
            while (to > from && numbers[to - 1] == 0) {
                to--;
            }
            while (from < to && numbers[from] == 0) {
                from++;
            }
            if (from < to) {
                visitor.run(column, family * shellCount + from - origin(row, column), numbers, from, to - from);
            }
        }
    }
}
