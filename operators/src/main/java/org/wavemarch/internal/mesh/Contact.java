package org.wavemarch.internal.mesh;

/** Whether two triangles meet, by the theorem of the separating axis. */
final class Contact {
    private Contact() {}

    /** Whether the triangles cut each other, or come within about a tolerance of doing so. */
    static boolean between(Triangle first, Triangle second, double tolerance) {
        Vec3 firstNormal = first.areaVector();
        Vec3 secondNormal = second.areaVector();
        if (separates(firstNormal, first, second, tolerance) || separates(secondNormal, first, second, tolerance)) {
            return false;
        }
        for (int i = 0; i < 3; i++) {
            if (separates(firstNormal.cross(edge(first, i)), first, second, tolerance)
                    || separates(secondNormal.cross(edge(second, i)), first, second, tolerance)) {
                return false;
            }
        }
        for (int i = 0; i < 9; i++) {
            if (separates(edge(first, i / 3).cross(edge(second, i % 3)), first, second, tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** A point where two triangles that meet do so, found by projecting from one to the other in turn. */
    static Vec3 point(Triangle first, Triangle second) {
        Vec3 point = first.centre();
        for (int round = 0; round < 100; round++) {
            point = first.nearest(second.nearest(point));
        }
        return point;
    }

    private static Vec3 edge(Triangle triangle, int corner) {
        return triangle.corner((corner + 1) % 3).minus(triangle.corner(corner));
    }

    private static boolean separates(Vec3 axis, Triangle first, Triangle second, double tolerance) {
        Vec3 origin = first.a();
        double b = first.b().minus(origin).dot(axis);
        double c = first.c().minus(origin).dot(axis);
        double p = second.a().minus(origin).dot(axis);
        double q = second.b().minus(origin).dot(axis);
        double r = second.c().minus(origin).dot(axis);
        double gap = Math.max(
                Math.min(p, Math.min(q, r)) - Math.max(0, Math.max(b, c)),
                Math.min(0, Math.min(b, c)) - Math.max(p, Math.max(q, r)));
        return gap > 0 && gap * gap > tolerance * tolerance * axis.dot(axis);
    }
}
