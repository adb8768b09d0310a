package org.wavemarch.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Reading;

/**
 * Uzawa's iteration over a whole record: Algorithm 1 of Gimperlein, Meyer, Özdemir and Stephan, "Time domain boundary
 * elements for dynamic contact problems". A round marches through the record under given reactions y, and sets
 * y ← max(0, y - ρ g) at every step and node, where g is the bounded unknown.
 *
 * <p>No step depends on a later one. So the leading steps that have converged are final, and the next round starts
 * behind them. Until a step's past has converged, its error may grow from round to round, and in a long record past all
 * bounds. So a round ends where that shows, and the steps from there on start afresh.
 */
final class SpaceTimeUzawa {
    /** Of a step's largest unknown, or gap that a reaction closes. The march's floats allow little less. */
    private static final double TOLERANCE = 1e-6;

    /** A residual that stops falling below this has met the rounding of the step's solve. */
    private static final double ROUNDING = 2e-5;

    /** An unknown this many times the peak is the iteration's own error. */
    private static final double RUNAWAY = 30;

    /** The most rounds in which no further step converges. */
    private static final int MOST_IDLE_ROUNDS = 5_000;

    private final Bounds bounds;
    private final Engine.Facts facts;
    private final List<Frame> steps;
    private final Engine.Run run;

    /** By node. Together they are 1/μ, where μ is the largest eigenvalue of a step's compliance. */
    private final double[] rho;

    private int settled;
    private byte[] stateOfSettled;
    private double residual = Double.POSITIVE_INFINITY;

    /** The largest bounded unknown of the first round, which has no reactions, and of the steps that settle. */
    private double peak;

    /** Takes the loaded steps, those of the lead-in too, and works in their frames. */
    SpaceTimeUzawa(ContactMarch engine, List<Frame> steps) {
        this.steps = steps;
        bounds = engine.bounds;
        facts = engine.facts();
        double largest = engine.compliance.largestEigenvalue();
        rho = new double[bounds.nodes()];
        Arrays.setAll(rho, node -> 1 / (largest * engine.compliance.diagonal(node)));
        steps.forEach(frame -> frame.reactions = new double[rho.length]);
        run = engine.march.start((frame, linear) -> {
            bounds.apply(frame.reactions, frame.past);
            linear.accept(frame);
        });
        stateOfSettled = saved();
    }

    boolean isDone() {
        return settled == steps.size();
    }

    /** Iterates until one more step has converged, or until it is stopped, and returns the new readings. */
    List<Reading> advance(BooleanSupplier stopped) {
        List<Reading> readings = new ArrayList<>();
        int before = settled;
        for (int round = 0; settled == before && !stopped.getAsBoolean(); round++) {
            if (round == MOST_IDLE_ROUNDS) {
                throw new IllegalStateException(String.format(
                        Locale.ROOT,
                        "The space-time Uzawa iteration did not converge in %s: the residual is %.2g of its unknowns, not"
                                + " %.0e. Use the time.solver march, or take a shorter time.step.",
                        steps.get(settled),
                        residual,
                        TOLERANCE));
            }
            round(readings, stopped);
        }
        return readings;
    }

    private void round(List<Reading> readings, BooleanSupplier stopped) {
        run.exchange(State.restoring(stateOfSettled));
        boolean first = peak == 0;
        for (int step = settled; step < steps.size() && !stopped.getAsBoolean(); step++) {
            Frame frame = steps.get(step);
            Arrays.fill(frame.values, 0, facts.unknowns(), 0);
            run.history(frame);
            run.solve(frame);
            double[] unknowns = bounds.select(frame.values);
            double largest = Arrays.stream(unknowns).map(Math::abs).max().orElse(0);
            if (first || step == settled) {
                peak = Math.max(peak, largest);
            } else if (largest > RUNAWAY * peak) {
                steps.subList(step, steps.size()).forEach(later -> Arrays.fill(later.reactions, 0));
                return;
            }
            if (step == settled && hasConverged(frame, unknowns)) {
                double[] outputs = run.probe(frame);
                bounds.report(frame.values, frame.reactions, outputs);
                if (!frame.beforeStart()) {
                    readings.add(Reading.of(frame.time(), facts.outputs(), outputs));
                }
                stateOfSettled = saved();
                residual = Double.POSITIVE_INFINITY;
                settled++;
            } else {
                double[] reactions = frame.reactions;
                Arrays.setAll(reactions, node -> Math.max(0, reactions[node] - rho[node] * unknowns[node]));
            }
        }
    }

    /** Judges the first step that is not settled, whose past no longer changes. */
    private boolean hasConverged(Frame frame, double[] unknowns) {
        double size = Double.MIN_NORMAL;
        for (int column = 0; column < facts.unknowns(); column++) {
            size = Math.max(size, Math.abs(frame.values[column]));
        }
        double worst = 0;
        for (int node = 0; node < unknowns.length; node++) {
            double closed = frame.reactions[node] / rho[node];
            size = Math.max(size, closed);
            worst = Math.max(worst, Math.abs(Math.min(unknowns[node], closed)));
        }
        boolean stalled = worst / size >= residual;
        residual = worst / size;
        return residual <= (stalled ? ROUNDING : TOLERANCE);
    }

    private byte[] saved() {
        State state = State.saving();
        run.exchange(state);
        return state.bytes();
    }
}
