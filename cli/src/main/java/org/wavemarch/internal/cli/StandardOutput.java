package org.wavemarch.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output without a buffer. Unlike {@code System.out} it tells a reader that has left from a full disk. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE_MASK = 0xF000;
    private static final int FILE_TYPE_PIPE = 0x1000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    /** The other end of the pipe has seen enough, as {@code head} does. That is no failure. */
    static final class ReaderLeft extends IOException {
        private static final long serialVersionUID = 1L;

        ReaderLeft(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            throw "Broken pipe".equals(failure.getMessage()) || isPipe()
                    ? new ReaderLeft(failure)
                    : new IOException(failure.getMessage() + " (standard output)", failure);
        }
    }

    /** The system's message is in the user's language, so the kind of file decides too. */
    private static boolean isPipe() {
        try {
            return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_MASK) == FILE_TYPE_PIPE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
