package org.wavemarch.internal.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What bounds the medium, in space or in the plane z = 0: all that a scenario has to know of either. */
public interface Border {
    /** The elements that the medium touches. Normals point out of what a closed wall encloses. */
    Elements mesh();

    /** What was left out or deserves a warning. */
    List<String> notes();

    boolean interior();

    boolean isHalfSpace();

    /** The height of a rigid ground along the last axis, if there is one. */
    @Nullable
    Double ground();

    /** Whether a point lies in the medium or on the ground beneath it. On a wall the answer may be either. */
    boolean inMedium(Vec3 point);

    /** The ground does not count. */
    double distanceToWall(Vec3 point);

    /** Whether a point may lie on the curved wall that the flat elements stand for. */
    boolean isNearWall(Vec3 point);

    /**
     * Where to evaluate a probe: the point itself, or a hair into the medium if it is on a wall or just behind one.
     *
     * @param place how a message names the probe
     */
    Vec3 placeProbe(String place, Vec3 point);

    /**
     * Refuses a point that is not in the medium and clear of the walls. It may lie on the ground.
     *
     * @param place how a message names the point
     */
    void requireInMedium(String place, Vec3 point);
}
