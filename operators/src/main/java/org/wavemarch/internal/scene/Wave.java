package org.wavemarch.internal.scene;

import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/** An incident wave. */
public sealed interface Wave {
    /** The terms that add up to its signal v(t). */
    List<Drive> signal();

    /** The pressure v(t - r/c)/r at the distance r from a point; in 2D, 2 K0(s r/c) v in the Laplace domain. */
    record Point(Vec3 at, List<Drive> signal) implements Wave {}

    /** A plane wave along a unit direction, which is v(t) at a point upstream of every surface and probe. */
    record Plane(Vec3 direction, Vec3 through, List<Drive> signal) implements Wave {}
}
