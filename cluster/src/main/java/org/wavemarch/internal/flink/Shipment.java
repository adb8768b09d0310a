package org.wavemarch.internal.flink;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wavemarch.stream.InvalidInputException;

/**
 * A file and those that it names, packed into the job so that task managers need no shared disk. They keep their whole
 * paths inside a zip file system, where a scenario finds its mesh whether it names it relatively or not.
 */
record Shipment(String main, byte[] archive) implements Serializable {
    /** Packs the files, of which the first is the main one. */
    static Shipment of(List<Path> files) {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException(file + " cannot be sent to the cluster. Save it as a plain file.");
            }
        }
        return withScratch(zip -> {
            try (FileSystem packed = FileSystems.newFileSystem(zip, Map.of("create", true))) {
                for (Path file : files) {
                    Path entry = packed.getPath(nameOf(file));
                    Files.createDirectories(entry.resolveSibling(""));
                    Files.copy(file, entry);
                }
            }
            return new Shipment(nameOf(files.get(0)), Files.readAllBytes(zip));
        });
    }

    /** Reads the main file. The path is good only during the call. */
    <T> T read(Function<Path, T> reader) {
        return withScratch(zip -> {
            try (FileSystem packed = FileSystems.newFileSystem(Files.write(zip, archive))) {
                return reader.apply(packed.getPath(main));
            }
        });
    }

    private static String nameOf(Path file) {
        return file.toAbsolutePath().normalize().toString().replace('\\', '/');
    }

    private interface Work<T> {
        T with(Path zip) throws IOException;
    }

    private static <T> T withScratch(Work<T> work) {
        try {
            Path folder = Files.createTempDirectory("wavemarch");
            Path zip = folder.resolve("files.zip");
            try {
                return work.with(zip);
            } finally {
                Files.deleteIfExists(zip);
                Files.delete(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "Cannot keep the job's files in " + System.getProperty("java.io.tmpdir") + ": " + failure
                            + ". Make room there, or set java.io.tmpdir.",
                    failure);
        }
    }
}
