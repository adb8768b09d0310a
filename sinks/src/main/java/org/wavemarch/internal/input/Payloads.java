package org.wavemarch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** Decodes the messages of one sensor, on any number of topics: JSON records and bare numbers. Not thread-safe. */
public final class Payloads {
    private static final int MAX_BYTES = 4_000_000;
    private static final int MAX_TOPICS = 10_000;

    /** Bare numbers of different channels that arrive within so many seconds were read together. */
    private static final double TOGETHER = 0.02;

    /** What keeps apart the times of numbers that arrive in the same tick of the clock. */
    private static final double TICK = 1e-6;

    private final InputSettings settings;
    private final boolean oneTopic;
    private final Map<String, Beat> resumed;
    private final Map<String, Topic> topics = new HashMap<>();
    private final BitSet inRound = new BitSet();
    private @Nullable Time round;

    private record Topic(int channel, JsonDecoder decoder) {}

    /**
     * A decoder whose topics count on from these beats.
     *
     * @param oneTopic whether the sensor has just one topic, which then needs no name to feed a lone channel
     */
    public Payloads(InputSettings settings, boolean oneTopic, Map<String, Beat> resumed) {
        this.settings = settings;
        this.oneTopic = oneTopic;
        this.resumed = resumed;
    }

    /**
     * The samples in a message.
     *
     * @param passed the time up to which samples have been passed on, if numbers that are only counted must follow it
     */
    public Parcel decode(String name, byte[] payload, Time arrival, @Nullable Time passed) throws BadRecord {
        if (payload.length > MAX_BYTES) {
            throw new BadRecord("it is over the limit of " + MAX_BYTES + " bytes", "Send smaller blocks.");
        }
        // Firmware in C often sends the zero that ends its string.
        String text = new String(payload, UTF_8).replace("\ufeff", "").trim();
        Topic topic = topic(name);
        if (passed != null) {
            catchUp(name, topic.decoder, passed);
        }
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return bare(topic, text, arrival);
        }
        try {
            List<Sample> samples = topic.decoder.decode(text);
            BitSet lacking = topic.decoder.lacking();
            if (lacking.cardinality() == settings.channels().size()) {
                throw new BadRecord("it has a field for no channel", "Send status messages to another topic.");
            }
            return new Parcel(samples, lacking, topic.decoder.isTimed());
        } catch (InvalidInputException e) {
            throw new BadRecord("its time cannot be read", String.valueOf(e.getMessage()));
        }
    }

    /** Where a topic's count of samples stands; null if its times need no count. */
    public @Nullable Beat beat(String name) {
        Topic topic = topics.get(name);
        return topic == null || topic.decoder.beat().count() == 0 ? null : topic.decoder.beat();
    }

    /** Saves or restores all that later samples depend on. */
    public void exchange(State state) {
        round = state.optional(round);
        state.exchange(inRound);
        List<String> names = List.copyOf(topics.keySet());
        for (int i = 0, count = state.exchange(names.size()); i < count; i++) {
            topic(state.exchange(state.isRestoring() ? "" : names.get(i)))
                    .decoder
                    .exchange(state);
        }
    }

    private Topic topic(String name) {
        if (topics.size() > MAX_TOPICS) { // Strangers under a wildcard must not fill the memory.
            topics.values().removeIf(topic -> topic.decoder.beat().count() == 0);
        }
        return topics.computeIfAbsent(name, unused -> {
            int channel = channelOf(name);
            JsonDecoder decoder = new JsonDecoder(settings, channel);
            decoder.continueAt(resumed.getOrDefault(name, Beat.UNSET));
            return new Topic(channel, decoder);
        });
    }

    /** The channel whose column is the longest ending of the topic's name. */
    private int channelOf(String topic) {
        String name = topic.toLowerCase(Locale.ROOT);
        int found = oneTopic && settings.channels().size() == 1 ? 0 : Columns.ABSENT;
        int longest = 0;
        for (int i = 0; i < settings.channels().size(); i++) {
            String column = settings.channels().get(i).column().toLowerCase(Locale.ROOT);
            if (column.length() > longest
                    && (name.equals(column) || name.endsWith("/" + column) || name.endsWith("." + column))) {
                found = i;
                longest = column.length();
            }
        }
        return found;
    }

    /** A topic whose samples are only counted would be late for ever after a pause. */
    private void catchUp(String name, JsonDecoder decoder, Time passed) {
        Beat beat = decoder.beat().count() == 0 ? new Beat(Time.ZERO, 0, settings.rate()) : decoder.beat();
        boolean counted = !decoder.isTimed() && beat.rate() > 0 && beat.origin().equals(Time.ZERO);
        long behind = counted ? Math.round(passed.minus(beat.due()) * beat.rate()) + 1 : 0;
        if (behind > 0) {
            decoder.continueAt(beat.after(behind));
            if (beat.count() > 0) {
                settings.diagnostics()
                        .fault(
                                "clock",
                                "The topic " + BadRecord.quote(name) + " has no times and fell " + behind
                                        + " samples behind. It goes on from the present, at " + passed + " s.");
            }
        }
    }

    private Parcel bare(Topic topic, String text, Time arrival) throws BadRecord {
        if (text.isEmpty() || !(Numbers.isPlain(text) || Numbers.isMissing(text))) {
            throw new BadRecord(
                    BadRecord.quote(text) + " is neither a JSON record nor a number",
                    "Send a record such as {\"t\": 0.001, \"cone\": 0.42}.");
        }
        List<String> columns = settings.channels().stream().map(Channel::column).toList();
        if (topic.channel == Columns.ABSENT) {
            throw new BadRecord(
                    "it is a bare number, and its topic ends in none of " + columns,
                    "Set the channel's \"column\" in the scenario to the end of its topic.");
        }
        if (topic.decoder.isTimed()) {
            throw new BadRecord("it is a bare number among records that have times", "Send it with its time.");
        }
        double[] values = new double[columns.size()];
        Arrays.fill(values, Double.NaN);
        values[topic.channel] = Numbers.value(text, columns.get(topic.channel));
        BitSet lacking = new BitSet();
        IntStream.range(0, values.length).filter(i -> i != topic.channel).forEach(lacking::set);
        Time time;
        if (settings.rate() > 0) {
            Beat beat = topic.decoder.beat();
            beat = new Beat(beat.origin(), beat.count(), settings.rate());
            time = beat.due();
            topic.decoder.continueAt(beat.after(1));
        } else {
            time = roundOf(topic.channel, arrival);
        }
        return new Parcel(List.of(Sample.of(time, values)), lacking, false);
    }

    private Time roundOf(int channel, Time arrival) {
        if (round == null) {
            settings.diagnostics()
                    .warn("The bare numbers from " + settings.source() + " are timed by their arrival, jitter and"
                            + " all. If they are evenly spaced, give --rate.");
            round = arrival;
        } else if (inRound.get(channel) || Math.abs(arrival.minus(round)) > TOGETHER) {
            double since = arrival.minus(round);
            round = since < TICK && since > -1 ? round.plus(TICK) : arrival;
            inRound.clear();
        }
        inRound.set(channel);
        return round;
    }
}
