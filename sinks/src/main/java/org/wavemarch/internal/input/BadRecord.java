package org.wavemarch.internal.input;

/** A fault in one record, which a live source survives. The message is a clause without its place. */
public final class BadRecord extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_CHARACTERS = 60;
    private static final String EDIT_THE_LINE = "Correct the line, or delete it.";

    private final String cure;

    BadRecord(String problem, String cure) {
        super(problem, null, false, false);
        this.cure = cure;
    }

    BadRecord(String problem) {
        this(problem, EDIT_THE_LINE);
    }

    /** What the owner of a file can do about it. */
    public String cure() {
        return cure;
    }

    /** The cure after a blank, or nothing if it is only to edit the line, which a message does not have. */
    public String cureAtSender() {
        return cure.equals(EDIT_THE_LINE) ? "" : " " + cure;
    }

    /** Text from the input, made short and safe for a terminal. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return '"' + printable(shown) + '"';
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
