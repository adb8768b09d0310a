package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A tree of bounding boxes over triangles, some of which may be mere segments or points. Queries are thread-safe. */
final class BoxTree {
    private static final int LEAF_SIZE = 4;

    /** Below this depth nodes are split by count, so that no spacing of the items can make the tree deep. */
    private static final int SPATIAL_DEPTH = 60;

    private final int[] items;
    private final double[] itemBoxes;
    private final IntList firsts = new IntList();
    private final IntList ends = new IntList();

    /** The second child of each node, or 0 for a leaf. The first child follows its parent. */
    private final IntList seconds = new IntList();

    private final double[] boxes;

    /** A tree whose boxes are wider than their items by a margin on every side. */
    BoxTree(int count, IntFunction<Triangle> shapeOf, double margin) {
        items = new int[count];
        itemBoxes = new double[6 * count];
        for (int item = 0; item < count; item++) {
            items[item] = item;
            Triangle shape = shapeOf.apply(item);
            for (int axis = 0; axis < 3; axis++) {
                double a = shape.a().along(axis);
                double b = shape.b().along(axis);
                double c = shape.c().along(axis);
                itemBoxes[6 * item + axis] = Math.min(a, Math.min(b, c)) - margin;
                itemBoxes[6 * item + axis + 3] = Math.max(a, Math.max(b, c)) + margin;
            }
        }
        divide(0, count, 0);
        boxes = new double[6 * firsts.size()];
        for (int node = firsts.size() - 1; node >= 0; node--) {
            Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
            Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
            if (isLeaf(node)) {
                for (int i = firsts.get(node); i < ends.get(node); i++) {
                    enclose(node, itemBoxes, i);
                }
            } else {
                enclose(node, boxes, node + 1);
                enclose(node, boxes, seconds.get(node));
            }
        }
    }

    /** Takes two items. */
    interface PairConsumer {
        void accept(int first, int second);
    }

    /** Visits each pair of items whose boxes overlap, once. */
    void forEachOverlap(PairConsumer action) {
        overlaps(0, 0, action);
    }

    /** Visits the items whose boxes meet {@code from + s direction} for some s from 0 to {@code reach}. */
    void forEachAlong(Vec3 from, Vec3 direction, double reach, IntConsumer action) {
        along(0, from, direction, reach, action);
    }

    /** The item at the least distance from a point. */
    int nearest(Vec3 point, IntToDoubleFunction distanceTo) {
        Nearest search = new Nearest(point, distanceTo);
        search.visit(0);
        return search.item;
    }

    private boolean isLeaf(int node) {
        return seconds.get(node) == 0;
    }

    private void enclose(int node, double[] source, int box) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * node + axis] = Math.min(boxes[6 * node + axis], source[6 * box + axis]);
            boxes[6 * node + axis + 3] = Math.max(boxes[6 * node + axis + 3], source[6 * box + axis + 3]);
        }
    }

    private void divide(int first, int end, int depth) {
        int node = firsts.size();
        firsts.add(first);
        ends.add(end);
        seconds.add(0);
        if (end - first > LEAF_SIZE) {
            int middle = depth < SPATIAL_DEPTH ? partition(first, end) : first;
            if (middle == first || middle == end) {
                middle = (first + end) >>> 1;
            }
            divide(first, middle, depth + 1);
            seconds.set(node, firsts.size());
            divide(middle, end, depth + 1);
        }
    }

    /** Cuts across the axis on which a sample of the items is spread widest, which saves a pass over them all. */
    private int partition(int first, int end) {
        int stride = Math.max(1, (end - first) / 16);
        int widest = 0;
        double width = -1;
        double cut = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = first; i < end; i += stride) {
                low = Math.min(low, centre(i, axis));
                high = Math.max(high, centre(i, axis));
            }
            if (high - low > width) {
                widest = axis;
                width = high - low;
                cut = (low + high) / 2;
            }
        }
        int left = first;
        int right = end - 1;
        while (left <= right) {
            if (centre(left, widest) < cut) {
                left++;
            } else if (centre(right, widest) >= cut) {
                right--;
            } else {
                swap(left++, right--);
            }
        }
        return left;
    }

    private double centre(int i, int axis) {
        return (itemBoxes[6 * i + axis] + itemBoxes[6 * i + axis + 3]) / 2;
    }

    private void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
        for (int k = 0; k < 6; k++) {
            double bound = itemBoxes[6 * i + k];
            itemBoxes[6 * i + k] = itemBoxes[6 * j + k];
            itemBoxes[6 * j + k] = bound;
        }
    }

    private void overlaps(int a, int b, PairConsumer action) {
        if (!overlap(boxes, a, b)) {
            return;
        }
        if (isLeaf(a) && isLeaf(b)) {
            for (int i = firsts.get(a); i < ends.get(a); i++) {
                for (int j = a == b ? i + 1 : firsts.get(b); j < ends.get(b); j++) {
                    if (overlap(itemBoxes, i, j)) {
                        action.accept(items[i], items[j]);
                    }
                }
            }
        } else if (a == b) {
            overlaps(a + 1, a + 1, action);
            overlaps(a + 1, seconds.get(a), action);
            overlaps(seconds.get(a), seconds.get(a), action);
        } else if (ends.get(a) - firsts.get(a) >= ends.get(b) - firsts.get(b)) {
            overlaps(a + 1, b, action);
            overlaps(seconds.get(a), b, action);
        } else {
            overlaps(a, b + 1, action);
            overlaps(a, seconds.get(b), action);
        }
    }

    private static boolean overlap(double[] bounds, int a, int b) {
        for (int axis = 0; axis < 3; axis++) {
            if (bounds[6 * a + axis] > bounds[6 * b + axis + 3] || bounds[6 * b + axis] > bounds[6 * a + axis + 3]) {
                return false;
            }
        }
        return true;
    }

    private void along(int node, Vec3 from, Vec3 direction, double reach, IntConsumer action) {
        if (!meets(boxes, node, from, direction, reach)) {
            return;
        }
        if (isLeaf(node)) {
            for (int i = firsts.get(node); i < ends.get(node); i++) {
                if (meets(itemBoxes, i, from, direction, reach)) {
                    action.accept(items[i]);
                }
            }
        } else {
            along(node + 1, from, direction, reach, action);
            along(seconds.get(node), from, direction, reach, action);
        }
    }

    private static boolean meets(double[] bounds, int box, Vec3 from, Vec3 direction, double reach) {
        double enter = 0;
        double leave = reach;
        for (int axis = 0; axis < 3; axis++) {
            double low = bounds[6 * box + axis] - from.along(axis);
            double high = bounds[6 * box + axis + 3] - from.along(axis);
            double speed = direction.along(axis);
            if (speed != 0) {
                enter = Math.max(enter, (speed > 0 ? low : high) / speed);
                leave = Math.min(leave, (speed > 0 ? high : low) / speed);
            } else if (low > 0 || high < 0) {
                return false;
            }
        }
        return enter <= leave;
    }

    private final class Nearest {
        private final Vec3 point;
        private final IntToDoubleFunction distanceTo;
        private int item;
        private double least = Double.POSITIVE_INFINITY;

        Nearest(Vec3 point, IntToDoubleFunction distanceTo) {
            this.point = point;
            this.distanceTo = distanceTo;
        }

        void visit(int node) {
            if (gap(boxes, node) >= least) {
                return;
            }
            if (isLeaf(node)) {
                for (int i = firsts.get(node); i < ends.get(node); i++) {
                    double distance = gap(itemBoxes, i) < least ? distanceTo.applyAsDouble(items[i]) : least;
                    if (distance < least) {
                        least = distance;
                        item = items[i];
                    }
                }
            } else {
                boolean firstIsNearer = gap(boxes, node + 1) <= gap(boxes, seconds.get(node));
                visit(firstIsNearer ? node + 1 : seconds.get(node));
                visit(firstIsNearer ? seconds.get(node) : node + 1);
            }
        }

        private double gap(double[] bounds, int box) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                double at = point.along(axis);
                double outside = Math.max(0, Math.max(bounds[6 * box + axis] - at, at - bounds[6 * box + axis + 3]));
                sum += outside * outside;
            }
            return Math.sqrt(sum);
        }
    }
}
