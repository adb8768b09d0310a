package org.wavemarch.internal.multipole;

/** Between a cell's nodes and its parent's, one axis at a time. */
final class Transfer {
    private final int order;

    /** By the half of the parent that the child is in, the child's node, and the parent's node. */
    private final float[][][] down;

    /** The transposes. */
    private final float[][][] up;

    Transfer(Nodes nodes) {
        order = nodes.order();
        down = new float[2][order][order];
        up = new float[2][order][order];
        Grid grid = nodes.grid();
        for (int half = 0; half < 2; half++) {
            for (int child = 0; child < order; child++) {
                double start = grid.margin() + half * grid.edge();
                Stencil stencil = Stencil.hermite(order, (start / nodes.spacing() + child) / 2);
                for (int i = 0; i < stencil.size(); i++) {
                    down[half][child][stencil.first() + i] = (float) stencil.values()[i];
                    up[half][stencil.first() + i][child] = (float) stencil.values()[i];
                }
            }
        }
    }

    /** A child's moments on its parent's nodes (M2M). */
    float[] toParent(Cell child, float[] moments) {
        return apply(up, child, moments);
    }

    /** A parent's local values on a child's nodes (L2L). */
    float[] toChild(Cell child, float[] values) {
        return apply(down, child, values);
    }

    /** Each pass does the last axis and makes it the first, so three restore the order. */
    private float[] apply(float[][][] matrices, Cell child, float[] values) {
        int lines = order * order;
        float[] in = values;
        for (int axis = 2; axis >= 0; axis--) {
            float[][] matrix = matrices[child.along(axis) & 1];
            float[] out = new float[in.length];
            for (int to = 0; to < order; to++) {
                for (int from = 0; from < order; from++) {
                    float weight = matrix[to][from];
                    for (int line = 0; line < lines && weight != 0; line++) {
                        out[to * lines + line] += weight * in[line * order + from];
                    }
                }
            }
            in = out;
        }
        return in;
    }
}
