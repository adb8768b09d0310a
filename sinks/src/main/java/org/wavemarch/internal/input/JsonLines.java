package org.wavemarch.internal.input;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;

/** One JSON record on each line. With no header to check, a wrong column shows only as a field that never comes. */
final class JsonLines implements Records {
    /** Channels may take turns, but each must show up within so many good records. */
    private static final int RECORDS_FOR_ALL_CHANNELS = 100;

    /** A live source may start with some status messages, but not with more than these. */
    private static final int RECORDS_FOR_FIRST_SAMPLE = 20;

    private final Lines lines;
    private final InputSettings settings;
    private final JsonDecoder decoder;
    private @Nullable BadRecord lastFault;
    private long good;
    private long bad;

    JsonLines(Lines lines, InputSettings settings) {
        this.lines = lines;
        this.settings = settings;
        this.decoder = new JsonDecoder(settings);
    }

    static boolean isComment(String line) {
        return line.isBlank() || line.startsWith("//") || line.startsWith("#") || line.startsWith("```");
    }

    @Override
    public List<Sample> decode(String line) throws BadRecord {
        if (isComment(line)) {
            return List.of();
        }
        try {
            List<Sample> samples = decoder.decode(line);
            if (++good == RECORDS_FOR_ALL_CHANNELS) {
                finish();
            }
            return samples;
        } catch (BadRecord fault) {
            lastFault = fault;
            if (++bad == RECORDS_FOR_FIRST_SAMPLE && good == 0) {
                finish();
            }
            throw fault;
        }
    }

    @Override
    public BitSet lacking() {
        return decoder.lacking();
    }

    @Override
    public void finish() {
        BadRecord fault = good == 0 ? lastFault : decoder.unseenChannel();
        if (fault != null) {
            throw settings.fatal(lines.number(), fault);
        }
    }
}
