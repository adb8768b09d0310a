package org.wavemarch.internal.input;

/** A fault in one record, which a live source survives. The message is a clause without its place. */
public final class BadRecord extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_CHARACTERS = 60;

    private final String cure;

    BadRecord(String problem, String cure) {
        super(problem, null, false, false);
        this.cure = cure;
    }

    BadRecord(String problem) {
        this(problem, "Correct the line, or delete it.");
    }

    /** What the owner of a file can do about it. */
    public String cure() {
        return cure;
    }

    /** Text from the input, made short and safe for a terminal. */
    static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return '"' + printable(shown) + '"';
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
