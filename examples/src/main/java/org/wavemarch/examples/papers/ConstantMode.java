package org.wavemarch.examples.papers;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavemarch.internal.contact.Bounds;
import org.wavemarch.internal.contact.ContactMarch;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Runs;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.Time;

/**
 * The Galerkin marches of a density that is constant over the unit sphere. Its exact operators stand in for a mesh, which
 * leaves the error in time alone.
 */
final class ConstantMode {
    private final double step;
    private final int shells;
    private final int lags;
    private final GaussIntegratorFactory rules = new GaussIntegratorFactory();

    /** A kernel's term at one lag and one distance. */
    private interface Integrand {
        double at(int lag, double distance);
    }

    /** The step must divide the diameter. */
    ConstantMode(double step) {
        this.step = step;
        shells = (int) Math.round(2 / step);
        lags = shells + 3;
    }

    /** The Dirichlet-to-Neumann march of S u = h, with a hat for u and for the flux. */
    March dirichletToNeumann(DoubleUnaryOperator load) {
        TimeKernel bend = TimeKernel.C.derivative().derivative();
        TimeKernel change = TimeKernel.B.differenced();
        double[] hypersingular = lags((lag, r) -> (1 - r * r / 2) * bend.at(lag, r / step) / (2 * step * step));
        double[][][] blocks = {
            {hypersingular, plus(doubleLayer(TimeKernel.C, -1), 0.25, 0.25), {-0.5, -0.5}},
            {plus(doubleLayer(change, 1), -0.5, 0.5), singleLayer(change, 1), {0}}
        };
        return march(blocks, load);
    }

    /** The march of 2 V u = data, with u constant on each step. The kernel says how the equation is tested. */
    March punch(TimeKernel kernel, DoubleUnaryOperator data) {
        return march(new double[][][] {{singleLayer(kernel, 2), {-1}}}, data);
    }

    /** The march in which the first unknown may not fall below zero. */
    static Engine bounded(March march) {
        return new ContactMarch(march, new Bounds(new int[] {0}, new double[] {1}, List.of()));
    }

    /** The first unknown in each step. */
    double[] solve(Engine engine, double end) {
        Engine.Run run = engine.start();
        return IntStream.rangeClosed(1, (int) Math.round(end / step))
                .mapToDouble(index -> {
                    Frame frame = new Frame(run, index, Time.ZERO, new double[0], new double[0], false);
                    frame.compute();
                    return frame.values[0];
                })
                .toArray();
    }

    private double[] singleLayer(TimeKernel kernel, double factor) {
        return lags((lag, r) -> factor * kernel.at(lag, r / step) / 2);
    }

    private double[] doubleLayer(TimeKernel kernel, double factor) {
        TimeKernel slope = kernel.derivative();
        return lags((lag, r) -> -factor * (kernel.at(lag, r / step) - r / step * slope.at(lag, r / step)) / 4);
    }

    private double[] lags(Integrand integrand) {
        return IntStream.range(0, lags)
                .mapToDouble(lag -> IntStream.range(Math.max(0, lag - 3), Math.min(shells, lag + 1))
                        .mapToDouble(shell -> rules.legendre(3, shell * step, (shell + 1) * step)
                                .integrate(r -> integrand.at(lag, r)))
                        .sum())
                .toArray();
    }

    private static double[] plus(double[] byLag, double now, double before) {
        byLag[0] += now;
        byLag[1] += before;
        return byLag;
    }

    /** The blocks go by row, column and lag. The last column holds the data. */
    private March march(double[][][] blocks, DoubleUnaryOperator data) {
        Layout layout = new Layout(blocks.length, blocks.length + 1, lags, 1);
        Runs runs = (row, fromColumn, toColumn, visitor) -> {
            for (int column = fromColumn; column < toColumn; column++) {
                float[] values = new float[blocks[row][column].length];
                for (int lag = 0; lag < values.length; lag++) {
                    values[lag] = (float) blocks[row][column][lag];
                }
                visitor.run(column, 0, values, 0, values.length);
            }
        };
        Feed.Signal signal = new Feed.OfTime(1, () -> (seconds, values) -> values[0] = data.applyAsDouble(seconds));
        MarchSystem system = new MarchSystem(
                Scheme.GALERKIN,
                layout,
                Weights.delayFunctions(lags),
                lags,
                List.of(new RowBlock(layout, 0, blocks.length, runs)),
                List.of(),
                List.of(new Feed(signal, 1, 0, 0)),
                List.of(),
                false,
                Sensitivity.PLAIN,
                new MarchSystem.Labels(step, 0, List.of(), List.of(), "constant mode"));
        return new March(system, Kernels.best());
    }
}
