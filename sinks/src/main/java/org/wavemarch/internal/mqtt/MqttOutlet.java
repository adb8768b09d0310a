package org.wavemarch.internal.mqtt;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import io.reactivex.disposables.Disposable;
import io.reactivex.processors.UnicastProcessor;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.Outlet;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Time;

/** Messages to MQTT, at QoS 1. They queue here, because the client's own call blocks while the broker is down. */
public final class MqttOutlet implements Outlet {
    private final MqttLink link;
    private final String topic;
    private final UnicastProcessor<Mqtt5Publish> queue = UnicastProcessor.create();
    private final Queue<Consumer<@Nullable Throwable>> callbacks = new ConcurrentLinkedQueue<>();
    private final Disposable publishing;
    private volatile @Nullable Throwable failure;

    /** Connects. */
    public MqttOutlet(Endpoint endpoint, Diagnostics diagnostics) {
        topic = endpoint.address().topics().get(0);
        String id = endpoint.address().query().getOrDefault("id", Endpoint.freshId());
        link = new MqttLink(endpoint, id, false, diagnostics, new MqttLink.Listener() {});
        link.connect(1);
        publishing = link.client
                .toRx()
                .publish(queue)
                .subscribe(result -> callbacks.remove().accept(result.getError().orElse(null)), this::fail);
    }

    @Override
    public void send(@Nullable String key, byte[] payload, Consumer<@Nullable Throwable> done) {
        // A key comes from outside, and must not make an illegal topic that ends the run for all the others.
        String level = key == null ? "" : "/" + key.replaceAll("[+#\\p{Cc}\\p{Cs}\\p{Cn}]", "_");
        Mqtt5Publish publish = Mqtt5Publish.builder()
                .topic(topic + level)
                .qos(MqttQos.AT_LEAST_ONCE)
                .payload(payload)
                .build();
        callbacks.add(done);
        queue.onNext(publish);
        Throwable cause = failure;
        if (cause != null) {
            fail(cause);
        }
    }

    private void fail(Throwable cause) {
        failure = cause;
        for (var done = callbacks.poll(); done != null; done = callbacks.poll()) {
            done.accept(cause);
        }
    }

    @Override
    public String mark() {
        return "mqtt";
    }

    @Override
    public @Nullable Time resumeAt(String mark) {
        return null; // A broker keeps no record of what it has passed on.
    }

    @Override
    public void close() {
        publishing.dispose();
        link.close();
    }
}
