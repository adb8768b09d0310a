package org.wavemarch.internal.scene;

import java.util.Locale;

/**
 * How a scene's far pairs are to be stored.
 *
 * @param accuracy the share of a signal's peak by which compression, or a sweep, may change it
 */
public record Storage(Method method, double accuracy) {
    public static final Storage DEFAULT = new Storage(Method.AUTO, 1e-3);

    /** The same as the public choices. */
    public enum Method {
        AUTO,
        NONE,
        CROSS,
        PANELS,
        MULTIPOLE;

        /** As a scenario spells it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether the user has asked for compression by name. */
    public boolean isForced() {
        return method != Method.AUTO && method != Method.NONE;
    }
}
