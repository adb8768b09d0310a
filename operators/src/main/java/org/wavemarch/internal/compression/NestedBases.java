package org.wavemarch.internal.compression;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * The way from the columns up to every cluster's nodes, and from the nodes down to the rows. Only a leaf is tied to the
 * mesh; a parent is tied to its children's nodes. A vector on the nodes goes by cluster, then component, in whole panels.
 */
final class NestedBases {
    /** The clusters that have nodes, by height. */
    private final List<List<Basis>> levels = new ArrayList<>();

    private final Basis[] bases;
    private final int components;
    private final int unknowns;
    private final int size;
    private final long entries;

    /** One cluster's nodes and matrices. */
    static final class Basis {
        final Cluster cluster;
        private final List<Partition.Partner> far;
        List<Vec3> points = List.of();
        int first;

        /** To its nodes from its children's, and back. */
        private final List<Block> up = new ArrayList<>();

        private final List<Block> down = new ArrayList<>();

        /** A leaf's: plain, then times s. */
        private final List<List<Block>> ofUnknowns = List.of(new ArrayList<>(), new ArrayList<>());

        private final List<List<Block>> ofData = List.of(new ArrayList<>(), new ArrayList<>());
        private final List<List<Block>> tests = List.of(new ArrayList<>(), new ArrayList<>());

        private Basis(Cluster cluster, List<Partition.Partner> far) {
            this.cluster = cluster;
            this.far = far;
        }

        /** The distance between two components. */
        int stride() {
            return (points.size() + PANEL - 1) / PANEL * PANEL;
        }

        int[] places(int component) {
            int start = first + component * stride();
            return IntStream.range(start, start + points.size()).toArray();
        }

        private Stream<Block> blocks() {
            return Stream.of(List.of(up, down), ofUnknowns, ofData, tests)
                    .flatMap(Collection::stream)
                    .flatMap(Collection::stream);
        }
    }

    NestedBases(
            Partition partition, Interpolation interpolation, Layers layers, Shells shells, DoubleConsumer progress) {
        ClusterTree tree = partition.tree;
        components = tree.unknowns.components();
        unknowns = tree.unknowns.count();
        bases = new Basis[tree.clusters.size()];
        plant(partition, tree.root(), List.of());
        List<Basis> all =
                Arrays.stream(bases).filter(basis -> !basis.far.isEmpty()).toList();
        Interpolation.Nodes[] nodes = new Interpolation.Nodes[bases.length];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(all.size(), task -> {
            Basis basis = all.get(task);
            nodes[basis.cluster.index] = interpolation.nodes(basis.cluster, basis.far, layers);
            basis.points = nodes[basis.cluster.index].points();
            progress.accept(0.5 * done.incrementAndGet() / all.size());
        });
        int next = 0;
        for (Basis basis : all) {
            basis.first = next;
            next += components * basis.stride();
        }
        size = next;
        Parallel.forEach(all.size(), task -> {
            Basis basis = all.get(task);
            Interpolation.Nodes own = nodes[basis.cluster.index];
            basis.cluster.children.forEach(child -> tie(basis, own, bases[child.index]));
            if (basis.cluster.isLeaf()) {
                tie(basis, new LeafMoments(tree, basis.cluster, own, layers, new Quadrature(shells.spacing())));
            }
            progress.accept(0.5 * done.incrementAndGet() / all.size());
        });
        IntStream.rangeClosed(0, tree.root().height)
                .forEach(height -> levels.add(all.stream()
                        .filter(basis -> basis.cluster.height == height)
                        .toList()));
        entries = all.stream().flatMap(Basis::blocks).mapToLong(Block::entries).sum();
    }

    private void plant(Partition partition, Cluster cluster, List<Partition.Partner> inherited) {
        List<Partition.Partner> far = Stream.concat(inherited.stream(), partition.partners(cluster).stream())
                .toList();
        bases[cluster.index] = new Basis(cluster, far);
        cluster.children.forEach(child -> plant(partition, child, far));
    }

    private void tie(Basis parent, Interpolation.Nodes nodes, Basis child) {
        int count = parent.points.size();
        double[][] weights = child.points.stream()
                .map(point -> {
                    double[] values = new double[count];
                    nodes.basisAt(point.x(), point.y(), point.z(), values);
                    return nodes.weights(values);
                })
                .toArray(double[][]::new);
        Block up = Block.of(0, count, child.places(0), (row, column) -> weights[column][row]);
        Block down = Block.of(0, weights.length, parent.places(0), (row, column) -> weights[row][column]);
        for (int component = 0; component < components; component++) {
            parent.up.add(new Block(parent.first + component * parent.stride(), child.places(component), up.panels()));
            parent.down.add(
                    new Block(child.first + component * child.stride(), parent.places(component), down.panels()));
        }
    }

    private void tie(Basis leaf, LeafMoments moments) {
        for (int part = 0; part < 2; part++) {
            Map<Integer, double[][]> sources = part == 0 ? moments.sources : moments.sourceRates;
            Map<Integer, double[][]> tests = part == 0 ? moments.tests : moments.testRates;
            for (int index = 0; index < components; index++) {
                int component = index;
                for (boolean data : new boolean[] {false, true}) {
                    List<Map.Entry<Integer, double[][]>> used = sources.entrySet().stream()
                            .filter(entry -> (entry.getKey() >= unknowns) == data)
                            .toList();
                    if (!used.isEmpty()) {
                        (data ? leaf.ofData : leaf.ofUnknowns)
                                .get(part)
                                .add(Block.of(
                                        leaf.first + component * leaf.stride(),
                                        leaf.points.size(),
                                        used.stream()
                                                .mapToInt(Map.Entry::getKey)
                                                .toArray(),
                                        (node, column) -> used.get(column).getValue()[component][node]));
                    }
                }
                if (!tests.isEmpty()) {
                    int from = leaf.cluster.from;
                    double[][] none = new double[components][leaf.points.size()];
                    leaf.tests
                            .get(part)
                            .add(Block.of(
                                    from,
                                    leaf.cluster.to - from,
                                    leaf.places(component),
                                    (row, node) -> tests.getOrDefault(from + row, none)[component][node]));
                }
            }
        }
    }

    /** The length of a vector on the nodes. */
    int size() {
        return size;
    }

    long bytes() {
        return entries * Float.BYTES;
    }

    Basis of(Cluster cluster) {
        return bases[cluster.index];
    }

    /** The sources' strengths on all nodes, from some columns and from s times them. */
    float[] gather(Kernels kernels, float[] columns, float[] rates, boolean withData) {
        float[] strengths = new float[size];
        for (int height = 0; height < levels.size(); height++) {
            forEach(height, basis -> {
                for (int part = 0; part < 2; part++) {
                    float[] x = part == 0 ? columns : rates;
                    basis.ofUnknowns.get(part).forEach(block -> block.addTo(kernels, x, strengths, 0));
                    if (withData) {
                        basis.ofData.get(part).forEach(block -> block.addTo(kernels, x, strengths, 0));
                    }
                }
                basis.up.forEach(block -> block.addTo(kernels, strengths, strengths, 0));
            });
        }
        return strengths;
    }

    /** Adds the field on each cluster's nodes to its children's, so that the leaves' nodes have it all. */
    void spread(Kernels kernels, float[] field) {
        for (int height = levels.size() - 1; height > 0; height--) {
            forEach(height, basis -> basis.down.forEach(block -> block.addTo(kernels, field, field, 0)));
        }
    }

    /** Adds the tests of a field that is spread, and of s times it, to the rows from {@code rowsAt}. */
    void test(Kernels kernels, float[] field, float[] rates, float[] rows, int rowsAt) {
        forEach(0, leaf -> {
            leaf.tests.get(0).forEach(block -> block.addTo(kernels, field, rows, rowsAt));
            leaf.tests.get(1).forEach(block -> block.addTo(kernels, rates, rows, rowsAt));
        });
    }

    private void forEach(int height, Consumer<Basis> action) {
        List<Basis> level = levels.get(height);
        long work = level.size() * entries / bases.length / 2;
        Parallel.forEach(level.size(), work, index -> action.accept(level.get(index)));
    }
}
