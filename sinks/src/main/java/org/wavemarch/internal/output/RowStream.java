package org.wavemarch.internal.output;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wavemarch.stream.InvalidInputException;

/** A pipe or a stream, which gets each row at once. */
public final class RowStream implements Destination {
    private final OutputStream stream;
    private final String name;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Starts the stream with a header. */
    public RowStream(OutputStream stream, String name, byte[] header) {
        this.stream = stream;
        this.name = name;
        write(header);
    }

    /** Opens a named pipe or a device, which waits for its reader. */
    public static RowStream open(Path path, byte[] header) {
        try {
            return new RowStream(new FileOutputStream(path.toFile()), path.toString(), header);
        } catch (FileNotFoundException e) {
            throw new InvalidInputException("Cannot write to " + e.getMessage() + ". Name another output.", e);
        }
    }

    @Override
    public synchronized void write(byte[] row) {
        if (closed.get()) {
            throw new IllegalStateException("A row was written to " + name + " after it was closed.");
        }
        try {
            stream.write(row);
            stream.flush();
            if (stream instanceof PrintStream quiet && quiet.checkError()) { // System.out swallows its exceptions.
                throw new IOException("its reader has closed it, or the disk is full");
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void flush() {
        // Each row was flushed as it was written.
    }

    @Override
    public String mark() {
        return "stream";
    }

    @Override
    public void close() {
        try {
            if (closed.compareAndSet(false, true)) {
                stream.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("Cannot write to " + name + ": " + cause.getMessage() + ".", cause);
    }
}
