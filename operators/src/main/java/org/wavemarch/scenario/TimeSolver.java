package org.wavemarch.scenario;

/** How the equations of the scheme galerkin are solved. */
public enum TimeSolver {
    /** Step by step, as the input comes. */
    MARCH,
    /** All steps together, once the whole input has been read. */
    WHOLE
}
