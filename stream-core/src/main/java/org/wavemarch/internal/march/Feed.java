package org.wavemarch.internal.march;

import java.util.function.Supplier;
import org.hipparchus.complex.Complex;

/**
 * Fills some of a system's data columns.
 *
 * @param scale multiplies the signal
 * @param derivatives how often the signal is differentiated, by the scheme's own rule and for a step of 1; -1 integrates it
 * @param delay in whole steps, which cost nothing and are exact however far a wave has to come
 * @param lag unless it is 0, the signal is multiplied by (1 + lead s)/(1 + lag s), and is not differentiated
 */
public record Feed(Signal signal, double scale, int derivatives, int delay, double lead, double lag) {
    public Feed(Signal signal, double scale, int derivatives, int delay) {
        this(signal, scale, derivatives, delay, 0, 0);
    }

    public Feed differentiated(int times) {
        return new Feed(signal, scale, times, delay);
    }

    public Feed lagged(double lead, double lag) {
        return new Feed(signal, scale, 0, delay, lead, lag);
    }

    /** What it does to its signal at s times the step, but for the delay. */
    public Complex gain(Complex s) {
        return (lag > 0 ? s.multiply(lead).add(1).divide(s.multiply(lag).add(1)) : s.pow(derivatives)).multiply(scale);
    }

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
