package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.NearField;
import org.wavemarch.internal.compression.Cluster;
import org.wavemarch.internal.compression.ClusterTree;
import org.wavemarch.internal.compression.Partition;
import org.wavemarch.internal.quadrature.Facet;

/** Cuts the equations into tiles between the leaves of a cluster tree, and integrates them. */
final class Tiling {
    /** The least distance between the sides of a far tile, in radii. */
    private static final double GAP = 0.5;

    /** The leaf of data that act on many triangles, or on none. They are near every row. */
    private static final int WIDE = -1;

    private final Equations equations;
    private final Knots knots;
    private final Columns columns;
    private final List<List<Facet>> facets;
    private final NearField near;
    private final List<Cluster> leaves;
    private final List<Group> groups = new ArrayList<>();

    /** The columns of one kind in a leaf. Kinds differ in size, so they must not share a tolerance. */
    private record Group(int leaf, int[] members) {}

    /** The tiles of some consecutive rows. */
    record Band(int from, int to, List<Tile> tiles) {
        long bytes() {
            return tiles.stream().mapToLong(Tile::bytes).sum();
        }
    }

    Tiling(Equations equations, Knots knots) {
        this.equations = equations;
        this.knots = knots;
        columns = equations.columns();
        facets = IntStream.range(0, equations.surface().copies())
                .mapToObj(equations.surface()::facets)
                .toList();
        ClusterTree tree = new ClusterTree(equations.surface(), columns.unknowns());
        near = new Partition(tree, cluster -> true, GAP).nearField();
        leaves = leavesOf(tree.root()).toList();
        Map<Integer, List<Integer>> byKey = IntStream.range(0, columns.count())
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> 3 * leafOf(column) + kindOf(column), TreeMap::new, Collectors.toList()));
        for (List<Integer> members : byKey.values()) {
            groups.add(new Group(
                    leafOf(members.get(0)),
                    members.stream().mapToInt(Integer::intValue).toArray()));
        }
    }

    private static Stream<Cluster> leavesOf(Cluster cluster) {
        return cluster.isLeaf() ? Stream.of(cluster) : cluster.children.stream().flatMap(Tiling::leavesOf);
    }

    private int leafOf(int column) {
        if (column < columns.unknowns().count()) {
            return near.groupOfUnknown()[column];
        }
        int[] support = columns.support(column);
        return support.length == 1 ? near.groupOfTriangle()[support[0]] : WIDE;
    }

    /** 0 for a vertex's unknown, 1 for a triangle's, and 2 for data. */
    private int kindOf(int column) {
        if (column >= columns.unknowns().count()) {
            return 2;
        }
        return columns.unknowns().ofTriangle(columns.support(column)[0], 0) == column ? 1 : 0;
    }

    List<Cluster> leaves() {
        return leaves;
    }

    int widestLeaf() {
        return leaves.stream().mapToInt(leaf -> leaf.to - leaf.from).max().orElseThrow();
    }

    /** Integrates some rows of one leaf. Its far tiles pass through the function. */
    Band band(int from, int to, Function<RunTile, Tile> far) {
        Equations.Integrator integrator = equations.integrator(knots);
        List<Facet> patch = IntStream.range(from, to)
                .flatMap(row -> Arrays.stream(columns.support(row)))
                .distinct()
                .mapToObj(facets.get(0)::get)
                .toList();
        int leaf = leafOf(from);
        List<int[]> byKind = IntStream.range(0, 2)
                .mapToObj(kind -> IntStream.range(from, to)
                        .filter(row -> kindOf(row) == kind)
                        .toArray())
                .toList();
        List<Tile> tiles = new ArrayList<>();
        for (int copy = 0; copy < facets.size(); copy++) {
            KnotRows sums = new KnotRows(knots, from, to, columns.count());
            for (Facet source : facets.get(copy)) {
                patch.forEach(test -> integrator.addPair(test, source, sums));
            }
            if (copy == 0) {
                patch.forEach(test -> integrator.addLocal(test, sums));
            }
            for (Group group : groups) {
                boolean isNear = group.leaf == WIDE || near.near()[copy][leaf].get(group.leaf);
                for (int[] rows : byKind) {
                    RunTile tile = new RunTile(sums, rows, group.members);
                    if (tile.endFilter() > 0) {
                        tiles.add(isNear ? tile : far.apply(tile));
                    }
                }
            }
        }
        return new Band(from, to, tiles);
    }

    Tile output(int output) {
        KnotRows sums = new KnotRows(knots, output, output + 1, columns.count());
        equations.integrator(knots).addOutput(output, sums);
        return new RunTile(
                sums, new int[] {output}, IntStream.range(0, columns.count()).toArray());
    }
}
