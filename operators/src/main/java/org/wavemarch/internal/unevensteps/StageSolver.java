package org.wavemarch.internal.unevensteps;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.solve.ApproximateInverse;
import org.wavemarch.internal.solve.Gmres;
import org.wavemarch.internal.solve.PanelMatrix;

/** Solves one run's steps. Each length of step has a matrix of its own: real, or for two stages complex. */
final class StageSolver {
    /** Floats allow little less. */
    private static final double TOLERANCE = 1e-6;

    private static final int RESTART = 80;
    private static final int MOST_RESTARTS = 10;

    /** A step's matrix ends where its kernel has decayed by this power of e. */
    private static final double DECAYED = 22;

    /** An approximate inverse serves all steps within this factor of its own. */
    private static final double ALIKE = 1.6;

    private final UnevenSystem system;
    private final Kernels kernels = Kernels.best();
    private final boolean complex;
    private final int height;
    private final Gmres gmres;
    private final PanelMatrix matrix;
    private PanelMatrix inverse;

    /** The lengths of step that those two were made for. */
    private double matrixLength;

    private double inverseLength;

    StageSolver(UnevenSystem system) {
        this.system = system;
        complex = system.steps.stages() == 2;
        height = (system.unknowns + PANEL - 1) / PANEL * PANEL;
        gmres = new Gmres(kernels, system.steps.stages() * height, complex, RESTART, MOST_RESTARTS);
        matrix = new PanelMatrix(system.unknowns, complex);
        inverse = matrix;
    }

    /** Sets the unknowns among the values so that they cancel what is known. Both go by stage. */
    void solve(int step, double[][] known, double[][] values) {
        double scale = Arrays.stream(known)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (!Double.isFinite(scale)) {
            throw new IllegalStateException("The solution is not finite in step " + (step + 1)
                    + ". Check the size and the scale of the boundary data.");
        }
        if (scale < Double.MIN_NORMAL) {
            return;
        }
        prepare(step);
        Steps steps = system.steps;
        int last = steps.stages() - 1;
        float[] vector = new float[steps.stages() * height];
        for (int row = 0; row < system.unknowns; row++) {
            Complex mixed = Complex.ZERO;
            for (int stage = 0; stage <= last; stage++) {
                mixed = mixed.add(steps.coupling(last, stage).multiply(-known[stage][row] / scale));
            }
            vector[last * height + row] = (float) mixed.getImaginary();
            vector[row] = (float) mixed.getReal();
        }
        Gmres.Outcome outcome = gmres.solve(
                (x, y) -> matrix.multiply(kernels, x, y), (x, y) -> inverse.multiply(kernels, x, y), vector, TOLERANCE);
        if (!outcome.converged()) {
            throw new IllegalStateException(String.format(
                    Locale.ROOT,
                    "The equations of step %d did not converge: the residual is %.2g. Take shorter steps, or mend the"
                            + " mesh where its triangles are very thin.",
                    step + 1,
                    outcome.residual()));
        }
        for (int stage = 0; stage <= last; stage++) {
            // The coupling has rank one, so one solve serves both stages.
            Complex share = steps.coupling(stage, last).divide(steps.coupling(last, last));
            for (int row = 0; row < system.unknowns; row++) {
                double imaginary = complex ? vector[height + row] : 0;
                values[stage][row] = scale * (share.getReal() * vector[row] - share.getImaginary() * imaginary);
            }
        }
    }

    private void prepare(int step) {
        double length = system.steps.length(step);
        if (Math.abs(length - matrixLength) > 1e-10 * length) {
            matrixLength = length;
            Complex s = system.steps.frequency(step);
            Complex[] filters = system.knots.at(s);
            int live = (int) IntStream.range(0, filters.length)
                    .filter(filter -> s.getReal() * system.knots.distanceOf(filter) < DECAYED)
                    .count();
            double[][] parts = new double[system.steps.stages()][filters.length];
            for (int filter = 0; filter < live; filter++) {
                parts[parts.length - 1][filter] = filters[filter].getImaginary();
                parts[0][filter] = filters[filter].getReal();
            }
            Parallel.forEach(system.bands.size(), band -> fill(system.bands.get(band), parts, live));
        }
        if (length > ALIKE * inverseLength || inverseLength > ALIKE * length) {
            inverseLength = length;
            inverse = ApproximateInverse.of(matrix);
        }
    }

    /** Sets a band's panels, where the first so many filters have these real and imaginary parts. */
    private void fill(Tiling.Band band, double[][] filters, int live) {
        int count = band.to() - band.from();
        double[][][] rows = new double[2][count][system.unknowns];
        for (Tile tile : band.tiles()) {
            int[] columns = tile.columns();
            if (tile.firstFilter() >= live || columns[0] >= system.unknowns) {
                continue;
            }
            for (int part = 0; part < filters.length; part++) {
                double[] entries = tile.at(filters[part]);
                int entry = 0;
                for (int row : tile.rows()) {
                    for (int column : columns) {
                        rows[part][row - band.from()][column] += entries[entry++];
                    }
                }
            }
        }
        int[] all = IntStream.range(0, system.unknowns).toArray();
        for (int first = 0; first < count; first += PANEL) {
            int end = Math.min(count, first + PANEL);
            matrix.setPanel(
                    (band.from() + first) / PANEL,
                    all,
                    Arrays.copyOfRange(rows[0], first, end),
                    Arrays.copyOfRange(rows[1], first, end));
        }
    }
}
