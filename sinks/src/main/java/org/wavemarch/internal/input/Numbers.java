package org.wavemarch.internal.input;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberInput;

/** Numbers in text, with a decimal point. Stricter than Java, which takes "5f", "0x1p3" and "Infinity". */
final class Numbers {
    /** Longer text is not a measurement, and would make exact arithmetic slow. */
    static final int MAX_LENGTH = 400;

    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "+nan", "na", "n/a", "#n/a", "null", "none");
    private static final Pattern NUMERIC_START = Pattern.compile("[-+\u2212]?[.,]?\\d");

    private Numbers() {}

    /** The value of a cell or field: finite, or NaN where it says that there is none. */
    static double value(String text, String column) throws BadRecord {
        double value = Double.POSITIVE_INFINITY;
        if (isPlain(text)) {
            value = NumberInput.parseDouble(text, true);
        } else if (isMissing(text)) {
            value = Double.NaN;
        }
        if (Double.isInfinite(value)) {
            throw new BadRecord(
                    BadRecord.quote(text) + " under " + BadRecord.quote(column) + " is not a finite number",
                    "Write a number such as -1.5e-3, or NaN if the value is missing.");
        }
        return value;
    }

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the text is meant as a number or a date, though it may be a faulty one. */
    static boolean looksNumeric(String text) {
        return NUMERIC_START.matcher(text).lookingAt();
    }

    /** Whether the text is just a sign, digits, a point and an exponent. */
    static boolean isPlain(String text) {
        int length = text.length();
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < length && text.charAt(end) == '.') {
            start = end + 1;
            end = afterDigits(text, start);
            digits += end - start;
        }
        if (end < length && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = afterSign(text, end + 1);
            end = afterDigits(text, start);
            if (end == start || end - start > 4) {
                return false;
            }
        }
        return digits > 0 && end == length && length <= MAX_LENGTH;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
