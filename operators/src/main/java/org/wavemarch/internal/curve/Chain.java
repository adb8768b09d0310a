package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;

/**
 * A file's elements in a row, which may stand for a smooth curve. It finds the corners, and lays splines between them.
 *
 * @param points one more than the elements: a closed chain's last repeats its first
 */
record Chain(List<Vec3> points, List<List<Label>> labels, boolean closed) {
    /** In radians: a sharper turn is always a corner. A circle needs 15 elements to be taken for one. */
    private static final double SHARP = Math.toRadians(25);

    /** A milder turn is never a corner. Between the two, one is if it stands out from the curvature around it. */
    private static final double MILD = 0.005;

    private static final double STANDING_OUT = 4;

    /** Fewer elements have too few turns to compare. */
    private static final int FEWEST_SMOOTH = 5;

    Outline outline() {
        int count = labels.size();
        int start = !closed
                ? 0
                : IntStream.concat(
                                IntStream.range(0, count).filter(this::isCorner),
                                IntStream.range(0, count).filter(this::changesGroups))
                        .findFirst()
                        .orElse(0);
        return start == 0
                ? fromStart()
                : new Chain(
                                IntStream.rangeClosed(0, count)
                                        .mapToObj(i -> point(start + i))
                                        .toList(),
                                IntStream.range(0, count)
                                        .mapToObj(i -> labels.get((start + i) % count))
                                        .toList(),
                                true)
                        .fromStart();
    }

    private Outline fromStart() {
        int count = labels.size();
        int[] cuts = IntStream.rangeClosed(0, count)
                .filter(i -> i == 0 || i == count || isCorner(i))
                .toArray();
        List<Spline> splines = IntStream.range(0, cuts.length - 1)
                .mapToObj(i -> new Spline(points.subList(cuts[i], cuts[i + 1] + 1), closed && !isCorner(0)))
                .toList();
        Arc.Joined path = new Arc.Joined(List.copyOf(splines));
        List<Body.Node> nodes = new ArrayList<>();
        for (int cut = 0; cut < splines.size(); cut++) {
            for (int i = cuts[cut]; i < cuts[cut + 1]; i++) {
                double share = splines.get(cut).knot(i - cuts[cut]);
                double t = path.start(cut) + share * (path.start(cut + 1) - path.start(cut));
                nodes.add(new Body.Node(points.get(i), t, isCorner(i)));
            }
        }
        List<Outline.Side> sides = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= count; to++) {
            if (to == count || nodes.get(to).corner() || changesGroups(to)) {
                Body.Node first = nodes.get(from);
                double end = to == count ? 1 : nodes.get(to).t();
                sides.add(new Outline.Side(first.t(), end, first.corner(), labels.get(from), nodes.subList(from, to)));
                from = to;
            }
        }
        return new Outline(path, closed, sides, points.get(count));
    }

    private boolean changesGroups(int node) {
        return !labels.get(node).equals(labels.get(Math.floorMod(node - 1, labels.size())));
    }

    private boolean isCorner(int node) {
        double turn = turn(node);
        // The lesser of two neighbours, since one of them may be another corner.
        double around = Math.max(
                Math.min(curvature(node - 1), curvature(node - 2)), Math.min(curvature(node + 1), curvature(node + 2)));
        return turn > SHARP
                || (turn > MILD && (labels.size() < FEWEST_SMOOTH || curvature(node) > STANDING_OUT * around));
    }

    private boolean isInner(int node) {
        return closed || (node > 0 && node < labels.size());
    }

    private double turn(int node) {
        return isInner(node)
                ? point(node).minus(point(node - 1)).angle(point(node + 1).minus(point(node)))
                : 0;
    }

    private double curvature(int node) {
        return isInner(node)
                ? 2
                        * turn(node)
                        / (point(node).distance(point(node - 1)) + point(node).distance(point(node + 1)))
                : 0;
    }

    private Vec3 point(int node) {
        return points.get(closed ? Math.floorMod(node, labels.size()) : node);
    }
}
