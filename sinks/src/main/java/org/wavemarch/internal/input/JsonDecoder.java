package org.wavemarch.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.input.JsonFields.Field;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * Decodes the JSON records of one source, wherever they come from: single samples, or blocks of them. A channel that
 * a record lacks is NaN. The times are not checked: that is for a {@link TimeGuard}. Not thread-safe.
 */
public final class JsonDecoder {
    private static final Set<String> RATES = Set.of("rate", "fs", "samplerate", "samplingrate", "ratehz", "hz");
    private static final Pattern ELEMENT = Pattern.compile("(.+)\\[(\\d{1,6})]");
    private static final int LISTED_FIELDS = 100;

    private final InputSettings settings;
    private final Timestamps timestamps;
    private final boolean[] seen;
    private final Set<String> seenNames = new LinkedHashSet<>();
    private @Nullable Layout layout;
    private boolean timed;

    private final int topicChannel;
    private BitSet lacking = new BitSet();
    private Beat beat = Beat.UNSET;

    /** The start of the last block, as it was stamped and as it was placed, for other channels' blocks to share. */
    private @Nullable Time lastStamp;

    private Beat lastStart = Beat.UNSET;

    /** Where the records with these names keep things. A channel's element is -1 unless it reads one of an array. */
    private record Layout(List<String> names, Columns columns, int time, int rate, int[] values, int[] elements) {}

    /** A decoder that has seen nothing. */
    public JsonDecoder(InputSettings settings) {
        this(settings, Columns.ABSENT);
    }

    /** A decoder for a topic that is named after a channel, whose field may then just be called "value". */
    JsonDecoder(InputSettings settings, int topicChannel) {
        this.topicChannel = topicChannel;
        this.settings = settings;
        this.timestamps = new Timestamps(settings);
        this.seen = new boolean[settings.channels().size()];
    }

    /** The samples of one record, in its order. */
    public List<Sample> decode(String record) throws BadRecord {
        Map<String, Field> table = JsonFields.parse(record);
        List<String> names = new ArrayList<>(table.keySet());
        List<Field> fields = new ArrayList<>(table.values());
        Layout places = layout;
        if (places == null || !places.names.equals(names)) {
            places = locate(names);
            layout = places;
        }
        Field[] values = new Field[seen.length];
        BitSet lackedBefore = lacking;
        lacking = new BitSet();
        for (int i = 0; i < values.length; i++) {
            values[i] = field(fields, places.values[i], places.elements[i]);
            lacking.set(i, places.values[i] == Columns.ABSENT);
        }
        Field times = places.time == Columns.ABSENT ? null : fields.get(places.time);
        int length = length(times, values);
        boolean block = Arrays.stream(values).anyMatch(Field::isArray);
        Beat start = beat;
        if (times == null || (block && !times.isArray())) {
            if (times == null && (timed || (settings.rate() == 0 && !(block && places.rate != Columns.ABSENT)))) {
                throw places.columns.lackingTime();
            }
            boolean otherChannels =
                    IntStream.range(0, values.length).allMatch(i -> lacking.get(i) || lackedBefore.get(i));
            start = startOf(
                    times, block && places.rate != Columns.ABSENT ? fields.get(places.rate) : null, otherChannels);
            beat = start.after(length);
            timed |= times != null;
            times = null;
        } else {
            timed = true;
            timestamps.warnOfUnusedRate();
        }
        List<Sample> samples = new ArrayList<>(length);
        double[] numbers = new double[values.length];
        for (int row = 0; row < length; row++) {
            for (int i = 0; i < values.length; i++) {
                numbers[i] = Numbers.value(
                        values[i].text(row), settings.channels().get(i).column());
            }
            Time time = times != null
                    ? timestamps.parse(times.text(row))
                    : start.after(row).due();
            samples.add(Sample.of(time, numbers));
        }
        return samples;
    }

    /** The channels for which the last record had no field. */
    BitSet lacking() {
        return lacking;
    }

    /** Whether the records have times of their own. */
    boolean isTimed() {
        return timed;
    }

    Beat beat() {
        return beat;
    }

    void continueAt(Beat next) {
        beat = next;
    }

    /** Saves or restores all that later samples depend on. */
    void exchange(State state) {
        timed = state.exchange(timed);
        state.exchange(lacking);
        beat = beat.exchange(state);
        lastStamp = state.optional(lastStamp);
        lastStart = lastStart.exchange(state);
        for (int i = 0; i < seen.length; i++) {
            seen[i] = state.exchange(seen[i]);
        }
    }

    /** The fault that no record so far has had the field of some channel; null if each has been seen. */
    public @Nullable BadRecord unseenChannel() {
        for (int i = 0; i < seen.length; i++) {
            if (!seen[i]) {
                return new Columns(List.copyOf(seenNames), settings)
                        .lacking(settings.channels().get(i));
            }
        }
        return null;
    }

    private Layout locate(List<String> names) throws BadRecord {
        Columns columns = new Columns(names, settings);
        names.stream().limit(LISTED_FIELDS - seenNames.size()).forEach(seenNames::add);
        int[] values = new int[seen.length];
        int[] elements = new int[seen.length];
        boolean anySeen = seen.length == 0;
        for (int i = 0; i < values.length; i++) {
            String column = settings.channels().get(i).column();
            Matcher element = ELEMENT.matcher(column);
            boolean indexed = !names.contains(column) && element.matches();
            values[i] = indexed ? names.indexOf(element.group(1)) : columns.find(column);
            if (values[i] == Columns.ABSENT && i == topicChannel) {
                values[i] = Math.max(columns.find("value"), columns.find("values"));
            }
            elements[i] = indexed ? Integer.parseInt(element.group(2)) : -1;
            seen[i] |= values[i] != Columns.ABSENT;
            anySeen |= seen[i];
        }
        int time = columns.findTime();
        if (!anySeen
                || (time == Columns.ABSENT
                        && seen.length > 0
                        && Arrays.stream(values).allMatch(i -> i < 0))) {
            throw columns.lacking(settings.channels().get(0));
        }
        timestamps.setUnit(time == Columns.ABSENT ? "" : columns.timeUnit(time));
        int rateField = Columns.ABSENT;
        for (int i = names.size() - 1; i >= 0; i--) {
            String name = names.get(i).toLowerCase(Locale.ROOT).replace("_", "");
            if (RATES.contains(name.substring(name.lastIndexOf('.') + 1))) {
                rateField = i;
            }
        }
        return new Layout(names, columns, time, rateField, values, elements);
    }

    private static Field field(List<Field> fields, int index, int element) throws BadRecord {
        if (index == Columns.ABSENT) {
            return new Field(List.of(""), false);
        }
        Field field = fields.get(index);
        if (element >= 0 && (!field.isArray() || element >= field.texts().size())) {
            throw new BadRecord("it has no element [" + element + "] where a channel reads one; they count from 0");
        }
        return element < 0 ? field : new Field(List.of(field.text(element)), false);
    }

    private static int length(@Nullable Field times, Field[] values) throws BadRecord {
        int length = times != null && times.isArray() ? times.texts().size() : -1;
        for (Field field : values) {
            if (field.isArray()) {
                if (length >= 0 && length != field.texts().size()) {
                    throw new BadRecord("its arrays differ in length: " + length + " and "
                            + field.texts().size());
                }
                length = field.texts().size();
            }
        }
        return length < 0 ? 1 : length;
    }

    /** Where a record starts that gives no time for each sample. */
    private Beat startOf(@Nullable Field start, @Nullable Field ownRate, boolean otherChannels) throws BadRecord {
        double hertz =
                ownRate == null || ownRate.texts().isEmpty() ? settings.rate() : Numbers.value(ownRate.text(0), "rate");
        if (!(hertz >= 1e-6)) {
            throw new BadRecord(
                    "it holds a block of samples without a positive rate",
                    "Add a field \"rate\" in hertz, or give --rate. For one element of an array, read \"name[0]\".");
        }
        Time due = beat.due();
        Time stamped = start == null ? due : timestamps.parse(start.text(0));
        if (start != null && otherChannels && stamped.equals(lastStamp) && hertz == lastStart.rate()) {
            return lastStart;
        }
        // A start that was rounded to the millisecond would overlap the block before, or leave a gap.
        double millis = stamped.fraction() * 1e3;
        boolean rounded = beat.count() > 0
                && Math.abs(millis - Math.rint(millis)) < 1e-6
                && Math.abs(stamped.minus(due)) < 0.999e-3;
        lastStamp = stamped;
        lastStart = hertz == beat.rate() && (start == null || rounded) ? beat : new Beat(stamped, 0, hertz);
        return lastStart;
    }
}
