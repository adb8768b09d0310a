package org.wavemarch.internal.solve;

/** A matrix that is known by its products. A complex vector holds its real parts, and then its imaginary ones. */
@FunctionalInterface
public interface Product {
    /** Sets y to the matrix times x. */
    void multiply(float[] x, float[] y);
}
