package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.SpatialOrder;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/** The halvings that numbered the unknowns, as a tree. Every cluster starts at a whole block of rows. */
public final class ClusterTree {
    final Surface surface;
    final Unknowns unknowns;
    final List<Cluster> clusters = new ArrayList<>();

    /** The index of the leaf that holds each unknown, and of the one that carries each triangle's single layer. */
    final int[] leafOfUnknown;

    final int[] leafOfTriangle;

    private final List<Facet> facets;
    private final int leafSize;

    /** By unknown: the triangles that go with it. */
    private final List<List<Integer>> carried = new ArrayList<>();

    public ClusterTree(Surface surface, Unknowns unknowns) {
        this.surface = surface;
        this.unknowns = unknowns;
        facets = surface.facets(0);
        // A leaf covers about a block's worth of vertices, however many unknowns go with each.
        leafSize = RowBlock.ROWS * Math.max(1, Math.round((float) unknowns.count() / surface.mesh.vertexCount()));
        leafOfUnknown = new int[unknowns.count()];
        leafOfTriangle = new int[facets.size()];
        Arrays.stream(leafOfUnknown).forEach(unused -> carried.add(new ArrayList<>()));
        facets.forEach(facet -> carried.get(carrierOf(facet)).add(facet.index));
        grow(0, unknowns.count());
    }

    public Cluster root() {
        return clusters.get(clusters.size() - 1);
    }

    /** An unknown of the triangle, or the nearest one if all its corners lie on a rim. */
    private int carrierOf(Facet facet) {
        int unknown = unknowns.ofTriangle(facet.index, 0);
        for (int corner = 0; corner < 3 && unknown == Unknowns.NONE; corner++) {
            unknown = unknowns.ofCorner(facet.index, corner, 0);
        }
        return unknown != Unknowns.NONE ? unknown : nearestUnknown(facet.centre);
    }

    private int nearestUnknown(Vec3 point) {
        return IntStream.range(0, unknowns.count())
                .boxed()
                .min(Comparator.comparingDouble(unknown ->
                        facets.get(unknowns.support(unknown)[0]).centre.distance(point)))
                .orElseThrow();
    }

    private Cluster grow(int from, int to) {
        List<Cluster> children = List.of();
        Stream<Facet> members;
        if (to - from > leafSize) {
            int middle = SpatialOrder.middle(from, to);
            children = List.of(grow(from, middle), grow(middle, to));
            members = children.stream().flatMap(child -> child.facets.stream());
        } else {
            Arrays.fill(leafOfUnknown, from, to, clusters.size());
            carried.subList(from, to).forEach(own -> own.forEach(t -> leafOfTriangle[t] = clusters.size()));
            members = IntStream.range(from, to)
                    .boxed()
                    .flatMap(unknown -> Stream.concat(
                            Arrays.stream(unknowns.support(unknown)).boxed(), carried.get(unknown).stream()))
                    .map(facets::get);
        }
        clusters.add(new Cluster(
                clusters.size(), from, to, children, members.distinct().toList()));
        return root();
    }
}
