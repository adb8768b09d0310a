package org.wavemarch.internal.cq;

import org.wavemarch.stream.TransferFunction;

/**
 * A function with a branch cut along the negative axis, so that its weights never die out. Some time after its onset,
 * its impulse response is the integral over all positive rates of {@code density(rate) exp(-rate (t - onset))}.
 */
public interface Lingering extends TransferFunction {
    /** In steps. */
    double onset();

    /** It is smooth, and grows no faster than a power. */
    double density(double rate);
}
