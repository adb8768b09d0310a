package org.wavemarch.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/**
 * A band of modes to solve, for one or more loads. A solved mode is its plan's stamp and its number, and then for each
 * tap its output, its delay and a pair of doubles for each load. Checkpoints store that, so it must not change.
 */
final class SweepPlan<T> implements Sweep.Plan<T> {
    /** Raise it when the same data would give other modes, so that those in older checkpoints are not mixed in. */
    private static final int REVISION = 1;

    private static final int HEADER = 2;

    /** The matrices are floats. */
    static final double TIGHTEST_TOLERANCE = 2e-7;

    private final Outline outline;
    private final double source;
    private final double stamp;
    private final Circle circle;
    private final Band band;
    private final double[] tolerances;
    private final List<Load> loads;
    private final Function<Signals, T> result;

    /** Gives a mode's data, as a new pair of doubles for each data column. */
    interface Load {
        double[] at(Circle.Mode mode);
    }

    /** A plan whose source is the stamp of what it was made from. The tolerances are those of the band's modes. */
    SweepPlan(
            Outline outline,
            double source,
            Circle circle,
            Band band,
            double[] tolerances,
            List<Load> loads,
            Function<Signals, T> result) {
        this.outline = outline;
        this.source = source;
        stamp = Stamp.of(outline, (long) source, REVISION, circle.points(), band.first(), band.end(), band.fade());
        this.circle = circle;
        this.band = band;
        this.tolerances = tolerances;
        this.loads = loads;
        this.result = result;
    }

    double source() {
        return source;
    }

    boolean owns(double[] part) {
        return part.length >= HEADER && part[0] == stamp;
    }

    @Override
    public int frequencies() {
        return tolerances.length;
    }

    @Override
    public int skipped() {
        return circle.modes().size() - frequencies();
    }

    @Override
    public double[] solve(Model model, int frequency) {
        if (!(EngineModel.engineOf(model) instanceof SweepEngine engine)
                || !engine.facts().fingerprint().equals(outline.labels().fingerprint())) {
            throw new InvalidInputException(
                    "This plan needs the model that its own scenario's sweep assembles. Use Sweep.assemble().");
        }
        if (frequency < 0 || frequency >= frequencies()) {
            throw new InvalidInputException(
                    "There is no frequency " + frequency + ". This plan has " + frequencies() + ", numbered from 0.");
        }
        return solve(engine, frequency);
    }

    double[] solve(SweepEngine engine, int frequency) {
        Circle.Mode mode = circle.modes().get(band.first() + frequency);
        double share = band.share(band.first() + frequency);
        double tolerance = Math.max(TIGHTEST_TOLERANCE, tolerances[frequency]);
        FrequencySystem.At at = engine.equations.at(mode.s());
        double[] solved = new double[HEADER + engine.taps.size() * stride()];
        solved[0] = stamp;
        solved[1] = frequency;
        for (int load = 0; load < loads.size(); load++) {
            FrequencySystem.Solution solution = at.solve(loads.get(load).at(mode), tolerance);
            if (!solution.converged()) {
                throw notConverged(mode, solution, tolerance);
            }
            int place = HEADER;
            for (Tap tap : engine.taps) {
                Complex value = at.tap(tap, solution.columns()).multiply(share);
                solved[place] = tap.output();
                solved[place + 1] = tap.delay();
                solved[place + 2 + 2 * load] = value.getReal();
                solved[place + 3 + 2 * load] = value.getImaginary();
                place += stride();
            }
        }
        return solved;
    }

    private int stride() {
        return 2 + 2 * loads.size();
    }

    private IllegalStateException notConverged(Circle.Mode mode, FrequencySystem.Solution solution, double tolerance) {
        return new IllegalStateException(String.format(
                Locale.ROOT,
                "The solve at %.4g Hz does not converge: after %d iterations its residual is %.2g, and it has to be %.2g."
                        + " So the sweep has no result. Try a shorter run, which is damped more; mend the mesh where its"
                        + " triangles are very thin or differ greatly in size; or use the march.",
                mode.s().getImaginary() / (2 * Math.PI * outline.labels().step()),
                solution.iterations(),
                solution.residual(),
                tolerance));
    }

    @Override
    public T combine(List<double[]> solved) {
        double[][] ordered = new double[frequencies()][];
        for (double[] part : solved) {
            if (!owns(part) || part.length != solved.get(0).length) {
                throw new InvalidInputException("A solved frequency is from another plan. Plan with the same scenario,"
                        + " input and end everywhere.");
            }
            ordered[(int) part[1]] = part;
        }
        int missing = Arrays.asList(ordered).indexOf(null);
        if (missing >= 0) {
            throw new InvalidInputException(
                    "Frequency " + missing + " is missing. Solve all " + frequencies() + " before combining them.");
        }
        return result.apply(new Signals(this, ordered));
    }

    /** The solved modes, on their way back to time. */
    static final class Signals {
        private final SweepPlan<?> plan;
        private final double[][] solved;
        private final int end;

        private Signals(SweepPlan<?> plan, double[][] solved) {
            this.plan = plan;
            this.solved = solved;
            end = solved.length == 0 ? HEADER : solved[0].length;
        }

        int longestDelay() {
            int longest = 0;
            for (int place = HEADER; place < end; place += plan.stride()) {
                longest = Math.max(longest, (int) solved[0][place + 1]);
            }
            return longest;
        }

        /** The first so many steps of each output under one load. */
        double[][] outputs(int load, int steps) {
            return outputs(load, steps, true);
        }

        /** The same, with the taps' delays or without. They are applied in time, so they need no room in the window. */
        double[][] outputs(int load, int steps, boolean delayed) {
            double[][] outputs = new double[plan.outline.labels().outputs().size()][steps];
            Complex[] amplitudes = new Complex[solved.length];
            for (int place = HEADER; place < end; place += plan.stride()) {
                int at = place + 2 + 2 * load;
                Arrays.setAll(amplitudes, mode -> new Complex(solved[mode][at], solved[mode][at + 1]));
                double[] signal = plan.circle.back(plan.band.first(), amplitudes);
                double[] output = outputs[(int) solved[0][place]];
                int delay = delayed ? (int) solved[0][place + 1] : 0;
                for (int step = 0; step < Math.min(signal.length, steps - delay); step++) {
                    output[delay + step] += signal[step];
                }
            }
            return outputs;
        }
    }
}
