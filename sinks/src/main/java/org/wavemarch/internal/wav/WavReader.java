package org.wavemarch.internal.wav;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.internal.input.SampleReader;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** Reads the frames of a wave file as samples from time 0. Full scale is 1. */
public final class WavReader implements SampleReader {
    private static final Pattern TRACK = Pattern.compile("(?:track|channel|ch)?[ _]?(\\d{1,5})");

    private final InputStream in;
    private final InputSettings settings;
    private final WavHeader header;
    private final int[] tracks;
    private final double[] values;
    private final byte[] bytes = new byte[1 << 17];
    private final ByteBuffer buffer =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long frame;

    /** Reads the header of a file of so many bytes; the number is ignored for a live source. */
    public WavReader(InputStream in, long fileBytes, InputSettings settings) throws IOException {
        this.in = in;
        this.settings = settings;
        this.header = WavHeader.read(in, settings.live() ? WavHeader.OPEN_ENDED : fileBytes, settings.source());
        this.tracks = assignTracks(header.tracks(), settings);
        this.values = new double[tracks.length];
        if (settings.rate() > 0 && settings.rate() != (double) header.rate()) {
            settings.diagnostics()
                    .warn("--rate is not used, because " + settings.source() + " has its own: " + header.rate()
                            + " Hz.");
        }
        if (header.dataBytes() == WavHeader.OPEN_ENDED && !settings.live()) {
            settings.diagnostics()
                    .warn("The header of " + settings.source() + " gives no length. It is read to its end.");
        }
    }

    private static int[] assignTracks(int count, InputSettings settings) {
        List<Channel> channels = settings.channels();
        int[] named =
                channels.stream().mapToInt(channel -> track(channel.column())).toArray();
        if (named.length == count && Arrays.stream(named).allMatch(track -> track < 0)) {
            if (count > 1) {
                settings.diagnostics()
                        .warn("The tracks of " + settings.source() + " drive the channels "
                                + channels.stream().map(Channel::name).toList()
                                + " in this order. To choose, set each channel's \"column\" to a track's number.");
            }
            return IntStream.range(0, count).toArray();
        }
        for (int i = 0; i < named.length; i++) {
            if (named[i] < 0 || named[i] >= count) {
                Channel channel = channels.get(i);
                throw new InvalidInputException(settings.source() + " has " + count
                        + (count == 1 ? " track" : " tracks")
                        + ", and \"" + channel.column() + "\" is not the number of one. Set channels." + channel.name()
                        + ".column in the scenario to a number from \"1\" to \"" + count + "\".");
            }
        }
        return named;
    }

    /** The index of the track that a column names; negative if it names none. */
    private static int track(String column) {
        String name = column.strip().toLowerCase(Locale.ROOT);
        Matcher number = TRACK.matcher(name);
        return number.matches()
                ? Integer.parseInt(number.group(1)) - 1
                : List.of("left", "right").indexOf(name);
    }

    @Override
    public @Nullable Sample next() throws IOException {
        while (hasFrame()) {
            boolean finite = true;
            for (int i = 0; i < tracks.length; i++) {
                values[i] = value(buffer.position() + tracks[i] * header.width());
                finite &= !Double.isInfinite(values[i]);
            }
            buffer.position(buffer.position() + header.frameBytes());
            Time time = new Time(frame / header.rate(), (double) (frame % header.rate()) / (double) header.rate());
            frame++;
            if (finite) {
                return Sample.of(time, values);
            }
            settings.reject(
                    "malformed",
                    "Frame " + frame + " of " + settings.source() + ", at " + time + " s, holds an infinite value.",
                    "Repair it in an audio editor.");
        }
        if (frame == 0 && !settings.live()) {
            throw WavHeader.refuse(settings.source(), "it holds no samples");
        }
        return null;
    }

    private boolean hasFrame() throws IOException {
        if (header.dataBytes() != WavHeader.OPEN_ENDED && (frame + 1) * header.frameBytes() > header.dataBytes()) {
            return false;
        }
        while (buffer.remaining() < header.frameBytes()) {
            buffer.compact();
            int count = in.read(bytes, buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + Math.max(0, count)).flip();
            if (count < 0) {
                return false;
            }
        }
        return true;
    }

    private double value(int at) {
        if (header.floating()) {
            return header.width() == 4 ? buffer.getFloat(at) : buffer.getDouble(at);
        }
        return switch (header.width()) {
            case 1 -> (Byte.toUnsignedInt(buffer.get(at)) - 128) / 0x1p7;
            case 2 -> buffer.getShort(at) / 0x1p15;
            case 3 -> ((buffer.getShort(at + 1) << 8) | Byte.toUnsignedInt(buffer.get(at))) / 0x1p23;
            default -> buffer.getInt(at) / 0x1p31;
        };
    }
}
