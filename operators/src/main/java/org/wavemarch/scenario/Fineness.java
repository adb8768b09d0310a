package org.wavemarch.scenario;

import java.util.List;
import org.wavemarch.internal.curve.Division;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.stream.InvalidInputException;

/**
 * What is asked of a mesh. What is not asked is infinite for the longest edge, 1 for the grading, and else 0 or empty.
 *
 * @param elements of a curve's sides
 * @param ratio of a curve's geometric grading
 */
record Fineness(double maxEdge, double grading, int cells, boolean keepsSlivers, List<Integer> elements, double ratio) {
    static final Fineness ANY = new Fineness(Double.POSITIVE_INFINITY, 1, 0, false, List.of(), 0);

    /** Beyond this exponent the order of convergence on a surface rises no further. */
    private static final double MOST_ON_SURFACE = 3;

    /** A curve's elements may have a high degree, which a stronger grading serves. */
    private static final double MOST_ON_CURVE = 8;

    Fineness {
        boolean limited = Double.isFinite(maxEdge);
        if (limited && (cells > 0 || (!elements.isEmpty() && ratio == 0))) {
            throw Checks.fault(
                    "mesh",
                    (cells > 0 ? "cells" : "elements") + " and maxEdge both say how fine the mesh is. Keep one.");
        }
        if (keepsSlivers && (limited || grading > 1)) {
            throw Checks.fault(
                    "mesh.keepSlivers", "it leaves the triangles as they are, so it takes no maxEdge and no grading.");
        }
        if (ratio > 0 && grading > 1) {
            throw Checks.fault("mesh", "grading is algebraic, and ratio is geometric. Keep one.");
        }
    }

    Fineness withMaxEdge(double metres) {
        return new Fineness(metres, grading, cells, keepsSlivers, elements, ratio);
    }

    Fineness withGrading(double exponent, boolean mayBeCurve) {
        double most = mayBeCurve ? MOST_ON_CURVE : MOST_ON_SURFACE;
        if (!(exponent >= 1 && exponent <= most)) {
            throw Checks.fault("mesh.grading", gradingRange(exponent));
        }
        return new Fineness(maxEdge, exponent, cells, keepsSlivers, elements, ratio);
    }

    private static String gradingRange(double exponent) {
        return "it must be from 1, for equal cells, to 3, not " + exponent + ". 2 is usual. A curve takes up to 8.";
    }

    Fineness withCells(int count) {
        if (count < 1) {
            throw Checks.fault("mesh.cells", "it counts the cells from the rim to the middle. Give 1 or more.");
        }
        return new Fineness(maxEdge, grading, count, keepsSlivers, elements, ratio);
    }

    Fineness keepingSlivers() {
        return new Fineness(maxEdge, grading, cells, true, elements, ratio);
    }

    Fineness withElements(List<Integer> counts) {
        if (counts.isEmpty() || counts.stream().anyMatch(count -> count < 1)) {
            throw Checks.fault("mesh.elements", "it counts the elements of a side. Give 1 or more.");
        }
        return new Fineness(maxEdge, grading, cells, keepsSlivers, counts, ratio);
    }

    Fineness withRatio(double share) {
        if (!(share > 0 && share < 1)) {
            throw Checks.fault("mesh.ratio", "it must lie between 0 and 1, not " + share + ". 0.2 is usual.");
        }
        return new Fineness(maxEdge, grading, cells, keepsSlivers, elements, share);
    }

    /** Refuses what only a curve takes, once a file has turned out to hold a surface. */
    void requireForSurface() {
        if (!elements.isEmpty() || ratio > 0) {
            throw new InvalidInputException(
                    "elements and ratio are for a curve, but this is a surface. Give a maxEdge.");
        }
        if (grading > MOST_ON_SURFACE) {
            throw new InvalidInputException("the grading is too strong for a surface: " + gradingRange(grading));
        }
    }

    /** A curve is never remeshed unasked, so it keeps its slivers anyway. */
    Division division() {
        return new Division(maxEdge, elements, grading, ratio);
    }
}
