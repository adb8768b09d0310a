package org.wavemarch.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wavemarch.internal.cq.Lingering;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.resample.StageInterpolator;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Scheme;

/**
 * The marching engine. With W_n the convolution weights of the system's operator, step n solves
 *
 * <pre>W_0 x_n = -(W_0 data_n + W_1 [x; data]_(n-1) + W_2 [x; data]_(n-2) + ...)</pre>
 *
 * The W_n are never formed: the past goes through the filters first, and then once through the matrices.
 */
public final class March implements Engine {
    /** Filter weights below this are cut off. It is under the rounding of the floats that they multiply. */
    public static final double NEGLIGIBLE_WEIGHT = 1e-8;

    /** Smaller values become zero: in silence they would sink to subnormals, which many processors crawl on. */
    private static final double SILENCE = 1e-22;

    private final MarchSystem system;
    private final Kernels kernels;
    private final TimeRule rule;
    private final List<Weights> weights;
    private final Bank bank;
    private final List<TapTail> tapTails;
    private final StepSolver solver;
    private final double[][] interpolation;
    private final long rowBytes;
    private final Facts facts;

    public March(MarchSystem system, Kernels kernels) {
        this.system = system;
        this.kernels = kernels;
        rule = TimeRule.of(system.scheme());
        if (system.filters().stream().anyMatch(Lingering.class::isInstance)) {
            List<Tailed> tailed = Tailed.of(rule, system.filters(), NEGLIGIBLE_WEIGHT, system.longestDelay());
            weights = tailed.stream().map(Tailed::head).toList();
            bank = new TailBank(
                    system.layout(), tailed.subList(0, system.layout().filters()));
            tapTails =
                    system.taps().stream().map(tap -> new TapTail(tap, tailed)).toList();
        } else {
            weights = system.scheme() == Scheme.GALERKIN
                    ? Weights.delays(system.filters().size())
                    : Weights.untilNegligible(rule, system.filters(), NEGLIGIBLE_WEIGHT, system.longestDelay());
            bank = new DelayBank(
                    system.layout(), weights.subList(0, system.layout().filters()));
            tapTails = List.of();
        }
        solver = new StepSolver(system, rule, kernels);
        interpolation = StageInterpolator.design(rule.stageTimes(), LEAD);
        rowBytes = system.rows().stream().mapToLong(RowBlock::bytes).sum();
        long bytes = rowBytes
                + bank.bytes()
                + solver.bytes()
                + system.far().stream().mapToLong(FarField::bytes).sum()
                + system.taps().stream().mapToLong(Tap::bytes).sum();
        MarchSystem.Labels labels = system.labels();
        facts = new Facts(
                "march",
                kernels.name(),
                labels.step(),
                labels.usableHertz(),
                List.copyOf(labels.channels()),
                List.copyOf(labels.outputs()),
                system.layout().unknowns(),
                bytes,
                labels.fingerprint(),
                1);
    }

    public static float flushed(double value) {
        return Math.abs(value) < SILENCE ? 0 : (float) value;
    }

    public MarchSystem system() {
        return system;
    }

    /** The steps after which an impulse has reached every output, by way of every part of the system. */
    public long memorySteps() {
        long feedDelay = system.feeds().stream().mapToInt(Feed::delay).max().orElse(0);
        long tapDelay = system.taps().stream().mapToInt(tap -> tap.delay).max().orElse(0);
        return StageInterpolator.TAPS + feedDelay + tapDelay + 2L * Weights.longest(weights);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return start((frame, linear) -> linear.accept(frame));
    }

    /** A new run whose steps are solved under a constraint. The caller saves whatever state that has. */
    public Run start(StepConstraint constraint) {
        return new MarchRun(constraint);
    }

    /** A solver of the step's equations, as a constraint gets it, for use on one thread. */
    public Consumer<Frame> stepSolver() {
        return solver.new Workspace()::solve;
    }

    /** Sets {@code product}, by stage and then row, to the rows times a bank. */
    void multiply(float[] filtered, float[] product) {
        List<RowBlock> rows = system.rows();
        Parallel.forEach(rows.size(), rowBytes / 4, block -> rows.get(block).multiply(kernels, filtered, product));
    }

    private final class MarchRun implements Run {
        private final Layout layout = system.layout();
        private final StageInterpolator[] interpolators =
                new StageInterpolator[facts.channels().size()];
        private final double[][] channels = new double[interpolators.length][rule.stages()];
        private final List<FeedRun> feeds = new ArrayList<>();
        private final Bank.Past ring = bank.start();
        private final List<TapTail.Sums> tails =
                tapTails.stream().map(tail -> tail.new Sums()).toList();
        private final List<FarField.History> far =
                system.far().stream().map(field -> field.start(kernels)).toList();
        private final StepSolver.Workspace workspace = solver.new Workspace();
        private final GrowthGuard guard = new GrowthGuard(layout, system.accumulates());
        private final double[][] futures = new double[facts.outputs().size()][];
        private final long tapWork =
                system.taps().stream().mapToLong(Tap::bytes).sum() * rule.stages();
        private final List<List<Tap>> tapsByOutput = new ArrayList<>();
        private final StepConstraint constraint;
        private long probed;

        MarchRun(StepConstraint constraint) {
            this.constraint = constraint;
            for (int i = 0; i < interpolators.length; i++) {
                interpolators[i] = new StageInterpolator(interpolation);
            }
            int column = layout.unknowns();
            for (Feed feed : system.feeds()) {
                feeds.add(new FeedRun(feed, column, rule, facts.step()));
                column += feed.signal().width();
            }
            facts.outputs().forEach(name -> tapsByOutput.add(new ArrayList<>()));
            system.taps().forEach(tap -> tapsByOutput.get(tap.output).add(tap));
            for (int output = 0; output < futures.length; output++) {
                int delay = tapsByOutput.get(output).stream()
                        .mapToInt(tap -> tap.delay)
                        .max()
                        .orElse(0);
                futures[output] = new double[delay + Weights.longest(weights)];
            }
        }

        @Override
        public void load(Frame frame) {
            frame.values = new float[layout.stages() * layout.width()];
            for (int i = 0; i < interpolators.length; i++) {
                interpolators[i].advance(frame.ahead()[i], channels[i]);
            }
            for (FeedRun feed : feeds) {
                feed.load(frame, channels);
            }
        }

        @Override
        public void history(Frame frame) {
            ring.push(frame.values); // The unknowns are still zero, so lag 0 brings in only this step's data.
            frame.past = new float[layout.stages() * layout.height()];
            multiply(ring.filter(kernels), frame.past);
            far.forEach(history -> history.add(frame.values, frame.past));
        }

        @Override
        public void solve(Frame frame) {
            constraint.solve(frame, workspace::solve);
            guard.check(frame);
            ring.replaceNewest(frame.values);
            far.forEach(history -> history.accept(frame.values));
        }

        @Override
        public double[] probe(Frame frame) {
            double[] outputs = new double[futures.length];
            Parallel.forEach(outputs.length, tapWork, output -> {
                double[] future = futures[output];
                int now = (int) (probed % future.length);
                for (Tap tap : tapsByOutput.get(output)) {
                    tap.scatter(frame.values, weights, future, now);
                }
                for (int tail = 0; tail < tails.size(); tail++) {
                    if (tapTails.get(tail).output() == output) {
                        tails.get(tail).scatter(frame.values, future, now);
                    }
                }
                outputs[output] = future[now];
                future[now] = 0;
            });
            probed++;
            return outputs;
        }

        @Override
        public void exchange(State state) {
            for (StageInterpolator interpolator : interpolators) {
                interpolator.exchange(state);
            }
            feeds.forEach(feed -> feed.exchange(state));
            ring.exchange(state);
            far.forEach(history -> history.exchange(state));
            tails.forEach(tail -> tail.exchange(state));
            guard.exchange(state);
            for (double[] future : futures) {
                state.exchange(future);
            }
            probed = state.exchange(probed);
        }
    }
}
