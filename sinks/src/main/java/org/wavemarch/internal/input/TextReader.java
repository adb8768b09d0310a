package org.wavemarch.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;

/** Reads CSV or JSON Lines, whichever the text turns out to be. */
public final class TextReader implements SampleReader {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\[\\s*+)?(?:\\{\\s*+(?:[\"}]|$)|(?<=\\[)$)");

    private final InputSettings settings;
    private final Lines lines;
    private final TimeGuard guard;
    private final LineJoin join;
    private final @Nullable Records records;
    private boolean ended;
    private boolean anySample;

    /** Reads up to the header, or to the first JSON record. */
    public TextReader(InputStream bytes, InputSettings settings, boolean namedJson) throws IOException {
        this.settings = settings;
        this.lines = new Lines(bytes, settings);
        this.guard = new TimeGuard(settings, settings::at);
        this.join = new LineJoin(guard);
        this.records = namedJson ? new JsonLines(lines, settings) : recognise(lines, settings);
    }

    private static @Nullable Records recognise(Lines lines, InputSettings settings) throws IOException {
        HeaderSearch search = new HeaderSearch(settings);
        long firstText = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (JSON_START.matcher(line).lookingAt()) {
                if (firstText > 0) {
                    settings.reject(
                            "malformed", settings.at(firstText) + "it is not a JSON record.", "Delete the line.");
                }
                lines.unread(line);
                return new JsonLines(lines, settings);
            }
            CsvHeader header = search.offer(line, lines.number());
            if (header != null) {
                return new CsvRows(header, lines, settings);
            }
            if (firstText == 0 && !JsonLines.isComment(line)) {
                firstText = lines.number();
            }
        }
        search.finish();
        return null;
    }

    @Override
    public @Nullable Sample next() throws IOException {
        Sample sample = guard.poll();
        while (sample == null && !ended) {
            readLine();
            sample = guard.poll();
        }
        if (sample == null && !anySample) {
            String problem = "There are no samples in " + settings.source() + ".";
            if (!settings.live()) {
                throw new InvalidInputException(problem + " Check that it was saved whole.");
            }
            settings.diagnostics().warn(problem);
        }
        anySample = true;
        return sample;
    }

    private void readLine() throws IOException {
        String line = records == null ? null : lines.next();
        if (records == null || line == null) {
            ended = true;
            join.flush();
            guard.finish();
            if (records != null) {
                records.finish();
            }
            return;
        }
        long number = lines.number();
        try {
            join.offer(records.decode(line), records.lacking(), number);
        } catch (BadRecord fault) {
            settings.reject(number, fault);
        }
    }
}
