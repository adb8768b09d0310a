package org.wavemarch.internal.model;

import java.util.Locale;
import org.wavemarch.stream.InvalidInputException;

/**
 * What an engine is predicted to take. Times are for one core of about 3 GHz, and good to a factor of two to four.
 *
 * @param compression the method, as a scenario spells it
 * @param peakBytes the most that assembly and one run need at once
 * @param unitSeconds for a step of the march, or a frequency of the sweep
 */
public record Cost(String compression, long storedBytes, long peakBytes, double setupSeconds, double unitSeconds) {
    /** The set-up, and so many steps or frequencies. */
    public double seconds(double units) {
        return setupSeconds + units * unitSeconds;
    }

    public boolean fits() {
        return peakBytes <= Runtime.getRuntime().maxMemory();
    }

    /** Refuses a model that the heap cannot hold, with a cure beside the usual ones. */
    public void requireRoom(int unknowns, String cure) {
        if (!fits()) {
            double heap = (double) Runtime.getRuntime().maxMemory();
            double share = heap / (double) peakBytes;
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The model, with %d unknowns, needs about %.2f GB, but Java may use only %.2f GB. %sUse at most %.0f%% of"
                            + " the triangles, or take a longer time.step, or allow more with JAVA_OPTS=-Xmx%dm, if the"
                            + " machine has that much.",
                    unknowns,
                    peakBytes / 1e9,
                    heap / 1e9,
                    cure,
                    95 * (compression.equals("none") ? Math.sqrt(share) : share),
                    (long) (1.15 * (double) peakBytes) >> 20));
        }
    }
}
