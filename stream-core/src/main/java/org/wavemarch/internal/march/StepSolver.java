package org.wavemarch.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Spectrum;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.solve.PanelMatrix;
import org.wavemarch.internal.solve.SparseSystem;

/**
 * Solves with the first weight, W_0 = A(symbol(0)). The symbol's eigenvectors decouple the stages, which leaves A at
 * each real eigenvalue and at one of each complex pair. Those decay exponentially with distance, so they are sparse.
 */
final class StepSolver {
    private final Layout layout;
    private final List<Mode> modes = new ArrayList<>();

    /** One eigenvalue: its system, the weights that take the stages to it, and those that take it back. */
    private record Mode(SparseSystem system, List<FarField.Part> far, Complex[] in, Complex[] out) {
        SparseSystem.Solver solver() {
            return far.isEmpty()
                    ? system.new Solver()
                    : system.new Solver((x, y) -> far.forEach(part -> part.addTo(y, x, false)));
        }

        long bytes() {
            return system.bytes() + far.stream().mapToLong(FarField.Part::bytes).sum();
        }
    }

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
            PanelMatrix matrix = RowValues.ofStep(system, eigenvalue).matrix(complex);
            List<FarField.Part> far = system.far().stream()
                    .flatMap(field -> field.at(eigenvalue, complex, kernels).stream())
                    .toList();
            modes.add(new Mode(new SparseSystem(matrix, kernels), far, projector[last], out));
        }
    }

    long bytes() {
        return modes.stream().mapToLong(Mode::bytes).sum();
    }

    /** One run's scratch space. */
    final class Workspace {
        private final List<SparseSystem.Solver> solvers =
                modes.stream().map(Mode::solver).toList();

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
