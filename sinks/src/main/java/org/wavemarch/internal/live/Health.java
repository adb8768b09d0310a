package org.wavemarch.internal.live;

import java.util.Locale;
import java.util.Optional;

/**
 * Judges whether a live run is hearing its input and keeping up with it.
 *
 * <p>A source that is held back hides most of the backlog. So the lag is also measured as the time lost to the clock
 * since the engine last had nothing to do, which a sensor's drifting clock cannot build up.
 */
final class Health {
    private final double patience;
    private boolean started;
    private long samples;
    private double heardAt;
    private double leastOffset;
    private double silence;
    private double lag;

    Health(double patience) {
        this.patience = patience;
    }

    /**
     * Takes a look at the run. All times are in seconds.
     *
     * @param count of the samples so far that held a value
     * @param signalTime of the last reading
     * @param backlog the span of the samples that wait for the engine
     */
    synchronized void observe(double clock, long count, double signalTime, double backlog) {
        heardAt = !started || count != samples || backlog > 0 ? clock : heardAt;
        double offset = clock - signalTime;
        leastOffset = !started || backlog == 0 ? offset : Math.min(leastOffset, offset);
        started = true;
        samples = count;
        silence = clock - heardAt;
        lag = Math.max(backlog, offset - leastOffset);
    }

    synchronized double lag() {
        return lag;
    }

    synchronized Optional<String> problem() {
        if (silence > patience) {
            return Optional.of(String.format(Locale.ROOT, "The input has been silent for %.0f s.", silence));
        }
        return lag > patience
                ? Optional.of(String.format(Locale.ROOT, "The run has fallen %.1f s behind its input.", lag))
                : Optional.empty();
    }
}
