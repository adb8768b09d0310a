package org.wavemarch.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wavemarch.stream.InvalidInputException;

/** Finds out, without touching them, whether a run can write its files, and keeps it from destroying what it reads. */
final class FileGuard {
    private final List<Path> read;
    private final List<Path> written = new ArrayList<>();

    FileGuard(List<Path> read) {
        this.read = read;
    }

    void claim(String option, Path path) {
        String place = option + " " + path;
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new InvalidInputException(place + " is a folder. Name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(place + ": the folder " + folder + " does not exist. Create it first.");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw new InvalidInputException(place + " cannot be written. Check its permissions, or name another file.");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return; // A pipe or a device has no content to lose.
        }
        if (read.stream().anyMatch(input -> same(input, path))) {
            throw new InvalidInputException(place + " would overwrite a file that the run reads. Name another file.");
        }
        if (written.stream().anyMatch(output -> same(output, path))) {
            throw new InvalidInputException(place + " is already an output of this run. Name each file once.");
        }
        written.add(path);
    }

    /** Sees through links, also where the file itself is yet to be made. */
    private static boolean same(Path first, Path second) {
        Path a = first.toAbsolutePath();
        Path b = second.toAbsolutePath();
        try {
            return (Files.exists(a) && Files.exists(b))
                    ? Files.isSameFile(a, b)
                    : a.endsWith(b.getFileName()) && Files.isSameFile(a.getParent(), b.getParent());
        } catch (IOException missing) {
            return false;
        }
    }
}
