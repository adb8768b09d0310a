package org.wavemarch.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit that times are counted in. */
public enum ClockUnit {
    NANOSECONDS("1e-9", "ns", "nsec", "nanos"),
    MICROSECONDS("1e-6", "us", "\u00b5s", "\u03bcs", "usec", "\u00b5sec", "micros"),
    MILLISECONDS("1e-3", "ms", "msec", "millis"),
    SECONDS("1", "s", "sec", "secs"),
    MINUTES("60", "min", "mins"),
    HOURS("3600", "h", "hr", "hrs");

    private final BigDecimal seconds;
    private final String spellings;

    ClockUnit(String seconds, String... symbols) {
        this.seconds = new BigDecimal(seconds);
        this.spellings = String.join(" ", symbols);
    }

    /** The unit with this symbol or name, if there is one. */
    public static @Nullable ClockUnit named(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        for (ClockUnit unit : values()) {
            if (List.of(unit.spellings.split(" ")).contains(word)
                    || unit.name().equalsIgnoreCase(word)
                    || unit.name().equalsIgnoreCase(word + "s")) {
                return unit;
            }
        }
        return null;
    }

    BigDecimal toSeconds(BigDecimal count) {
        return this == SECONDS ? count : count.multiply(seconds);
    }
}
