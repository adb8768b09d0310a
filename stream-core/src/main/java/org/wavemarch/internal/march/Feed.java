package org.wavemarch.internal.march;

import java.util.function.Supplier;

/**
 * Fills some of a system's data columns.
 *
 * @param scale multiplies the signal
 * @param derivatives how often the signal is differentiated, by the scheme's own rule and for a step of 1; -1 integrates it
 * @param delay in whole steps, which cost nothing and are exact however far a wave has to come
 */
public record Feed(Signal signal, double scale, int derivatives, int delay) {
    /** Where a feed's values come from. */
    public sealed interface Signal {
        /** The columns that it fills. */
        int width();
    }

    /** One of the model's channels. */
    public record OfChannel(int channel) implements Signal {
        @Override
        public int width() {
            return 1;
        }
    }

    /** Functions of time. Each run gets an evaluator of its own. */
    public record OfTime(int width, Supplier<Evaluator> evaluators) implements Signal {}

    /** Evaluates functions of time. */
    @FunctionalInterface
    public interface Evaluator {
        /** The values at so many seconds into the run. */
        void evaluate(double seconds, double[] values);
    }
}
