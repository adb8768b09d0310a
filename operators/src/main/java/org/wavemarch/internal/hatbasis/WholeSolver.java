package org.wavemarch.internal.hatbasis;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.wavemarch.internal.hatbasis.HatSystem.Closure;
import org.wavemarch.internal.solve.DoubleGmres;

/**
 * Solves the space-time system by GMRES behind the extrapolated march. That stalls where a step is long beside the
 * triangles, so two dearer preconditioners follow: the periodic inverse, and at last block elimination.
 */
public final class WholeSolver {
    static final int MOST_ITERATIONS = 60;

    /** Of the preconditioned residual, which is close to the error. */
    private static final double TOLERANCE = 1e-7;

    /** Of the plain residual. A march that grows makes the preconditioned one small by its scale alone. */
    private static final double PLAIN_TOLERANCE = 1e-5;

    /** From this iteration on, one that lags far behind the pace that it needs is given up. */
    private static final int PATIENCE = 15;

    /** The preconditioners, from the cheapest to the dearest. */
    public enum Preconditioner {
        MARCH,
        PERIODIC,
        ELIMINATION
    }

    /**
     * How a solve ended.
     *
     * @param residual the plain one, as a share of the loads
     * @param worstStep the index at which it is largest
     */
    public record Solution(
            double[][] unknowns, Preconditioner preconditioner, int iterations, double residual, int worstStep) {}

    private final HatSystem system;
    private final Closure closure;
    private final Runnable heartbeat;

    /** The heartbeat is run often, from any thread, and may stop the solve by throwing. */
    public WholeSolver(HatSystem system, Closure closure, Runnable heartbeat) {
        this.system = system;
        this.closure = closure;
        this.heartbeat = heartbeat;
    }

    /** The solution, by the first of some preconditioners that finds it. The step of the first load is for the message. */
    public Solution solve(double[][] loads, long firstStep, List<Preconditioner> order) {
        double residual = Double.POSITIVE_INFINITY;
        int worstStep = 0;
        for (Preconditioner preconditioner : order) {
            if (fits(preconditioner, loads.length)) {
                Solution found = solve(loads, preconditioner);
                if (found.residual() <= PLAIN_TOLERANCE) {
                    return found;
                }
                worstStep = found.residual() < residual ? found.worstStep() : worstStep;
                residual = Math.min(residual, found.residual());
            }
        }
        throw new IllegalStateException(String.format(
                Locale.ROOT,
                "The space-time system did not converge: its residual is %.2g of the data, and largest in step %d."
                        + " Take a shorter time.step, or %s.",
                residual,
                firstStep + worstStep,
                fits(Preconditioner.ELIMINATION, loads.length)
                        ? "use fewer time.waves if there are any"
                        : "allow the memory for elimination, as in JAVA_OPTS=-Xmx16g"));
    }

    private boolean fits(Preconditioner preconditioner, int steps) {
        double room = 0.8 * (double) Runtime.getRuntime().maxMemory() - (double) system.bytes();
        return switch (preconditioner) {
            case MARCH -> true;
            case PERIODIC -> PeriodicInverse.bytes(system.size(), steps) < room;
            case ELIMINATION -> Elimination.bytes(system.size(), steps) < room;
        };
    }

    /** The best that one preconditioner gives, converged or not. */
    public Solution solve(double[][] loads, Preconditioner preconditioner) {
        DoubleGmres krylov = start(loads, preconditioner);
        double initial = krylov.residual();
        while (krylov.residual() > TOLERANCE * initial && !stalls(krylov.iterations(), krylov.residual() / initial)) {
            heartbeat.run();
            krylov.iterate();
        }
        double[][] unknowns = krylov.solution();
        double[][] misfit = system.times(unknowns, closure);
        DoubleGmres.addScaled(misfit, -1, loads);
        int worst = 0;
        double largest = 0;
        for (int step = 0; step < misfit.length; step++) {
            double size = DoubleGmres.norm(new double[][] {misfit[step]});
            worst = size > largest ? step : worst;
            largest = Math.max(largest, size);
        }
        double residual = DoubleGmres.norm(loads) == 0 ? 0 : DoubleGmres.norm(misfit) / DoubleGmres.norm(loads);
        return new Solution(
                unknowns,
                preconditioner,
                krylov.iterations(),
                Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual,
                worst);
    }

    private static boolean stalls(int iterations, double reduction) {
        return iterations == MOST_ITERATIONS
                || (iterations >= PATIENCE && reduction > Math.pow(TOLERANCE, (double) iterations / MOST_ITERATIONS));
    }

    private DoubleGmres start(double[][] loads, Preconditioner preconditioner) {
        if (preconditioner == Preconditioner.MARCH) {
            Extrapolation march = new Extrapolation(system);
            return new DoubleGmres(x -> march.preconditioned(x, closure), march.solve(loads));
        }
        UnaryOperator<double[][]> inverse = preconditioner == Preconditioner.PERIODIC
                ? new PeriodicInverse(system, loads.length, heartbeat)::solve
                : new Elimination(system, loads.length, closure, heartbeat)::solve;
        return new DoubleGmres(x -> inverse.apply(system.times(x, closure)), inverse.apply(loads));
    }
}
