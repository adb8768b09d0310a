package org.wavemarch.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cure for a misspelt name. */
public final class Spelling {
    private static final int MOST_LISTED = 25;
    private static final int LONGEST_SHOWN = 60;

    private Spelling() {}

    /** One sentence that suggests the nearest known name if one is near, and lists them otherwise. */
    public static String advice(String name, Collection<String> known) {
        String listed = known.stream().limit(MOST_LISTED).map(Spelling::shorten).collect(Collectors.joining(", "));
        return misspelt(name, known)
                .map(nearest -> "Did you mean " + quote(nearest) + "?")
                .orElse("Use one of: " + listed + (known.size() > MOST_LISTED ? ", ..." : "."));
    }

    /** The known name that this one misspells, or else the one most like it, as "Accelerometer Z" is to "accel z". */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return misspelt(name, known)
                .or(() -> known.stream()
                        .filter(candidate -> likeness(name, candidate) > 0)
                        .max(Comparator.comparingDouble(candidate -> likeness(name, candidate))));
    }

    private static Optional<String> misspelt(String name, Collection<String> known) {
        String given = shorten(name);
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(given, candidate)))
                .filter(nearest -> distance(given, nearest) <= (given.length() + 1) / 3);
    }

    /** The share of letter pairs that two names have in common. */
    private static double likeness(String first, String second) {
        String a = " " + shorten(first).toLowerCase(Locale.ROOT) + " ";
        String b = " " + shorten(second).toLowerCase(Locale.ROOT) + " ";
        long shared = IntStream.range(1, a.length())
                .filter(i -> b.contains(a.substring(i - 1, i + 1)))
                .count();
        return (double) shared / (a.length() + b.length());
    }

    /** The user's text in quotation marks, cut short if it would swamp the message. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    private static String shorten(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }

    /** Edits between two names, where a swap of neighbours is one edit and letter case is none. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = shorten(second).toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
