package org.wavemarch.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** Checks that several options share. */
final class Usage {
    private static final Pattern ADDRESS = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]+)://");

    private Usage() {}

    /** For what the interface names, but this version cannot do. */
    static InvalidInputException notBuilt(String what, String instead) {
        return new InvalidInputException(what + " is not supported in this version. " + instead);
    }

    static void requireSeconds(String option, @Nullable Double seconds) {
        if (seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
            throw new InvalidInputException(option + " must be a positive number of seconds, not " + seconds + ".");
        }
    }

    /** The file that an input or an output names. An address that is no broker's is refused. */
    static Path file(String option, String text) {
        Matcher address = ADDRESS.matcher(text);
        if (address.lookingAt()) {
            throw notBuilt(
                    option + " " + address.group(), "Name a file, - for a pipe, or an mqtt:// or kafka:// address.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException impossible) {
            throw new InvalidInputException(
                    option + ": " + impossible.getMessage() + ". Name another file.", impossible);
        }
    }
}
