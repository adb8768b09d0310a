package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.NearField;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/** Divides all pairs into blocks of clusters that lie apart, and pairs of leaves that do not. It is symmetric. */
public final class Partition {
    /** Beyond so many times the sum of two triangles' radii, plain Gauss rules are good enough for the moments. */
    private static final double QUADRATURE_GAP = 1;

    /** Clusters whose radii are within this ratio are split together. */
    private static final double ALIKE = 1.2;

    final ClusterTree tree;
    private final Predicate<Cluster> usable;
    private final double gap;
    private final List<List<Partner>> partners = new ArrayList<>();
    private final BitSet[][] near;

    /** The sources of a far block: a cluster, in one copy of the surface. */
    public record Partner(Cluster cluster, int copy) {
        Vec3 centre() {
            return Surface.inCopy(copy, cluster.ball.centre());
        }
    }

    /**
     * Finds the blocks.
     *
     * @param usable whether a cluster may be one side of a far block
     * @param gap the least distance between the two sides, in radii of the larger
     */
    public Partition(ClusterTree tree, Predicate<Cluster> usable, double gap) {
        this.tree = tree;
        this.usable = usable;
        this.gap = gap;
        tree.clusters.forEach(cluster -> partners.add(new ArrayList<>()));
        near = new BitSet[tree.surface.copies()][tree.clusters.size()];
        Arrays.stream(near).forEach(sets -> Arrays.setAll(sets, cluster -> new BitSet()));
        IntStream.range(0, near.length).forEach(copy -> divide(tree.root(), tree.root(), copy));
    }

    /** The far blocks whose rows are this cluster's. */
    public List<Partner> partners(Cluster cluster) {
        return partners.get(cluster.index);
    }

    public boolean hasFarBlocks() {
        return partners.stream().anyMatch(list -> !list.isEmpty());
    }

    /** About how many nodes all the clusters of far blocks have. */
    public double nodes(Interpolation interpolation) {
        return tree.clusters.stream()
                .filter(usable)
                .mapToDouble(interpolation::nodesFor)
                .sum();
    }

    /** About how many pairs of nodes the far blocks have, in those that begin within a distance. */
    public double nodePairs(Interpolation interpolation, double within) {
        double pairs = 0;
        for (Cluster cluster : tree.clusters) {
            for (Partner partner : partners(cluster)) {
                double between = partner.centre().distance(cluster.ball.centre())
                        - 0.7 * (cluster.radius() + partner.cluster().radius());
                pairs += between < within
                        ? (double) interpolation.nodesFor(cluster) * interpolation.nodesFor(partner.cluster())
                        : 0;
            }
        }
        return pairs;
    }

    public NearField nearField() {
        return new NearField(tree.leafOfUnknown, tree.leafOfTriangle, near);
    }

    private void divide(Cluster rows, Cluster columns, int copy) {
        if (usable.test(rows)
                && usable.test(columns)
                && isApart(rows, columns, copy, gap * Math.max(rows.radius(), columns.radius()))) {
            partners(rows).add(new Partner(columns, copy));
        } else if (rows.isLeaf() && columns.isLeaf()) {
            near[copy][rows.index].set(columns.index);
        } else {
            for (Cluster row : parts(rows, columns)) {
                parts(columns, rows).forEach(column -> divide(row, column, copy));
            }
        }
    }

    private static List<Cluster> parts(Cluster cluster, Cluster other) {
        boolean whole = cluster.isLeaf() || (!other.isLeaf() && other.radius() > ALIKE * cluster.radius());
        return whole ? List.of(cluster) : cluster.children;
    }

    /** Measured between the triangles themselves: balls around long or curved clusters overlap far too often. */
    private static boolean isApart(Cluster one, Cluster other, int copy, double distance) {
        Vec3 centre = Surface.inCopy(copy, other.ball.centre());
        if (one.ball.centre().distance(centre) > 2 * (one.radius() + other.radius()) + distance) {
            return true;
        }
        if (one.isLeaf() && other.isLeaf()) {
            return areApart(one.facets, other, copy, distance);
        }
        for (Cluster part : parts(one, other)) {
            for (Cluster otherPart : parts(other, one)) {
                if (!isApart(part, otherPart, copy, distance)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean areApart(List<Facet> facets, Cluster other, int copy, double distance) {
        for (Facet facet : facets) {
            Vec3 centre = Surface.inCopy(copy, facet.centre);
            if (centre.distance(other.ball.centre()) > 2 * (facet.radius + other.radius()) + distance) {
                continue;
            }
            for (Facet source : other.facets) {
                double radii = facet.radius + source.radius;
                if (centre.distance(source.centre) < radii + Math.max(distance, QUADRATURE_GAP * radii)) {
                    return false;
                }
            }
        }
        return true;
    }
}
