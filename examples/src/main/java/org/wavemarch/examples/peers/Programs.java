package org.wavemarch.examples.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs other programs in a folder that is thrown away afterwards. */
final class Programs implements AutoCloseable {
    final Path folder = Files.createTempDirectory("wavemarch-peers");

    Programs() throws IOException {}

    /** Runs a command in a folder, and returns the seconds from its start to its end. */
    static double time(Path where, String... command) throws IOException, InterruptedException {
        Path log = where.resolve("log.txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(where.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
