package org.wavemarch.internal.multipole;

import org.wavemarch.internal.mesh.Vec3;

/**
 * A cube cut into leaves, in steps of travel. A cell's nodes fill a box that is wider than the cell by a margin, as
 * elements stick out. The margin doubles with the cell, so all levels are alike but for their scale.
 *
 * @param corner the lowest
 * @param edge of a leaf
 * @param depth there are 2^depth leaves along each axis
 */
public record Grid(Vec3 corner, double edge, double margin, int depth) {
    /** Boxes are far apart from this share of their width on, which keeps 1 / r smooth between the nodes. */
    private static final double APART = 0.5 - 1e-9;

    public Cell leafOf(Vec3 point) {
        return new Cell(place(point, 0), place(point, 1), place(point, 2));
    }

    private int place(Vec3 point, int axis) {
        return Math.max(0, Math.min((1 << depth) - 1, (int) ((point.along(axis) - corner.along(axis)) / edge)));
    }

    /** Of a leaf's box. */
    double width() {
        return edge + 2 * margin;
    }

    /** Where a point lies along an axis of a leaf's box, from 0 to 1. */
    double share(Cell leaf, Vec3 point, int axis) {
        return (point.along(axis) - corner.along(axis) - leaf.along(axis) * edge + margin) / width();
    }

    /** The least distance between the boxes of two leaves. */
    double gap(Cell offset) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(0, Math.abs(offset.along(axis)) * edge - width());
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    /** Whether two cells of any one level are far apart. Then so are their children, and a wave needs a step or more. */
    boolean isFar(Cell offset) {
        return gap(offset) >= Math.max(1, APART * width());
    }
}
