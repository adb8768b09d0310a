package org.wavemarch.monitor;

import java.util.Objects;
import org.wavemarch.stream.InvalidInputException;

/**
 * One measure of a probe's signal, for a {@link Monitor}. Immutable. A probe with the components {@code name.x}, {@code
 * name.y} and {@code name.z} may be given as {@code name}, and is then measured by the length of its vector.
 */
public final class Level {
    enum Kind {
        RMS,
        PEAK,
        PPV,
        SPL,
        LMAX,
        LEQ,
        OCTAVES,
        THIRDS;

        boolean inDecibels() {
            return this != RMS && this != PEAK && this != PPV;
        }

        boolean hasTimeConstant() {
            return this == SPL || this == LMAX;
        }

        boolean hasBands() {
            return this == OCTAVES || this == THIRDS;
        }
    }

    final String name;
    final Kind kind;
    final String probe;

    // These change only in a fresh copy.
    Weighting weighting = Weighting.Z;
    double timeConstant = 0.125;
    double window;
    double reference = 20e-6;
    boolean hasReference;
    double from;
    double to = Double.POSITIVE_INFINITY;

    private Level(String name, Kind kind, String probe) {
        this.name = Objects.requireNonNull(name, "name");
        this.kind = kind;
        this.probe = Objects.requireNonNull(probe, "probe");
    }

    /** The root mean square in each interval, in the probe's unit. */
    public static Level rms(String name, String probe) {
        return new Level(name, Kind.RMS, probe);
    }

    /** The largest magnitude at any step of each interval, in the probe's unit. */
    public static Level peak(String name, String probe) {
        return new Level(name, Kind.PEAK, probe);
    }

    /**
     * The peak particle velocity in each interval, in m/s: the largest magnitude of any one component of a probe that
     * reports a velocity. Crests between two steps count too, four steps late.
     */
    public static Level ppv(String name, String probe) {
        return new Level(name, Kind.PPV, probe);
    }

    /** The sound pressure level at the end of each interval, in dB, with the time constant Fast. */
    public static Level spl(String name, String probe) {
        return new Level(name, Kind.SPL, probe);
    }

    /** The highest {@link #spl} within each interval. */
    public static Level lmax(String name, String probe) {
        return new Level(name, Kind.LMAX, probe);
    }

    /** The equivalent continuous level of each interval, in dB. */
    public static Level leq(String name, String probe) {
        return new Level(name, Kind.LEQ, probe);
    }

    /** The {@link #leq} in each octave within the usable band, named like {@code name.125}. */
    public static Level octaves(String name, String probe) {
        return new Level(name, Kind.OCTAVES, probe);
    }

    /** The {@link #leq} in each third of an octave within the usable band, named like {@code name.31.5}. */
    public static Level thirds(String name, String probe) {
        return new Level(name, Kind.THIRDS, probe);
    }

    /** This level with a frequency weighting. The default is Z. */
    public Level weighted(Weighting weighting) {
        Level copy = copy();
        copy.weighting = Objects.requireNonNull(weighting, "weighting");
        return copy;
    }

    /** This {@link #spl} or {@link #lmax} with the time constant Slow, 1 s. */
    public Level slow() {
        require(kind.hasTimeConstant(), "time", "only spl and lmax have a time constant. Leave it out.");
        Level copy = copy();
        copy.timeConstant = 1;
        return copy;
    }

    /** This level over a sliding window, rounded to whole intervals. Until that is full, over the run so far. */
    public Level over(double seconds) {
        require(kind != Kind.SPL, "over", "spl is the level at one moment. Use leq or lmax for a stretch of time.");
        require(seconds > 0 && Double.isFinite(seconds), "over", "give a positive number of seconds.");
        Level copy = copy();
        copy.window = seconds;
        return copy;
    }

    /** This level with another value for 0 dB than 20 µPa, such as 1e-6 under water. */
    public Level withReference(double value) {
        require(kind.inDecibels(), "reference", "rms, peak and ppv are not in dB. Leave it out, or use leq.");
        require(value >= 1e-30 && value <= 1e30, "reference", "give a positive value for 0 dB, such as 1e-6.");
        Level copy = copy();
        copy.reference = value;
        copy.hasReference = true;
        return copy;
    }

    /** These bands, with centres between two frequencies. With 0 for the first they start at 20 Hz, or five octaves below the usable band's end. */
    public Level between(double fromHertz, double toHertz) {
        require(kind.hasBands(), "from", "only octaves and thirds have a range of frequencies. Leave it out.");
        require(fromHertz >= 0 && toHertz >= fromHertz, "from", "give frequencies in Hz, the lower one first.");
        Level copy = copy();
        copy.from = fromHertz;
        copy.to = toHertz;
        return copy;
    }

    void require(boolean condition, String key, String cure) {
        if (!condition) {
            throw new InvalidInputException("levels." + name + "." + key + ": " + cure);
        }
    }

    private Level copy() {
        Level copy = new Level(name, kind, probe);
        copy.weighting = weighting;
        copy.timeConstant = timeConstant;
        copy.window = window;
        copy.reference = reference;
        copy.hasReference = hasReference;
        copy.from = from;
        copy.to = to;
        return copy;
    }

    /** All that defines this level. */
    String signature() {
        return String.join(" ", name, kind.name(), probe, weighting.name()) + " " + timeConstant + " " + window + " "
                + reference;
    }
}
