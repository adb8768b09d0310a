package org.wavemarch.internal.quadrature;

import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;

/** A triangle made ready for integrating over. */
public final class Facet {
    /** Its number in the mesh, which a mirror image shares. */
    public final int index;

    public final Triangle triangle;

    /** The unit normal that points into the medium. */
    public final Vec3 normal;

    public final Vec3 centre;

    /** The distance from the centre to the furthest corner. */
    public final double radius;

    public final double area;
    private final Vec3[] gradients = new Vec3[3];
    private final double[] curls = new double[9];
    private final @Nullable Rule[] rules = new Rule[GaussRules.LEVELS];

    /** Its final field lets threads share a rule without a lock; at worst two of them make the same one. */
    private record Rule(Points points) {}

    /** A facet whose normal is the triangle's own times {@code side}, 1 or -1. */
    public Facet(int index, Triangle triangle, int side) {
        this.index = index;
        this.triangle = triangle;
        normal = triangle.normal().times(side);
        centre = triangle.centre();
        area = triangle.area();
        radius = Math.max(
                centre.distance(triangle.a()), Math.max(centre.distance(triangle.b()), centre.distance(triangle.c())));
        for (int corner = 0; corner < 3; corner++) {
            gradients[corner] = triangle.gradient(corner);
            Vec3 curl = normal.cross(gradients[corner]);
            for (int axis = 0; axis < 3; axis++) {
                curls[3 * corner + axis] = curl.along(axis);
            }
        }
    }

    /** The gradient of a corner's linear function. */
    public Vec3 gradient(int corner) {
        return gradients[corner];
    }

    /** The surface curl of a corner's linear function. */
    public Vec3 curl(int corner) {
        return new Vec3(curls[3 * corner], curls[3 * corner + 1], curls[3 * corner + 2]);
    }

    /** The product of the surface curls, normal cross gradient, of a corner's function and another facet's. */
    public double curlProduct(int corner, Facet other, int otherCorner) {
        int at = 3 * corner;
        int otherAt = 3 * otherCorner;
        return curls[at] * other.curls[otherAt]
                + curls[at + 1] * other.curls[otherAt + 1]
                + curls[at + 2] * other.curls[otherAt + 2];
    }

    Points rule(int level) {
        Rule rule = rules[level];
        if (rule == null) {
            rule = new Rule(GaussRules.on(triangle, level));
            rules[level] = rule;
        }
        return rule.points();
    }
}
