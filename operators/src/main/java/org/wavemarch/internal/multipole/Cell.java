package org.wavemarch.internal.multipole;

/** A cell's place in its level of the octree, or the offset between two. */
public record Cell(int x, int y, int z) {
    int along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Cell parent() {
        return new Cell(x >> 1, y >> 1, z >> 1);
    }

    Cell minus(Cell other) {
        return new Cell(x - other.x, y - other.y, z - other.z);
    }
}
