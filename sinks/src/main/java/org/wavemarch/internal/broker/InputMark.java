package org.wavemarch.internal.broker;

import java.util.List;
import java.util.Map;
import org.wavemarch.internal.input.Beat;
import org.wavemarch.internal.input.Sequencer.Pace;
import org.wavemarch.stream.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Where a source goes on. Checkpoints hold it as JSON, so its names are fixed.
 *
 * @param session the MQTT client whose messages the broker keeps
 * @param offsets for each Kafka partition, the first record that was not wholly used
 * @param beats for each topic whose samples are counted, the count at that point
 * @param replay how many messages from that point on may have been used
 */
public record InputMark(
        boolean kafka,
        List<String> topics,
        String session,
        Map<String, Long> offsets,
        Map<String, Beat> beats,
        Pace pace,
        long replay) {

    /** The mark of a source that has read nothing. */
    public static InputMark fresh(Address address) {
        String session = address.query().getOrDefault("id", Endpoint.freshId());
        return new InputMark(address.isKafka(), address.topics(), session, Map.of(), Map.of(), Pace.UNKNOWN, 0);
    }

    /** Reads a mark, which must be for these topics. The broker may have moved. */
    public static InputMark parse(String text, Address address) {
        String problem = "The checkpoint is not from a run that read " + address
                + ". Give the input that made it, or start afresh with another checkpoint file.";
        try {
            InputMark mark = JsonMapper.shared()
                    .readerFor(InputMark.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(text);
            if (mark == null
                    || mark.kafka != address.isKafka()
                    || !address.topics().equals(mark.topics)) {
                throw new InvalidInputException(problem);
            }
            return mark;
        } catch (JacksonException e) {
            throw new InvalidInputException(problem, e);
        }
    }

    InputMark at(Map<String, Long> offsets, Map<String, Beat> beats, Pace pace, long replay) {
        return new InputMark(kafka, topics, session, offsets, beats, pace, replay);
    }

    /** The mark as {@link #parse} reads it. */
    public String text() {
        return JsonMapper.shared().writeValueAsString(this);
    }
}
