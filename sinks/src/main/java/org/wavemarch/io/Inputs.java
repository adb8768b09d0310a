package org.wavemarch.io;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.internal.input.SamplePump;
import org.wavemarch.internal.input.SampleReader;
import org.wavemarch.internal.input.TextReader;
import org.wavemarch.internal.wav.WavReader;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * Samples from files and pipes. Their times rise strictly, and each value is finite, or NaN where it is missing.
 *
 * <p>Each subscription reads and emits on a daemon thread of its own, which may block, and closes its input when it
 * ends or is cancelled. A bad record in a file is an {@link InvalidInputException} that gives the line; on a live
 * source it is skipped, warned about and counted.
 */
public final class Inputs {
    private static final int VERIFIED_SAMPLES = 1000;

    private Inputs() {}

    /**
     * A {@code .csv}, {@code .tsv}, {@code .txt}, {@code .jsonl} or {@code .wav} file, read from its start for each
     * subscriber. A named pipe or a device is a live source, and may have any name.
     */
    public static Flux<Sample> file(Path path, InputOptions options) {
        return Flux.defer(() -> {
            InputSettings settings = options.settings(path.toString(), isLive(path));
            return SamplePump.flux(settings.source(), () -> open(path), bytes -> reader(path, bytes, settings));
        });
    }

    /** A live stream of CSV or JSON Lines, for one subscriber. A record is emitted as soon as its line has arrived. */
    public static Flux<Sample> stream(InputStream stream, InputOptions options) {
        InputSettings settings = options.settings("the input", true);
        AtomicBoolean taken = new AtomicBoolean();
        return Flux.defer(() -> taken.getAndSet(true)
                ? Flux.error(new IllegalStateException("A stream can be read only once. Use share() on its Flux."))
                : SamplePump.flux(settings.source(), () -> stream, bytes -> new TextReader(bytes, settings, false)));
    }

    /**
     * Reads the header and the first rows of a file, and throws what {@link #file} would signal for them. It gives no
     * warnings, and does not touch a live source.
     */
    public static void verify(Path path, InputOptions options) {
        if (isLive(path)) {
            return;
        }
        try (InputStream bytes = open(path)) {
            SampleReader reader =
                    reader(path, bytes, options.settings(path.toString(), false).silent());
            int count = 0;
            while (count < VERIFIED_SAMPLES && reader.next() != null) {
                count++;
            }
        } catch (IOException e) {
            throw SamplePump.cannotRead(path.toString(), e);
        }
    }

    /** Whether the path is a named pipe or a device, which cannot be read twice. */
    public static boolean isLive(Path path) {
        return FileKind.isPipe(path);
    }

    private static InputStream open(Path path) {
        if (!Files.exists(path)) {
            throw new InvalidInputException("The input " + path + " does not exist. Check the path: it leads to "
                    + path.toAbsolutePath() + ".");
        }
        if (FileKind.of(path) == FileKind.UNKNOWN && Files.isRegularFile(path) && !path.startsWith("/dev")) {
            throw new InvalidInputException("The name of the input " + path
                    + " gives no format that can be read. Save it as .csv, .tsv, .txt, .jsonl or .wav.");
        }
        try {
            return new FileInputStream(path.toFile());
        } catch (FileNotFoundException e) {
            throw new InvalidInputException("Cannot read " + e.getMessage() + ". Name a file that you may read.", e);
        }
    }

    private static SampleReader reader(Path path, InputStream bytes, InputSettings settings) throws IOException {
        FileKind kind = FileKind.of(path);
        return kind == FileKind.WAV
                ? new WavReader(bytes, Files.size(path), settings)
                : new TextReader(bytes, settings, kind == FileKind.JSON_LINES);
    }
}
