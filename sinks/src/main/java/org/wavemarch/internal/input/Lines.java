package org.wavemarch.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text in UTF-8, UTF-16 or Windows-1252, of bounded length. Never waits for more than the next line. */
final class Lines {
    /** Room for a block of 100,000 samples in one JSON record. */
    static final int MAX_LENGTH = 4_000_000;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Reader reader;
    private final boolean wide;
    private final InputSettings settings;
    private final char[] buffer = new char[8192];
    private final StringBuilder partial = new StringBuilder();
    private final Deque<String> ahead = new ArrayDeque<>();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;

    Lines(InputStream bytes, InputSettings settings) throws IOException {
        this.settings = settings;
        byte[] start = new byte[2];
        int count = bytes.readNBytes(start, 0, 2);
        Charset charset = count < 2 ? ISO_8859_1 : charset(start[0] & 0xff, start[1] & 0xff, settings.live());
        wide = !charset.equals(ISO_8859_1);
        reader = new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(start, 0, count), bytes), charset);
    }

    /** On a live line a zero byte is more likely noise than UTF-16 without its mark. */
    private static Charset charset(int first, int second, boolean live) {
        if ((first == 0xff && second == 0xfe) || (!live && first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (!live && first == 0 && second != 0) ? UTF_16BE : ISO_8859_1;
    }

    /** The number of the line that {@link #next} gave last, from 1. */
    long number() {
        return number;
    }

    /** The next line without its end; null after the last. */
    @Nullable
    String next() throws IOException {
        String line = ahead.isEmpty() ? read() : ahead.poll();
        if (line != null) {
            number++;
        }
        return line;
    }

    /** Makes the line that was just read the next one again. */
    void unread(String line) {
        ahead.push(line);
        number--;
    }

    /** The coming lines, as many as asked for or as fit the length limit. They stay to be read. */
    List<String> peek(int count) throws IOException {
        long characters = ahead.stream().mapToLong(String::length).sum();
        String line;
        while (ahead.size() < count && characters < MAX_LENGTH && (line = read()) != null) {
            ahead.add(line);
            characters += line.length();
        }
        return new ArrayList<>(ahead);
    }

    private @Nullable String read() throws IOException {
        partial.setLength(0);
        boolean tooLong = false;
        int bits = 0;
        while (fill()) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                bits |= buffer[position++];
            }
            if (!tooLong && partial.length() + position - start > MAX_LENGTH) {
                tooLong = true;
                settings.reject(
                        "malformed",
                        settings.at(number + ahead.size() + 1) + "it is longer than the limit of 4 million characters.",
                        "Save the input as text, with one record on each line.");
            }
            if (position < limit) {
                String rest = new String(buffer, start, position - start);
                afterReturn = buffer[position++] == '\r';
                return tooLong ? "" : decode(partial.isEmpty() ? rest : partial + rest, bits);
            }
            if (!tooLong) {
                partial.append(buffer, start, position - start);
            }
        }
        return tooLong || partial.isEmpty() ? null : decode(partial.toString(), bits);
    }

    /** Waits for a character. The line feed of a CRLF is dropped here, so that no line has to wait for it. */
    private boolean fill() throws IOException {
        while (true) {
            if (position == limit) {
                position = 0;
                limit = Math.max(0, reader.read(buffer));
                if (limit == 0) {
                    return false;
                }
            }
            boolean feed = afterReturn && buffer[position] == '\n';
            afterReturn = false;
            if (!feed) {
                return true;
            }
            position++;
        }
    }

    /** Bytes that are not UTF-8 are Windows-1252. Going line by line needs no look-ahead. */
    private String decode(String raw, int bits) {
        if (bits < 0x80) {
            return raw;
        }
        String text = raw;
        if (!wide) {
            byte[] bytes = raw.getBytes(ISO_8859_1);
            text = new String(bytes, UTF_8);
            if (text.indexOf('\ufffd') >= 0) {
                text = new String(bytes, WINDOWS);
            }
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
}
