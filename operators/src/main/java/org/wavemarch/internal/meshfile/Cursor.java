package org.wavemarch.internal.meshfile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.wavemarch.stream.InvalidInputException;

/** A position in a file's bytes, from which lines of words or binary numbers are read. Its faults name the place. */
final class Cursor {
    static final int MAX_LINE_BYTES = 1 << 20;
    private static final int MAX_NUMBER_BYTES = 400;

    private final byte[] bytes;
    private final ByteBuffer binary;
    private int position;
    private int lineEnd;
    private int nextLine;
    private int line;
    private boolean readBinary;
    private boolean hashComments;
    private boolean continuation;
    private boolean guessedEncoding;

    Cursor(byte[] bytes) {
        this.bytes = bytes;
        binary = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A cursor on a file that starts as text, whatever byte-order mark it has. */
    static Cursor onText(byte[] bytes) {
        if (bytes.length >= 4) {
            boolean marked = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1);
            boolean little = bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0;
            boolean big = bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0;
            if (marked || little || big) {
                return new Cursor(new String(bytes, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Cursor cursor = new Cursor(bytes);
        if (bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF) {
            cursor.nextLine = 3;
        }
        return cursor;
    }

    /** From now on a # ends its line. */
    void allowComments() {
        hashComments = true;
    }

    /** From now on a lone backslash at the end of a line joins the next one to it. */
    void allowContinuation() {
        continuation = true;
    }

    /** Refuses data beyond what the header announced, which would be lost in silence. */
    void requireEnd() {
        if (nextLine()) {
            throw damaged("the file holds more than its header announces");
        }
    }

    /** Goes to the next line that holds a word, if there is one. */
    boolean nextLine() {
        while (nextLine < bytes.length) {
            position = nextLine;
            lineEnd = position;
            line++;
            while (lineEnd < bytes.length && bytes[lineEnd] != '\n' && bytes[lineEnd] != '\r') {
                if (++lineEnd - position > MAX_LINE_BYTES) {
                    throw damaged("the line is longer than the limit of 1 MiB");
                }
            }
            boolean pair = lineEnd + 1 < bytes.length && bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n';
            nextLine = Math.min(bytes.length, lineEnd + (pair ? 2 : 1));
            if (skipToWord()) {
                return true;
            }
        }
        position = lineEnd;
        return false;
    }

    /** Skips text or binary data up to the end of a mark. */
    void skipPast(String mark) {
        byte[] wanted = mark.getBytes(StandardCharsets.ISO_8859_1);
        for (int at = nextLine; at + wanted.length <= bytes.length; at++) {
            if (bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n')) {
                line++;
            }
            if (Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
                nextLine = at;
                nextLine();
                position = lineEnd;
                return;
            }
        }
        throw cutOff(shown(mark));
    }

    void requireLine(String expected) {
        if (!nextLine()) {
            throw cutOff(expected);
        }
    }

    /** Goes on to a later line if this one has no more words. */
    Cursor flow(String expected) {
        if (!hasWord()) {
            requireLine(expected);
        }
        return this;
    }

    /** Whether this line, or its continuation, has another word. */
    boolean hasWord() {
        while (continuation
                && skipToWord()
                && bytes[position] == '\\'
                && (position + 1 == lineEnd || isBlank(bytes[position + 1]))) {
            nextLine();
        }
        return skipToWord();
    }

    private boolean skipToWord() {
        while (position < lineEnd && isBlank(bytes[position])) {
            position++;
        }
        return position < lineEnd && !(hashComments && bytes[position] == '#');
    }

    /** The next word on this line. */
    String word(String expected) {
        if (!hasWord()) {
            throw nextLine == bytes.length ? cutOff(expected) : damaged("expected " + expected + ", but the line ends");
        }
        int start = position;
        while (position < lineEnd && !isBlank(bytes[position]) && !(hashComments && bytes[position] == '#')) {
            position++;
        }
        return new String(bytes, start, position - start, StandardCharsets.ISO_8859_1);
    }

    /** The rest of this line, as UTF-8 if it can be, or else as Windows-1252. */
    String rest() {
        int length = hasWord() ? lineEnd - position : 0;
        int start = position;
        position = lineEnd;
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, length))
                    .toString()
                    .trim();
        } catch (CharacterCodingException notUtf8) {
            String guess = new String(bytes, start, length, Charset.forName("windows-1252")).trim();
            guessedEncoding = true;
            return guess;
        }
    }

    /** Whether some text was not UTF-8. */
    boolean guessedEncoding() {
        return guessedEncoding;
    }

    /** The next word as a number. No mesh format separates with commas, so a comma can only be a decimal one. */
    double number(String expected) {
        String word = word(expected);
        char last = word.charAt(word.length() - 1);
        if (word.length() > MAX_NUMBER_BYTES || !((last >= '0' && last <= '9') || last == '.')) {
            throw unexpected(expected, word);
        }
        try {
            return Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw unexpected(expected, word);
        }
    }

    long integer(String expected) {
        return integer(expected, word(expected));
    }

    long integer(String expected, String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected(expected, word);
        }
    }

    /** Checks a count that the file claims against what is left of it: each item takes a byte at least. */
    int count(String what, long claimed) {
        if (claimed < 0) {
            throw damaged("the number of " + what + " is " + claimed);
        }
        if (claimed > bytes.length - position) {
            throw cutOff(claimed + " " + what);
        }
        return (int) claimed;
    }

    void order(ByteOrder order) {
        binary.order(order);
    }

    /** The buffer, placed at the next bytes after the last line or the last bytes taken. */
    ByteBuffer take(int count, String expected) {
        readBinary = true;
        position = nextLine;
        if (count > bytes.length - position) {
            throw cutOff(expected);
        }
        nextLine = position + count;
        lineEnd = position;
        return binary.position(position);
    }

    int bytesLeft() {
        return bytes.length - nextLine;
    }

    InvalidInputException unexpected(String expected, String found) {
        return damaged("expected " + expected + ", but found \"" + shown(found) + "\"");
    }

    InvalidInputException cutOff(String expected) {
        return fault(
                "expected " + expected + ", but the file ends. It is cut off or damaged: copy or export it again.");
    }

    InvalidInputException damaged(String problem) {
        return fault(problem + ". Correct the file, or export it again.");
    }

    InvalidInputException fault(String message) {
        return new InvalidInputException(
                (readBinary ? "byte " + position : "line " + Math.max(1, line)) + ": " + message);
    }

    private static String shown(String word) {
        return (word.length() > 40 ? word.substring(0, 40) + "..." : word).replaceAll("[^ -~]", "?");
    }

    /** Spaces, tabs, padding zeros and the end-of-file mark of DOS. */
    private static boolean isBlank(byte value) {
        return value >= 0 && value <= ' ';
    }
}
