package org.wavemarch.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What the name of a file says of its format. */
enum FileKind {
    CSV,
    JSON_LINES,
    WAV,
    UNKNOWN;

    static FileKind of(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".csv", ".tsv", ".txt" -> CSV;
            case ".jsonl", ".ndjson" -> JSON_LINES;
            case ".wav" -> WAV;
            default -> UNKNOWN;
        };
    }

    /** What to write between the cells of a table. */
    static char delimiter(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',';
    }

    /** Whether the path is a named pipe or a device. */
    static boolean isPipe(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }
}
