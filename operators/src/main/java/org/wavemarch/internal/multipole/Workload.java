package org.wavemarch.internal.multipole;

import java.util.List;
import java.util.Map;

/**
 * What the cells of a tree take, counted before any is filled. The work is that of a mean step.
 *
 * @param products of complex numbers, between the spectra of far cells
 * @param transformed the points of all cubes that go through an FFT
 * @param tableBytes the kernel's spectra
 * @param runBytes the expansions of one run
 * @param coarsestSpacing between the nodes of the largest cells, in steps of travel
 */
public record Workload(double products, double transformed, long tableBytes, long runBytes, double coarsestSpacing) {
    /** Fetching an offset's kernel costs as much as so many pairs. */
    private static final int PAIRS_PER_KERNEL = 2;

    /** The tree must have a far pair. */
    public static Workload of(Octree tree, int order) {
        Nodes nodes = Nodes.of(tree, order);
        double products = 0;
        double transformed = 0;
        double pointsPerStep = Transform.bytes(nodes) / (2.0 * Float.BYTES) / nodes.steps();
        for (Octree.Level level : tree.levels) {
            for (Map.Entry<Cell, List<Octree.Pair>> far : level.far().entrySet()) {
                int lags = nodes.lastLag(far.getKey()) - nodes.firstLag(far.getKey()) + 1;
                products += pointsPerStep * lags * (far.getValue().size() + PAIRS_PER_KERNEL);
            }
            transformed +=
                    pointsPerStep * (level.sources().count() + level.targets().count());
            pointsPerStep /= 2;
        }
        return new Workload(
                products,
                transformed,
                Interactions.bytes(nodes, tree.offsets()),
                Expansions.bytes(tree, nodes),
                Math.scalb(nodes.spacing(), tree.levels.size() - 1));
    }
}
