package org.wavemarch.internal.mqtt;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import com.hivemq.client.mqtt.mqtt5.message.subscribe.Mqtt5RetainHandling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Feed;
import org.wavemarch.internal.broker.Message;
import org.wavemarch.internal.broker.Plan;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Time;

/** Messages from MQTT. The broker sends no more than are allowed in flight, so a late acknowledgement holds it back. */
public final class MqttFeed implements Feed, MqttLink.Listener {
    private static final int DEFAULT_IN_FLIGHT = 32_768;
    private static final int MAX_IN_FLIGHT = 65_535 - Valve.OVERRUN;

    /** Only messages of QoS 0, which nothing holds back, can fill this. */
    private static final int MAX_WAITING = 200_000;

    private final Address address;
    private final Diagnostics diagnostics;
    private final BlockingQueue<Message> waiting = new LinkedBlockingQueue<>();
    private final Valve valve;
    private final Unacknowledged unacknowledged;
    private final int inFlight;
    private final MqttLink link;
    private volatile boolean overfilled;
    private volatile boolean started;
    private long taken;
    private boolean warnedOfEarlyAcknowledgement;

    /** Connects and subscribes. */
    public MqttFeed(Plan plan) {
        address = plan.endpoint().address();
        diagnostics = plan.settings().diagnostics();
        String limit = address.query().get("inflight");
        inFlight = limit == null ? DEFAULT_IN_FLIGHT : Math.max(2, Math.min(MAX_IN_FLIGHT, Integer.parseInt(limit)));
        valve = new Valve(inFlight);
        unacknowledged = new Unacknowledged(valve);
        boolean kept = plan.checkpointed() || address.query().containsKey("id");
        link = new MqttLink(plan.endpoint(), plan.start().session(), kept, diagnostics, this);
        // On the connection's own thread, so that the time of arrival is true and the order with reconnections known.
        link.client.publishes(MqttGlobalPublishFilter.ALL, this::receive, Runnable::run, true);
        if (!link.connect(inFlight + Valve.OVERRUN) && plan.start().pace().last() != null) {
            sessionLost();
        }
        for (String topic : address.topics()) {
            CompletableFuture<?> answer = link.client
                    .subscribeWith()
                    .topicFilter(topic)
                    .qos(MqttQos.AT_LEAST_ONCE)
                    .retainHandling(
                            Mqtt5RetainHandling.DO_NOT_SEND) // It may be days old, and would start the run then.
                    .send();
            // The answer may be stuck behind the backlog of a session, which shows the subscription just as well.
            link.await(CompletableFuture.anyOf(answer, valve.shut));
        }
    }

    @Override
    public void disconnected() {
        unacknowledged.expectAgain();
    }

    @Override
    public void sessionLost() {
        unacknowledged.expectNothing();
        diagnostics.fault(
                "lost",
                "The broker of " + address + " has forgotten the session, and with it any messages that were"
                        + " waiting. Turn on its persistence.");
    }

    private synchronized void receive(Mqtt5Publish publish) {
        if (Unacknowledged.takesAPlace(publish)) {
            valve.delivered(link.client.getConfig());
        }
        if (!started && waiting.size() >= MAX_WAITING) {
            diagnostics.fault(
                    "lost", MAX_WAITING + " messages from " + address + " came before the run, and are skipped.");
            waiting.clear();
            unacknowledged.forgetAll();
        }
        overfilled |= waiting.size() >= MAX_WAITING;
        if (!overfilled && unacknowledged.add(publish)) {
            String topic = publish.getTopic().toString();
            waiting.add(new Message(topic, topic, publish.getPayloadAsBytes(), Time.of(Instant.now()), null, 0));
        }
    }

    @Override
    public Map<String, Long> starts() {
        return Map.of();
    }

    @Override
    public @Nullable Message poll(Duration wait) throws InterruptedException {
        if (!started) {
            synchronized (this) { // Not while the waiting messages are being thrown away.
                started = true;
            }
        }
        rest();
        Message message = waiting.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
        if (message != null) {
            taken++;
            // Waiting for a checkpoint with all places in flight taken would stall the broker.
            if (unacknowledged.releaseFirst(taken - inFlight * 3L / 4) && !warnedOfEarlyAcknowledgement) {
                warnedOfEarlyAcknowledgement = true;
                diagnostics.warn("More messages come from " + address + " between two checkpoints than can wait for"
                        + " one, so a crash may lose some. Shorten --checkpoint-every, or send blocks of samples.");
            }
        }
        return message;
    }

    @Override
    public boolean isCurrent() {
        return !link.outage.isOn();
    }

    @Override
    public void rest() {
        if (overfilled) {
            throw new UncheckedIOException(
                    "The engine cannot keep up with " + address + ": " + MAX_WAITING + " messages are waiting, and at"
                            + " QoS 0 the broker cannot be held back. Publish at QoS 1, or use --overload skip.",
                    new IOException("The buffer is full."));
        }
    }

    @Override
    public void acknowledge(long messages, Map<String, Long> offsets) {
        unacknowledged.releaseFirst(messages);
    }

    @Override
    public void close() {
        link.close();
    }
}
