package org.wavemarch.internal.multipole;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.state.State;

/**
 * One run's moments and local values, on all levels. An interval is twice as long on each level up. When it closes,
 * its moments go to the parents and to the far cells, and the local values of the next interval are complete.
 */
final class Expansions {
    private final Nodes nodes;
    private final Transform transform;
    private final Interactions interactions;
    private final Transfer transfer;
    private final Tier[] tiers;

    /** The leaves' intervals that have closed. */
    private long closed;

    Expansions(Octree tree, Nodes nodes, Transform transform, Interactions interactions) {
        this.nodes = nodes;
        this.transform = transform;
        this.interactions = interactions;
        transfer = new Transfer(nodes);
        tiers = new Tier[tree.levels.size()];
        Arrays.setAll(tiers, height -> new Tier(tree.levels.get(height), height));
    }

    static long bytes(Octree tree, Nodes nodes) {
        long interval = (long) Float.BYTES * nodes.count() * nodes.instants();
        return tree.levels.stream()
                .mapToLong(level -> (Transform.bytes(nodes) + 2 * interval)
                        * ((long) lags(level, nodes) * level.sources().count()
                                + level.targets().count()))
                .sum();
    }

    private static int lags(Octree.Level level, Nodes nodes) {
        return level.far().keySet().stream().mapToInt(nodes::lastLag).max().orElse(1);
    }

    /** A source leaf's moments in the open interval, by instant. */
    float[][] moments(int leaf) {
        return tiers[0].open()[leaf];
    }

    /** A target leaf's local values, by instant of the last interval and the open one. */
    float[][] locals(int leaf) {
        return tiers[0].locals[leaf];
    }

    /** Closes an interval of the leaves, and those of their ancestors that end with it. */
    void close() {
        int closing = Math.min(tiers.length, 1 + Long.numberOfTrailingZeros(closed + 1));
        for (int height = 0; height < closing && height + 1 < tiers.length; height++) {
            tiers[height].passUp(tiers[height + 1]);
        }
        closed++;
        for (int height = closing - 1; height >= 0; height--) {
            tiers[height].advance();
        }
    }

    /** The spectra are sixteen times the moments, so they are made again rather than saved. */
    void exchange(State state) {
        closed = state.exchange(closed);
        for (Tier tier : tiers) {
            for (int slot = 0; slot < tier.moments.length; slot++) {
                exchange(state, tier.moments[slot]);
                if (state.isRestoring()) {
                    tier.transform(slot);
                }
            }
            exchange(state, tier.locals);
        }
    }

    private static void exchange(State state, float[][][] cells) {
        Arrays.stream(cells).flatMap(Arrays::stream).forEach(state::exchange);
    }

    /** The state of one level. */
    private final class Tier {
        private final Octree.Level level;
        private final int height;
        private final int instants = nodes.instants();

        /** A ring of intervals, each by cell, instant and node. */
        private final float[][][][] moments;

        private final float[][][][][] sourceSpectra;
        private final float[][][][] targetSpectra;
        private final float[][][] locals;

        Tier(Octree.Level level, int height) {
            this.level = level;
            this.height = height;
            int sources = level.sources().count();
            moments = new float[lags(level, nodes)][sources][instants][nodes.count()];
            sourceSpectra = new float[moments.length][][][][];
            Arrays.setAll(sourceSpectra, slot -> spectra(sources));
            targetSpectra = spectra(level.targets().count());
            locals = new float[level.targets().count()][2 * instants][nodes.count()];
        }

        private float[][][][] spectra(int cells) {
            float[][][][] spectra = new float[cells][][][];
            Arrays.setAll(spectra, cell -> transform.newSpectrum());
            return spectra;
        }

        /** In the ring, of the interval so many before the open one. */
        private int slot(int lag) {
            return Math.floorMod((closed >> height) - lag, moments.length);
        }

        /** The instants of its parent's interval that lie before the open one, counted in its own. */
        private int instantsBefore() {
            return (int) (closed >> height & 1) * instants;
        }

        float[][][] open() {
            return moments[slot(0)];
        }

        /** Every second instant is one of the parent's. */
        void passUp(Tier parents) {
            List<Cell> cells = level.sources().cells();
            Parallel.forEach(parents.level.sources().count(), parent -> {
                for (int child : level.sources().childrenOf(parent)) {
                    for (int instant = 1 - instantsBefore() % 2; instant < instants; instant += 2) {
                        float[] share = transfer.toParent(cells.get(child), open()[child][instant]);
                        Floats.add(1, share, parents.open()[parent][(instantsBefore() + instant) / 2]);
                    }
                }
            });
        }

        void transform(int slot) {
            Parallel.forEach(
                    moments[slot].length, cell -> transform.forward(moments[slot][cell], sourceSpectra[slot][cell]));
        }

        /** Begins the open interval. The parents have begun theirs. */
        void advance() {
            transform(slot(1));
            Arrays.stream(open()).flatMap(Arrays::stream).forEach(values -> Arrays.fill(values, 0));
            float[][][][][] byLag = new float[moments.length][][][][];
            Arrays.setAll(byLag, lag -> sourceSpectra[slot(lag + 1)]);
            Parallel.forEach(transform.parts(), part -> interactions.multiply(level, part, byLag, targetSpectra));
            Stencil[] inParent = new Stencil[instants];
            Arrays.setAll(inParent, instant -> nodes.inTime((instantsBefore() + instant + 1) / 2.0));
            Parallel.forEach(locals.length, cell -> {
                float[][] fresh = new float[instants][];
                Arrays.setAll(fresh, instant -> inherited(cell, inParent[instant]));
                transform.addInverse(targetSpectra[cell], 1.0 / (1 << height), fresh);
                System.arraycopy(locals[cell], instants, locals[cell], 0, instants);
                System.arraycopy(fresh, 0, locals[cell], instants, instants);
            });
        }

        private float[] inherited(int cell, Stencil when) {
            if (height + 1 == tiers.length) {
                return new float[nodes.count()];
            }
            float[][] parent = tiers[height + 1].locals[level.targets().parents()[cell]];
            return transfer.toChild(level.targets().cells().get(cell), when.value(parent));
        }
    }
}
