package org.wavemarch.internal.wav;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.wavemarch.stream.InvalidInputException;

/**
 * What stands before the samples of a RIFF or RF64 wave file. The JDK's reader knows no RF64, and takes a file that
 * was cut off for a short one.
 *
 * @param width the bytes of one sample
 * @param dataBytes the length of the samples that the header claims, or {@link #OPEN_ENDED}
 */
record WavHeader(int tracks, long rate, int width, boolean floating, long dataBytes) {
    static final long OPEN_ENDED = -1;

    private static final long NO_SIZE = 0xffffffffL;
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int MAX_CHUNKS = 10_000;
    private static final int WRITTEN_LENGTH = 94;

    int frameBytes() {
        return tracks * width;
    }

    /** This header as bytes, always as many, so that a file can turn into RF64 in place when it passes 4 GB. */
    byte[] encode(long bytes) {
        long riffBytes = WRITTEN_LENGTH - 8 + bytes;
        long frames = bytes / frameBytes();
        boolean large = riffBytes >= NO_SIZE;
        boolean sized = !large && bytes != OPEN_ENDED;
        ByteBuffer out = ByteBuffer.allocate(WRITTEN_LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        chunk(out, large ? "RF64" : "RIFF", sized ? riffBytes : NO_SIZE).put("WAVE".getBytes(ISO_8859_1));
        chunk(out, large ? "ds64" : "JUNK", 28);
        out.putLong(large ? riffBytes : 0)
                .putLong(large ? bytes : 0)
                .putLong(large ? frames : 0)
                .putInt(0);
        chunk(out, "fmt ", 18).putShort((short) (floating ? FLOAT : PCM)).putShort((short) tracks);
        out.putInt((int) rate).putInt((int) (rate * frameBytes()));
        out.putShort((short) frameBytes()).putShort((short) (8 * width)).putShort((short) 0);
        chunk(out, "fact", 4).putInt((int) (sized ? frames : NO_SIZE));
        return chunk(out, "data", sized ? bytes : NO_SIZE).array();
    }

    private static ByteBuffer chunk(ByteBuffer out, String id, long size) {
        return out.put(id.getBytes(ISO_8859_1)).putInt((int) size);
    }

    /**
     * Reads up to the first sample.
     *
     * @param fileBytes the length of the whole file, or {@link #OPEN_ENDED} for a pipe
     */
    static WavHeader read(InputStream in, long fileBytes, String source) throws IOException {
        try {
            ByteBuffer riff = take(in, 12);
            String kind = id(riff, 0);
            if (!(kind.equals("RIFF") || kind.equals("RF64") || kind.equals("BW64"))
                    || !id(riff, 8).equals("WAVE")) {
                throw refuse(source, "it does not start as a WAV file does");
            }
            long riffEnd = 8 + Integer.toUnsignedLong(riff.getInt(4));
            long position = 12;
            long longSize = OPEN_ENDED;
            WavHeader format = null;
            for (int i = 0; i < MAX_CHUNKS; i++) {
                ByteBuffer head = take(in, 8);
                String id = id(head, 0);
                long size = Integer.toUnsignedLong(head.getInt(4));
                position += 8;
                if (id.equals("data")) {
                    if (format == null) {
                        throw refuse(source, "its samples come before their format");
                    }
                    // Recorders leave the sizes at 0 or at a maximum until they stop; past 4 GB, some let them wrap.
                    boolean unset = (size == 0 && (riffEnd <= position || riffEnd > NO_SIZE))
                            || size == NO_SIZE
                            || fileBytes > NO_SIZE + position
                            || (fileBytes == OPEN_ENDED && size >= 0x7fff0000L);
                    return format.holding(
                            unset ? longSize : size,
                            fileBytes == OPEN_ENDED ? OPEN_ENDED : fileBytes - position,
                            source);
                }
                ByteBuffer body = take(in, (int) Math.min(size, 40));
                skip(in, size + size % 2 - body.limit());
                position += size + size % 2;
                if (id.equals("fmt ")) {
                    format = format(body, source);
                } else if (id.equals("ds64") && size >= 16 && body.getLong(8) > 0) {
                    longSize = body.getLong(8);
                }
            }
            throw refuse(source, "it has no samples within the limit of " + MAX_CHUNKS + " chunks");
        } catch (EOFException e) {
            throw refuse(source, "it is cut off before its first sample");
        }
    }

    private WavHeader holding(long claimed, long present, String source) {
        if (present != OPEN_ENDED && claimed > present) {
            throw refuse(
                    source,
                    "it is cut off after " + present / frameBytes() + " of its " + claimed / frameBytes() + " frames");
        }
        if (present != OPEN_ENDED && claimed != OPEN_ENDED && claimed % frameBytes() > 1) { // 1 may be padding.
            throw refuse(source, "its samples end in the middle of a frame");
        }
        return new WavHeader(tracks, rate, width, floating, claimed);
    }

    private static WavHeader format(ByteBuffer body, String source) {
        if (body.limit() < 16) {
            throw refuse(source, "its format is damaged");
        }
        int code = Short.toUnsignedInt(body.getShort(0));
        if (code == EXTENSIBLE && body.limit() >= 26) {
            code = Short.toUnsignedInt(body.getShort(24));
        }
        if (code != PCM && code != FLOAT) {
            throw refuse(source, "it is compressed (format " + code + ")");
        }
        int tracks = Short.toUnsignedInt(body.getShort(2));
        long rate = Integer.toUnsignedLong(body.getInt(4));
        int frame = Short.toUnsignedInt(body.getShort(12));
        int bits = Short.toUnsignedInt(body.getShort(14));
        int width = (bits + 7) / 8;
        boolean known = code == FLOAT ? bits == 32 || bits == 64 : width >= 1 && width <= 4;
        if (tracks == 0 || rate == 0 || !known || frame != tracks * width) {
            throw refuse(
                    source,
                    "its format is damaged or unknown (" + tracks + " tracks of " + bits + " bits in " + frame
                            + " bytes, at " + rate + " Hz)");
        }
        return new WavHeader(tracks, rate, width, code == FLOAT, OPEN_ENDED);
    }

    private static ByteBuffer take(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** By reading, since a pipe cannot seek. */
    private static void skip(InputStream in, long length) throws IOException {
        for (long left = length; left > 0; left -= 8192) {
            take(in, (int) Math.min(left, 8192));
        }
    }

    private static String id(ByteBuffer bytes, int at) {
        return ISO_8859_1.decode(bytes.slice(at, 4)).toString();
    }

    static InvalidInputException refuse(String source, String reason) {
        return new InvalidInputException("Cannot read " + source + ": " + reason
                + ". Copy it again, or save it as WAV with 16, 24 or 32 bits or floats.");
    }
}
