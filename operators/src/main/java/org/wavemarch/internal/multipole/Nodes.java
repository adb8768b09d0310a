package org.wavemarch.internal.multipole;

/**
 * The equispaced nodes of a cell and an interval of time, which are the same on all levels. Values on a cell's nodes
 * go by x, then y, then z. An interval's first instant belongs to the interval before.
 *
 * @param order the nodes along an axis of space
 * @param steps in an interval of the leaves. No wave gets from one far leaf to another in fewer.
 * @param instants the nodes of an interval
 */
record Nodes(Grid grid, int order, int steps, int instants) {
    /** With fewer, two intervals would not hold the differences that give the slopes. */
    private static final int FEWEST_INSTANTS = 3;

    private static final double ROUNDING = 1e-9;

    /** Time is sampled at least as finely as space. */
    static Nodes of(Octree tree, int order) {
        Grid grid = tree.grid;
        int steps = (int) tree.offsets().stream().mapToDouble(grid::gap).min().orElse(1);
        int instants = (int) Math.ceil(steps * (order - 1) / grid.width() - ROUNDING);
        return new Nodes(grid, order, steps, Math.max(FEWEST_INSTANTS, instants));
    }

    /** In a cell. */
    int count() {
        return order * order * order;
    }

    /** Between a leaf's nodes. */
    double spacing() {
        return grid.width() / (order - 1);
    }

    /** The steps between a leaf's instants. */
    double tick() {
        return (double) steps / instants;
    }

    /** For the instants of the last interval and the current one, at so many ticks into the latter. */
    Stencil inTime(double ticks) {
        return Stencil.hermite(2 * instants, instants - 1 + ticks);
    }

    /** The intervals after which nothing is left of a source, in a cell at this offset. */
    int lastLag(Cell offset) {
        Stencil delay =
                delay(distance(offset, farthest(offset.x()), farthest(offset.y()), farthest(offset.z())) + ROUNDING);
        return (delay.first() + delay.size() - 2) / instants + 2;
    }

    /** The intervals before which nothing of it has come. */
    int firstLag(Cell offset) {
        return delay(grid.gap(offset) - ROUNDING).first() / instants + 1;
    }

    private int farthest(int offset) {
        return offset < 0 ? 1 - order : order - 1;
    }

    /** Between two nodes, of leaves at an offset, whose own numbers differ by so much. */
    double distance(Cell offset, int x, int y, int z) {
        double alongX = offset.x() * grid.edge() + x * spacing();
        double alongY = offset.y() * grid.edge() + y * spacing();
        double alongZ = offset.z() * grid.edge() + z * spacing();
        return Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
    }

    /** The past at a distance. Node 0 is one whole interval ago, as nothing later may be known yet. */
    Stencil delay(double distance) {
        return Stencil.hermite(Integer.MAX_VALUE, distance / tick() - instants);
    }
}
