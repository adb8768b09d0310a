package org.wavemarch.internal.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.lifecycle.MqttClientDisconnectedContext;
import com.hivemq.client.mqtt.lifecycle.MqttClientReconnector;
import com.hivemq.client.mqtt.lifecycle.MqttDisconnectSource;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.Mqtt5ClientBuilder;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import com.hivemq.client.mqtt.mqtt5.lifecycle.Mqtt5ClientConnectedContext;
import com.hivemq.client.mqtt.mqtt5.message.connect.connack.Mqtt5ConnAckReasonCode;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.Outage;
import org.wavemarch.stream.Diagnostics;

/** One MQTT session. The first connection must succeed; after that it reconnects for ever, with back-off. */
public final class MqttLink {
    private static final long FIRST_DELAY_MILLIS = 100;
    private static final long LONGEST_DELAY_MILLIS = 5000;
    private static final int KEEP_ALIVE_SECONDS = 20;
    private static final Duration KEPT_SESSION = Duration.ofDays(7);

    /** Long enough for an outage of the broker, and the limit for what a killed process leaves behind. */
    private static final Duration PASSING_SESSION = Duration.ofDays(1);

    final Mqtt5AsyncClient client;
    final Outage outage;
    private final Endpoint endpoint;
    private final boolean kept;
    private volatile boolean established;
    private volatile boolean closed;

    /** Hears of the session's troubles, on the connection's thread and before any later message. */
    interface Listener {
        default void disconnected() {}

        default void sessionLost() {}
    }

    /** A link that is yet to connect. A session that is kept outlives it. */
    MqttLink(Endpoint endpoint, String id, boolean kept, Diagnostics diagnostics, Listener listener) {
        this.endpoint = endpoint;
        this.kept = kept;
        Address address = endpoint.address();
        Outage notices = new Outage(address, diagnostics);
        outage = notices;
        Mqtt5ClientBuilder builder = Mqtt5Client.builder()
                .identifier(id)
                .serverHost(address.host().replaceAll("[\\[\\]]", ""))
                .serverPort(address.port())
                .addConnectedListener(context -> {
                    if (established) {
                        notices.note(true);
                        if (!((Mqtt5ClientConnectedContext) context)
                                .getConnAck()
                                .isSessionPresent()) {
                            listener.sessionLost();
                        }
                    }
                    established = true;
                })
                .addDisconnectedListener(context -> reconnect(context, notices, listener));
        if (address.usesTls()) {
            builder = builder.sslConfig().trustManagerFactory(endpoint.trust()).applySslConfig();
        }
        if (address.user() != null) {
            builder = builder.simpleAuth()
                    .username(address.user())
                    .password(
                            Objects.requireNonNullElse(endpoint.password(), "").getBytes(UTF_8))
                    .applySimpleAuth();
        }
        client = builder.buildAsync();
    }

    /** Connects and leaves again, to see that it can be done. */
    public static void verify(Endpoint endpoint) {
        MqttLink link = new MqttLink(endpoint, Endpoint.freshId(), false, Diagnostics.standard(), new Listener() {});
        link.connect(1);
        link.close();
    }

    /** Connects, and says whether the broker had the session. */
    boolean connect(int inFlight) {
        endpoint.knock();
        return await(client.connectWith()
                        .cleanStart(false)
                        .sessionExpiryInterval((kept ? KEPT_SESSION : PASSING_SESSION).toSeconds())
                        .keepAlive(KEEP_ALIVE_SECONDS)
                        .restrictions()
                        .receiveMaximum(inFlight)
                        .applyRestrictions()
                        .send())
                .isSessionPresent();
    }

    /** The broker's answer to a request at the start. A failure closes the link. */
    <T> T await(CompletableFuture<T> answer) {
        try {
            return answer.get(Endpoint.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            close();
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            if (e.getCause() instanceof Mqtt5ConnAckException refusal) {
                Mqtt5ConnAckReasonCode code = refusal.getMqttMessage().getReasonCode();
                if (code == Mqtt5ConnAckReasonCode.NOT_AUTHORIZED
                        || code == Mqtt5ConnAckReasonCode.BAD_USER_NAME_OR_PASSWORD) {
                    throw endpoint.refused();
                }
                throw endpoint.failed(e, "it answers " + code + " to MQTT 5");
            }
            if (e.getCause() instanceof Mqtt5SubAckException) {
                throw endpoint.refused();
            }
            throw endpoint.failed(e, "it does not answer to MQTT 5");
        }
    }

    void close() {
        closed = true;
        // A link that is down has nothing to say goodbye on, and makes no further attempt.
        client.disconnectWith()
                .sessionExpiryInterval(kept ? KEPT_SESSION.toSeconds() : 0)
                .send()
                .orTimeout(2, TimeUnit.SECONDS)
                .exceptionally(failure -> null)
                .join();
    }

    private void reconnect(MqttClientDisconnectedContext context, Outage notices, Listener listener) {
        if (established && !closed && context.getSource() != MqttDisconnectSource.USER) {
            listener.disconnected();
            notices.note(false);
            MqttClientReconnector again = context.getReconnector();
            long delay = Math.min(LONGEST_DELAY_MILLIS, FIRST_DELAY_MILLIS << Math.min(10, again.getAttempts()));
            again.republishIfSessionExpired(true)
                    .reconnectWhen(
                            new CompletableFuture<Boolean>().completeOnTimeout(true, delay, TimeUnit.MILLISECONDS),
                            (due, failure) -> again.reconnect(!closed));
        }
    }
}
