package org.wavemarch.io;

import java.io.OutputStream;
import java.nio.file.Path;
import org.wavemarch.internal.output.Destination;
import org.wavemarch.internal.output.RowEncoder;
import org.wavemarch.internal.output.RowFile;
import org.wavemarch.internal.output.RowStream;
import org.wavemarch.stream.Reading;

/** Joins a format to a destination. Its mark is the destination's, an {@code @}, and the format's state. */
final class EncodingSink implements ReadingSink {
    private final OutputOptions options;
    private final RowEncoder encoder;
    private final Destination destination;

    private EncodingSink(OutputOptions options, RowEncoder encoder, Destination destination) {
        this.options = options;
        this.encoder = encoder;
        this.destination = destination;
    }

    static ReadingSink toFile(Path path, RowEncoder encoder, OutputOptions options) {
        String place = null;
        if (options.mark != null) {
            String[] parts = options.mark.split("@", 2);
            place = parts[0];
            encoder.restore(parts.length > 1 ? parts[1] : "");
        }
        return new EncodingSink(options, encoder, RowFile.open(path, encoder::header, place));
    }

    /** Each opening of a named pipe has a reader of its own, so a resumed one gets its header too. */
    static ReadingSink toPipe(Path path, RowEncoder encoder, OutputOptions options) {
        return new EncodingSink(options, encoder, RowStream.open(path, encoder.header(-1)));
    }

    static ReadingSink toStream(OutputStream stream, RowEncoder encoder, OutputOptions options) {
        byte[] header = options.mark == null ? encoder.header(-1) : new byte[0];
        return new EncodingSink(options, encoder, new RowStream(stream, "the output stream", header));
    }

    @Override
    public synchronized void write(Reading reading) {
        options.requireNamesOf(reading);
        destination.write(encoder.encode(reading));
    }

    @Override
    public void flush() {
        destination.flush();
    }

    @Override
    public synchronized String mark() {
        return destination.mark() + "@" + encoder.state();
    }

    @Override
    public void close() {
        destination.close();
    }
}
