package org.wavemarch.internal.stationary;

/** Newton's method found no solution. Whoever knows the event tells the user. */
final class NewtonFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The largest Fourier coefficient of the residual, in the unit of u. */
    final double residual;

    final int iterations;

    NewtonFailure(double residual, int iterations) {
        super("Newton's method left a residual of " + residual + " after " + iterations + " iterations");
        this.residual = residual;
        this.iterations = iterations;
    }
}
