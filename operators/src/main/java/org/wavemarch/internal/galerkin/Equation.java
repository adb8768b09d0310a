package org.wavemarch.internal.galerkin;

/**
 * The integral equations that can be marched. S and D are the single and the double layer potential, and h is minus the
 * scattered field's derivative into the medium. "Steps" are constant on each step, and "hats" are linear in time.
 */
public enum Equation {
    /** V psi = pressure at each step's end. psi is steps times constants, and the field is S psi. */
    SINGLE_LAYER,

    /** W phi = h over each step, on screens. phi is hats times linears, and the field is D phi. */
    HYPERSINGULAR,

    /**
     * W u + (1/2 - K') v = h over each step, and V v = (1/2 - K) u at its end. u is hats times linears, v is steps times
     * linears, and the field is D u + S v. The tests then span the rate of u and v itself, which bounds the
     * energy. With hats for v the march is as accurate, but blows up within a few hundred steps.
     */
    DIRICHLET_TO_NEUMANN,

    /** (1/2 - K') phi = h over each step, on closed bodies. phi is steps times constants, and the field is S phi. */
    ADJOINT_DOUBLE_LAYER,

    /**
     * 2 V u = pressure at each step's end. u is steps times linears, and the field is 2 S u. Tested over each step, it
     * would leave a u that alternates from step to step undamped, and every new touch would set that off.
     */
    PUNCH;

    /** Whether the first unknown is linear in space. */
    public boolean isLinear() {
        return this != SINGLE_LAYER && this != ADJOINT_DOUBLE_LAYER;
    }

    /** Whether the data are pressures, rather than derivatives along the normal. */
    boolean takesPressure() {
        return this == SINGLE_LAYER || this == PUNCH;
    }

    /** Whether the first unknown is the density of a double layer, and so a pressure. */
    public boolean solvesForPressure() {
        return this == HYPERSINGULAR || this == DIRICHLET_TO_NEUMANN;
    }
}
