package org.wavemarch.internal.state;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.wavemarch.stream.InvalidInputException;

/**
 * A file that is replaced atomically and checked when opened: eight letters, a version, the content, and a CRC-32C of
 * all that. Numbers are big-endian.
 *
 * @param noun what messages call the file
 */
public record SealedFile(String noun, String magic, int version) {
    private static final int HEADER = 12;
    private static final int TRAILER = 4;
    private static final long LARGEST = 1L << 30;

    /** Whether the file starts as this kind does. */
    public boolean matches(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(magic.length()), magic.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException unreadable) {
            return false;
        }
    }

    public State read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InvalidInputException(file + ": there is no " + noun + " to read. Check the path.");
        }
        if (!matches(file)) {
            throw new InvalidInputException(file + " is not a Wavemarch " + noun + ". Name another file.");
        }
        try {
            byte[] bytes = Files.size(file) > LARGEST ? new byte[0] : Files.readAllBytes(file);
            int end = bytes.length - TRAILER;
            ByteBuffer fields = ByteBuffer.wrap(bytes);
            if (end < HEADER || fields.getInt(end) != checksum(bytes, end)) {
                throw new InvalidInputException(
                        file + ": the " + noun + " is damaged. Restore a copy, or move it away and make a new one.");
            }
            if (fields.getInt(magic.length()) > version) {
                throw new InvalidInputException(file + ": a later release wrote this " + noun + ". Upgrade Wavemarch.");
            }
            return State.restoring(Arrays.copyOfRange(bytes, HEADER, end));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + file + ": " + failure.getMessage(), failure);
        }
    }

    public void write(Path file, State content) {
        byte[] body = content.bytes();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + body.length + TRAILER);
        bytes.put(magic.getBytes(StandardCharsets.US_ASCII)).putInt(version).put(body);
        bytes.putInt(checksum(bytes.array(), bytes.position()));
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(bytes.array());
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            boolean cleaned = draft.toFile().delete() || !Files.exists(draft);
            throw new UncheckedIOException(
                    "Cannot write the " + noun + " " + file + ": " + failure.getMessage()
                            + ". Any earlier one is intact" + (cleaned ? "." : "; delete " + draft + "."),
                    failure);
        }
        syncFolder(file);
    }

    /** Makes the new name survive a power cut, where the system lets a folder be opened. */
    private static void syncFolder(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and needs no such step.
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
