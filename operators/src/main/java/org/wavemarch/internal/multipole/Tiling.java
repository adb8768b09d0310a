package org.wavemarch.internal.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Layers.Moment;
import org.wavemarch.internal.assembly.NearField;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.stream.Scheme;

/** A formulation of sound in the leaves of one grid: which pairs are near, and the far field of all the others. */
public final class Tiling {
    private final Formulation formulation;
    private final Grid grid;
    private final int[] leafOfUnknown;
    private final int[] leafOfTriangle;
    private final List<Cell> leaves;

    /** By cell: the leaves whose sources lie there. On a ground, that can be one leaf and the image of another. */
    private final Map<Cell, List<Copy>> copies = new LinkedHashMap<>();

    private final Octree tree;

    private record Copy(int copy, int leaf) {}

    public Tiling(Supports supports, Grid grid) {
        formulation = supports.formulation;
        this.grid = grid;
        Map<Cell, Integer> places = new LinkedHashMap<>();
        leafOfUnknown = file(supports.ofUnknowns, places);
        leafOfTriangle = file(supports.ofTriangles, places);
        leaves = List.copyOf(places.keySet());
        for (int copy = 0; copy < formulation.surface().copies(); copy++) {
            for (int leaf = 0; leaf < leaves.size(); leaf++) {
                copies.computeIfAbsent(cell(copy, leaf), cell -> new ArrayList<>())
                        .add(new Copy(copy, leaf));
            }
        }
        tree = new Octree(grid, leaves, copies.keySet());
    }

    private int[] file(List<Vec3> points, Map<Cell, Integer> places) {
        return points.stream()
                .mapToInt(point -> places.computeIfAbsent(grid.leafOf(point), cell -> places.size()))
                .toArray();
    }

    private Cell cell(int copy, int leaf) {
        Cell cell = leaves.get(leaf);
        return copy == 0 ? cell : new Cell(cell.x(), cell.y(), (1 << grid.depth()) - 1 - cell.z());
    }

    public Octree tree() {
        return tree;
    }

    public NearField nearField() {
        BitSet[][] near = new BitSet[formulation.surface().copies()][leaves.size()];
        for (int copy = 0; copy < near.length; copy++) {
            for (int target = 0; target < leaves.size(); target++) {
                near[copy][target] = new BitSet();
                for (int source = 0; source < leaves.size(); source++) {
                    near[copy][target].set(
                            source, !grid.isFar(leaves.get(target).minus(cell(copy, source))));
                }
            }
        }
        return new NearField(leafOfUnknown, leafOfTriangle, near);
    }

    /** The tree must have a far pair. */
    public Multipole farField(Scheme scheme, int order) {
        Layers layers = formulation.layers().get(0);
        Map<Cell, List<Copy>> own = new HashMap<>();
        IntStream.range(0, leaves.size()).forEach(leaf -> own.put(leaves.get(leaf), List.of(new Copy(0, leaf))));
        TimeRule rule = TimeRule.of(scheme);
        return new Multipole(
                tree,
                order,
                rule.stageTimes(),
                Math.max(2, rule.stages()), // The polynomial whose slope the scheme itself takes.
                formulation.columns().count(),
                terms(own, (facet, leaf) -> ofLeaf(layers.tests(facet), leaf)),
                terms(
                        copies,
                        (facet, leaf) -> Stream.concat(
                                ofLeaf(layers.doubleLayer(facet), leaf),
                                layers.singleLayer(facet).stream()
                                        .filter(moment -> leafOfTriangle[facet.index] == leaf))));
    }

    private Stream<Moment> ofLeaf(List<Moment> moments, int leaf) {
        return moments.stream()
                .filter(moment -> moment.index() != Unknowns.NONE && leafOfUnknown[moment.index()] == leaf);
    }

    /** What a facet gives to a leaf. */
    @FunctionalInterface
    private interface Moments {
        Stream<Moment> of(Facet facet, int leaf);
    }

    private Function<Cell, List<PointTerm>> terms(Map<Cell, List<Copy>> contents, Moments moments) {
        BitSet[] triangles = trianglesByLeaf();
        return cell -> {
            Quadrature quadrature = new Quadrature(formulation.shells().spacing());
            List<PointTerm> terms = new ArrayList<>();
            for (Copy part : Objects.requireNonNull(contents.get(cell))) {
                triangles[part.leaf].stream()
                        .mapToObj(triangle -> formulation.surface().facet(part.copy, triangle))
                        .forEach(facet -> addTerms(
                                quadrature.forMoments(facet),
                                moments.of(facet, part.leaf).toList(),
                                terms));
            }
            return terms;
        };
    }

    /** Those whose single layer a leaf carries, and the supports of its unknowns. */
    private BitSet[] trianglesByLeaf() {
        BitSet[] triangles = new BitSet[leaves.size()];
        Arrays.setAll(triangles, leaf -> new BitSet());
        for (int triangle = 0; triangle < leafOfTriangle.length; triangle++) {
            triangles[leafOfTriangle[triangle]].set(triangle);
        }
        for (int unknown = 0; unknown < leafOfUnknown.length; unknown++) {
            Arrays.stream(formulation.columns().support(unknown)).forEach(triangles[leafOfUnknown[unknown]]::set);
        }
        return triangles;
    }

    private static void addTerms(Points points, List<Moment> moments, List<PointTerm> terms) {
        double[] data = points.data();
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]);
            for (Moment moment : moments) {
                double weight = moment.corner() == Layers.CONSTANT
                        ? data[at + 3] + data[at + 4] + data[at + 5]
                        : data[at + 3 + moment.corner()];
                terms.add(new PointTerm(
                        moment.index(),
                        point,
                        weight * moment.plain(),
                        weight * moment.rate(),
                        moment.gradient().times(weight)));
            }
        }
    }
}
