package org.wavemarch.scenario;

import org.wavemarch.internal.mesh.Vec3;

/** A point in metres, or the vector from the origin to it. */
public final class Point {
    /** The point (0, 0, 0). */
    public static final Point ORIGIN = of(0, 0, 0);

    private final Vec3 coordinates;

    private Point(Vec3 coordinates) {
        this.coordinates = coordinates;
    }

    /** A point in space. */
    public static Point of(double x, double y, double z) {
        return new Point(new Vec3(x, y, z));
    }

    Vec3 at(String place) {
        for (int axis = 0; axis < 3; axis++) {
            Checks.finite(place, coordinates.along(axis));
        }
        return coordinates;
    }

    /** The vector, which has to point somewhere. */
    Vec3 direction(String place) {
        if (at(place).length() == 0) {
            throw Checks.fault(place, "a direction cannot have length 0.");
        }
        return coordinates;
    }

    @Override
    public String toString() {
        return coordinates.toString();
    }
}
