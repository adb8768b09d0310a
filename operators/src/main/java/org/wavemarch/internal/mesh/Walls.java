package org.wavemarch.internal.mesh;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.wavemarch.stream.InvalidInputException;

/** Where points lie against the bodies of a mesh. */
final class Walls {
    /** Of the diagonal: surfaces that come closer than this touch. */
    private static final double TOUCHING = 1e-9;

    /** A ray that passes an edge closer than this fraction of the triangle cannot be trusted. */
    private static final double GRAZING = 1e-9;

    private static final int RAYS = 16;

    private final Mesh mesh;
    private final Topology topology;
    private final double tolerance;
    private final BoxTree tree;

    Walls(Mesh mesh, Topology topology) {
        this.mesh = mesh;
        this.topology = topology;
        tolerance = TOUCHING * mesh.diagonal();
        tree = new BoxTree(mesh.triangleCount(), mesh::triangle, tolerance);
    }

    boolean areApart() {
        boolean[] apart = {true};
        tree.forEachOverlap((first, second) -> apart[0] = apart[0] && !touch(first, second));
        return apart[0];
    }

    void requireApart() {
        tree.forEachOverlap((first, second) -> {
            if (touch(first, second)) {
                Vec3 point = Contact.point(mesh.triangle(first), mesh.triangle(second));
                throw new InvalidInputException(
                        topology.bodyOf(first) == topology.bodyOf(second)
                                ? "The surface cuts or touches itself near " + point
                                        + ". Mend it there, or export it more finely."
                                : "Two bodies cut or touch each other near " + point
                                        + ". Unite them into one surface, or move them apart.");
            }
        });
    }

    int nearestTriangle(Vec3 point) {
        return tree.nearest(
                point, triangle -> mesh.triangle(triangle).nearest(point).distance(point));
    }

    /** The triangles that pass through a point of the surface. */
    int[] trianglesAt(Vec3 point, double within) {
        IntList found = new IntList();
        tree.forEachAlong(point, new Vec3(0, 0, 0), 0, triangle -> {
            if (mesh.triangle(triangle).nearest(point).distance(point) <= within) {
                found.add(triangle);
            }
        });
        return found.toArray();
    }

    /** How many of the chosen bodies enclose a point. The rays go upwards, so a body may be open towards the ground. */
    int depth(Vec3 point, IntPredicate chosenBody) {
        Ray ray = new Ray(point, 0);
        for (int attempt = 1; ; attempt++) {
            Ray cast = ray;
            tree.forEachAlong(point, cast.direction, Double.POSITIVE_INFINITY, triangle -> {
                if (chosenBody.test(topology.bodyOf(triangle))) {
                    cast.cross(triangle);
                }
            });
            if (!ray.grazed || attempt == RAYS) {
                return ray.crossedOddly.size();
            }
            ray = new Ray(point, attempt);
        }
    }

    /** Whether an odd number of triangles lie straight above a point. */
    boolean hasOddlyManyAbove(Vec3 point) {
        // Round coordinates lie right under edges and vertices, so the ray starts a little to one side.
        Vec3 aside = point.plus(new Vec3(Math.cos(0.7), Math.sin(0.7), 0).times(tolerance));
        Ray ray = new Ray(aside, new Vec3(0, 0, 1));
        tree.forEachAlong(aside, ray.direction, Double.POSITIVE_INFINITY, ray::cross);
        return !ray.crossedOddly.isEmpty();
    }

    /** Whether a triangle's normal meets other triangles both ahead and behind. */
    boolean liesBetweenWalls(int triangle) {
        Vec3 normal = mesh.triangle(triangle).normal();
        return faces(triangle, normal) && faces(triangle, normal.times(-1));
    }

    private boolean faces(int triangle, Vec3 direction) {
        Ray ray = new Ray(mesh.triangle(triangle).centre(), direction);
        tree.forEachAlong(ray.from, direction, Double.POSITIVE_INFINITY, other -> {
            if (other != triangle) {
                ray.cross(other);
            }
        });
        return ray.hit;
    }

    private boolean touch(int first, int second) {
        return !shareVertex(first, second) && Contact.between(mesh.triangle(first), mesh.triangle(second), tolerance);
    }

    private boolean shareVertex(int first, int second) {
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.corner(first, corner);
            if (vertex == mesh.corner(second, 0)
                    || vertex == mesh.corner(second, 1)
                    || vertex == mesh.corner(second, 2)) {
                return true;
            }
        }
        return false;
    }

    private final class Ray {
        private final Vec3 from;
        private final Vec3 direction;
        private final Set<Integer> crossedOddly = new HashSet<>();
        private boolean grazed;
        private boolean hit;

        Ray(Vec3 from, int attempt) {
            this(from, new Vec3(Math.cos(0.7 + 2.4 * attempt), Math.sin(0.7 + 2.4 * attempt), 1.37 + 0.11 * attempt));
        }

        Ray(Vec3 from, Vec3 direction) {
            this.from = from;
            this.direction = direction;
        }

        void cross(int triangle) {
            Triangle shape = mesh.triangle(triangle);
            Vec3 ab = shape.b().minus(shape.a());
            Vec3 ac = shape.c().minus(shape.a());
            Vec3 offset = from.minus(shape.a());
            Vec3 normal = ab.cross(ac);
            double approach = direction.dot(normal);
            double u = direction.dot(offset.cross(ac)) / approach;
            double v = direction.dot(ab.cross(offset)) / approach;
            double inside = Math.min(1 - u - v, Math.min(u, v));
            if (offset.dot(normal) / approach < 0) {
                grazed |= Math.abs(inside) < GRAZING;
                hit |= inside > -GRAZING;
                if (inside >= 0 && !crossedOddly.remove(topology.bodyOf(triangle))) {
                    crossedOddly.add(topology.bodyOf(triangle));
                }
            }
        }
    }
}
