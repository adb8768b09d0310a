package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.compression.Cluster;
import org.wavemarch.internal.compression.ClusterTree;
import org.wavemarch.internal.compression.FrequencyCross;
import org.wavemarch.internal.compression.Partition;
import org.wavemarch.internal.cq.EllipticContour.Node;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.unevensteps.Contours;
import org.wavemarch.stream.Scheme;

/**
 * The storage of the single layer's crosses on a sphere of 8,192 triangles, over that of a matrix at every frequency. It
 * is sampled on the blocks of some random entries, which are collocated at the triangles' centres. Faces count as dense.
 */
final class CrossedSphere {
    private static final int SAMPLES = 24;
    private static final int LARGEST_CLUSTER = 128;

    private final List<Facet> facets;
    private final Unknowns unknowns;
    private final ClusterTree tree;
    private final Partition partition;
    private final Quadrature quadrature = new Quadrature(0.02);

    private CrossedSphere() {
        Surface surface = new Surface(Boundary.of(PaperMeshes.sphere(4), false, null), 1);
        facets = surface.facets(0);
        unknowns = new Unknowns(surface, 1, (vertex, part) -> false, (triangle, part) -> true);
        tree = new ClusterTree(surface, unknowns);
        partition = new Partition(tree, cluster -> cluster.to - cluster.from <= LARGEST_CLUSTER, 1);
    }

    /** With the paper's tolerances, and equal steps. It does not name its blocks, so "near" is within a factor of 2. */
    static List<Figure> figures() {
        CrossedSphere sphere = new CrossedSphere();
        String name = " equal steps: the sphere's storage, over dense";
        return List.of(
                new Figure(10 + name, sphere.storage(10, 1e-2), 0.26 / 2, 0.26 * 2),
                new Figure(160 + name, sphere.storage(160, 1e-6), 0.0098 / 2, 0.0098 * 2));
    }

    private double storage(int count, double tolerance) {
        List<Node> nodes =
                Contours.of(ScalarSteps.graded(Scheme.RADAU2, count, 1.5, 1), ScalarSteps.papersNodes(count));
        SplittableRandom random = new SplittableRandom(1);
        double sum = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            List<Cluster> block = blockOf(random.nextInt(unknowns.count()), random.nextInt(unknowns.count()));
            Cluster rows = block.get(0);
            Cluster columns = block.get(1);
            int width = columns.to - columns.from;
            int entries = width * (rows.to - rows.from);
            FrequencyCross cross = new FrequencyCross(
                    (entry, frequency, value) -> evaluate(
                            rows.from + entry / width,
                            columns.from + entry % width,
                            nodes.get(frequency).s(),
                            value),
                    entries,
                    nodes.size(),
                    tolerance);
            sum += cross.pivots().size() * (1.0 / entries + 1.0 / nodes.size());
        }
        return sum / SAMPLES;
    }

    /** The clusters of the far block, or else the two leaves, that hold an entry. */
    private List<Cluster> blockOf(int row, int column) {
        List<Cluster> path = pathTo(row);
        for (Cluster rows : path) {
            for (Partition.Partner partner : partition.partners(rows)) {
                if (partner.cluster().from <= column && column < partner.cluster().to) {
                    return List.of(rows, partner.cluster());
                }
            }
        }
        List<Cluster> other = pathTo(column);
        return List.of(path.get(path.size() - 1), other.get(other.size() - 1));
    }

    private List<Cluster> pathTo(int unknown) {
        List<Cluster> path = new ArrayList<>(List.of(tree.root()));
        for (Cluster cluster = tree.root(); !cluster.isLeaf(); path.add(cluster)) {
            cluster = cluster.children.get(unknown < cluster.children.get(0).to ? 0 : 1);
        }
        return path;
    }

    private void evaluate(int row, int column, Complex s, double[] value) {
        Facet test = facets.get(unknowns.support(row)[0]);
        Points points = quadrature.around(test.centre, facets.get(unknowns.support(column)[0]));
        double[] data = points.data();
        value[0] = 0;
        value[1] = 0;
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            double r = test.centre.distance(new Vec3(data[at], data[at + 1], data[at + 2]));
            double size = test.area * (data[at + 3] + data[at + 4] + data[at + 5]) * Math.exp(-s.getReal() * r) / r;
            value[0] += size * Math.cos(s.getImaginary() * r);
            value[1] -= size * Math.sin(s.getImaginary() * r);
        }
    }
}
