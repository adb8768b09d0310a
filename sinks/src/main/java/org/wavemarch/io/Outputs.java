package org.wavemarch.io;

import java.io.OutputStream;
import java.nio.file.Path;
import org.wavemarch.internal.output.RowEncoder;
import org.wavemarch.internal.output.TextRows;
import org.wavemarch.internal.wav.WavWriter;
import org.wavemarch.stream.InvalidInputException;

/** Sinks for files and pipes. Only whole rows are ever written. */
public final class Outputs {
    private Outputs() {}

    /**
     * Creates or replaces a {@code .csv}, {@code .jsonl} or {@code .wav} file. A row shows up in a regular file within
     * a tenth of a second, and in a named pipe at once.
     */
    public static ReadingSink file(Path path, OutputOptions options) {
        FileKind kind = FileKind.of(path);
        boolean pipe = FileKind.isPipe(path);
        if (kind == FileKind.UNKNOWN && !pipe) {
            throw new InvalidInputException(
                    "The name of the output " + path + " gives no format. End it in .csv, .jsonl or .wav.");
        }
        RowEncoder encoder = switch (kind) {
            case JSON_LINES -> TextRows.jsonLines(options.names, options.step);
            case WAV -> new WavWriter(path, options.names, options.step, options.diagnostics);
            case CSV, UNKNOWN -> TextRows.csv(options.names, options.step, FileKind.delimiter(path));
        };
        return pipe ? EncodingSink.toPipe(path, encoder, options) : EncodingSink.toFile(path, encoder, options);
    }

    /** CSV to a stream, each row flushed at once. Closing the sink closes the stream. */
    public static ReadingSink csv(OutputStream stream, OutputOptions options) {
        return EncodingSink.toStream(stream, TextRows.csv(options.names, options.step, ','), options);
    }

    /** JSON Lines to a stream, each row flushed at once. Closing the sink closes the stream. */
    public static ReadingSink jsonLines(OutputStream stream, OutputOptions options) {
        return EncodingSink.toStream(stream, TextRows.jsonLines(options.names, options.step), options);
    }
}
