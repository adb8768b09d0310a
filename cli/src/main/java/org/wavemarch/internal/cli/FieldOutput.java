package org.wavemarch.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.io.FieldSeries;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** An {@code --output} of fields for ParaView. Like the others, it replaces an old one only when the run is under way. */
final class FieldOutput implements AutoCloseable {
    private static final String SERIES = "fields";
    private static final String PAST = "fields' past";

    private final Path path;
    private final Fields fields;
    private final Fields.Recorder recorder;
    private @Nullable FieldSeries series;
    private @Nullable Snapshot pending;

    /** Refuses, before assembly, what cannot be written or continued. */
    static Path claim(String target, Optional<Map<String, String>> resumed, FileGuard guard) {
        Path path = Usage.file("--output", target);
        guard.claim("--output", path);
        Path folder = FieldSeries.folderOf(path);
        if (Files.exists(folder)
                ? !(Files.isDirectory(folder) && Files.isWritable(folder))
                : !Files.isWritable(path.toAbsolutePath().getParent())) {
            throw new InvalidInputException("--output " + path + " needs the folder " + folder
                    + ", which cannot be written. Name another file.");
        }
        if (resumed.isPresent() && !resumed.get().containsKey(SERIES)) {
            throw new InvalidInputException(
                    "--output " + path + " cannot join a resumed run, since the checkpoint lacks"
                            + " the waves that are under way. Leave it out, or start afresh with another checkpoint file.");
        }
        return path;
    }

    FieldOutput(Path path, Fields fields, Optional<Map<String, String>> resumed) {
        this.path = path;
        this.fields = fields;
        recorder = fields.recorder(snapshot -> pending = snapshot);
        if (resumed.isPresent()) {
            recorder.resume(resumed.get().getOrDefault(PAST, ""));
            series = FieldSeries.resume(path, fields.parts(), resumed.get().getOrDefault(SERIES, ""));
        }
    }

    Fields fields() {
        return fields;
    }

    Model attach(Model model) {
        return recorder.attach(model);
    }

    private FieldSeries series() {
        if (series == null) {
            series = FieldSeries.create(path, fields.parts());
        }
        return series;
    }

    /** Writes the last step if it is due. This is apart from the step itself, so that it is not timed as a part of it. */
    void write() {
        FieldSeries open = series();
        if (pending != null && pending.index() % fields.every() == 0) {
            open.write(pending);
        }
        pending = null;
    }

    Map<String, String> marks() {
        return Map.of(SERIES, series().mark(), PAST, recorder.mark());
    }

    @Override
    public void close() {
        if (series != null) {
            series.close();
        }
    }
}
