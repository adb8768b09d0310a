package org.wavemarch.io;

import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.FeedPump;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.GroupedFlux;

/**
 * Samples from a broker, for one subscriber. It emits on a daemon thread of its own, and stays connected
 * until it is cancelled or closed. Any thread may call any method.
 *
 * <p>Times rise strictly, and a missing value is NaN. A malformed, doubled or late message is skipped and counted.
 */
public final class BrokerSource implements AutoCloseable {
    private final FeedPump pump;

    BrokerSource(FeedPump pump) {
        this.pump = pump;
    }

    /** The samples of all the topics, joined by time. */
    public Flux<Sample> samples() {
        return pump.samples();
    }

    /**
     * The samples of each Kafka key, or each MQTT topic, with a clock and an order of their own. Subscribe to every
     * group, or the others stall; there are at most 10,000. A group that is cancelled starts anew with its key's next
     * sample. Such a source cannot be {@link BrokerOptions#checkpointed()}.
     */
    public Flux<GroupedFlux<String, Sample>> samplesByKey() {
        return pump.samplesByKey();
    }

    /** Where to go on after a {@link Checkpoint#origin()}, for {@link BrokerOptions#resumingAt}. It holds no secret. */
    public String mark(@Nullable Object origin) {
        return pump.mark(origin);
    }

    /** Says that the checkpoint with this origin is on disk, so that the broker may forget what it covers. */
    public void saved(@Nullable Object origin) {
        pump.saved(origin);
    }

    /** Completes the samples, sends the last acknowledgements and disconnects. Closing again does nothing. */
    @Override
    public void close() {
        pump.close();
    }
}
