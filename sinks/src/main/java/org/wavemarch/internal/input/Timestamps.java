package org.wavemarch.internal.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Time;
import tools.jackson.core.io.NumberInput;

/** Reads the times of one input, keeping every digit that matters. */
final class Timestamps {
    /** ISO 8601 as loggers bend it: a space for the T, slashes, no zone, or no date. */
    private static final Pattern INSTANT = Pattern.compile(
            "(?:(\\d{4})[-/]?(\\d\\d)[-/]?(\\d\\d)[T _])?([01]?\\d|2[0-3]):?([0-5]\\d)"
                    + "(?::?([0-5]\\d|60)(?:[.,](\\d{1,30}))?)? ?(?:Z|UTC|GMT|([-+]\\d\\d(?::?\\d\\d)?))?",
            Pattern.CASE_INSENSITIVE);

    /** As seconds this is the year 5138, and as milliseconds 1973, so a larger bare number counts finer units. */
    private static final double FINER_THAN_SECONDS = 1e11;

    /** Up to here one double holds a time to 1e-13 s. */
    private static final double SMALL_SECONDS = 1024;

    /** So far inside the range of a {@link Time} that adding a block's length or a clock's shift is safe. */
    private static final BigDecimal MAX_SECONDS = new BigDecimal("1e13");

    private final InputSettings settings;
    private String unitText = "";
    private ClockUnit unit = ClockUnit.SECONDS;
    private boolean unitIsKnown;
    private boolean warnedOfUnit;
    private boolean warnedOfRate;

    Timestamps(InputSettings settings) {
        this.settings = settings;
        setUnit("");
    }

    /** Takes the unit that the input names; empty for none. The user's option overrules it. */
    void setUnit(String text) {
        ClockUnit named = settings.timeUnit() != null ? settings.timeUnit() : ClockUnit.named(text);
        unitText = text;
        unitIsKnown = named != null;
        unit = named == null ? ClockUnit.SECONDS : named;
    }

    /** Says once that the input's own times overrule the user's rate. */
    void warnOfUnusedRate() {
        if (settings.rate() > 0 && !warnedOfRate) {
            warnedOfRate = true;
            settings.diagnostics()
                    .warn("--rate is not used, because " + settings.source()
                            + " has times of its own. To ignore those, add --time-column none.");
        }
    }

    Time parse(String text) throws BadRecord {
        return Numbers.isPlain(text) ? count(text) : instant(text);
    }

    private Time count(String text) throws BadRecord {
        if (!unitIsKnown && !unitText.isEmpty()) {
            throw new InvalidInputException("The times of " + settings.source() + " are in the unknown unit "
                    + BadRecord.quote(unitText) + ". Give --time-unit: ns, us, ms, s, min or h.");
        }
        double rough = NumberInput.parseDouble(text, true);
        double size = Math.abs(rough);
        ClockUnit counted = unitIsKnown || size < FINER_THAN_SECONDS ? unit : epochUnit(size);
        if (size == 0 || (counted == ClockUnit.SECONDS && size < SMALL_SECONDS)) {
            return Time.of(rough);
        }
        int point = text.indexOf('.');
        boolean exponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        if (counted == ClockUnit.SECONDS && rough > 0 && rough < FINER_THAN_SECONDS && !exponent) {
            // Seconds since 1970, in two halves: several times as fast as BigDecimal.
            Time whole = new Time(Long.parseLong(text, 0, point < 0 ? text.length() : point, 10), 0);
            return point < 0 ? whole : whole.plus(NumberInput.parseDouble("0" + text.substring(point), true));
        }
        BigDecimal seconds = counted.toSeconds(new BigDecimal(text));
        if (seconds.abs().compareTo(MAX_SECONDS) > 0) {
            throw new BadRecord("the time " + BadRecord.quote(text) + " is beyond any clock");
        }
        return Time.of(seconds);
    }

    private ClockUnit epochUnit(double size) {
        ClockUnit guess =
                size < 1e14 ? ClockUnit.MILLISECONDS : size < 1e17 ? ClockUnit.MICROSECONDS : ClockUnit.NANOSECONDS;
        if (!warnedOfUnit) {
            warnedOfUnit = true;
            settings.diagnostics()
                    .warn("A time in " + settings.source() + " is too large for seconds, and is read as "
                            + guess.name().toLowerCase(Locale.ROOT) + " since 1970. --time-unit sets the unit.");
        }
        return guess;
    }

    private static Time instant(String text) throws BadRecord {
        Matcher parts = INSTANT.matcher(text);
        // Without a date, 12:30 may be hours or minutes, so only a full time of day will do.
        if (!parts.matches() || (parts.group(1) == null && text.indexOf(':') == text.lastIndexOf(':'))) {
            throw notATime(text);
        }
        long seconds = 3600L * field(parts, 4) + 60L * field(parts, 5) + field(parts, 6);
        try {
            if (parts.group(1) != null) {
                seconds += 86_400
                        * LocalDate.of(field(parts, 1), field(parts, 2), field(parts, 3))
                                .toEpochDay();
            }
            if (parts.group(8) != null) {
                seconds -= ZoneOffset.of(parts.group(8)).getTotalSeconds();
            }
        } catch (DateTimeException e) {
            throw notATime(text);
        }
        return new Time(seconds, 0)
                .plus(parts.group(7) == null ? 0 : NumberInput.parseDouble("0." + parts.group(7), true));
    }

    private static int field(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static BadRecord notATime(String text) {
        return new BadRecord(
                text.isEmpty() ? "the time is missing" : BadRecord.quote(text) + " is not a time",
                "Write a number, or an ISO 8601 instant such as 2024-03-01T12:00:00.25Z.");
    }
}
