package org.wavemarch.scenario;

import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;

/** A point in metres, or the vector from the origin to it. A 2D scene's points have two coordinates. */
public final class Point {
    private static final int EITHER = 0;

    /** The origin, of space or of the plane. */
    public static final Point ORIGIN = new Point(new Vec3(0, 0, 0), EITHER);

    private final Vec3 coordinates;
    private final int dimensions;

    private Point(Vec3 coordinates, int dimensions) {
        this.coordinates = coordinates;
        this.dimensions = dimensions;
    }

    /** A point in space. */
    public static Point of(double x, double y, double z) {
        return new Point(new Vec3(x, y, z), 3);
    }

    /** A point of a 2D scene. */
    public static Point of(double x, double y) {
        return new Point(new Vec3(x, y, 0), 2);
    }

    /** In space. */
    Vec3 at(String place) {
        return at(place, 3);
    }

    /** In a scene of 2 or 3 dimensions. The plane is z = 0. */
    Vec3 at(String place, int wanted) {
        if (dimensions != EITHER && dimensions != wanted) {
            throw Checks.fault(
                    place,
                    wanted == 2
                            ? this + " has three coordinates, but the mesh is a curve, so the scene is 2D. Give [x, y];"
                                    + " or for 3D, give a mesh of triangles."
                            : this + " has two coordinates, but the mesh is a surface, so the scene is 3D. Give three"
                                    + " numbers, [x, y, z]; or for 2D, give a mesh of lines alone (gmsh -1).");
        }
        for (int axis = 0; axis < 3; axis++) {
            Checks.finite(place, coordinates.along(axis));
        }
        return coordinates;
    }

    Vec3 direction(String place) {
        return direction(place, 3);
    }

    /** The vector, which has to point somewhere. */
    Vec3 direction(String place, int wanted) {
        if (at(place, wanted).length() == 0) {
            throw Checks.fault(place, "a direction cannot have length 0.");
        }
        return coordinates;
    }

    @Override
    public String toString() {
        return dimensions == 2 ? coordinates.inPlane() : coordinates.toString();
    }
}
