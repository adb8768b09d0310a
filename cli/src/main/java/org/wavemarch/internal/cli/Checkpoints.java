package org.wavemarch.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.BrokerSource;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Model;

/** The {@code --checkpoint} of one run: what it resumes from, and how it saves. */
final class Checkpoints {
    private static final String INPUT = "input";

    private final @Nullable Path file;
    private final Duration interval;
    private final @Nullable Checkpoint resumed;

    /** Opens the file if it exists, so that a damaged one is refused before anything else is touched. */
    Checkpoints(@Nullable Path file, double everySeconds) {
        this.file = file;
        this.interval = Duration.ofNanos(Math.max(1, Math.round(everySeconds * 1e9)));
        this.resumed = file != null && Files.exists(file) ? Checkpoint.read(file) : null;
    }

    boolean saves() {
        return file != null;
    }

    void claim(FileGuard guard) {
        if (file != null) {
            guard.claim("--checkpoint", file);
        }
    }

    /** The engine that made the checkpoint, if the run resumes. */
    Optional<String> engine() {
        return Optional.ofNullable(resumed).map(Checkpoint::engine);
    }

    /** Where the sources and sinks stood, if the run resumes. */
    Optional<Map<String, String>> marks() {
        return Optional.ofNullable(resumed).map(Checkpoint::marks);
    }

    BrokerOptions forInput(BrokerOptions options) {
        if (file == null) {
            return options;
        }
        return marks().map(marks -> marks.get(INPUT)).map(options::resumingAt).orElseGet(options::checkpointed);
    }

    /**
     * The model, resuming and saving.
     *
     * @param marks makes the outputs durable, and says where they stand
     */
    Model apply(Model model, Feed feed, Supplier<Map<String, String>> marks, Console console) {
        if (file == null) {
            return model;
        }
        Model resuming = resumed == null ? model : model.resuming(resumed);
        if (resumed != null) {
            console.say("Resuming from " + file
                    + (model.engine().equals("sweep")
                            ? ". The frequencies that it holds are not solved again."
                            : ". Input up to the last time that it covers is passed over."));
        }
        Path target = file;
        return resuming.checkpointing(interval, state -> save(state, target, feed.broker(), marks.get()));
    }

    /** The order is what makes a crash safe: outputs first, then the checkpoint, and only then may a broker forget. */
    private static void save(Checkpoint state, Path target, @Nullable BrokerSource broker, Map<String, String> marks) {
        Checkpoint checkpoint = broker == null ? state : state.withMark(INPUT, broker.mark(state.origin()));
        for (Map.Entry<String, String> mark : marks.entrySet()) {
            checkpoint = checkpoint.withMark(mark.getKey(), mark.getValue());
        }
        checkpoint.write(target);
        if (broker != null) {
            broker.saved(state.origin());
        }
    }
}
