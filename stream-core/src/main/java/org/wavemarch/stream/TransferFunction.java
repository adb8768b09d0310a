package org.wavemarch.stream;

import org.hipparchus.complex.Complex;

/** The Laplace transform K(s) of a real, causal, linear system. It must be analytic where Re s is positive. */
@FunctionalInterface
public interface TransferFunction {
    /** K at s, which is in 1/seconds. */
    Complex at(Complex s);
}
