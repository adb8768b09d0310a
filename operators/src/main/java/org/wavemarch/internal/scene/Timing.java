package org.wavemarch.internal.scene;

import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * How time is cut up, beyond the scheme and the step.
 *
 * @param degree of the smooth basis
 * @param times the ends of uneven steps, in seconds and rising from above 0; none if the steps are equal
 * @param waves the wave vectors that enrich the hats, in radians a metre
 * @param indicator whether a march of hats reports its error indicator
 */
public record Timing(Basis basis, Solver solver, int degree, List<Double> times, List<Vec3> waves, boolean indicator) {
    public static final Timing DEFAULT = new Timing(Basis.STEP, Solver.MARCH, 1, List.of(), List.of(), false);

    /** The test functions in time of a space-time Galerkin scheme. */
    public enum Basis {
        STEP,
        HAT,
        SMOOTH
    }

    /** Step by step, or the whole record at once. */
    public enum Solver {
        MARCH,
        WHOLE
    }

    public boolean isUneven() {
        return !times.isEmpty();
    }
}
