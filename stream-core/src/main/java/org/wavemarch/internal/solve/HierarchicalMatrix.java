package org.wavemarch.internal.solve;

import static org.wavemarch.internal.kernel.Kernels.PANEL;
import static org.wavemarch.internal.solve.CrossApproximation.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;

/**
 * A complex matrix whose admissible blocks have low rank, where that is smaller: Messner and Schanz, "An accelerated
 * symmetric time-domain boundary element formulation for elasticity". A product takes two block-sparse ones. The first
 * lengthens the vector by its product with every cross's row, and the second has the crosses' columns beside the entries
 * that stay as they were. Immutable.
 */
public final class HierarchicalMatrix {
    /** The crosses may take this share of a block's numbers. */
    private static final double WORTHWHILE = 0.75;

    /**
     * A block counts as no smaller than its part of rows that have this size beside their diagonal. Fainter ones would
     * spend most of the crosses on digits that no product shows.
     */
    private static final double FAINT = 0.01;

    /** A block that holds under this share of its entries is sparse enough: the rest have decayed, or are in a far field. */
    private static final double SPARSE = 0.25;

    private final PanelMatrix crossRows;
    private final PanelMatrix rest;

    /** Consecutive rows and columns whose supports lie apart. The rows are whole panels, or end with the matrix. */
    public record Block(int fromRow, int toRow, int fromColumn, int toColumn) {
        int firstPanel() {
            return fromRow / PANEL;
        }

        int panels() {
            return (toRow - fromRow + PANEL - 1) / PANEL;
        }

        int width() {
            return toColumn - fromColumn;
        }

        /** The place of its first column among some that rise. */
        int startIn(int[] columns) {
            return placeOf(fromColumn, columns);
        }

        int endIn(int[] columns) {
            return placeOf(toColumn, columns);
        }

        int countIn(int[] columns) {
            return endIn(columns) - startIn(columns);
        }

        private static int placeOf(int column, int[] columns) {
            int found = Arrays.binarySearch(columns, column);
            return found < 0 ? -found - 1 : found;
        }
    }

    /** A block's crosses, and their place in the lengthened vector. */
    private record Factors(Block block, int rank, float[][] left, float[][] right, int place) {}

    /** Compresses each block to a share of its own size. No two may overlap. */
    public HierarchicalMatrix(PanelMatrix matrix, List<Block> blocks, double tolerance, Kernels kernels) {
        List<Block> ordered = blocks.stream()
                .sorted(Comparator.comparingInt(Block::fromColumn).thenComparingInt(Block::toColumn))
                .toList();
        float[] scales = scales(matrix);
        @Nullable Factors[] found = new Factors[ordered.size()];
        Parallel.forEach(found.length, i -> found[i] = compress(matrix, scales, ordered.get(i), tolerance, kernels));
        // The blocks of one cluster of columns share panels of cross rows.
        List<List<Factors>> groups = new ArrayList<>();
        int end = matrix.vectorLength() / 2;
        Block last = new Block(0, 0, 0, 0);
        for (Factors factors : found) {
            if (factors != null) {
                if (factors.block.fromColumn != last.fromColumn || factors.block.toColumn != last.toColumn) {
                    groups.add(new ArrayList<>());
                    end = (end + PANEL - 1) / PANEL * PANEL;
                }
                last = factors.block;
                groups.get(groups.size() - 1).add(new Factors(last, factors.rank, factors.left, factors.right, end));
                end += factors.rank;
            }
        }
        crossRows = empty(end);
        rest = empty(end);
        Parallel.forEach(groups.size(), group -> setCrossRows(groups.get(group), scales));
        List<Factors> all = groups.stream().flatMap(List::stream).toList();
        Parallel.forEach(matrix.vectorLength() / STRIDE, panel -> setRest(matrix, panel, all, scales));
    }

    private static PanelMatrix empty(int size) {
        PanelMatrix matrix = new PanelMatrix(size, true);
        for (int panel = 0; panel * PANEL < size; panel++) {
            matrix.setPanel(panel, new int[0], new float[0]);
        }
        return matrix;
    }

    /** The roots of the diagonal. In those units no kind of unknown, and no size of triangle, hides another's error. */
    private static float[] scales(PanelMatrix matrix) {
        float[] scales = new float[matrix.vectorLength() / 2];
        Arrays.fill(scales, 1);
        for (int row = 0; row < matrix.size; row++) {
            int k = Arrays.binarySearch(matrix.columnsOf(row), row);
            double size = k < 0 ? 0 : Math.hypot(matrix.real(row, k), matrix.imaginary(row, k));
            scales[row] = size > 0 ? (float) Math.sqrt(size) : 1;
        }
        return scales;
    }

    /** Null if it does not pay. */
    private static @Nullable Factors compress(
            PanelMatrix matrix, float[] scales, Block block, double tolerance, Kernels kernels) {
        int height = block.panels() * PANEL;
        double area = (double) height * block.width();
        double held = 0;
        for (int row = block.fromRow; row < block.toRow; row += PANEL) {
            held += PANEL * block.countIn(matrix.columnsOf(row));
        }
        if (held < SPARSE * area) {
            return null;
        }
        int mostRank = (int) (WORTHWHILE * held / (height + block.width()));
        CrossApproximation crosses =
                new CrossApproximation(kernels, entries(matrix, scales, block), block.width(), mostRank);
        if (!crosses.reach(tolerance, FAINT * Math.sqrt(area / matrix.size))) {
            return null;
        }
        int rank = crosses.rank;
        return new Factors(block, rank, trimmed(crosses.left, rank), trimmed(crosses.right, rank), 0);
    }

    /** A block in full panels, over the scales of its rows and columns. */
    private static float[][] entries(PanelMatrix matrix, float[] scales, Block block) {
        float[][] entries = new float[block.panels()][block.width() * STRIDE];
        float[] lanes = new float[STRIDE];
        for (int panel = 0; panel < entries.length; panel++) {
            int row = block.fromRow + panel * PANEL;
            for (int lane = 0; lane < STRIDE; lane++) {
                lanes[lane] = 1 / scales[row + lane % PANEL];
            }
            int[] columns = matrix.columnsOf(row);
            float[] values = matrix.valuesOf(row);
            for (int k = block.startIn(columns), end = block.endIn(columns); k < end; k++) {
                int place = (columns[k] - block.fromColumn) * STRIDE;
                scale(values, k * STRIDE, 1 / scales[columns[k]], lanes, entries[panel], place);
            }
        }
        return entries;
    }

    private static void scale(float[] from, int fromAt, float factor, float[] lanes, float[] to, int toAt) {
        for (int lane = 0; lane < STRIDE; lane++) {
            to[toAt + lane] = from[fromAt + lane] * lanes[lane] * factor;
        }
    }

    private static float[][] trimmed(float[][] panels, int rank) {
        return Arrays.stream(panels)
                .map(panel -> Arrays.copyOf(panel, rank * STRIDE))
                .toArray(float[][]::new);
    }

    private void setCrossRows(List<Factors> group, float[] scales) {
        Block block = group.get(0).block;
        int first = group.get(0).place;
        int count = group.stream().mapToInt(Factors::rank).sum();
        float[][] panels = new float[(count + PANEL - 1) / PANEL][block.width() * STRIDE];
        for (Factors factors : group) {
            for (int cross = 0, row = factors.place - first; cross < factors.rank; cross++, row++) {
                float[] panel = panels[row / PANEL];
                for (int j = 0, to = row % PANEL; j < block.width(); j++, to += STRIDE) {
                    float[] right = factors.right[j / PANEL];
                    panel[to] = right[cross * STRIDE + j % PANEL] * scales[block.fromColumn + j];
                    panel[to + PANEL] = right[cross * STRIDE + PANEL + j % PANEL] * scales[block.fromColumn + j];
                }
            }
        }
        int[] columns = IntStream.range(block.fromColumn, block.toColumn).toArray();
        for (int panel = 0; panel < panels.length; panel++) {
            crossRows.setPanel(first / PANEL + panel, columns, panels[panel]);
        }
    }

    private void setRest(PanelMatrix matrix, int panel, List<Factors> all, float[] scales) {
        int row = panel * PANEL;
        List<Factors> own = all.stream()
                .filter(factors -> row >= factors.block.fromRow && row < factors.block.toRow)
                .toList();
        int[] old = matrix.columnsOf(row);
        int[] columns = new int
                [old.length
                        + own.stream()
                                .mapToInt(f -> f.rank - f.block.countIn(old))
                                .sum()];
        float[] values = new float[columns.length * STRIDE];
        int count = 0;
        for (int i = 0, from = 0; i <= own.size(); i++) {
            int to = i < own.size() ? own.get(i).block.startIn(old) : old.length;
            System.arraycopy(old, from, columns, count, to - from);
            System.arraycopy(matrix.valuesOf(row), from * STRIDE, values, count * STRIDE, (to - from) * STRIDE);
            count += to - from;
            from = i < own.size() ? own.get(i).block.endIn(old) : to;
        }
        float[] lanes = new float[STRIDE];
        System.arraycopy(scales, row, lanes, 0, PANEL);
        System.arraycopy(scales, row, lanes, PANEL, PANEL);
        for (Factors factors : own) {
            for (int cross = 0; cross < factors.rank; cross++, count++) {
                columns[count] = factors.place + cross;
                scale(
                        factors.left[panel - factors.block.firstPanel()],
                        cross * STRIDE,
                        1,
                        lanes,
                        values,
                        count * STRIDE);
            }
        }
        rest.setPanel(panel, columns, values);
    }

    public long bytes() {
        return crossRows.bytes() + rest.bytes();
    }

    /** Its product, for one thread. */
    public Product product(Kernels kernels) {
        float[] lengthened = new float[rest.vectorLength()];
        float[] result = new float[lengthened.length];
        int far = lengthened.length / 2;
        return (x, y) -> {
            int half = x.length / 2;
            System.arraycopy(x, 0, result, 0, half);
            System.arraycopy(x, half, result, far, half);
            crossRows.multiply(kernels, result, lengthened);
            System.arraycopy(x, 0, lengthened, 0, half);
            System.arraycopy(x, half, lengthened, far, half);
            rest.multiply(kernels, lengthened, result);
            System.arraycopy(result, 0, y, 0, half);
            System.arraycopy(result, far, y, half, half);
        };
    }
}
