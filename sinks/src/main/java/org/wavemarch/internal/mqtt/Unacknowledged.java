package org.wavemarch.internal.mqtt;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The messages that the broker is still responsible for. After a reconnection it sends them again, in their order, and
 * that is the only way to know a bare number from its double. Thread-safe.
 */
final class Unacknowledged {
    private final Valve valve;
    private final Queue<Entry> entries = new ArrayDeque<>();
    private final Queue<Entry> expected = new ArrayDeque<>();
    private long released;

    private static final class Entry {
        final long index;
        final Mqtt5Publish message;

        /** Its delivery on this connection, until that is acknowledged. */
        @Nullable
        Mqtt5Publish delivery;

        Entry(long index, Mqtt5Publish message) {
            this.index = index;
            this.message = message;
        }
    }

    Unacknowledged(Valve valve) {
        this.valve = valve;
    }

    /** Notes a lost connection. Whatever is acknowledged from now on, the broker sends all this again. */
    synchronized void expectAgain() {
        expected.removeIf(entry -> entry.index >= released);
        for (Entry entry : entries) {
            acknowledge(entry); // That of an old connection only frees its place in the client.
            if (takesAPlace(entry.message)) {
                expected.add(entry);
            }
        }
    }

    /** Notes that the broker has lost the session. */
    synchronized void expectNothing() {
        expected.clear();
    }

    /** Takes a delivery, and says whether it is a new message. */
    synchronized boolean add(Mqtt5Publish publish) {
        Entry due = takesAPlace(publish) ? expected.poll() : null;
        if (due == null
                || !due.message.getTopic().equals(publish.getTopic())
                || !due.message.getPayload().equals(publish.getPayload())) {
            if (due != null) {
                expected.clear();
            }
            Entry entry = new Entry(released + entries.size(), publish);
            entry.delivery = publish;
            return entries.add(entry);
        }
        due.delivery = publish;
        if (due.index < released) {
            acknowledge(due);
        }
        return false;
    }

    /** Acknowledges all messages, and counts from the next one as if it were the first. */
    synchronized void forgetAll() {
        releaseFirst(released + entries.size());
        expected.clear();
        released = 0;
    }

    /** Acknowledges the first so many new messages, and says whether any was still open. */
    synchronized boolean releaseFirst(long count) {
        boolean any = released < count;
        for (; released < count; released++) {
            acknowledge(entries.remove());
        }
        return any;
    }

    private void acknowledge(Entry entry) {
        if (entry.delivery != null) {
            entry.delivery.acknowledge();
            if (takesAPlace(entry.message)) {
                valve.acknowledged();
            }
            entry.delivery = null;
        }
    }

    static boolean takesAPlace(Mqtt5Publish publish) {
        return publish.getQos() != MqttQos.AT_MOST_ONCE;
    }
}
