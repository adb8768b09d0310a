package org.wavemarch.io;

import java.io.OutputStream;
import java.nio.file.Path;
import org.wavemarch.internal.output.Destination;
import org.wavemarch.internal.output.RowFile;
import org.wavemarch.internal.output.RowStream;
import org.wavemarch.internal.output.TextRows;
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
        TextRows rows = kind == FileKind.JSON_LINES
                ? TextRows.jsonLines(options.names, options.step)
                : TextRows.csv(options.names, options.step);
        Destination destination =
                pipe ? RowStream.open(path, header(rows, options)) : RowFile.open(path, rows.header(), options.mark);
        return new TextSink(rows, destination);
    }

    /** CSV to a stream, each row flushed at once. Closing the sink closes the stream. */
    public static ReadingSink csv(OutputStream stream, OutputOptions options) {
        return toStream(stream, TextRows.csv(options.names, options.step), options);
    }

    /** JSON Lines to a stream, each row flushed at once. Closing the sink closes the stream. */
    public static ReadingSink jsonLines(OutputStream stream, OutputOptions options) {
        return toStream(stream, TextRows.jsonLines(options.names, options.step), options);
    }

    private static ReadingSink toStream(OutputStream stream, TextRows rows, OutputOptions options) {
        return new TextSink(rows, new RowStream(stream, "the output stream", header(rows, options)));
    }

    private static byte[] header(TextRows rows, OutputOptions options) {
        return options.mark == null ? rows.header() : new byte[0];
    }
}
