package org.wavemarch.io;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;

/** What an output holds. Immutable. */
public final class OutputOptions {
    final List<String> names;
    final double step;
    final Diagnostics diagnostics;
    final @Nullable String mark;

    private OutputOptions(List<String> names, double step, Diagnostics diagnostics, @Nullable String mark) {
        this.names = names;
        this.step = step;
        this.diagnostics = diagnostics;
        this.mark = mark;
    }

    /** Readings with these names, {@code step} seconds apart. */
    public static OutputOptions of(List<String> names, double step) {
        if (!(step >= 1e-15 && Double.isFinite(step))) {
            throw new InvalidInputException("The step of an output must be 1e-15 s or more, not " + step + ".");
        }
        Set<String> columns = new HashSet<>(Set.of("t"));
        for (String name : names) {
            if (!columns.add(name)) {
                throw new InvalidInputException(
                        "The output would have two columns named \"" + name + "\". Rename the probe.");
            }
        }
        return new OutputOptions(List.copyOf(names), step, Diagnostics.standard(), null);
    }

    /** These options with a receiver of warnings. */
    public OutputOptions withDiagnostics(Diagnostics diagnostics) {
        return new OutputOptions(names, step, Objects.requireNonNull(diagnostics, "diagnostics"), mark);
    }

    /**
     * These options for an output that continues at a {@link ReadingSink#mark()}. A file is cut back to the mark; one
     * that is shorter, or is another file, is refused and left untouched. A stream just gets no header.
     */
    public OutputOptions resumingAt(String mark) {
        return new OutputOptions(names, step, diagnostics, Objects.requireNonNull(mark, "mark"));
    }

    void requireNamesOf(Reading reading) {
        if (!reading.names().equals(names)) {
            throw new InvalidInputException("An output for " + names + " was given " + reading.names()
                    + ". Give OutputOptions the names of the readings.");
        }
    }
}
