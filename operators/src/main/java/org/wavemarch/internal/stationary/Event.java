package org.wavemarch.internal.stationary;

import java.util.List;
import org.wavemarch.internal.scene.Drive;

/**
 * All that one solve depends on.
 *
 * @param t the seconds since the run's first sample
 * @param inputs the channels, in SI units
 */
record Event(double t, double[] inputs) {
    /** A value that does not depend on position. */
    double of(List<Drive> drives) {
        double sum = 0;
        for (Drive drive : drives) {
            sum += drive instanceof Drive.OfChannel given
                    ? inputs[given.channel()] * given.shape().at(t)
                    : ((Drive.OfFormula) drive).formula().at(t);
        }
        return sum;
    }
}
