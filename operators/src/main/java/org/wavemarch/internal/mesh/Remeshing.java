package org.wavemarch.internal.mesh;

import static org.wavemarch.internal.mesh.Sides.next;
import static org.wavemarch.internal.mesh.Sides.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Removes slivers and splits long edges. It starts from the faulty triangles, so a sound mesh stays as it is. */
final class Remeshing {
    /** An edge that exceeds the limit by no more than rounding does not count as longer. */
    private static final double ROUNDING = 1 + 1e-9;

    /** Splitting needles may add this share of the triangles, as cost goes with the square, or fill up to a count that is cheap anyway. */
    private static final double NEEDLE_SHARE = 0.3;

    private static final int CHEAP_COUNT = 2000;

    /** A vertex that splitting added is needless if the triangles without it are no worse than this. */
    private static final double WELL_SHAPED = 2.5;

    private static final int MOST_SWEEPS = 20;

    private final Mesh welded;
    private final double maxEdge;
    private final EditableSurface surface;
    private final Edits edits;
    private final List<String> repairs = new ArrayList<>();

    private Remeshing(Mesh welded, double maxEdge, Fidelity fidelity) {
        this.welded = welded;
        this.maxEdge = maxEdge * ROUNDING;
        surface = new EditableSurface(welded);
        edits = new Edits(surface, fidelity);
    }

    static Mesh of(Mesh welded, double maxEdge, List<String> repairs) {
        if (welded.longestEdge() <= maxEdge * ROUNDING && slivers(welded) == 0) {
            return welded;
        }
        requireCount(4 * welded.area() / (maxEdge * maxEdge), maxEdge);
        Topology topology = Topology.of(welded);
        Remeshing remeshing = new Remeshing(welded, maxEdge, new Fidelity(welded, topology, false));
        Mesh mesh = remeshing.run();
        // Even a slight change of shape can push a surface through one that lies close behind it.
        if (remeshing.edits.reshaped() && !new Walls(mesh, Topology.of(mesh)).areApart()) {
            remeshing = new Remeshing(welded, maxEdge, new Fidelity(welded, topology, true));
            mesh = remeshing.run();
        }
        repairs.addAll(remeshing.repairs);
        return mesh;
    }

    private Mesh run() {
        removeSlivers();

        boolean refining = longestEdge() > maxEdge;
        if (refining) {
            refine();
        }
        edits.limitEdges(maxEdge);
        if (refining) {
            thinOut(WELL_SHAPED);
            relax();
        }
        removeSlivers();
        Mesh mesh = splitNeedles();
        reportSlivers(mesh);
        if (welded.longestEdge() > maxEdge) {
            repairs.add("Split the edges longer than " + Words.metres(maxEdge) + ": the mesh now has "
                    + Words.triangles(mesh.triangleCount()) + ".");
        }
        return mesh;
    }

    private void removeSlivers() {
        long changes = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && changes < edits.flips() + edits.collapses(); sweep++) {
            changes = edits.flips() + edits.collapses();
            for (int side = 0; side < surface.sideCount(); side += 3) {
                if (exceeds(side, Edits.SLIVER)) {
                    edits.flipFrom(side);
                }
            }
            for (int side = 0; side < surface.sideCount(); side++) {
                if (exceeds(side, Edits.SLIVER)) {
                    edits.remove(surface.from(side), 0);
                }
            }
        }
    }

    /** Splits a little too coarsely, evens the vertices out, and then splits what is still too long. */
    private void refine() {
        for (int side = 0; side < surface.sideCount(); side++) {
            if (surface.isLive(side) && surface.length(side) > maxEdge) {
                edits.flipFrom(side);
            }
        }
        for (double slack : new double[] {1.3, 1.15, 1.07}) {
            splitLongEdges(slack);
            relax();
        }
        splitLongEdges(1);
    }

    /** The longest edges go first, which keeps new vertices away from old ones. Creases get equal parts. */
    private void splitLongEdges(double slack) {
        double limit = longestEdge();
        boolean changed = true;
        while (changed || limit > maxEdge) {
            limit = Math.max(maxEdge, 0.85 * limit);
            changed = false;
            for (int side = 0; side < surface.sideCount(); side++) {
                double length = surface.isLive(side) ? surface.length(side) : 0;
                if (length > limit && (length > slack * maxEdge || edits.isCrease(side))) {
                    double parts = Math.ceil(length / maxEdge);
                    edits.split(side, Math.floor(parts / 2) / parts);
                    requireCount(surface.triangleCount(), maxEdge);
                    changed = true;
                }
            }
        }
    }

    private void relax() {
        for (int sweep = 0; sweep < 3; sweep++) {
            for (int vertex = welded.vertexCount(); vertex < surface.vertexCount(); vertex++) {
                edits.relax(vertex);
            }
        }
    }

    private void thinOut(double acceptable) {
        for (int vertex = welded.vertexCount(); vertex < surface.vertexCount(); vertex++) {
            edits.remove(vertex, acceptable);
        }
    }

    /** Lowers the worst aspect step by step, and keeps the last step that stays within the allowance. */
    private Mesh splitNeedles() {
        Mesh best = surface.toMesh();
        double budget = Math.min(
                Meshes.MAX_TRIANGLES,
                Math.max(CHEAP_COUNT, Math.max(welded.triangleCount(), surface.triangleCount()) * (1 + NEEDLE_SHARE)));
        double worst = worstAspect(best);
        for (int level = 12; level >= 0; level--) {
            double target = Edits.SLIVER * Math.pow(1.5, level);
            if (target >= worst) {
                continue;
            }
            if (!splitNeedles(target, budget)) {
                break;
            }
            Mesh mesh = surface.toMesh();
            if (excess(mesh) < 0.95 * excess(best)) {
                best = mesh;
            }
        }
        return best;
    }

    private boolean splitNeedles(double target, double budget) {
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            int sides = surface.sideCount();
            for (int side = 0; side < sides; side += 3) {
                changed |= exceeds(side, target) && splitNeedle(side);
                if (surface.triangleCount() > 1.5 * budget) {
                    return false;
                }
            }
        }
        thinOut(target);
        return surface.triangleCount() <= budget;
    }

    private boolean splitNeedle(int first) {
        int longest = first;
        for (int side = first + 1; side < first + 3; side++) {
            longest = surface.length(side) > surface.length(longest) ? side : longest;
        }
        int second =
                surface.length(next(longest)) > surface.length(previous(longest)) ? next(longest) : previous(longest);
        boolean longestStays = edits.isCrease(longest);
        boolean secondStays = edits.isCrease(second);
        if (longestStays && secondStays) {
            // The sharp angle belongs to the shape itself.
            return false;
        }
        Triangle shape = surface.triangle(longest);
        double foot = shape.c().fractionAlong(shape.a(), shape.b());
        if (foot > 0.2 && foot < 0.8) {
            edits.split(longest, foot);
        } else {
            edits.split(secondStays ? second : longest, 0.5);
        }
        return true;
    }

    private boolean exceeds(int side, double aspect) {
        return surface.isLive(side) && surface.triangle(side).aspect() > aspect;
    }

    private double longestEdge() {
        return IntStream.range(0, surface.sideCount())
                .filter(surface::isLive)
                .mapToDouble(surface::length)
                .max()
                .orElseThrow();
    }

    private void reportSlivers(Mesh mesh) {
        long before = slivers(welded);
        long after = slivers(mesh);
        if (before > 0 && !Arrays.equals(mesh.corners(), welded.corners())) {
            repairs.add(String.format(
                    Locale.ROOT,
                    "Remeshed around %s: the worst ratio of length to width went from %,.0f to %,.0f, and the mesh now has %s.",
                    Words.count(before, "sliver", "slivers"),
                    worstAspect(welded),
                    worstAspect(mesh),
                    Words.triangles(mesh.triangleCount())));
        }
        if (after > 0 && worstAspect(mesh) > 10 * Edits.SLIVER) {
            double worst = worstAspect(mesh);
            Triangle where = IntStream.range(0, mesh.triangleCount())
                    .mapToObj(mesh::triangle)
                    .filter(shape -> shape.aspect() == worst)
                    .findFirst()
                    .orElseThrow();
            repairs.add(String.format(
                    Locale.ROOT,
                    "Kept %s that the shape needs; the worst, at %s, is %,.0f times as long as wide. Remove such detail if you can.",
                    Words.count(after, "sliver", "slivers"),
                    where.centre(),
                    worst));
        }
    }

    private static long slivers(Mesh mesh) {
        return aspects(mesh).filter(aspect -> aspect > Edits.SLIVER).count();
    }

    private static double worstAspect(Mesh mesh) {
        return aspects(mesh).max().orElseThrow();
    }

    /** One figure for all slivers, in which the worst weigh most. */
    private static double excess(Mesh mesh) {
        return aspects(mesh)
                .filter(aspect -> aspect > Edits.SLIVER)
                .map(aspect -> aspect * aspect)
                .sum();
    }

    private static DoubleStream aspects(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(triangle -> mesh.triangle(triangle).aspect());
    }

    private static void requireCount(double triangles, double maxEdge) {
        if (triangles > Meshes.MAX_TRIANGLES) {
            Meshes.requireCount(
                    triangles, "A maxEdge of " + Words.metres(maxEdge), "Raise maxEdge, or check the unit.");
        }
    }
}
