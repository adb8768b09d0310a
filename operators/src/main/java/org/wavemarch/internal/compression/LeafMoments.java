package org.wavemarch.internal.compression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Layers.Moment;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/** The rows and the columns of one leaf, as weights on its nodes. */
final class LeafMoments {
    /** The step of a difference quotient, in radii. Its own error and its rounding are then both near 1e-5. */
    private static final double NUDGE = 1e-5;

    /** By row or column, then component and node. The rates are to be multiplied by s. */
    final Map<Integer, double[][]> tests = new TreeMap<>();

    final Map<Integer, double[][]> testRates = new TreeMap<>();
    final Map<Integer, double[][]> sources = new TreeMap<>();
    final Map<Integer, double[][]> sourceRates = new TreeMap<>();

    private final Interpolation.Nodes nodes;
    private final int count;
    private final int components;
    private final double nudge;

    /** By corner: its function's integrals over the present facet with each basis function, then with its three slopes. */
    private double[][][] integrals = {};

    LeafMoments(ClusterTree tree, Cluster leaf, Interpolation.Nodes nodes, Layers layers, Quadrature quadrature) {
        this.nodes = nodes;
        count = nodes.points().size();
        components = tree.unknowns.components();
        nudge = NUDGE * leaf.radius();
        for (Facet facet : leaf.facets) {
            integrate(quadrature.forMoments(facet));
            layers.tests(facet).stream()
                    .filter(moment -> moment.index() >= leaf.from && moment.index() < leaf.to)
                    .forEach(moment -> add(moment, tests, testRates));
            layers.doubleLayer(facet).stream()
                    .filter(moment -> moment.index() >= leaf.from && moment.index() < leaf.to)
                    .forEach(moment -> add(moment, sources, sourceRates));
            if (tree.leafOfTriangle[facet.index] == leaf.index) {
                layers.singleLayer(facet).forEach(moment -> add(moment, sources, sourceRates));
            }
        }
        for (Map<Integer, double[][]> part : List.of(tests, testRates, sources, sourceRates)) {
            for (double[][] byComponent : part.values()) {
                Arrays.setAll(byComponent, component -> nodes.weights(byComponent[component]));
            }
        }
    }

    private void integrate(Points points) {
        integrals = new double[3][4][count];
        double[] data = points.data();
        double[] values = new double[count];
        double[] slopes = new double[count];
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            nodes.basisAt(data[at], data[at + 1], data[at + 2], values);
            for (int part = 0; part < 4; part++) {
                if (part > 0) {
                    nodes.basisAt(
                            data[at] + (part == 1 ? nudge : 0),
                            data[at + 1] + (part == 2 ? nudge : 0),
                            data[at + 2] + (part == 3 ? nudge : 0),
                            slopes);
                    for (int node = 0; node < count; node++) {
                        slopes[node] = (slopes[node] - values[node]) / nudge;
                    }
                }
                for (int corner = 0; corner < 3; corner++) {
                    addScaled(integrals[corner][part], data[at + 3 + corner], part == 0 ? values : slopes);
                }
            }
        }
    }

    private void add(Moment moment, Map<Integer, double[][]> plain, Map<Integer, double[][]> rates) {
        Vec3 gradient = moment.gradient();
        for (int corner = 0; corner < 3; corner++) {
            if (moment.corner() == corner || moment.corner() == Layers.CONSTANT) {
                add(plain, moment, moment.plain(), integrals[corner][0]);
                add(rates, moment, moment.rate(), integrals[corner][0]);
                for (int axis = 0; axis < 3; axis++) {
                    add(plain, moment, gradient.along(axis), integrals[corner][1 + axis]);
                }
            }
        }
    }

    private void add(Map<Integer, double[][]> part, Moment moment, double factor, double[] integral) {
        if (factor != 0) {
            double[][] sums = part.computeIfAbsent(moment.index(), index -> new double[components][count]);
            addScaled(sums[moment.component()], factor, integral);
        }
    }

    private static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
