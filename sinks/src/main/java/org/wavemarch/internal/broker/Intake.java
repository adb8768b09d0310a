package org.wavemarch.internal.broker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Ledger.Position;
import org.wavemarch.internal.input.BadRecord;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.internal.input.Payloads;
import org.wavemarch.internal.input.Receipt;
import org.wavemarch.internal.input.Sequencer;
import org.wavemarch.internal.input.Sequencer.Pace;
import org.wavemarch.stream.Sample;

/** Turns messages into samples that know their origin, for one sensor or for one under each key. Not thread-safe. */
final class Intake {
    static final int MAX_KEYS = 10_000;

    /** More messages than MQTT can have in flight. */
    private static final int REMEMBERED = 1 << 16;

    /** How often, in nanoseconds, the sensors that get no messages look at the clock. */
    private static final long ROUND = 5_000_000;

    /** Where the source stood when a sample left it, with so many messages delivered. */
    record Origin(String key, Position position, Pace pace, long delivered) {}

    private final Plan plan;
    private final boolean keyed;
    private final Ledger ledger;
    private final Doubles doubles = new Doubles(REMEMBERED);
    private final Map<String, Sensor> sensors = new HashMap<>();
    private final Deque<Sensor> toAsk = new ArrayDeque<>();
    private long lastRound;

    Intake(Plan plan, boolean keyed, Map<String, Long> starts) {
        this.plan = plan;
        this.keyed = keyed;
        this.ledger = new Ledger(new Position(
                0, starts, plan.start().beats(), plan.start().pace().shift()));
    }

    Position settled() {
        return ledger.settled();
    }

    long delivered() {
        return ledger.delivered();
    }

    /** Takes a message, at a time on the clock of {@link Sequencer}. Nothing in it can end the run. */
    void offer(Message message, long now) {
        String topic = message.topic();
        Receipt receipt = message.receipt();
        String wanted = plan.endpoint().address().query().get("key");
        Sensor sensor = wanted == null || wanted.equals(message.key()) ? sensor(keyed ? message.key() : "") : null;
        if (sensor != null) {
            sensor.take(message, receipt, ledger.delivered() < plan.start().replay(), now);
            toAsk.add(sensor);
        }
        Sensor whole = keyed ? null : sensors.get("");
        ledger.add(
                message,
                receipt,
                whole == null || !plan.checkpointed() ? null : whole.payloads().beat(topic),
                (whole == null ? plan.start().pace() : whole.sequencer().pace()).shift());
    }

    /** The next sample that is ready, if any. */
    @Nullable
    Sample poll(long now) {
        if (toAsk.isEmpty() && now - lastRound >= ROUND) {
            lastRound = now;
            toAsk.addAll(sensors.values());
        }
        while (!toAsk.isEmpty()) {
            Sensor sensor = toAsk.element();
            Sample sample = sensor.sequencer().poll(now);
            if (sample != null) {
                return sample.withOrigin(new Origin(
                        sensor.key(), ledger.settled(), sensor.sequencer().pace(), ledger.delivered()));
            }
            toAsk.remove();
        }
        return null;
    }

    private @Nullable Sensor sensor(String key) {
        if (sensors.size() >= MAX_KEYS && !sensors.containsKey(key)) {
            fault("malformed", "The key " + BadRecord.quote(key) + " is skipped: there are " + MAX_KEYS + " already.");
            return null;
        }
        return sensors.computeIfAbsent(key, unused -> {
            InputSettings all = plan.settings();
            InputSettings own = keyed ? all.named(BadRecord.quote(key) + " in " + all.source()) : all;
            Address address = plan.endpoint().address();
            boolean oneTopic = address.hasOneTopic() || (keyed && !address.isKafka());
            return new Sensor(
                    key,
                    new Payloads(own, oneTopic, plan.start().beats()),
                    new Sequencer(
                            own, plan.window(), plan.silence(), plan.start().pace()),
                    doubles,
                    own.diagnostics());
        });
    }

    private void fault(String kind, String message) {
        plan.settings().diagnostics().fault(kind, message);
    }
}
