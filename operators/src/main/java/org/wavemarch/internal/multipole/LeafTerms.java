package org.wavemarch.internal.multipole;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wavemarch.internal.mesh.Vec3;

/**
 * The rows or columns of one leaf, as weights on its nodes: for their own values, or else for their time derivatives.
 * Gradients go to the interpolant, never to the kernel.
 */
final class LeafTerms {
    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    private final int[] indices;

    /** For sources by index, then node. For tests the other way round, so that no loop is a dot product. */
    private final float[][] weights;

    LeafTerms(Nodes nodes, Cell leaf, List<PointTerm> terms, boolean ofRates, boolean tests) {
        Map<Integer, float[]> byIndex = new TreeMap<>();
        Stencil[] axes = new Stencil[3];
        Vec3 point = new Vec3(Double.NaN, 0, 0);
        for (PointTerm term : terms) {
            double plain = ofRates ? term.rate() : term.plain();
            Vec3 gradient = ofRates ? ZERO : term.gradient().times(1 / nodes.spacing());
            if (plain == 0 && gradient.length() == 0) {
                continue;
            }
            if (!term.point().equals(point)) {
                point = term.point();
                for (int axis = 0; axis < 3; axis++) {
                    double share = nodes.grid().share(leaf, point, axis);
                    axes[axis] = Stencil.hermite(nodes.order(), share * (nodes.order() - 1));
                }
            }
            float[] sums = byIndex.computeIfAbsent(term.index(), index -> new float[nodes.count()]);
            add(nodes.order(), axes, plain, gradient, sums);
        }
        indices = byIndex.keySet().stream().mapToInt(Integer::intValue).toArray();
        float[][] rows = byIndex.values().toArray(float[][]::new);
        weights = tests ? transposed(rows, nodes.count()) : rows;
    }

    private static void add(int order, Stencil[] axes, double plain, Vec3 gradient, float[] sums) {
        Stencil x = axes[0];
        Stencil y = axes[1];
        Stencil z = axes[2];
        for (int i = 0; i < x.size(); i++) {
            for (int j = 0; j < y.size(); j++) {
                double ofValue = (plain * x.values()[i] + gradient.x() * x.slopes()[i]) * y.values()[j]
                        + gradient.y() * x.values()[i] * y.slopes()[j];
                double ofSlope = gradient.z() * x.values()[i] * y.values()[j];
                int at = ((x.first() + i) * order + y.first() + j) * order + z.first();
                for (int k = 0; k < z.size(); k++) {
                    sums[at + k] += (float) (ofValue * z.values()[k] + ofSlope * z.slopes()[k]);
                }
            }
        }
    }

    private static float[][] transposed(float[][] rows, int length) {
        float[][] columns = new float[length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }

    int count() {
        return indices.length;
    }

    /** As sources: adds the moments of all columns' values (P2M). */
    void addMoments(float[] columns, float[] moments) {
        for (int i = 0; i < indices.length; i++) {
            Floats.add(columns[indices[i]], weights[i], moments);
        }
    }

    /** As tests: adds what they take of the local values to the rows, which start at {@code at} (L2P). */
    void addToRows(float[] local, float[] rows, int at) {
        float[] sums = new float[indices.length];
        for (int node = 0; node < local.length && sums.length > 0; node++) {
            Floats.add(local[node], weights[node], sums);
        }
        for (int i = 0; i < indices.length; i++) {
            rows[at + indices[i]] += sums[i];
        }
    }
}
