package org.wavemarch.stream;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.pipeline.WholeChain;
import org.wavemarch.internal.state.SealedFile;
import org.wavemarch.internal.state.State;

/** The state of a run between two steps, and marks that say where its sources and sinks stood. Immutable. */
public final class Checkpoint {
    private static final SealedFile FORMAT = new SealedFile("checkpoint", "WMCHECKP", 1);

    private final byte[] state;
    private final Map<String, String> marks;
    private final @Nullable Object origin;

    private Checkpoint(byte[] state, Map<String, String> marks, @Nullable Object origin) {
        this.state = state;
        this.marks = marks;
        this.origin = origin;
    }

    /** A checkpoint around a {@link #state()} that was stored elsewhere, without marks. */
    public static Checkpoint of(byte[] state, @Nullable Object origin) {
        return new Checkpoint(state.clone(), Map.of(), origin);
    }

    /**
     * Opens a checkpoint file.
     *
     * @throws InvalidInputException if it is missing, damaged, or from a later release
     */
    public static Checkpoint read(Path file) {
        State in = FORMAT.read(file);
        Map<String, String> marks = new TreeMap<>();
        for (int left = in.exchange(0); left > 0; left--) {
            marks.put(in.exchange(""), in.exchange(""));
        }
        return new Checkpoint(in.resizable(new byte[0]), marks, null);
    }

    /** Replaces the file in one move: whatever happens, it holds the old checkpoint or this one. */
    public void write(Path file) {
        State out = State.saving();
        out.exchange(marks.size());
        marks.forEach((key, mark) -> {
            out.exchange(key);
            out.exchange(mark);
        });
        out.resizable(state);
        FORMAT.write(file, out);
    }

    /** The {@link Model#engine()} that made it, which is the one that can resume from it. */
    public String engine() {
        return WholeChain.makerOf(this).engine();
    }

    /** The run's state, as bytes that only Wavemarch reads. They carry a version of their own. */
    public byte[] state() {
        return state.clone();
    }

    /** The {@link Sample#origin()} of the last sample that the run took. It is not stored: turn it into a mark. */
    public @Nullable Object origin() {
        return origin;
    }

    /** This checkpoint with the position of a source or a sink. */
    public Checkpoint withMark(String key, String mark) {
        Map<String, String> more = new TreeMap<>(marks);
        more.put(key, mark);
        return new Checkpoint(state, more, origin);
    }

    /** The marks, by key. */
    public Map<String, String> marks() {
        return Map.copyOf(marks);
    }
}
