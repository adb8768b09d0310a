package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** A mesh as the medium sees it: which faces are wet, and which points lie in the medium. Immutable. */
public final class Boundary implements Border {
    /** Of the local edge length: how near a point is on a wall, and how far a probe is moved off it. */
    private static final double HAIR = 1e-6;

    /** Of the local edge length: how far the true curved surface may lie behind its flat triangles. */
    private static final double SAG = 0.1;

    /** Bodies of one kind that get a note each. */
    private static final int MOST_NOTES = 3;

    private static final int CAVITY_SAMPLES = 256;

    private final Mesh mesh;
    private final boolean interior;
    private final @Nullable Double groundZ;
    private final List<String> notes;
    private final Topology topology;
    private final Rims rims;
    private final Walls walls;
    private final double groundTolerance;
    private final @Nullable HalfSpace halfSpace;

    /** For each body, the number of closed bodies around it. */
    private final int[] depths;

    private Boundary(Mesh given, boolean interior, boolean patch, @Nullable Double groundZ, List<String> notes) {
        this.interior = interior;
        this.groundZ = groundZ;
        this.notes = notes;
        Topology found = Topology.of(given);
        mesh = patch
                ? HalfSpace.facingUp(given, found, notes)
                : outward(given, found, new Rims(given, found, groundZ), groundZ, notes);
        topology = mesh.equals(given) ? found : Topology.of(mesh);
        rims = new Rims(mesh, topology, groundZ);
        walls = new Walls(mesh, topology);
        walls.requireApart();
        halfSpace = patch ? new HalfSpace(mesh, topology, walls) : null;
        groundTolerance = Ground.tolerance(mesh);
        depths = new int[topology.bodyCount()];
        for (int body = 0; body < depths.length; body++) {
            int self = body;
            depths[body] = walls.depth(pointOn(body), other -> other != self && !rims.isScreen(other));
        }
    }

    /**
     * Works out where the medium is.
     *
     * @param interior whether the medium fills the outermost closed bodies, or surrounds them
     * @param groundZ the height of a rigid plane below the medium, if there is one
     */
    public static Boundary of(Mesh mesh, boolean interior, @Nullable Double groundZ) {
        List<String> notes = new ArrayList<>();
        Mesh settled = groundZ == null ? mesh : Ground.settle(mesh, groundZ, notes);
        Boundary boundary = new Boundary(settled, interior, false, groundZ, notes);
        boundary.requireScreensInMedium();
        boundary = boundary.withoutSealedBodies();
        boundary.noteScreens();
        for (int group = 0; group < mesh.groups().size(); group++) {
            Mesh.Group left = boundary.mesh.groups().get(group);
            if (left.triangles().length == 0 && mesh.groups().get(group).triangles().length > 0) {
                notes.add("The medium touches no triangle of the group \"" + left.name()
                        + "\", so a condition on it has no effect.");
            }
        }
        return boundary;
    }

    /** An open patch of the ground with a solid below it, towards lower z. The normals are turned up. */
    public static Boundary halfSpace(Mesh mesh) {
        return new Boundary(mesh, false, true, null, new ArrayList<>());
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** +1 if the medium is on the side that the normal points to, -1 if it is behind, and 0 for a screen with it on both. */
    public int side(int triangle) {
        if (isHalfSpace()) {
            return -1;
        }
        int body = topology.bodyOf(triangle);
        return rims.isScreen(body) ? 0 : interior && depths[body] == 0 ? -1 : 1;
    }

    /** Whether a vertex is on a free edge of a screen or of a half-space. An edge that lies on the ground is not free. */
    public boolean onRim(int vertex) {
        return rims.contains(vertex);
    }

    /** Whether some wall faces another and has a third behind it, as a resonator's inside does. A sample tells. */
    public boolean mayEncloseCavity() {
        return new SplittableRandom(1)
                .ints(CAVITY_SAMPLES, 0, mesh.triangleCount())
                .anyMatch(walls::liesBetweenWalls);
    }

    public int bodyOf(int triangle) {
        return topology.bodyOf(triangle);
    }

    /** For each body, the closed body around it, or itself if there is none. A cavity so leads to its solid's outside. */
    public int[] outermostBodies() {
        return bodies().map(body -> depths[body] == 0
                        ? body
                        : bodies().filter(outer -> depths[outer] == 0
                                        && !rims.isScreen(outer)
                                        && walls.depth(pointOn(body), other -> other == outer) == 1)
                                .findFirst()
                                .orElse(body))
                .toArray();
    }

    /** Points along the rim of a half-space, several to an edge. */
    public List<Vec3> rimPoints() {
        return halfSpace == null ? List.of() : halfSpace.rimPoints();
    }

    public int bodyCount() {
        return topology.bodyCount();
    }

    @Override
    public boolean interior() {
        return interior;
    }

    @Override
    public boolean isHalfSpace() {
        return halfSpace != null;
    }

    @Override
    public @Nullable Double ground() {
        return groundZ;
    }

    public @Nullable Double groundZ() {
        return groundZ;
    }

    @Override
    public boolean inMedium(Vec3 point) {
        if (halfSpace != null) {
            return point.isFinite() && halfSpace.contains(point);
        }
        return point.isFinite() && !belowGround(point) && depth(point) == mediumDepth();
    }

    @Override
    public double distanceToWall(Vec3 point) {
        return mesh.triangle(walls.nearestTriangle(point)).nearest(point).distance(point);
    }

    @Override
    public boolean isNearWall(Vec3 point) {
        Triangle nearest = mesh.triangle(walls.nearestTriangle(point));
        return nearest.nearest(point).distance(point) < SAG * meanEdge(nearest);
    }

    @Override
    public Vec3 placeProbe(String place, Vec3 point) {
        requireAboveGround(place, point);
        Triangle nearest = mesh.triangle(walls.nearestTriangle(point));
        Vec3 foot = nearest.nearest(point);
        double edge = meanEdge(nearest);
        double distance = foot.distance(point);
        if (distance > HAIR * edge && inMedium(point)) {
            return point;
        }
        if (distance >= SAG * edge) {
            throw outsideMedium(place, point);
        }
        Vec3 lifted = foot.plus(intoMedium(foot, edge).times(HAIR * edge));
        return groundZ == null ? lifted : new Vec3(lifted.x(), lifted.y(), Math.max(groundZ, lifted.z()));
    }

    @Override
    public void requireInMedium(String place, Vec3 point) {
        requireAboveGround(place, point);
        Triangle nearest = mesh.triangle(walls.nearestTriangle(point));
        if (nearest.nearest(point).distance(point) <= HAIR * meanEdge(nearest)) {
            throw new InvalidInputException(
                    place + ": " + point + " lies on a wall. Move it into the medium, best by an edge length or more.");
        }
        if (!inMedium(point)) {
            throw outsideMedium(place, point);
        }
    }

    /** A shell that only the ground closes has not been turned outwards yet. */
    private static Mesh outward(Mesh mesh, Topology topology, Rims rims, @Nullable Double groundZ, List<String> notes) {
        double[] volumes = topology.volumes(body -> {
            Vec3 corner = mesh.start(3 * topology.firstTriangle(body));
            return groundZ == null || topology.isClosed(body) ? corner : new Vec3(corner.x(), corner.y(), groundZ);
        });
        IntPredicate wrong = triangle -> topology.opposesFirst(triangle)
                ^ (!rims.isScreen(topology.bodyOf(triangle)) && volumes[topology.bodyOf(triangle)] < 0);
        long count = IntStream.range(0, mesh.triangleCount()).filter(wrong).count();
        if (count == 0) {
            return mesh;
        }
        notes.add("Flipped the normal of " + Words.triangles(count) + " to point out of the volume that they enclose.");
        return mesh.reversed(wrong);
    }

    private int mediumDepth() {
        return interior ? 1 : 0;
    }

    private Vec3 pointOn(int body) {
        return mesh.triangle(topology.firstTriangle(body)).centre();
    }

    private IntStream bodies() {
        return IntStream.range(0, bodyCount());
    }

    private int depth(Vec3 point) {
        Vec3 from = groundZ == null ? point : new Vec3(point.x(), point.y(), Math.max(groundZ, point.z()));
        return walls.depth(from, body -> !rims.isScreen(body));
    }

    private void requireScreensInMedium() {
        for (int body = 0; body < depths.length; body++) {
            if (rims.isScreen(body) && depths[body] < mediumDepth()) {
                throw new InvalidInputException(
                        bodies().allMatch(rims::isScreen) || rims.looksHoled(body)
                                ? "An interior domain needs a closed surface, but this one has a hole, with "
                                        + rims.describe(body) + ". Close the hole, or use the exterior domain."
                                : "The screen with " + rims.describe(body)
                                        + " lies outside the room. Remove it, or move it into the room.");
            }
            if (rims.isScreen(body) && depths[body] > mediumDepth()) {
                throw new InvalidInputException("The screen with " + rims.describe(body)
                        + " lies inside a closed body, outside the medium. Remove it"
                        + (interior ? "." : ", or use the interior domain."));
            }
        }
    }

    private Boundary withoutSealedBodies() {
        int[] sealed = bodies().filter(body -> depths[body] > mediumDepth()).toArray();
        if (sealed.length == 0) {
            return this;
        }
        note(
                sealed,
                body -> "Left out the closed body through " + pointOn(body)
                        + ": it is sealed inside another, where the medium does not reach.");
        return new Boundary(
                mesh.select(triangle -> depths[bodyOf(triangle)] <= mediumDepth()), interior, false, groundZ, notes);
    }

    private void noteScreens() {
        note(
                bodies().filter(rims::isAllRim).toArray(),
                body -> "Every vertex of the screen through " + pointOn(body)
                        + " is on its rim, which is too coarse to hold back any sound. Give the mesh a maxEdge.");
        note(
                bodies().filter(body -> rims.isScreen(body) && rims.looksHoled(body))
                        .toArray(),
                body -> "A surface looks like a closed body with a hole: it has " + rims.describe(body)
                        + ". It is taken as a thin shell with the medium on both faces, which sounds very different from a solid body. Close the hole unless you mean that.");
        note(
                bodies().filter(body -> rims.isScreen(body) && !rims.looksHoled(body))
                        .toArray(),
                body -> "The open surface through " + pointOn(body)
                        + " is a thin screen with the medium on both faces.");
    }

    private void note(int[] bodies, IntFunction<String> sentence) {
        for (int i = 0; i < Math.min(MOST_NOTES, bodies.length); i++) {
            notes.add(sentence.apply(bodies[i]));
        }
        if (bodies.length > MOST_NOTES) {
            notes.add(
                    "The same holds for " + Words.count(bodies.length - MOST_NOTES, "more surface.", "more surfaces."));
        }
    }

    private boolean belowGround(Vec3 point) {
        return groundZ != null && point.z() < groundZ - groundTolerance;
    }

    private void requireAboveGround(String place, Vec3 point) {
        if (!Double.isFinite(point.length())) {
            throw new InvalidInputException(
                    place + ": " + point + " is not a finite point. Give three coordinates in metres.");
        }
        if (groundZ != null && belowGround(point)) {
            throw new InvalidInputException(place + ": " + point + " lies " + Words.metres(groundZ - point.z())
                    + " below the ground. Raise it to z = " + Vec3.brief(groundZ) + " or higher.");
        }
    }

    private InvalidInputException outsideMedium(String place, Vec3 point) {
        if (halfSpace != null) {
            return new InvalidInputException(
                    place + ": " + point + " " + halfSpace.describeOutside(point, distanceToWall(point))
                            + " (the mesh spans " + mesh.lower() + " to " + mesh.upper() + " m).");
        }
        String where = depth(point) < mediumDepth() ? "outside the room" : "inside a body";
        return new InvalidInputException(
                place + ": " + point + " lies " + where + ", " + Words.metres(distanceToWall(point))
                        + " from the nearest wall. Move it into the medium, or check the domain and the mesh's unit (the mesh spans "
                        + mesh.lower() + " to " + mesh.upper() + " m).");
    }

    /** The mean of the normals at a point of the wall, weighted by angle so that it does not depend on the triangulation. */
    private Vec3 intoMedium(Vec3 foot, double edge) {
        Vec3 sum = new Vec3(0, 0, 0);
        int nearest = walls.nearestTriangle(foot);
        for (int triangle : walls.trianglesAt(foot, HAIR * edge)) {
            Triangle shape = mesh.triangle(triangle);
            double angle = Math.PI;
            for (int corner = 0; corner < 3; corner++) {
                Vec3 at = shape.corner(corner);
                if (at.distance(foot) <= HAIR * edge) {
                    angle = shape.corner((corner + 1) % 3)
                            .minus(at)
                            .angle(shape.corner((corner + 2) % 3).minus(at));
                }
            }
            sum = sum.plus(shape.normal().times(bodyOf(triangle) == bodyOf(nearest) ? angle : 0));
        }
        if (groundZ != null
                && foot.z() <= groundZ + HAIR * edge
                && Math.hypot(sum.x(), sum.y()) > HAIR
                && sum.z() * side(nearest) < 0) {
            sum = new Vec3(sum.x(), sum.y(), 0);
        }
        Vec3 normal = sum.length() > HAIR ? sum.unit() : mesh.triangle(nearest).normal();
        return side(nearest) < 0 ? normal.times(-1) : normal;
    }

    private static double meanEdge(Triangle shape) {
        return (shape.a().distance(shape.b())
                        + shape.b().distance(shape.c())
                        + shape.c().distance(shape.a()))
                / 3;
    }
}
