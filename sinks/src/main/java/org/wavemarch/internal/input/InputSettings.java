package org.wavemarch.internal.input;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;

/**
 * The user's options, and the source that they apply to. What the user left open is 0 or null.
 *
 * @param source what messages call the input
 * @param live whether a bad record is skipped; otherwise it is an error
 */
public record InputSettings(
        String source,
        boolean live,
        List<Channel> channels,
        Diagnostics diagnostics,
        double rate,
        char decimal,
        char delimiter,
        @Nullable String timeColumn,
        @Nullable ClockUnit timeUnit) {

    /** These settings without warnings or metrics. */
    public InputSettings silent() {
        Diagnostics nowhere = Diagnostics.of(new SimpleMeterRegistry(), message -> {});
        return new InputSettings(source, live, channels, nowhere, rate, decimal, delimiter, timeColumn, timeUnit);
    }

    /** These settings for a part of the source that has a name of its own. */
    public InputSettings named(String part) {
        return new InputSettings(part, live, channels, diagnostics, rate, decimal, delimiter, timeColumn, timeUnit);
    }

    /** The start of a message about a line. */
    public String at(long line) {
        return "Line " + line + " of " + source + ": ";
    }

    /** Skips a bad record of a live source; in a file, throws. */
    public void reject(String kind, String problem, String cure) {
        if (!live) {
            throw new InvalidInputException(problem + " " + cure);
        }
        diagnostics.fault(kind, problem + " The record is skipped.");
    }

    void reject(long line, BadRecord fault) {
        reject("malformed", at(line) + fault.getMessage() + ".", fault.cure());
    }

    /** The error for a fault that no later record can make good, even on a live source. */
    InvalidInputException fatal(long line, BadRecord fault) {
        return new InvalidInputException(at(line) + fault.getMessage() + ". " + fault.cure());
    }
}
