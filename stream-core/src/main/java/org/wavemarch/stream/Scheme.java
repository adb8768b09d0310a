package org.wavemarch.stream;

/** The rule that turns continuous time into steps. */
public enum Scheme {
    /** Implicit Euler: first order, and strongly damped. */
    BDF1,
    /** The two-step backward difference formula: second order. */
    BDF2,
    /** Radau IIA with two stages: third order. */
    RADAU2,
    /** Radau IIA with three stages: fifth order, and the most accurate for its cost. */
    RADAU3,
    /** The trapezoidal rule: second order and undamped. For a {@link Sweep} or a {@code Convolution}, since a march cannot end its weights. */
    TRAPEZOID,
    /** Space-time Galerkin elements, for contact and sharp edges. It is no convolution quadrature, so only a scenario takes it. */
    GALERKIN
}
