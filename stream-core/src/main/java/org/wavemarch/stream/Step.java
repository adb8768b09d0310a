package org.wavemarch.stream;

/**
 * One time step on its way through a {@link Model}'s operators. It carries its run's state, so it can be watched and
 * passed on but not made elsewhere. What it reports never changes.
 */
public interface Step {
    /** The number of the step, from 1. */
    long index();

    /** The end of the step. */
    Time time();

    /** A channel's value at the end of the step, after resampling, scale and filter. */
    double input(int channel);
}
