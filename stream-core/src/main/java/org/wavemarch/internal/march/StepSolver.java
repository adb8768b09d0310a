package org.wavemarch.internal.march;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Spectrum;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.solve.PanelMatrix;
import org.wavemarch.internal.solve.SparseSystem;

/**
 * Solves with the first weight, W_0 = A(symbol(0)). The symbol's eigenvectors decouple the stages, which leaves A at
 * each real eigenvalue and at one of each complex pair. Those decay exponentially with distance, so they are sparse.
 */
final class StepSolver {
    /** Entries below this share of their row's scale are moved to the diagonal, which keeps the row's sum. */
    private static final double DROP = 2e-6;

    private static final double NEGLIGIBLE_FILTER = 1e-10;

    private final Layout layout;
    private final List<Mode> modes = new ArrayList<>();

    /** One eigenvalue: its system, the weights that take the stages to it, and those that take it back. */
    private record Mode(SparseSystem system, Complex[] in, Complex[] out) {}

    StepSolver(MarchSystem system, TimeRule rule, Kernels kernels) {
        layout = system.layout();
        Spectrum spectrum = rule.spectrum(Complex.ZERO);
        int last = rule.stages() - 1;
        for (int mode = 0; mode <= last; mode++) {
            Complex eigenvalue = spectrum.eigenvalues()[mode];
            boolean complex = Math.abs(eigenvalue.getImaginary()) > 1e-9;
            if (complex && eigenvalue.getImaginary() < 0) {
                continue;
            }
            Complex[][] projector = spectrum.projectors()[mode]; // Of rank one: a column times a row.
            Complex[] out = new Complex[last + 1];
            Arrays.setAll(
                    out,
                    stage ->
                            projector[stage][last].divide(projector[last][last]).multiply(complex ? 2 : 1));
            PanelMatrix matrix = evaluate(system, eigenvalue, complex);
            modes.add(new Mode(new SparseSystem(matrix, kernels), projector[last], out));
        }
    }

    private PanelMatrix evaluate(MarchSystem system, Complex s, boolean complex) {
        List<Complex> values = new ArrayList<>();
        system.filters().subList(0, layout.filters()).forEach(filter -> values.add(filter.at(s)));
        while (values.size() > 1 && values.get(values.size() - 1).norm() < NEGLIGIBLE_FILTER) {
            values.remove(values.size() - 1);
        }
        double[] real = values.stream().mapToDouble(Complex::getReal).toArray();
        double[] imaginary = values.stream().mapToDouble(Complex::getImaginary).toArray();
        PanelMatrix matrix = new PanelMatrix(layout.unknowns(), complex);
        int[] allColumns = new int[layout.unknowns()];
        Arrays.setAll(allColumns, column -> column);
        Parallel.forEach(layout.height() / PANEL, panel -> {
            RowBlock block = system.rows().get(panel * PANEL / RowBlock.ROWS);
            int rows = Math.min(PANEL, layout.unknowns() - panel * PANEL);
            double[][] re = new double[rows][layout.unknowns()];
            double[][] im = new double[rows][layout.unknowns()];
            for (int row = 0; row < rows; row++) {
                block.evaluateRow(panel * PANEL + row, real, re[row]);
                if (complex) {
                    block.evaluateRow(panel * PANEL + row, imaginary, im[row]);
                }
            }
            dropSmall(panel * PANEL, re, im);
            matrix.setPanel(panel, allColumns, re, im);
        });
        return matrix;
    }

    /** Zeroes the columns that are small in every row of a panel. */
    private static void dropSmall(int firstRow, double[][] re, double[][] im) {
        boolean[] kept = new boolean[re[0].length];
        for (int row = 0; row < re.length; row++) {
            // A sliver makes the diagonal huge, but what it adds cancels along the row.
            double sum = Math.hypot(
                    Arrays.stream(re[row]).sum(), Arrays.stream(im[row]).sum());
            double limit = DROP * Math.min(2 * sum, Math.hypot(re[row][firstRow + row], im[row][firstRow + row]));
            for (int column = 0; column < kept.length; column++) {
                kept[column] |= Math.abs(re[row][column]) + Math.abs(im[row][column]) > limit;
            }
            kept[firstRow + row] = true;
        }
        for (double[][] part : List.of(re, im)) {
            for (int row = 0; row < part.length; row++) {
                for (int column = 0; column < kept.length; column++) {
                    if (!kept[column]) {
                        part[row][firstRow + row] += part[row][column];
                        part[row][column] = 0;
                    }
                }
            }
        }
    }

    long bytes() {
        return modes.stream().mapToLong(mode -> mode.system().bytes()).sum();
    }

    /** One run's scratch space. */
    final class Workspace {
        private final List<SparseSystem.Solver> solvers =
                modes.stream().map(mode -> mode.system().new Solver()).toList();

        /** Sets the frame's unknowns so that they cancel its past. */
        void solve(Frame frame) {
            float largest = 0;
            for (float value : frame.past) {
                largest = Math.max(largest, Math.abs(value));
            }
            if (!Float.isFinite(largest)) {
                throw GrowthGuard.notFinite(frame);
            }
            if (largest == 0) {
                return;
            }
            // The solve sees numbers near 1, however loud or faint the run is.
            double scale = Math.scalb(1.0, Math.getExponent((double) largest));
            for (int mode = 0; mode < modes.size(); mode++) {
                SparseSystem.Solver solver = solvers.get(mode);
                mix(frame.past, modes.get(mode).in(), -1 / scale, solver.vector());
                if (!solver.solve()) {
                    throw new IllegalStateException("The equations of " + frame + " did not converge. Take a shorter"
                            + " time.step, or mend the mesh where its triangles are very thin.");
                }
            }
            for (int stage = 0; stage < layout.stages(); stage++) {
                unmix(stage, scale, frame.values);
            }
        }

        private void mix(float[] stages, Complex[] weights, double factor, float[] vector) {
            int height = layout.height();
            Arrays.fill(vector, 0);
            for (int stage = 0; stage < weights.length; stage++) {
                for (int start = 0; start < vector.length; start += height) {
                    double weight = factor * (start == 0 ? weights[stage].getReal() : weights[stage].getImaginary());
                    for (int row = 0; row < height; row++) {
                        vector[start + row] += (float) (weight * stages[stage * height + row]);
                    }
                }
            }
        }

        private void unmix(int stage, double scale, float[] values) {
            int height = layout.height();
            int at = stage * layout.width();
            int unknowns = layout.unknowns();
            for (int mode = 0; mode < modes.size(); mode++) {
                float[] vector = solvers.get(mode).vector();
                Complex weight = modes.get(mode).out()[stage];
                for (int start = 0; start < vector.length; start += height) {
                    float factor = (float) (start == 0 ? weight.getReal() : -weight.getImaginary());
                    for (int row = 0; row < unknowns; row++) {
                        values[at + row] += factor * vector[start + row];
                    }
                }
            }
            for (int row = 0; row < unknowns; row++) {
                values[at + row] = March.flushed(scale * values[at + row]);
            }
        }
    }
}
