package org.wavemarch.examples.papers;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.wavemarch.internal.stationary.Cross;
import org.wavemarch.internal.stationary.FourierHelmholtz;
import org.wavemarch.internal.stationary.Multilevel;
import org.wavemarch.internal.stationary.Solver;

/**
 * What doubling n from 512 to 1,024 costs the two Fourier solvers, on their papers' problems. Each time is the least of
 * several, in the thread's own CPU time, and the two sizes take turns.
 */
public final class StationarySpeed {
    private static final int[] DEGREES = {512, 1024};
    private static final int ROUNDS = 16;
    private static final int EVENTS = 20;
    private static final double BAR = 2.8;

    /** The square of modes that a scenario keeps whole for these curves. */
    private static final int WHOLE = 32;

    private StationarySpeed() {}

    /** Prints the times, and each ratio beside its bar. */
    public static void main(String[] arguments) {
        List<Figure> figures = new ArrayList<>(measure("Helmholtz", StationarySpeed::helmholtz));
        figures.addAll(measure("Nonlinear", StationarySpeed::nonlinear));
        figures.forEach(System.out::println);
    }

    /** Sets a solver up, and returns one event: from the data to a probe's value. */
    private static DoubleSupplier helmholtz(int n) {
        FourierHelmholtz solver = HelmholtzFigures.solver(n, WHOLE, WHOLE);
        double[] row = solver.row(0.3, 0.2);
        double[] data = HelmholtzFigures.data(solver.nodes());
        return () -> Solver.product(row, solver.solve(data.clone())).getReal();
    }

    private static DoubleSupplier nonlinear(int n) {
        Multilevel solver = new Multilevel(NonlinearFigures.ELLIPSE, new Cross(n, WHOLE), NonlinearFigures.LOW);
        double[] row = solver.row(0.3, 0.2);
        double[] inflow = NonlinearFigures.analyticInflow(solver.nodes());
        return () -> {
            var result = solver.solve(solver.load(inflow), NonlinearFigures.LOSS, NonlinearFigures.TOLERANCE, 1);
            return Solver.product(row, result.values()).getReal();
        };
    }

    private static List<Figure> measure(String name, IntFunction<DoubleSupplier> setUp) {
        double[] setUps = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] events = setUps.clone();
        double[] values = new double[2];
        for (int turn = 0; turn < 2 * ROUNDS; turn++) {
            int size = turn % 2;
            double start = seconds();
            DoubleSupplier event = setUp.apply(DEGREES[size]);
            setUps[size] = Math.min(setUps[size], seconds() - start);
            start = seconds();
            for (int i = 0; i < EVENTS; i++) {
                values[size] = event.getAsDouble();
            }
            events[size] = Math.min(events[size], (seconds() - start) / EVENTS);
        }
        System.out.printf(
                Locale.ROOT,
                "%s at n = %s: set-up %.1f and %.1f ms, an event %.2f and %.2f ms%n",
                name,
                Arrays.toString(DEGREES),
                1e3 * setUps[0],
                1e3 * setUps[1],
                1e3 * events[0],
                1e3 * events[1]);
        return List.of(
                Figure.atMost(name + ": growth of the set-up", setUps[1] / setUps[0], BAR),
                Figure.atMost(name + ": growth of an event", events[1] / events[0], BAR),
                Figure.atMost(name + ": difference of the two answers", Math.abs(values[1] - values[0]), 1e-10));
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
