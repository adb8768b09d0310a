package org.wavemarch.internal.solid2d;

/**
 * The functions of one wave's travel time r, and of the time t, that make up the kernels. With S = sqrt(t² - r²) and
 * A = acosh(t / r), both 0 ahead of the front, a scalar wave answers a step with A / 2 pi. A shear function has a power
 * of t taken off, which cancels between the two waves, so that each is finite at r = 0.
 */
enum Radial {
    /** S. */
    ROOT,
    /** A. */
    STEP,
    /** A, integrated in time. */
    RAMP,
    /** A, integrated twice. */
    PARABOLA,
    /** t (S - t) / r². */
    SHEAR_STEP,
    /** That, integrated in time. */
    SHEAR_RAMP,
    /** That, integrated twice. */
    SHEAR_PARABOLA;

    double at(double r, double t) {
        if (t <= 0) {
            return 0;
        }
        if (t <= r) {
            double square = t * t / (r * r);
            return switch (this) {
                case SHEAR_STEP -> -square;
                case SHEAR_RAMP -> -square * t / 3;
                case SHEAR_PARABOLA -> -square * t * t / 12;
                default -> 0;
            };
        }
        double s = Math.sqrt((t - r) * (t + r));
        return switch (this) {
            case ROOT -> s;
            case STEP -> acosh(r, t, s);
            case RAMP -> t * acosh(r, t, s) - s;
            case PARABOLA -> (t * t / 2 + r * r / 4) * acosh(r, t, s) - 0.75 * t * s;
            case SHEAR_STEP -> -t / (s + t);
            case SHEAR_RAMP -> cubes(t, s) / 3;
            case SHEAR_PARABOLA -> t * cubes(t, s) / 12 - t * s / 8 + r * r * acosh(r, t, s) / 8;
        };
    }

    private static double acosh(double r, double t, double s) {
        return StrictMath.log((t + s) / r);
    }

    /** (S³ - t³) / r², without the cancellation. */
    private static double cubes(double t, double s) {
        return -(s * s + s * t + t * t) / (s + t);
    }
}
