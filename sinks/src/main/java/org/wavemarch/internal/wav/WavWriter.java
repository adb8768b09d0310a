package org.wavemarch.internal.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.output.RowEncoder;
import org.wavemarch.internal.output.RowFile;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;

/** Readings as frames of 32-bit floats, one for each step, with a track for each name. Not thread-safe. */
public final class WavWriter implements RowEncoder {
    /** A gap is filled with silence up to these limits, so that a jump of the clock cannot fill the disk. */
    private static final double MAX_GAP_SECONDS = 60;

    private static final int MAX_GAP_BYTES = 1 << 26;
    private static final int MAX_TRACKS = 0xffff / Float.BYTES;
    private static final Pattern STATE = Pattern.compile("(-?\\d{1,15})\\+(\\d{1,19})");

    private final Path path;
    private final List<String> names;
    private final double step;
    private final Diagnostics diagnostics;
    private final WavHeader header;
    private @Nullable Time last;
    private boolean loud;

    /** An encoder for the file at the path, which it only names in messages. */
    public WavWriter(Path path, List<String> names, double step, Diagnostics diagnostics) {
        this.path = path;
        this.names = names;
        this.step = step;
        this.diagnostics = diagnostics;
        long rate = Math.round(1 / step);
        if (names.isEmpty()
                || names.size() > MAX_TRACKS
                || rate < 1
                || (double) rate * Float.BYTES * names.size() >= 0x1p32) {
            throw new InvalidInputException("A WAV file cannot hold " + names.size() + " tracks at " + 1 / step
                    + " Hz. In place of " + path + ", write a .csv file.");
        }
        header = new WavHeader(names.size(), rate, Float.BYTES, true, WavHeader.OPEN_ENDED);
        double error = (double) rate * step - 1;
        if (Math.abs(error) > 1e-6) {
            diagnostics.warn(String.format(
                    Locale.ROOT,
                    "A WAV file's rate is a whole number, so %s says %d Hz for %.9g Hz, and plays %.2g%% too %s."
                            + " A time.step of 1/%d s makes it exact.",
                    path,
                    rate,
                    1 / step,
                    100 * Math.abs(error),
                    error > 0 ? "fast" : "slow",
                    rate));
        }
    }

    @Override
    public byte[] header(long rowBytes) {
        return header.encode(rowBytes);
    }

    @Override
    public byte[] encode(Reading reading) {
        int silent = last == null ? 0 : silentFrames(reading.time(), last);
        ByteBuffer frames =
                ByteBuffer.allocate((silent + 1) * header.frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
        frames.position(silent * header.frameBytes());
        for (int i = 0; i < names.size(); i++) {
            float value = (float) reading.value(i);
            if (!Float.isFinite(value)) {
                throw new InvalidInputException(
                        "At " + reading.time() + " s, " + names.get(i) + " is " + reading.value(i) + ", which " + path
                                + " cannot hold. Check the scale of the input, or write a .csv file.");
            }
            if (Math.abs(value) > 1 && !loud) {
                loud = true;
                diagnostics.warn("At " + reading.time() + " s, " + names.get(i) + " passes the full scale of 1. " + path
                        + " keeps the true values as floats, but a player clips them unless it is normalised first.");
            }
            frames.putFloat(value);
        }
        last = reading.time();
        return frames.array();
    }

    private int silentFrames(Time time, Time before) {
        long missing = Math.round(time.minus(before) / step) - 1;
        if (missing <= 0) {
            return 0;
        }
        long filled =
                Math.min(missing, Math.min(Math.round(MAX_GAP_SECONDS / step), MAX_GAP_BYTES / header.frameBytes()));
        diagnostics.fault(
                "silence",
                missing + " steps before " + time + " s have no reading. " + path + " has silence for "
                        + (filled == missing ? "them." : filled + " of them, so what follows comes early in it."));
        return (int) filled;
    }

    @Override
    public String state() {
        return last == null ? "" : last.whole() + "+" + Double.doubleToLongBits(last.fraction());
    }

    @Override
    public void restore(String state) {
        Matcher parts = STATE.matcher(state);
        if (parts.matches()) {
            last = new Time(
                    Long.parseLong(parts.group(1)), Double.longBitsToDouble(Long.parseUnsignedLong(parts.group(2))));
        } else if (!state.isEmpty()) {
            throw RowFile.cannotResume(path, "the checkpoint's mark is damaged");
        }
    }
}
