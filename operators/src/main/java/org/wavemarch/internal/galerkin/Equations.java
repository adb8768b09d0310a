package org.wavemarch.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagMatrix;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Runs;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Scheme;

/**
 * The assembled rows, in doubles: at every step the sum over lags of the matrix times the unknowns and the data is zero.
 * A march keeps only its own packed copy.
 */
public record Equations(Discretisation discretisation, LagMatrix matrix) {
    /**
     * What the march multiplies a row by, so that the solver's tolerance means the same on small and on large triangles.
     * Whatever is added to a frame's past needs the same factor.
     */
    public double rowScale(int row) {
        double[] largest = {0};
        int unknowns = matrix.height();
        matrix.row(row).forEach((column, lag, value) -> {
            if (lag == 0 && column < unknowns) {
                largest[0] = Math.max(largest[0], Math.abs(value));
            }
        });
        return Math.scalb(1.0, -Math.getExponent(largest[0]));
    }

    public March march() {
        return new March(system(), Kernels.best());
    }

    /** The system whose outputs are the total pressures at the scene's probes. */
    public MarchSystem system() {
        Scene scene = discretisation.scene();
        List<List<Tap>> byProbe = new ArrayList<>();
        scene.probes().forEach(probe -> byProbe.add(new ArrayList<>()));
        Parallel.forEach(byProbe.size(), probe -> {
            if (scene.probes().get(probe).quantity().isOfContact()) {
                return; // The contact's own engine reports a force.
            }
            Vec3 point = scene.probes().get(probe).point();
            byProbe.get(probe).add(tap(probe, discretisation.scattered(point)));
            discretisation.incident(point).forEach(row -> byProbe.get(probe).add(tap(probe, row)));
        });
        return system(byProbe.stream().flatMap(List::stream).toList(), scene.outputs());
    }

    /** The system with other outputs. */
    public MarchSystem system(List<Tap> taps, List<String> outputs) {
        Scene scene = discretisation.scene();
        Layout layout = new Layout(matrix.height(), matrix.columns(), matrix.endLag(), 1);
        RowBlock[] blocks = new RowBlock[(matrix.height() + RowBlock.ROWS - 1) / RowBlock.ROWS];
        Parallel.forEach(blocks.length, block -> {
            int first = block * RowBlock.ROWS;
            int rows = Math.min(RowBlock.ROWS, matrix.height() - first);
            blocks[block] = new RowBlock(layout, first, rows, runs(matrix::row, this::rowScale, 0));
        });
        int lags = taps.stream().mapToInt(Tap::filters).reduce(layout.filters(), Math::max);
        return new MarchSystem(
                Scheme.GALERKIN,
                layout,
                Weights.delayFunctions(lags),
                lags,
                List.of(blocks),
                List.of(),
                discretisation.feeds(),
                taps,
                scene.boundary().interior(),
                Sensitivity.PLAIN,
                new MarchSystem.Labels(
                        scene.step(), Models.usableHertz(scene), scene.channels(), outputs, Fingerprint.of(scene)));
    }

    /** The tap that adds a row to an output. */
    public static Tap tap(int output, LagRow row) {
        int delay = row.runs() == 0 ? 0 : row.firstLag();
        int columns = Arrays.stream(row.columns()).max().orElse(0) + 1;
        return new Tap(output, delay, columns, runs(unused -> row, unused -> 1, delay));
    }

    /** Rows in floats, each times a scale, with their lags less a delay. */
    static Runs runs(IntFunction<LagRow> rows, IntToDoubleFunction scales, int delay) {
        return (index, fromColumn, toColumn, visitor) -> {
            LagRow row = rows.apply(index);
            double scale = scales.applyAsDouble(index);
            float[] values = new float[row.values().length];
            for (int i = 0; i < values.length; i++) {
                values[i] = March.flushed(scale * row.values()[i]);
            }
            for (int run = 0; run < row.runs(); run++) {
                int column = row.columns()[run];
                if (column >= fromColumn && column < toColumn) {
                    visitor.run(column, row.firstLags()[run] - delay, values, row.starts()[run], row.length(run));
                }
            }
        };
    }
}
