package org.wavemarch.internal.hatbasis;

import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/** A run's drives at any time within its recent past. A channel is a cubic through the four nearest steps. */
final class Signals {
    private final double step;

    /** By channel, a ring of its values at the ends of the steps. */
    private final double[][] rings;

    /** The steps at which the run began, and of the newest value. */
    private long start = Long.MAX_VALUE;

    private long newest;

    /** It remembers so many steps, and a few more. */
    Signals(int channels, double step, int memory) {
        this.step = step;
        rings = new double[channels][memory + 2 * Engine.LEAD + 6];
    }

    /** Takes the next frame, after which the drives are known up to one step past it. */
    void push(Frame frame) {
        start = Math.min(start, frame.index() + Engine.LEAD); // The lead-in begins so far before the start.
        push(frame.index() + Engine.LEAD, frame.ahead());
    }

    void push(long index, double[] values) {
        newest = index;
        for (int channel = 0; channel < rings.length; channel++) {
            rings[channel][Math.floorMod(index, rings[channel].length)] = values[channel];
        }
    }

    /** Formulas apply after this step. */
    void startAt(long index) {
        start = index;
    }

    /** Whether formulas apply at a time, which is so many steps after a whole one. */
    boolean hasBegun(long index, double offset) {
        return (double) (index - start) + offset > 0;
    }

    double seconds(long index, double offset) {
        return ((double) index + offset) * step;
    }

    double channel(int channel, long index, double offset) {
        double[] ring = rings[channel];
        long left = Math.min(index + (long) Math.floor(offset), newest - 2);
        if (left - 1 <= newest - ring.length) {
            return 0; // Only a whole record is asked for more than it holds, and that is before its start.
        }
        double z = (double) (index - left) + offset;
        int at = Math.floorMod(left - 1, ring.length);
        return (1 - z) * (z - 2) * (z * ring[at] / 6 - (z + 1) * ring[(at + 1) % ring.length] / 2)
                + z
                        * (z + 1)
                        * ((2 - z) * ring[(at + 2) % ring.length] / 2 + (z - 1) * ring[(at + 3) % ring.length] / 6);
    }

    void exchange(State state) {
        start = state.exchange(start);
        newest = state.exchange(newest);
        for (double[] ring : rings) {
            state.exchange(ring);
        }
    }
}
