package org.wavemarch.internal.mesh;

import java.util.Locale;

/** Counts and lengths as messages show them. */
final class Words {
    private Words() {}

    static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    static String triangles(long count) {
        return count(count, "triangle", "triangles");
    }

    static String metres(double length) {
        return (length >= 1e-4 && length < 1e6
                        ? Vec3.brief(Double.parseDouble(String.format(Locale.ROOT, "%.3g", length)))
                        : String.format(Locale.ROOT, "%.2g", length))
                + " m";
    }
}
