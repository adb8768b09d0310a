package org.wavemarch.field;

/**
 * Where a quantity is given: points, and cells of one kind between them. The arrays are shared, and not to be changed.
 *
 * @param name "surface", or the name of a slice or a grid
 * @param quantity such as "pressure"
 * @param unit such as "Pa"
 * @param components 1, or 3 for a vector
 * @param points x, y and z of each, in metres; a 2D scene lies in z = 0
 * @param corners of a cell: 2 for the lines of a 2D scene, 3 for triangles, 4 for quadrilaterals, or 8 for hexahedra, in VTK's order
 * @param cells the points at the corners of each
 */
public record Field(
        String name, String quantity, String unit, int components, double[] points, int corners, int[] cells) {
    /** The number of points. */
    public int pointCount() {
        return points.length / 3;
    }

    /** The number of cells. */
    public int cellCount() {
        return cells.length / corners;
    }
}
