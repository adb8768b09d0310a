package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/**
 * The extrapolated march as a stream. A step needs the data of the next one, which the pipeline's lead already
 * supplies.
 */
final class HatMarch implements Engine {
    /** Nothing proves the march stable. A density so many times that of the largest pressure has no cause. */
    private static final double LARGEST_GAIN = 1e5;

    /** With waves it is known to grow, and is fit only for runs too short to build up a resonance. */
    private static final double LARGEST_GAIN_WITH_WAVES = 300;

    private final HatProblem problem;
    private final Extrapolation extrapolation;
    private final List<LagRow> residualRows;
    private final Facts facts;
    private final double densityPerPascal;

    HatMarch(HatProblem problem) {
        this.problem = problem;
        extrapolation = new Extrapolation(problem.system);
        residualRows = problem.scene.timing().indicator() ? new Residual(problem).allRows() : List.of();
        int size = problem.system.size();
        long bytes = problem.system.bytes()
                + (long) Double.BYTES * size * size
                + residualRows.stream().mapToLong(Rows::bytes).sum();
        facts = Hats.facts(problem.scene, "march", size, bytes);
        densityPerPascal = IntStream.range(0, problem.surface.mesh.triangleCount())
                .mapToDouble(triangle -> Math.max(1, 1 / Math.sqrt(problem.cone.facet(triangle).area)))
                .max()
                .orElse(1);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return new HatRun();
    }

    private Signals signals(int memory) {
        return new Signals(facts.channels().size(), facts.step(), memory);
    }

    /** The stages may be at different steps, so the first and the last each keep their own signals. */
    private final class HatRun implements Run {
        private final Pressures data = problem.data();
        private final Signals early = signals(data.memory());
        private final Loads loads = new Loads(problem.system.basis, data);
        private final Extrapolation.Steps march = extrapolation.new Steps();
        private final Pressures incident = problem.atProbes();
        private final Futures probes = new Futures(problem.probes);
        private final Residual.@Nullable Running running =
                residualRows.isEmpty() ? null : new Residual(problem).new Running(residualRows);
        private final Signals late = signals(Math.max(incident.memory(), running == null ? 0 : running.memory()));

        /** Leaves the load, and after it the largest pressure so far. */
        @Override
        public void load(Frame frame) {
            early.push(frame);
            frame.precise = Arrays.copyOf(loads.next(early, frame.index(), share -> 1), facts.unknowns() + 1);
            frame.precise[facts.unknowns()] = loads.largest();
        }

        @Override
        public void history(Frame frame) {
            march.recall();
        }

        @Override
        public void solve(Frame frame) {
            double gain = problem.scene.timing().waves().isEmpty() ? LARGEST_GAIN : LARGEST_GAIN_WITH_WAVES;
            double limit = gain * densityPerPascal * frame.precise[facts.unknowns()];
            frame.precise = march.solve(frame.precise);
            // A NaN fails the comparison too.
            if (!Arrays.stream(frame.precise).allMatch(unknown -> Math.abs(unknown) <= limit)) {
                throw new IllegalStateException("The extrapolated march grows without cause, so the run stops in "
                        + frame + ", and its last readings are not to be trusted. Use the time.solver whole, or the"
                        + " time.basis step.");
            }
        }

        @Override
        public double[] probe(Frame frame) {
            late.push(frame);
            probes.push(frame.precise);
            if (running != null) {
                running.push(late, frame.index(), frame.precise);
            }
            double[] pressures = incident.at(late, frame.index(), 0);
            Arrays.setAll(pressures, probe -> probes.present(probe) - pressures[probe]);
            return pressures;
        }

        @Override
        public OptionalDouble indicator() {
            return running == null ? OptionalDouble.empty() : OptionalDouble.of(running.value());
        }

        @Override
        public void exchange(State state) {
            early.exchange(state);
            loads.exchange(state);
            march.exchange(state);
            probes.exchange(state);
            late.exchange(state);
            if (running != null) {
                running.exchange(state);
            }
        }
    }
}
