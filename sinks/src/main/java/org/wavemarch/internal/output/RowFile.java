package org.wavemarch.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/**
 * A regular file of a header and whole rows, which can be cut back to a mark. It is a {@link RandomAccessFile} because
 * a channel would close for good when Reactor interrupts the writing thread on cancellation.
 */
public final class RowFile implements Destination {
    private static final int BUFFER_BYTES = 1 << 16;

    /** A mark holds a checksum of so many bytes at each end of the rows; all of them would make resuming slow. */
    private static final int CHECKED_BYTES = 4096;

    private static final Pattern MARK = Pattern.compile("file:(\\d{1,18}):\\p{XDigit}+");
    private static final Executor SHORTLY = CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

    private final Path path;
    private final RandomAccessFile file;
    private final LongFunction<byte[]> headers;
    private final byte[] emptyHeader;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream(BUFFER_BYTES);
    private long stored;
    private boolean timerSet;
    private boolean closed;
    private @Nullable IOException failure;

    private RowFile(Path path, RandomAccessFile file, LongFunction<byte[]> headers) {
        this.path = path;
        this.file = file;
        this.headers = headers;
        this.emptyHeader = headers.apply(0);
    }

    /** Starts a file, or continues it at a mark. The header may depend on the bytes that follow, but not its length. */
    public static RowFile open(Path path, LongFunction<byte[]> headers, @Nullable String mark) {
        if (mark != null && !Files.exists(path)) {
            throw cannotResume(path, "it does not exist");
        }
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
            try {
                RowFile rows = new RowFile(path, file, headers);
                rows.cutBackTo(mark == null ? 0 : rows.locate(mark));
                return rows;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (FileNotFoundException e) {
            throw new InvalidInputException(
                    "Cannot write to " + e.getMessage() + ". Name a file in a folder that exists and is writable.", e);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    private long locate(String mark) throws IOException {
        Matcher parts = MARK.matcher(mark);
        if (!parts.matches()) {
            throw cannotResume(path, "the checkpoint was made with another kind of output");
        }
        long rowBytes = Long.parseLong(parts.group(1));
        if (file.length() < emptyHeader.length + rowBytes) {
            throw cannotResume(path, "it is shorter than it was at the checkpoint");
        }
        // After a kill, a header that holds a length may lag behind the rows, so only a fixed one can be compared.
        boolean fixed = Arrays.equals(emptyHeader, headers.apply(1));
        if ((fixed && !Arrays.equals(emptyHeader, read(0, emptyHeader.length))) || !mark.equals(markAt(rowBytes))) {
            throw cannotResume(path, "it is not the file that the checkpoint was made with");
        }
        return rowBytes;
    }

    private String markAt(long rowBytes) throws IOException {
        int length = (int) Math.min(rowBytes, CHECKED_BYTES);
        CRC32 checksum = new CRC32();
        checksum.update(emptyHeader);
        checksum.update(read(emptyHeader.length, length));
        checksum.update(read(emptyHeader.length + rowBytes - length, length));
        return "file:" + rowBytes + ":" + Long.toHexString(checksum.getValue());
    }

    private byte[] read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return bytes;
    }

    private void cutBackTo(long rowBytes) throws IOException {
        file.seek(0);
        file.write(headers.apply(rowBytes));
        file.setLength(emptyHeader.length + rowBytes);
        stored = rowBytes;
    }

    @Override
    public synchronized void write(byte[] row) {
        if (closed) {
            throw new IllegalStateException("A row was written to " + path + " after it was closed.");
        }
        pending.writeBytes(row);
        if (pending.size() >= BUFFER_BYTES || failure != null) {
            flush();
        } else if (!timerSet) {
            timerSet = true;
            SHORTLY.execute(this::onTimer);
        }
    }

    private synchronized void onTimer() {
        timerSet = false;
        store();
    }

    /** Keeps a failure for the next caller, since the timer has nobody to tell. */
    private void store() {
        try {
            if (failure == null && pending.size() > 0) {
                file.seek(emptyHeader.length + stored);
                file.write(pending.toByteArray());
                byte[] header = headers.apply(stored + pending.size());
                if (!Arrays.equals(header, emptyHeader)) {
                    file.seek(0);
                    file.write(header);
                }
                stored += pending.size();
            }
        } catch (IOException e) {
            failure = e;
            try {
                cutBackTo(stored); // A full disk may have taken half a row.
            } catch (IOException second) {
                e.addSuppressed(second);
            }
        }
        pending.reset();
    }

    @Override
    public synchronized void flush() {
        store();
        if (failure != null) {
            throw cannotWrite(path, failure);
        }
    }

    @Override
    public synchronized String mark() {
        flush();
        try {
            file.getFD().sync();
            return markAt(stored);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (file) {
                flush();
            } catch (IOException e) {
                throw cannotWrite(path, e);
            }
        }
    }

    private static UncheckedIOException cannotWrite(Path path, IOException cause) {
        return new UncheckedIOException(
                "Cannot write to " + path + ": " + cause.getMessage() + ". The rows in it are whole and valid.", cause);
    }

    /** The refusal to continue a file. */
    public static InvalidInputException cannotResume(Path path, String reason) {
        return new InvalidInputException("Cannot continue the output " + path + ": " + reason
                + ". Put the run's file back, or delete the checkpoint to start afresh.");
    }
}
