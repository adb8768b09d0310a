package org.wavemarch.monitor;

import java.math.BigDecimal;
import java.util.Objects;
import org.wavemarch.stream.InvalidInputException;

/** A condition that a {@link Monitor} reports when it begins and ends. Immutable. A probe is judged by its magnitude. */
public final class Alarm {
    enum Kind {
        ABOVE,
        BELOW,
        SILENT
    }

    final Kind kind;

    /** A probe, a level or a channel. Empty for the input as a whole. */
    final String subject;

    final double limit;
    final double hysteresis;
    final double delay;
    final double hold;
    private final String name;

    private Alarm(String name, Kind kind, String subject, double limit, double hysteresis, double delay, double hold) {
        this.name = Objects.requireNonNull(name, "name");
        this.kind = kind;
        this.subject = Objects.requireNonNull(subject, "subject");
        this.limit = limit;
        this.hysteresis = hysteresis;
        this.delay = delay;
        this.hold = hold;
        require(Double.isFinite(limit), "", "give a finite limit.");
        require(kind != Kind.SILENT || limit > 0, ".silent", "give a positive number of seconds.");
        require(hysteresis >= 0 && Double.isFinite(hysteresis), ".hysteresis", "give 0 or more.");
        require(delay >= 0 && Double.isFinite(delay), ".delay", "give 0 or more seconds.");
        require(hold >= 0 && Double.isFinite(hold), ".hold", "give 0 or more seconds.");
        require(
                kind != Kind.SILENT || hysteresis + delay + hold == 0,
                "",
                "hysteresis, delay and hold belong to a threshold. Leave them out.");
    }

    /** Raised when a probe or a level is above a threshold. */
    public static Alarm above(String name, String probeOrLevel, double threshold) {
        return new Alarm(name, Kind.ABOVE, probeOrLevel, threshold, 0, 0, 0);
    }

    /** Raised when a probe or a level is below a threshold. */
    public static Alarm below(String name, String probeOrLevel, double threshold) {
        return new Alarm(name, Kind.BELOW, probeOrLevel, threshold, 0, 0, 0);
    }

    /** Raised when any channel has had no value for so long, by the input's times or by the clock. */
    public static Alarm silent(String name, double seconds) {
        return silent(name, "", seconds);
    }

    /** Raised when one channel has had no value for so long, by the input's times or by the clock. */
    public static Alarm silent(String name, String channel, double seconds) {
        return new Alarm(name, Kind.SILENT, channel, seconds, 0, 0, 0);
    }

    /** This alarm, clearing only once the value is so far back from the threshold. */
    public Alarm withHysteresis(double amount) {
        return new Alarm(name, kind, subject, limit, amount, delay, hold);
    }

    /** This alarm, rising only once the threshold has been passed for so long without a break. */
    public Alarm withDelay(double seconds) {
        return new Alarm(name, kind, subject, limit, hysteresis, seconds, hold);
    }

    /** This alarm, clearing only once the value has been back for so long without a break. */
    public Alarm withHold(double seconds) {
        return new Alarm(name, kind, subject, limit, hysteresis, delay, seconds);
    }

    /** The name of its value in an event. */
    public String name() {
        return name;
    }

    /** Whether it watches for silence, rather than a threshold. */
    public boolean watchesSilence() {
        return kind == Kind.SILENT;
    }

    void require(boolean condition, String key, String cure) {
        if (!condition) {
            throw new InvalidInputException("alarms." + name + key + ": " + cure);
        }
    }

    String signature() {
        return name + " " + this + " " + hysteresis + " " + delay + " " + hold;
    }

    /** The condition in words, such as "LAF above 85". */
    @Override
    public String toString() {
        String number = BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
        return switch (kind) {
            case ABOVE -> subject + " above " + number;
            case BELOW -> subject + " below " + number;
            case SILENT -> (subject.isEmpty() ? "input" : subject) + " silent for " + number + " s";
        };
    }
}
