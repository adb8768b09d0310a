package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.mesh.Words;
import org.wavemarch.stream.InvalidInputException;

/**
 * A curve as the medium sees it: which faces are wet, and which points lie in the medium. An open body with both ends on
 * the ground encloses what is below it. Any other open body is a screen or a crack. Immutable.
 */
public final class Section implements Border {
    /** Of the local element: how near a point is on a wall, and how far a probe is moved off it. */
    private static final double HAIR = 1e-6;

    /** Of the local element: how far the true curve may lie behind it. */
    private static final double SAG = 0.1;

    private static final int BISECTIONS = 52;

    private final Curve curve;
    private final boolean interior;
    private final @Nullable Double ground;
    private final List<String> notes;
    private final boolean onPath;
    private final OptionalInt degree;
    private final double groundTolerance;
    private final BitSet enclosing = new BitSet();

    /** For each body, the number of enclosing bodies around it. */
    private final int[] depths;

    private Section(Curve curve, boolean interior, @Nullable Double ground, List<String> notes) {
        this(curve, interior, ground, notes, false, OptionalInt.empty());
    }

    private Section(
            Curve curve,
            boolean interior,
            @Nullable Double ground,
            List<String> notes,
            boolean onPath,
            OptionalInt degree) {
        this.degree = degree;
        this.curve = curve;
        this.interior = interior;
        this.ground = ground;
        this.notes = List.copyOf(notes);
        this.onPath = onPath;
        groundTolerance = ground == null ? 0 : Footing.tolerance(curve, ground);
        depths = new int[curve.bodies().size()];
        for (int body = 0; body < depths.length; body++) {
            Body own = curve.bodies().get(body);
            enclosing.set(body, own.isClosed() || (ground != null && Footing.stands(own, ground)));
        }
        for (int body = 0; body < depths.length; body++) {
            BitSet around = around(pointOn(body));
            around.clear(body);
            depths[body] = around.cardinality();
        }
    }

    /**
     * Works out where the medium is.
     *
     * @param interior whether the medium fills the outermost closed bodies, or surrounds them
     * @param ground the y of a rigid line below the medium, if there is one
     */
    public static Section of(Curve curve, boolean interior, @Nullable Double ground) {
        List<String> notes = new ArrayList<>();
        Section all =
                new Section(ground == null ? curve : Footing.settle(curve, ground, notes), interior, ground, notes);
        List<Body> wet = new ArrayList<>();
        for (int body = 0; body < all.depths.length; body++) {
            String through = all.pointOn(body).inPlane();
            if (!all.enclosing.get(body) && all.depths[body] != all.mediumDepth()) {
                throw all.dryScreen(body);
            } else if (all.depths[body] <= all.mediumDepth()) {
                wet.add(all.curve.bodies().get(body));
            } else if (wet.size() == body) {
                notes.add("Left out the closed curve through " + through
                        + ", and any other that is sealed inside another, where the medium does not reach.");
            }
        }
        IntStream.range(0, all.depths.length)
                .filter(all::looksHoled)
                .limit(1)
                .forEach(body -> notes.add("A curve looks closed, but has a gap at "
                        + all.curve.start(all.curve.firstElement(body)).inPlane() + ". It is taken as a thin screen"
                        + " with the medium on both faces. Close the gap unless you mean that."));
        return new Section(wet.size() == all.depths.length ? all.curve : Curve.of(wet), interior, ground, notes);
    }

    /**
     * This section for a method that solves on the true curve, {@link Body#at}. Distances and sides are measured from
     * that, and no probe is moved.
     */
    public Section onTrueCurve() {
        return new Section(curve, interior, ground, notes, true, degree);
    }

    /** This section with elements of a polynomial degree. */
    public Section withDegree(int asked) {
        return new Section(curve, interior, ground, notes, onPath, OptionalInt.of(asked));
    }

    /** That of the elements, unless the method is to choose. */
    public OptionalInt degree() {
        return degree;
    }

    private boolean looksHoled(int body) {
        int first = curve.firstElement(body);
        int last = curve.firstElement(body + 1) - 1;
        double length =
                IntStream.rangeClosed(first, last).mapToDouble(curve::length).sum();
        return !enclosing.get(body) && curve.start(first).distance(curve.end(last)) < 0.03 * length;
    }

    private InvalidInputException dryScreen(int body) {
        String ends =
                "the open curve from " + curve.start(curve.firstElement(body)).inPlane() + " to "
                        + curve.end(curve.firstElement(body + 1) - 1).inPlane();
        return new InvalidInputException(
                depths[body] > mediumDepth()
                        ? "The medium does not reach " + ends + ", which lies inside a closed one. Remove it"
                                + (interior ? "." : ", or use the interior domain.")
                        : "An interior domain needs a closed curve, but none lies around " + ends
                                + ". Close it, or use the exterior domain.");
    }

    @Override
    public Curve mesh() {
        return curve;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    /** +1 if the medium is on the side that the normal points to, -1 if it is behind, and 0 if it is on both. */
    public int side(int element) {
        int body = curve.bodyOf(element);
        return !enclosing.get(body) ? 0 : interior && depths[body] == 0 ? -1 : 1;
    }

    /** The closed body around an element's, or its own if there is none. A hole or a crack so leads to its solid's outside. */
    public int outermostBody(int element) {
        int body = curve.bodyOf(element);
        return around(pointOn(body)).stream()
                .filter(outer -> outer != body && depths[outer] == 0)
                .findFirst()
                .orElse(body);
    }

    /** The share of the way from one point to another that comes before any screen: 1 if there is none on it. */
    public double clearShare(Vec3 from, Vec3 to) {
        return curve.firstMeeting(from, to, element -> side(element) == 0);
    }

    /** Whether an element's start, for 0, or its end, for 1, is the free end of a screen. One on the ground is not free. */
    public boolean isTip(int element, int end) {
        boolean last = (end == 0 ? curve.previous(element) : curve.next(element)) < 0;
        return last
                && (ground == null || curve.vertex(curve.vertexOf(element, end)).y() != ground);
    }

    @Override
    public boolean interior() {
        return interior;
    }

    @Override
    public boolean isHalfSpace() {
        return false;
    }

    @Override
    public @Nullable Double ground() {
        return ground;
    }

    @Override
    public boolean inMedium(Vec3 point) {
        if (!point.isFinite() || belowGround(point)) {
            return false;
        }
        if (onPath) {
            int element = curve.nearestElement(point);
            Jet foot = footOnPath(point);
            Vec3 offset = point.minus(foot.point());
            double out = offset.dot(foot.normal());
            // Beside a corner the normal says nothing, but there the elements are exact.
            if (side(element) != 0
                    && offset.length() < curve.length(element)
                    && Math.abs(out) > 0.99 * offset.length()) {
                return out * side(element) > 0;
            }
        }
        return around(point).cardinality() == mediumDepth();
    }

    @Override
    public double distanceToWall(Vec3 point) {
        return onPath ? footOnPath(point).point().distance(point) : curve.distance(point);
    }

    /** The nearest point of the true curve, which lies over the nearest element or one beside it. */
    private Jet footOnPath(Vec3 point) {
        int nearest = curve.nearestElement(point);
        Jet best = footOver(nearest, point);
        for (int element : new int[] {curve.previous(nearest), curve.next(nearest)}) {
            Jet foot = element < 0 ? best : footOver(element, point);
            best = foot.point().distance(point) < best.point().distance(point) ? foot : best;
        }
        return best;
    }

    private Jet footOver(int element, Vec3 point) {
        Body body = curve.bodies().get(curve.bodyOf(element));
        int own = element - curve.firstElement(curve.bodyOf(element));
        double low = body.nodes().get(own).t();
        double high = body.nodes().get(own + 1).t();
        for (int i = 0; i < BISECTIONS; i++) {
            Jet middle = body.at((low + high) / 2);
            if (point.minus(middle.point()).dot(middle.first()) > 0) {
                low = (low + high) / 2;
            } else {
                high = (low + high) / 2;
            }
        }
        return body.at((low + high) / 2);
    }

    @Override
    public boolean isNearWall(Vec3 point) {
        return distanceToWall(point) < (onPath ? 1e-3 : SAG) * curve.length(curve.nearestElement(point));
    }

    @Override
    public Vec3 placeProbe(String place, Vec3 point) {
        requireAboveGround(place, point);
        int element = curve.nearestElement(point);
        double hair = HAIR * curve.length(element);
        if (distanceToWall(point) > hair && inMedium(point)) {
            return point;
        }
        if (!isNearWall(point) && distanceToWall(point) > HAIR * curve.diagonal()) {
            throw outsideMedium(place, point);
        }
        if (onPath) {
            return footOnPath(point).point();
        }
        Vec3 foot = curve.foot(element, point);
        Vec3 normal = curve.normal(element);
        for (int other : new int[] {curve.previous(element), curve.next(element)}) {
            if (other >= 0 && curve.foot(other, foot).distance(foot) <= hair) {
                normal = normal.plus(curve.normal(other)).unit();
            }
        }
        // However short the element, the move has to show in the coordinates.
        double lift = Math.max(hair, 16 * Math.ulp(foot.length()));
        Vec3 lifted = foot.plus(normal.times(side(element) < 0 ? -lift : lift));
        return ground == null ? lifted : new Vec3(lifted.x(), Math.max(ground, lifted.y()), 0);
    }

    @Override
    public void requireInMedium(String place, Vec3 point) {
        requireAboveGround(place, point);
        if (distanceToWall(point) <= HAIR * curve.length(curve.nearestElement(point))) {
            throw new InvalidInputException(place + ": " + point.inPlane()
                    + " lies on a wall. Move it into the medium, best by an element's length or more.");
        }
        if (!inMedium(point)) {
            throw outsideMedium(place, point);
        }
    }

    private int mediumDepth() {
        return interior ? 1 : 0;
    }

    private Vec3 pointOn(int body) {
        return curve.centre(curve.firstElement(body));
    }

    private BitSet around(Vec3 point) {
        BitSet around = curve.bodiesOver(ground == null ? point : new Vec3(point.x(), Math.max(ground, point.y()), 0));
        around.and(enclosing);
        return around;
    }

    private boolean belowGround(Vec3 point) {
        return ground != null && point.y() < ground - groundTolerance;
    }

    private void requireAboveGround(String place, Vec3 point) {
        if (ground != null && belowGround(point)) {
            throw new InvalidInputException(place + ": " + point.inPlane() + " lies " + Words.metres(ground - point.y())
                    + " below the ground. Raise it to y = " + Words.number(ground) + " or higher.");
        }
    }

    private InvalidInputException outsideMedium(String place, Vec3 point) {
        boolean outside = interior && side(curve.nearestElement(point)) < 0;
        return new InvalidInputException(place + ": " + point.inPlane() + " lies "
                + (outside ? "outside the closed curve, " : "inside a body, ") + Words.metres(distanceToWall(point))
                + " from the nearest wall. Move it into the medium, or check the domain and the mesh's unit (the mesh"
                + " spans " + curve.lower().inPlane() + " to " + curve.upper().inPlane() + " m).");
    }
}
