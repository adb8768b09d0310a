package org.wavemarch.internal.mesh;

import static org.wavemarch.internal.mesh.Sides.next;
import static org.wavemarch.internal.mesh.Sides.previous;

/** Local changes that give better triangles and keep the shape, the rims and the borders of groups. */
final class Edits {
    /** A triangle with a larger aspect is a sliver. */
    static final double SLIVER = 12;

    /** Only slivers worse than this are worth the loss of a tiny detail. */
    private static final double HAIRLINE = 30;

    /** Neighbours whose normals are further apart than 135 degrees make a knife's edge. */
    private static final double COS_FOLD = -Math.sqrt(0.5);

    /** Hubs of larger fans stay, so that no single change is costly. */
    private static final int MOST_SPOKES = 32;

    /** For each triangle. Flipping to the very end can take quadratic time in huge fans. */
    private static final long MOST_FLIPS = 100;

    private final EditableSurface surface;
    private final Fidelity fidelity;
    private final IntList pending = new IntList();
    private double longestAllowed = Double.POSITIVE_INFINITY;
    private long flips;
    private int collapses;
    private boolean reshaped;

    Edits(EditableSurface surface, Fidelity fidelity) {
        this.surface = surface;
        this.fidelity = fidelity;
    }

    /** From now on no change makes an edge longer than this. */
    void limitEdges(double longest) {
        longestAllowed = longest;
    }

    long flips() {
        return flips;
    }

    int collapses() {
        return collapses;
    }

    /** Whether any change has left the plane that it was in. */
    boolean reshaped() {
        return reshaped;
    }

    /** Whether an edge has to stay where it is: a rim, the border of a group, or a bend in the surface. */
    boolean isCrease(int side) {
        if (isBorder(side)) {
            return true;
        }
        if (!reshaped && surface.parent(side) == surface.parent(surface.twin(side))) {
            return false;
        }
        int larger = larger(side);
        return !fidelity.inPlane(
                surface.triangle(surface.twin(larger)), surface.triangle(larger), surface.parent(side));
    }

    void split(int side, double fraction) {
        Triangle shape = surface.triangle(side);
        flipAround(surface.split(side, shape.a().towards(shape.b(), fraction)));
    }

    /** Flips the edges of a side's triangle, and those that this disturbs, while that raises the smallest angle. */
    void flipFrom(int side) {
        enqueue(side);
        flipPending();
    }

    /**
     * Merges a vertex into the neighbour that gives the best triangles.
     *
     * @param acceptable an aspect that the result may have even if it is no better than before
     */
    boolean remove(int vertex, double acceptable) {
        if (surface.valence(vertex) == 0 || surface.valence(vertex) > MOST_SPOKES) {
            return false;
        }
        int[] star = surface.star(vertex);
        double before = worstAspect(star, surface.point(vertex), -1);
        double least = Math.max(acceptable, 0.99 * before);
        int best = -1;
        for (int i = 0; i <= star.length; i++) {
            int kept = i < star.length ? surface.to(star[i]) : surface.apex(star[i - 1]);
            double after = worstAspect(star, surface.point(kept), kept);
            if (after < least
                    && keepsBorders(star, kept)
                    && keepsShape(star, kept, before)
                    && surface.canCollapse(star, kept)) {
                least = after;
                best = kept;
            }
        }
        if (best < 0) {
            return false;
        }
        reshaped |= !keepsShape(star, best, 0);
        surface.collapse(star, best);
        collapses++;
        for (int side : star) {
            enqueue(side);
        }
        flipPending();
        return true;
    }

    /** Moves a vertex inside a flat face to the centre of its triangles, unless that spoils them. */
    void relax(int vertex) {
        if (surface.valence(vertex) == 0) {
            return;
        }
        int[] star = surface.star(vertex);
        Vec3 moment = new Vec3(0, 0, 0);
        double area = 0;
        for (int side : star) {
            if (isCrease(side)) {
                return;
            }
            Triangle shape = surface.triangle(side);
            moment = moment.plus(shape.centre().minus(shape.a()).times(shape.area()));
            area += shape.area();
        }
        // The centroid moves only a third as far as the vertex, hence the overshoot.
        Vec3 centre = surface.point(vertex).plus(moment.times(1.5 / area));
        if (worstAspect(star, centre, -1) <= Math.max(2, worstAspect(star, surface.point(vertex), -1))) {
            surface.move(vertex, centre);
            flipAround(vertex);
        }
    }

    private boolean isBorder(int side) {
        return endsGroup(side)
                || fidelity.onFloor(surface.parent(side)) != fidelity.onFloor(surface.parent(surface.twin(side)));
    }

    private boolean endsGroup(int side) {
        return surface.twin(side) < 0 || !fidelity.sameGroups(surface.parent(side), surface.parent(surface.twin(side)));
    }

    private int larger(int side) {
        return surface.triangle(side).area()
                        >= surface.triangle(surface.twin(side)).area()
                ? side
                : surface.twin(side);
    }

    private void flipAround(int vertex) {
        for (int side : surface.star(vertex)) {
            pending.add(side);
            pending.add(next(side));
        }
        flipPending();
    }

    private void enqueue(int side) {
        pending.add(side);
        pending.add(next(side));
        pending.add(previous(side));
    }

    private void flipPending() {
        while (pending.size() > 0) {
            int side = pending.removeLast();
            if (surface.isLive(side) && !isBorder(side) && flips < MOST_FLIPS * surface.triangleCount()) {
                flipIfBetter(side);
            }
        }
    }

    private void flipIfBetter(int edge) {
        Triangle near = surface.triangle(edge);
        Triangle far = surface.triangle(surface.twin(edge));
        Triangle left = new Triangle(near.a(), far.c(), near.c());
        Triangle right = new Triangle(near.b(), near.c(), far.c());
        if (!(Math.min(sharpness(left), sharpness(right)) > 1.001 * Math.min(sharpness(near), sharpness(far)))
                || near.c().distance(far.c()) > longestAllowed) {
            return;
        }
        int side = larger(edge);
        int parent = surface.parent(side);
        Triangle large = surface.triangle(side);
        Triangle small = surface.triangle(surface.twin(side));
        boolean flat = fidelity.inPlane(left, large, parent) && fidelity.inPlane(right, large, parent);
        double worst = Math.max(near.aspect(), far.aspect());
        boolean close =
                !flat && worst > SLIVER && fidelity.nearParent(left, parent) && fidelity.nearParent(right, parent);
        boolean hairline = !flat
                && small.aspect() > HAIRLINE
                && small.c().offLine(small.a(), small.b()) <= fidelity.tiny(parent)
                && left.normal().dot(large.normal()) > 0.9
                && right.normal().dot(large.normal()) > 0.9;
        if ((flat || ((close || hairline) && !flipFolds(edge, left, right))) && surface.canFlip(side)) {
            int twin = surface.twin(side);
            surface.flip(side, parent);
            flips++;
            reshaped |= !flat;
            enqueue(side);
            enqueue(twin);
        }
    }

    private boolean flipFolds(int edge, Triangle left, Triangle right) {
        int twin = surface.twin(edge);
        return folds(left, previous(edge))
                || folds(left, next(twin))
                || folds(right, next(edge))
                || folds(right, previous(twin));
    }

    /** Whether a triangle that takes over a side would make a knife's edge where there was none. */
    private boolean folds(Triangle shape, int side) {
        if (surface.twin(side) < 0) {
            return false;
        }
        Vec3 beyond = surface.triangle(surface.twin(side)).normal();
        return shape.normal().dot(beyond)
                < Math.min(COS_FOLD, surface.triangle(side).normal().dot(beyond) - 0.01);
    }

    /** The squared sine of the smallest angle. */
    private static double sharpness(Triangle shape) {
        Vec3 ab = shape.b().minus(shape.a());
        Vec3 ac = shape.c().minus(shape.a());
        Vec3 bc = ac.minus(ab);
        Vec3 normal = ab.cross(ac);
        double first = ab.dot(ab);
        double second = ac.dot(ac);
        double third = bc.dot(bc);
        return normal.dot(normal) / Math.max(first * second, Math.max(first, second) * third);
    }

    /** The worst aspect in a star whose centre is moved, and infinity if a triangle turns over or an edge is too long. */
    private double worstAspect(int[] star, Vec3 centre, int kept) {
        double worst = 0;
        for (int side : star) {
            if (survives(side, kept)) {
                Triangle before = surface.triangle(side);
                Triangle after = new Triangle(centre, before.b(), before.c());
                if (after.longestEdge() > longestAllowed || !(after.areaVector().dot(before.areaVector()) > 0)) {
                    return Double.POSITIVE_INFINITY;
                }
                worst = Math.max(worst, after.aspect());
            }
        }
        // With no triangle left to judge, a corner would simply be cut off.
        return worst == 0 ? Double.POSITIVE_INFINITY : worst;
    }

    private boolean survives(int side, int kept) {
        return surface.to(side) != kept && surface.apex(side) != kept;
    }

    /** A vertex on a border may only slide along it; on a rim or a group's border only if that is straight or the step tiny. */
    private boolean keepsBorders(int[] star, int kept) {
        IntList ends = new IntList();
        boolean ofGroup = false;
        for (int side : star) {
            ofGroup |= endsGroup(side);
            if (isBorder(side)) {
                ends.add(surface.to(side));
            }
            if (surface.twin(previous(side)) < 0) {
                ends.add(surface.apex(side));
            }
        }
        if (ends.size() == 0) {
            return true;
        }
        if (ends.size() != 2 || (ends.get(0) != kept && ends.get(1) != kept)) {
            return false;
        }
        Vec3 point = surface.point(surface.from(star[0]));
        Vec3 near = surface.point(kept);
        Vec3 far = surface.point(ends.get(0) + ends.get(1) - kept);
        int parent = surface.parent(star[0]);
        return !ofGroup
                || point.offLine(near, far) <= Math.min(fidelity.flat(parent), 1e-3 * near.distance(far))
                || point.distance(near) <= Math.min(fidelity.tiny(parent), near.distance(far) / HAIRLINE);
    }

    /** The worse the aspect that a collapse cures, the more it may change. */
    private boolean keepsShape(int[] star, int kept, double aspect) {
        Vec3 target = surface.point(kept);
        for (int side : star) {
            Triangle before = surface.triangle(side);
            Triangle after = new Triangle(target, before.b(), before.c());
            int parent = surface.parent(side);
            if (survives(side, kept) && !fidelity.inPlane(after, before, parent)) {
                boolean close = aspect > SLIVER && fidelity.nearParent(after, parent);
                boolean tiny = aspect > HAIRLINE && before.a().distance(target) <= fidelity.tiny(parent);
                if (!(close || tiny) || collapseFolds(side, kept, after)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A triangle next to one that vanishes gets that one's outer neighbour. */
    private boolean collapseFolds(int side, int kept, Triangle after) {
        int before = surface.twin(side);
        int behind = surface.twin(previous(side));
        return folds(after, next(side))
                || (before >= 0 && surface.apex(before) == kept && folds(after, previous(before)))
                || (behind >= 0 && surface.apex(behind) == kept && folds(after, next(behind)));
    }
}
