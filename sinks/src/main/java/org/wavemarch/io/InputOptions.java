package org.wavemarch.io;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.ClockUnit;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;

/** What to read from an input, and what to assume where the input does not say. Immutable. */
public final class InputOptions {
    private final List<Channel> channels;
    private final Diagnostics diagnostics;
    private final double rate;
    private final char decimal;
    private final char delimiter;
    private final @Nullable String timeColumn;
    private final @Nullable ClockUnit timeUnit;

    private InputOptions(
            List<Channel> channels,
            Diagnostics diagnostics,
            double rate,
            char decimal,
            char delimiter,
            @Nullable String timeColumn,
            @Nullable ClockUnit timeUnit) {
        this.channels = channels;
        this.diagnostics = Objects.requireNonNull(diagnostics, "diagnostics");
        this.rate = rate;
        this.decimal = decimal;
        this.delimiter = delimiter;
        this.timeColumn = timeColumn;
        this.timeUnit = timeUnit;
    }

    /** Samples with one value for each channel, in this order, read from {@link Channel#column()}. */
    public static InputOptions of(List<Channel> channels) {
        return new InputOptions(List.copyOf(channels), Diagnostics.standard(), 0, '\0', '\0', null, null);
    }

    /** These options with a receiver of warnings. */
    public InputOptions withDiagnostics(Diagnostics diagnostics) {
        return new InputOptions(channels, diagnostics, rate, decimal, delimiter, timeColumn, timeUnit);
    }

    /** These options with the sample rate of input that has no times of its own. */
    public InputOptions withRate(double hertz) {
        if (!(hertz >= 1e-6 && hertz <= 1e15)) {
            throw new InvalidInputException("--rate must be from 1e-6 to 1e15 samples a second, not " + hertz + ".");
        }
        return new InputOptions(channels, diagnostics, hertz, decimal, delimiter, timeColumn, timeUnit);
    }

    /** These options with the decimal mark of CSV: a point or a comma. */
    public InputOptions withDecimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("--decimal must be a point or a comma, not \"" + mark + "\".");
        }
        return new InputOptions(channels, diagnostics, rate, mark, delimiter, timeColumn, timeUnit);
    }

    /** These options with the character between the cells of CSV. A space stands for any run of blanks. */
    public InputOptions withDelimiter(char between) {
        if (Character.isLetterOrDigit(between) || "\0\r\n\".+-".indexOf(between) >= 0) {
            throw new InvalidInputException("--delimiter cannot be \"" + between
                    + "\". Use a character that is no part of a number, such as a comma, a semicolon or a tab.");
        }
        return new InputOptions(channels, diagnostics, rate, decimal, between, timeColumn, timeUnit);
    }

    /** These options with the column or field that holds the time; {@code "none"} leaves the times to the rate. */
    public InputOptions withTimeColumn(String column) {
        Objects.requireNonNull(column, "column");
        return new InputOptions(channels, diagnostics, rate, decimal, delimiter, column, timeUnit);
    }

    /** These options with the unit of numeric times, whatever the header says: ns, us, ms, s, min or h. */
    public InputOptions withTimeUnit(String unit) {
        ClockUnit known = ClockUnit.named(unit);
        if (known == null) {
            throw new InvalidInputException("--time-unit must be ns, us, ms, s, min or h, not \"" + unit + "\".");
        }
        return new InputOptions(channels, diagnostics, rate, decimal, delimiter, timeColumn, known);
    }

    InputSettings settings(String source, boolean live) {
        return new InputSettings(source, live, channels, diagnostics, rate, decimal, delimiter, timeColumn, timeUnit);
    }
}
