package org.wavemarch.internal.mesh;

import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/**
 * How the cells of a screen narrow towards its rim, after Gimperlein, Meyer, Özdemir, Stark and Stephan, "Boundary
 * elements with mesh refinements for the wave equation": line k of N lies (k / N)^exponent of the way to the middle.
 *
 * @param exponent 1 for equal cells
 * @param cells N, or 0 if the longest edge decides it
 * @param groundZ the height of a rigid plane, if there is one. An edge on it is sealed, and so is no rim.
 */
public record Grading(double exponent, int cells, @Nullable Double groundZ) {
    public static final Grading NONE = new Grading(1, 0, null);

    /** Of the diagonal: ten times the distance within which two points count as one. */
    private static final double THINNEST = 10 * Welding.TOLERANCE;

    public boolean isGraded() {
        return exponent > 1;
    }

    /** The share of the way from the rim at which the line lies that equal cells would put at the given share. */
    double depth(double share) {
        return isGraded() ? StrictMath.pow(share, exponent) : share;
    }

    /** The same for a line across a screen, of which either end may be a rim. */
    double across(double share, boolean startIsRim, boolean endIsRim) {
        if (!isGraded()) {
            return share;
        }
        if (startIsRim && endIsRim) {
            return share <= 0.5 ? depth(2 * share) / 2 : 1 - depth(2 - 2 * share) / 2;
        }
        return startIsRim ? depth(share) : endIsRim ? 1 - depth(1 - share) : share;
    }

    /** Whether an open edge is a rim, on a mesh of the given size. */
    boolean isRim(Vec3 from, Vec3 to, double diagonal) {
        if (groundZ == null) {
            return true;
        }
        double tolerance = Ground.tolerance(diagonal, groundZ);
        return Math.abs(from.z() - groundZ) > tolerance || Math.abs(to.z() - groundZ) > tolerance;
    }

    /** Refuses a graded mesh whose slivers rounding would blur. */
    Mesh requireThickness(Mesh mesh) {
        double least = THINNEST * mesh.diagonal();
        for (int t = 0; isGraded() && t < mesh.triangleCount(); t++) {
            Triangle triangle = mesh.triangle(t);
            double height = 2 * triangle.area() / triangle.longestEdge();
            if (!(height >= least)) {
                throw new InvalidInputException("The grading leaves a triangle only " + Words.metres(height)
                        + " wide at " + triangle.centre() + ", which is under 1e-5 of the mesh's size."
                        + " Lower the grading, or use fewer cells.");
            }
        }
        return mesh;
    }
}
