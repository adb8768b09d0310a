package org.wavemarch.internal.mqtt;

import com.hivemq.client.internal.mqtt.MqttClientConnectionConfig;
import com.hivemq.client.mqtt.MqttClientConfig;
import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Stops reading from the socket while too many messages wait for their acknowledgement. MQTT's own limit should do
 * that, but Mosquitto 2.0.11 sends a backlog far past it, at which the client hangs up, again and again.
 */
final class Valve {
    /** More messages than one read from the socket can hold, which still come after the valve has shut. */
    static final int OVERRUN = 16_384;

    /** Completes when the valve first shuts. */
    final CompletableFuture<Boolean> shut = new CompletableFuture<>();

    private final int limit;
    private volatile @Nullable Channel channel;

    /** Counted on the connection's thread, where the client learns of acknowledgements too. */
    private int inFlight;

    Valve(int limit) {
        this.limit = limit;
    }

    /** Counts a delivery, on the connection's thread. The client's public API does not lead to its socket. */
    void delivered(MqttClientConfig client) {
        client.getConnectionConfig().ifPresent(config -> channel = ((MqttClientConnectionConfig) config).getChannel());
        count(1);
    }

    /** Counts an acknowledgement, on any thread. */
    void acknowledged() {
        Channel current = channel;
        try {
            if (current != null) {
                current.eventLoop().execute(() -> count(-1));
            }
        } catch (RejectedExecutionException closed) {
            channel = null;
        }
    }

    private void count(int change) {
        inFlight += change;
        Channel current = channel;
        if (current != null) {
            current.config().setAutoRead(inFlight < limit);
        }
        if (inFlight >= limit) {
            shut.complete(true);
        }
    }
}
