package org.wavemarch.examples.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavemarch.examples.papers.PlanarClusters.Block;
import org.wavemarch.examples.papers.PlanarClusters.Cluster;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;

/** The weights K_n of the single layer between constants on a regular polygon: dense, or as H2-matrices. */
final class PlanarLayer {
    private static final double[][] GAUSS = GaussRules.line(8);

    private final PlanarClusters tree;
    private final double length;
    private final double[] nodes;
    private final int rank;

    /** By cluster: for a leaf the integrals of its polynomials, and else their values at each son's nodes. */
    private final double[][][] bases;

    /** For polynomials of a degree in each coordinate. */
    PlanarLayer(PlanarClusters tree, int degree) {
        this.tree = tree;
        length = tree.point(0, 0).distance(tree.point(0, 1));
        nodes = PlanarWeights.chebyshev(degree + 1);
        rank = nodes.length * nodes.length;
        bases = tree.clusters.stream().map(this::basis).toArray(double[][][]::new);
    }

    private double[][] basis(Cluster cluster) {
        if (!cluster.sons().isEmpty()) {
            return cluster.sons().stream()
                    .flatMap(son -> Arrays.stream(nodesOf(son)))
                    .map(node -> polynomials(cluster, node))
                    .toArray(double[][]::new);
        }
        double[] integrals = new double[rank];
        for (int i = 0; i < GAUSS[0].length; i++) {
            add(length * GAUSS[1][i], polynomials(cluster, tree.point(cluster.panel(), GAUSS[0][i])), integrals);
        }
        return new double[][] {integrals};
    }

    private Vec3[] nodesOf(Cluster cluster) {
        Vec3 size = cluster.upper().minus(cluster.lower());
        return IntStream.range(0, rank)
                .mapToObj(i -> cluster.lower()
                        .plus(new Vec3(size.x() * nodes[i % nodes.length], size.y() * nodes[i / nodes.length], 0)))
                .toArray(Vec3[]::new);
    }

    private double[] polynomials(Cluster cluster, Vec3 point) {
        Vec3 size = cluster.upper().minus(cluster.lower());
        Vec3 within = point.minus(cluster.lower());
        return IntStream.range(0, rank)
                .mapToDouble(i -> PlanarWeights.lagrange(nodes, i % nodes.length, within.x() / size.x())
                        * PlanarWeights.lagrange(nodes, i / nodes.length, within.y() / size.y()))
                .toArray();
    }

    /** On a regular polygon an entry depends only on how many panels lie between the two. */
    private double[] entries(int n) {
        double[] entries = new double[tree.panels];
        for (int i = 0; i < GAUSS[0].length; i++) {
            double u = GAUSS[0][i];
            double gap = length * u * u * u;
            entries[0] += 6 * length * u * u * GAUSS[1][i] * (length - gap) * tree.weights.at(n, gap);
            Vec3 test = tree.point(0, u);
            for (int other = 1; other < entries.length; other++) {
                for (int j = 0; j < GAUSS[0].length; j++) {
                    double weight = tree.weights.at(n, test.distance(tree.point(other, GAUSS[0][j])));
                    entries[other] += length * length * GAUSS[1][i] * GAUSS[1][j] * weight;
                }
            }
        }
        return entries;
    }

    UnaryOperator<double[]> dense(int n) {
        double[] entries = entries(n);
        return x -> {
            double[] y = new double[x.length];
            for (int row = 0; row < y.length; row++) {
                for (int column = 0; column < x.length; column++) {
                    y[row] += entries[Math.abs(row - column)] * x[column];
                }
            }
            return y;
        };
    }

    UnaryOperator<double[]> clustered(int n) {
        double[] entries = entries(n);
        List<Block> blocks = tree.partition(n);
        double[][][] couplings =
                blocks.stream().map(block -> coupling(block, n)).toArray(double[][][]::new);
        return x -> {
            double[] y = new double[x.length];
            double[][] moments = upward(x);
            double[][] fields = new double[moments.length][rank];
            for (int index = 0; index < couplings.length; index++) {
                Cluster test = blocks.get(index).test();
                Cluster source = blocks.get(index).source();
                if (!blocks.get(index).interpolated()) {
                    y[test.panel()] += entries[Math.abs(test.panel() - source.panel())] * x[source.panel()];
                }
                for (int node = 0; node < couplings[index].length; node++) {
                    fields[test.index()][node] += dot(couplings[index][node], moments[source.index()]);
                }
            }
            downward(fields, y);
            return y;
        };
    }

    private double[][] coupling(Block block, int n) {
        if (!block.interpolated()) {
            return new double[0][];
        }
        Vec3[] tests = nodesOf(block.test());
        Vec3[] sources = nodesOf(block.source());
        double[][] coupling = new double[rank][rank];
        for (int row = 0; row < rank; row++) {
            for (int column = 0; column < rank; column++) {
                coupling[row][column] = tree.weights.at(n, tests[row].distance(sources[column]));
            }
        }
        return coupling;
    }

    private double[][] upward(double[] x) {
        double[][] moments = new double[bases.length][rank];
        for (Cluster cluster : tree.clusters) {
            double[][] basis = bases[cluster.index()];
            for (int i = 0; i < basis.length; i++) {
                double amount = cluster.sons().isEmpty()
                        ? x[cluster.panel()]
                        : moments[cluster.sons().get(i / rank).index()][i % rank];
                add(amount, basis[i], moments[cluster.index()]);
            }
        }
        return moments;
    }

    private void downward(double[][] fields, double[] y) {
        for (int index = bases.length - 1; index >= 0; index--) {
            Cluster cluster = tree.clusters.get(index);
            for (int i = 0; i < bases[index].length; i++) {
                double value = dot(bases[index][i], fields[index]);
                if (cluster.sons().isEmpty()) {
                    y[cluster.panel()] += value;
                } else {
                    fields[cluster.sons().get(i / rank).index()][i % rank] += value;
                }
            }
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void add(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }
}
