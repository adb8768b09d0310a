package org.wavemarch.internal.resample;

import org.wavemarch.internal.state.State;

/**
 * A second-order Butterworth high-pass, as a state-variable filter, which stays accurate when its corner is a tiny
 * share of the rate. It starts as if its first value had always been there, so an offset gives no thump.
 */
final class HighPass {
    private static final double DAMPING = Math.sqrt(2);

    /** Below this the state is set to zero, before it becomes subnormal and slow. */
    private static final double TINY = 1e-150;

    private final double gain;
    private final double normaliser;
    private boolean started;
    private double band;
    private double low;

    /** A filter whose corner is given in cycles per sample, below 0.5. */
    HighPass(double corner) {
        gain = Math.tan(Math.PI * corner);
        normaliser = 1 / (1 + gain * (gain + DAMPING));
    }

    double filter(double value) {
        if (!started) {
            started = true;
            low = value;
        }
        double high = (value - low - (gain + DAMPING) * band) * normaliser;
        double middle = gain * high + band;
        band = middle + gain * high;
        low += 2 * gain * middle;
        if (Math.abs(band) + Math.abs(low) < TINY) {
            band = 0;
            low = 0;
        }
        return high;
    }

    void exchange(State state) {
        started = state.exchange(started);
        band = state.exchange(band);
        low = state.exchange(low);
    }
}
