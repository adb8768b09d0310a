package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.output.RowFile;
import org.wavemarch.internal.vtk.GridFile;
import org.wavemarch.stream.InvalidInputException;

/**
 * A time series for ParaView: {@code x.pvd}, which lists the {@code .vtu} files in the folder {@code x_fields}. A
 * picture is listed only once it is whole, in one write that also closes the list, so a killed run leaves a series that
 * opens. Not thread-safe.
 */
public final class FieldSeries implements AutoCloseable {
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <VTKFile type="Collection" version="0.1" byte_order="LittleEndian">
            <Collection>
            """;
    private static final String TAIL = "</Collection>\n</VTKFile>\n";
    private static final Pattern PICTURE = Pattern.compile("part\\d+_(\\d{9,18})\\.vtu");
    private static final Pattern MARK = Pattern.compile("pvd:(\\d{1,18}):(\\d{1,18}):(\\S+)");

    private final Path path;
    private final List<Field> parts;
    private final List<GridFile> writers;
    private final RandomAccessFile index;
    private long listed = HEAD.length();
    private long lastStep;

    private FieldSeries(Path path, List<Field> parts) throws IOException {
        this.path = path;
        this.parts = parts;
        writers = parts.stream().map(GridFile::new).toList();
        Files.createDirectories(folderOf(path));
        index = new RandomAccessFile(path.toFile(), "rw");
    }

    /** The folder that holds the pictures of a {@code .pvd} file. */
    public static Path folderOf(Path path) {
        return path.resolveSibling(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.pvd$", "") + "_fields");
    }

    /** Creates or replaces a series. */
    public static FieldSeries create(Path path, List<Field> parts) {
        return open(path, parts, null);
    }

    /**
     * Continues a series from a {@link #mark()}, and removes the pictures after it.
     *
     * @throws InvalidInputException if the series is not the one that the mark was made with
     */
    public static FieldSeries resume(Path path, List<Field> parts, String mark) {
        Matcher place = MARK.matcher(mark);
        if (!place.matches() || !place.group(3).equals(signature(parts))) {
            throw RowFile.cannotResume(path, "the checkpoint was made with other fields");
        }
        long lastStep = Long.parseLong(place.group(2));
        if (path.toFile().length() < Long.parseLong(place.group(1))
                || (lastStep > 0 && !Files.exists(folderOf(path).resolve(fileName(0, lastStep))))) {
            throw RowFile.cannotResume(path, "it has less than it had at the checkpoint");
        }
        return open(path, parts, place);
    }

    private static FieldSeries open(Path path, List<Field> parts, @Nullable Matcher place) {
        try {
            FieldSeries series = new FieldSeries(path, List.copyOf(parts));
            if (place == null) {
                series.index.write(HEAD.getBytes(UTF_8));
            } else {
                series.listed = Long.parseLong(place.group(1));
                series.lastStep = Long.parseLong(place.group(2));
            }
            series.cutBack();
            try (Stream<Path> files = Files.list(folderOf(path))) {
                for (Path file : files.toList()) {
                    Matcher name = PICTURE.matcher(String.valueOf(file.getFileName()));
                    if (name.matches() && Long.parseLong(name.group(1)) > series.lastStep) {
                        Files.delete(file);
                    }
                }
            }
            return series;
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    private void cutBack() throws IOException {
        index.seek(listed);
        index.write(TAIL.getBytes(UTF_8));
        index.setLength(listed + TAIL.length());
    }

    /** The scenario's names stay out of the paths. */
    private static String fileName(int part, long step) {
        return String.format(Locale.ROOT, "part%d_%09d.vtu", part, step);
    }

    private static String signature(List<Field> parts) {
        return Integer.toHexString(parts.stream()
                .map(part -> List.of(part.name(), Arrays.hashCode(part.points())))
                .toList()
                .hashCode());
    }

    /** Computes the fields and adds them as one picture. */
    public void write(Snapshot snapshot) {
        Path folder = folderOf(path);
        try {
            StringBuilder entries = new StringBuilder();
            for (int part = 0; part < parts.size(); part++) {
                String file = fileName(part, snapshot.index());
                writers.get(part).write(folder.resolve(file), snapshot.values(part));
                entries.append("<DataSet timestep=\"" + snapshot.time() + "\" part=\"" + part + "\" name=\""
                        + GridFile.escaped(parts.get(part).name()) + "\" file=\""
                        + GridFile.escaped(folder.getFileName() + "/" + file) + "\"/>\n");
            }
            list(entries.toString());
            lastStep = snapshot.index();
        } catch (IOException failure) {
            try {
                cutBack(); // A full disk may have taken half an entry.
            } catch (IOException second) {
                failure.addSuppressed(second);
            }
            throw cannotWrite(path, failure);
        }
    }

    private void list(String entries) throws IOException {
        byte[] bytes = (entries + TAIL).getBytes(UTF_8);
        index.seek(listed);
        index.write(bytes);
        listed += bytes.length - TAIL.length();
    }

    /** Says where the series stands, for {@link #resume}. */
    public String mark() {
        return "pvd:" + listed + ":" + lastStep + ":" + signature(parts);
    }

    @Override
    public void close() {
        try {
            index.close();
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    private static UncheckedIOException cannotWrite(Path path, IOException cause) {
        return new UncheckedIOException(
                "Cannot write the fields " + path + ": " + cause.getMessage()
                        + ". The pictures listed so far are valid.",
                cause);
    }
}
