package org.wavemarch.scenario;

/** The functions of time that test the equations of the scheme galerkin. Later releases may add more. */
public enum TimeBasis {
    /** Constant on each step, so that a step needs no later data. */
    STEP,
    /** Hats, which tie each step to the next. A march extrapolates that one. */
    HAT,
    /** Smooth bumps times polynomials, on steps of any lengths. */
    SMOOTH
}
