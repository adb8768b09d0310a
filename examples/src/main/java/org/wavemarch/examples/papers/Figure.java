package org.wavemarch.examples.papers;

import java.util.Locale;

/** A figure of a reproduction, with the range that the paper or an exact solution puts it in. */
public record Figure(String name, double found, double least, double most) {
    static Figure atMost(String name, double found, double most) {
        return new Figure(name, found, 0, most);
    }

    static Figure near(String name, double found, double reference, double share) {
        return new Figure(
                name, found, reference - share * Math.abs(reference), reference + share * Math.abs(reference));
    }

    public boolean holds() {
        return found >= least && found <= most;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%-4s %-68s %11.5g  in [%.5g, %.5g]", holds() ? "ok" : "MISS", name, found, least, most);
    }
}
