package org.wavemarch.internal.stationary;

import java.util.function.Function;
import org.hipparchus.complex.Complex;

/** A problem, with the means to solve it at rising levels of resolution. Making one may be costly. */
interface Method {
    /**
     * What a solver gives.
     *
     * @param size of the field on the rim, to which errors are relative
     * @param doubt a relative error that comparing levels would not show
     */
    record Solution(double[] values, double size, double doubt) {}

    /** One level, with the boundary data bound to its nodes. */
    record Rung(Solver solver, Patches patches, Function<Event, Solution> solve) {}

    int levels();

    /** Factors one level, from 0. */
    Rung rung(int level);

    /** Whether the error starts with h^3, so that two levels can be extrapolated. */
    default boolean extrapolates() {
        return false;
    }

    /** The part of the field at a point that needs no solve. */
    default Complex incident(Event event, double x, double y) {
        return Complex.ZERO;
    }

    default double[] row(Solver solver, Target target) {
        return solver.row(target.x(), target.y());
    }

    /** The size of a target's value when the field on the rim has the size 1. */
    default double unit(Target target) {
        return 1;
    }
}
