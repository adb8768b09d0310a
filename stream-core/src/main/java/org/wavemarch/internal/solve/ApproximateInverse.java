package org.wavemarch.internal.solve;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.wavemarch.internal.kernel.Parallel;

/**
 * A sparse inverse by restricted additive Schwarz: each core of consecutive rows is inverted exactly, together with
 * the unknowns that it is most strongly coupled to, and keeps its own rows of the result. Exact local solves take
 * slivers in their stride, and applying the result is one more block-sparse product.
 */
public final class ApproximateInverse {
    /** Up to this size the whole matrix is one patch, and the inverse is exact. */
    static final int EXACT_SIZE = 272;

    /** A patch is a share of a row's entries, within these bounds: a wider coupling needs a wider overlap. */
    private static final int SMALLEST_PATCH = 80;

    private static final int LARGEST_PATCH = 384;
    private static final int ENTRIES_PER_PATCH_MEMBER = 4;

    private final PanelMatrix matrix;
    private final PanelMatrix inverse;
    private final double[] diagonal;
    private final int patchSize;

    private ApproximateInverse(PanelMatrix matrix) {
        this.matrix = matrix;
        inverse = new PanelMatrix(matrix.size, matrix.complex);
        patchSize = rowLength(matrix.size, matrix.entries() / matrix.vectorLength());
        diagonal = new double[matrix.size];
        Arrays.setAll(diagonal, row -> size(row, Arrays.binarySearch(matrix.columnsOf(row), row)));
    }

    /** About how many columns a row of the inverse has, for a matrix with so many in a row. */
    public static int rowLength(int size, long rowEntries) {
        return size <= EXACT_SIZE
                ? size
                : (int) Math.max(SMALLEST_PATCH, Math.min(LARGEST_PATCH, rowEntries / ENTRIES_PER_PATCH_MEMBER));
    }

    public static PanelMatrix of(PanelMatrix matrix) {
        ApproximateInverse builder = new ApproximateInverse(matrix);
        int core = matrix.size <= EXACT_SIZE ? EXACT_SIZE : builder.patchSize / 4 / PANEL * PANEL;
        Parallel.forEach(
                (matrix.size + core - 1) / core, i -> builder.invert(i * core, Math.min(matrix.size, (i + 1) * core)));
        return builder.inverse;
    }

    private double size(int row, int k) {
        return k < 0 ? 0 : Math.abs(matrix.real(row, k)) + Math.abs(matrix.imaginary(row, k));
    }

    private int[] patchAround(int from, int to) {
        double[] coupling = new double[matrix.size];
        for (int row = from; row < to; row++) {
            int[] columns = matrix.columnsOf(row);
            for (int k = 0; k < columns.length; k++) {
                coupling[columns[k]] += size(row, k) / Math.sqrt(diagonal[row] * diagonal[columns[k]]);
            }
        }
        Arrays.fill(coupling, from, to, Double.POSITIVE_INFINITY);
        return IntStream.range(0, matrix.size)
                .filter(column -> coupling[column] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -coupling[column]))
                .limit(Math.max(patchSize, to - from))
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** Rows of an inverse are columns of the transpose's, so this solves with the transpose. */
    private void invert(int from, int to) {
        int[] patch = patchAround(from, to);
        int parts = matrix.complex ? 2 : 1;
        int rows = to - from;
        double[] transpose = new double[patch.length * patch.length * parts];
        for (int i = 0; i < patch.length; i++) {
            for (int j = 0; j < patch.length; j++) {
                int k = Arrays.binarySearch(matrix.columnsOf(patch[i]), patch[j]);
                for (int part = 0; part < parts && k >= 0; part++) {
                    transpose[(j * patch.length + i) * parts + part] =
                            part == 0 ? matrix.real(patch[i], k) : matrix.imaginary(patch[i], k);
                }
            }
        }
        double[] units = new double[patch.length * rows * parts];
        for (int row = 0; row < rows; row++) {
            units[(Arrays.binarySearch(patch, from + row) * rows + row) * parts] = 1;
        }
        double[] solution = solve(transpose, units, patch.length, rows);
        for (int first = 0; first < rows; first += PANEL) {
            double[][][] panel = new double[2][Math.min(PANEL, rows - first)][patch.length];
            for (int part = 0; part < parts; part++) {
                for (int row = 0; row < panel[part].length; row++) {
                    for (int k = 0; k < patch.length; k++) {
                        panel[part][row][k] = solution[(k * rows + first + row) * parts + part];
                    }
                }
            }
            inverse.setPanel((from + first) / PANEL, patch, panel[0], panel[1]);
        }
    }

    private double[] solve(double[] system, double[] sides, int size, int count) {
        double[] solution;
        boolean solved;
        if (matrix.complex) {
            ZMatrixRMaj result = new ZMatrixRMaj(size, count);
            solved = CommonOps_ZDRM.solve(
                    new ZMatrixRMaj(size, size, true, system), new ZMatrixRMaj(size, count, true, sides), result);
            solution = result.data;
        } else {
            DMatrixRMaj result = new DMatrixRMaj(size, count);
            solved = CommonOps_DDRM.solve(
                    DMatrixRMaj.wrap(size, size, system), DMatrixRMaj.wrap(size, count, sides), result);
            solution = result.data;
        }
        // EJML reports success on a singular matrix, and leaves infinities.
        if (!solved || !Arrays.stream(solution).allMatch(Double::isFinite)) {
            throw new IllegalStateException(
                    "The equations of a step are singular. Check the mesh for doubled surfaces.");
        }
        return solution;
    }
}
