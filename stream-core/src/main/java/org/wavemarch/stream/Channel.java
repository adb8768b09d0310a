package org.wavemarch.stream;

/**
 * One input signal of a model.
 *
 * @param name what the scenario calls it
 * @param column the column or field of the input that holds it
 * @param scale the factor from the input's unit to SI
 * @param highpass the corner, in hertz, of a second-order Butterworth filter that removes an offset; 0 for none
 */
public record Channel(String name, String column, double scale, double highpass) {
    /** Checks the numbers. */
    public Channel {
        if (!Double.isFinite(scale)) {
            throw new InvalidInputException("channels." + name + ".scale must be a finite number.");
        }
        if (!(highpass >= 0 && Double.isFinite(highpass))) {
            throw new InvalidInputException("channels." + name + ".highpass must be a frequency of 0 Hz or more.");
        }
    }

    /** A channel that reads the column of its own name, unscaled and unfiltered. */
    public static Channel named(String name) {
        return new Channel(name, name, 1, 0);
    }

    /** This channel, read from another column. */
    public Channel withColumn(String column) {
        return new Channel(name, column, scale, highpass);
    }

    /** This channel with a scale. */
    public Channel withScale(double scale) {
        return new Channel(name, column, scale, highpass);
    }

    /** This channel with a high-pass filter. */
    public Channel withHighpass(double hertz) {
        return new Channel(name, column, scale, hertz);
    }
}
