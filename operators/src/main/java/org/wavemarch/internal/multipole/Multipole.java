package org.wavemarch.internal.multipole;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.state.State;

/**
 * The far pairs of a march, by the method of Takahashi, "An interpolation-based fast-multipole accelerated boundary
 * integral equation method for the three-dimensional wave equation". The retarded kernel is interpolated in space and
 * time on the nodes of an octree's cells, so it is good only for waves that are long against their spacing.
 *
 * <p>Far pairs do not go through convolution quadrature. They see the true delay of a polynomial through the latest
 * stage values, which agrees with it to the scheme's order. No far pair acts within a step.
 *
 * <p>The interpolation in time differs along an interval, so shorter waves fold into the long ones. That can feed a
 * mode, as it does on a bar that stands on the ground with its pressure given all round.
 */
public final class Multipole implements FarField {
    private final Octree tree;
    private final Nodes nodes;
    private final Transform transform;
    private final Interactions interactions;
    private final double[] stageTimes;

    /** The times, from a step's start, of the values that its polynomial goes through. */
    private final double[] knots;

    private final int columns;
    private final Leaf[] tests;
    private final Leaf[] sources;
    private final long testWork;
    private final long sourceWork;

    private record Leaf(LeafTerms plain, LeafTerms rates) {}

    /**
     * A far field for a tree with at least one far pair.
     *
     * @param order the nodes along an axis, at least 3
     * @param stageTimes as shares of a step
     * @param degree of the polynomial in time, at least one less than the stages
     * @param tests the terms of a target leaf. No row may be in two.
     * @param sources the terms of a source leaf
     */
    public Multipole(
            Octree tree,
            int order,
            double[] stageTimes,
            int degree,
            int columns,
            Function<Cell, List<PointTerm>> tests,
            Function<Cell, List<PointTerm>> sources) {
        this.tree = tree;
        this.columns = columns;
        nodes = Nodes.of(tree, order);
        transform = new Transform(nodes);
        interactions = new Interactions(nodes, transform, tree.offsets());
        this.stageTimes = stageTimes.clone();
        int stages = stageTimes.length;
        knots = IntStream.range(stages - 1 - degree, stages)
                .mapToDouble(stage -> Math.floorDiv(stage, stages) + stageTimes[Math.floorMod(stage, stages)])
                .toArray();
        this.tests = leaves(tree.levels.get(0).targets().cells(), tests, true);
        this.sources = leaves(tree.levels.get(0).sources().cells(), sources, false);
        testWork = weights(this.tests);
        sourceWork = weights(this.sources);
    }

    private Leaf[] leaves(List<Cell> cells, Function<Cell, List<PointTerm>> terms, boolean areTests) {
        Leaf[] leaves = new Leaf[cells.size()];
        Parallel.forEach(leaves.length, leaf -> {
            Cell cell = cells.get(leaf);
            List<PointTerm> own = terms.apply(cell);
            leaves[leaf] = new Leaf(
                    new LeafTerms(nodes, cell, own, false, areTests), new LeafTerms(nodes, cell, own, true, areTests));
        });
        return leaves;
    }

    private long weights(Leaf[] leaves) {
        return Arrays.stream(leaves)
                        .mapToLong(leaf -> leaf.plain.count() + leaf.rates.count())
                        .sum()
                * nodes.count();
    }

    @Override
    public long bytes() {
        return Float.BYTES * (testWork + sourceWork) + Interactions.bytes(nodes, tree.offsets());
    }

    /** About how many of real numbers a mean step takes. */
    public double multiplications() {
        Workload cells = Workload.of(tree, nodes.order());
        return 4 * cells.products()
                + 2 * cells.transformed() * Math.log(transform.volume()) / Math.log(2)
                + (double) testWork * stageTimes.length
                + (double) sourceWork / nodes.tick();
    }

    @Override
    public History start(Kernels kernels) {
        return new Run();
    }

    @Override
    public Optional<Part> at(Complex s, boolean complex, Kernels kernels) {
        return Optional.empty();
    }

    private final class Run implements History {
        private final Expansions expansions = new Expansions(tree, nodes, transform, interactions);

        /** By knot, then column. */
        private final float[][] recent = new float[knots.length][columns];

        /** The steps done in the leaves' open interval. */
        private int done;

        @Override
        public void add(float[] values, float[] past) {
            Stencil[] stages = new Stencil[stageTimes.length];
            Arrays.setAll(stages, stage -> nodes.inTime((done + stageTimes[stage]) / nodes.tick()));
            Parallel.forEach(tests.length, testWork * stages.length, leaf -> {
                float[][] locals = expansions.locals(leaf);
                for (int stage = 0; stage < stages.length; stage++) {
                    int at = stage * (past.length / stages.length);
                    tests[leaf].plain.addToRows(stages[stage].value(locals), past, at);
                    tests[leaf].rates.addToRows(stages[stage].slope(locals, 1 / nodes.tick()), past, at);
                }
            });
        }

        @Override
        public void accept(float[] values) {
            int earlier = knots.length - stageTimes.length;
            System.arraycopy(recent, stageTimes.length, recent, 0, earlier);
            for (int stage = 0; stage < stageTimes.length; stage++) {
                int at = stage * (values.length / stageTimes.length);
                recent[earlier + stage] = Arrays.copyOfRange(values, at, at + columns);
            }
            int end = (done + 1) * nodes.instants() / nodes.steps();
            for (int instant = done * nodes.instants() / nodes.steps(); instant < end; instant++) {
                sample(instant);
            }
            if (++done == nodes.steps()) {
                done = 0;
                expansions.close();
            }
        }

        private void sample(int instant) {
            Stencil when = Stencil.lagrange(knots, (instant + 1) * nodes.tick() - done);
            float[] values = when.value(recent);
            float[] rates = when.slope(recent, 1);
            Parallel.forEach(sources.length, sourceWork, leaf -> {
                float[] moments = expansions.moments(leaf)[instant];
                sources[leaf].plain.addMoments(values, moments);
                sources[leaf].rates.addMoments(rates, moments);
            });
        }

        @Override
        public void exchange(State state) {
            done = state.exchange(done);
            Arrays.stream(recent).forEach(state::exchange);
            expansions.exchange(state);
        }
    }
}
