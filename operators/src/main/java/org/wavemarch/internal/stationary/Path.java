package org.wavemarch.internal.stationary;

/** A curve as the solvers see it, for a parameter from 0 to 1. A closed one runs anticlockwise. */
@FunctionalInterface
public interface Path {
    /** Writes x, y and their derivatives by the parameter. */
    void at(double parameter, double[] out);
}
