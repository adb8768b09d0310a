package org.wavemarch.internal.compression;

import java.util.List;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.solve.HierarchicalMatrix;

/** The partition's far blocks, as the rows and columns that a sweep may compress at a single frequency. */
public final class LowRankBlocks {
    /** Crosses need no room for nodes, so their blocks may lie closer, and are larger for it. */
    private static final double GAP = 0.4;

    private LowRankBlocks() {}

    /** An image in the ground lies further off than its source, so the surface itself decides. */
    public static List<HierarchicalMatrix.Block> of(Formulation formulation) {
        ClusterTree tree =
                new ClusterTree(formulation.surface(), formulation.columns().unknowns());
        Partition partition = new Partition(tree, cluster -> true, GAP);
        return tree.clusters.stream()
                .flatMap(rows -> partition.partners(rows).stream()
                        .filter(partner -> partner.copy() == 0)
                        .map(Partition.Partner::cluster)
                        .map(columns -> new HierarchicalMatrix.Block(rows.from, rows.to, columns.from, columns.to)))
                .toList();
    }
}
