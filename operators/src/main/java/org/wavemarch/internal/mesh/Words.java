package org.wavemarch.internal.mesh;

import java.util.Locale;

/** Counts and lengths as messages show them. */
public final class Words {
    private Words() {}

    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    static String triangles(long count) {
        return count(count, "triangle", "triangles");
    }

    public static String number(double value) {
        return Vec3.brief(value);
    }

    public static String metres(double length) {
        return Vec3.brief(length, 3) + " m";
    }
}
