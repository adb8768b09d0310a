package org.wavemarch.internal.broker;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Intake.Origin;
import org.wavemarch.internal.broker.Ledger.Position;
import org.wavemarch.internal.input.SamplePump;
import org.wavemarch.internal.input.Sequencer.Pace;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.GroupedFlux;

/** Drives one feed on a daemon thread, and takes a message from it only when a sample is wanted. */
public final class FeedPump {
    private static final Duration POLL = Duration.ofMillis(10);
    private static final Duration REST = Duration.ofMillis(50);

    private final Plan plan;
    private final Feed feed;
    private final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Position saved;
    private volatile boolean closed;

    /** A pump that owns the feed from now on. */
    public FeedPump(Plan plan, Feed feed) {
        this.plan = plan;
        this.feed = feed;
    }

    /** The samples of all messages, as one sensor's. */
    public Flux<Sample> samples() {
        return flux(false);
    }

    /** The samples of each key. */
    public Flux<GroupedFlux<String, Sample>> samplesByKey() {
        if (plan.checkpointed()) {
            throw new IllegalStateException("A source that is read by key cannot be checkpointed.");
        }
        return flux(true).groupBy(sample -> originOf(sample.origin()).key());
    }

    /** Where to go on after the sample with this origin, or from the start if there is none. */
    public String mark(@Nullable Object origin) {
        InputMark start = plan.start();
        if (origin == null) {
            return start.at(feed.starts(), start.beats(), start.pace(), start.replay())
                    .text();
        }
        Origin at = originOf(origin);
        Position position = at.position();
        // MQTT sends again what it has no acknowledgement for, and those for this checkpoint may never go out.
        Position before = start.kafka() ? position : saved;
        long replay = Math.max(at.delivered(), start.replay()) - (before == null ? 0 : before.messages());
        Pace pace = new Pace(at.pace().last(), at.pace().interval(), position.shift());
        return start.at(position.offsets(), position.beats(), pace, replay).text();
    }

    /** Lets the broker forget what the sample with this origin covers. */
    public void saved(@Nullable Object origin) {
        if (origin != null) {
            saved = originOf(origin).position();
        }
    }

    /** Ends the samples, and waits for the last acknowledgements to go out. */
    public void close() {
        closed = true;
        Thread reader = thread.compareAndExchange(null, Thread.currentThread());
        if (reader == null) {
            ended.countDown();
            feed.close();
        } else if (!reader.equals(Thread.currentThread())) {
            LockSupport.unpark(reader);
            try {
                if (!ended.await(Endpoint.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                    plan.settings().diagnostics().warn(plan.settings().source() + " is slow to close.");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Origin originOf(@Nullable Object origin) {
        if (Objects.requireNonNull(origin) instanceof Origin ours) {
            return ours;
        }
        throw new IllegalArgumentException("The origin is not that of a sample from a broker.");
    }

    private Flux<Sample> flux(boolean keyed) {
        return Flux.create(
                sink -> {
                    Thread reader = SamplePump.daemon("wavemarch-broker-input", () -> run(sink, keyed));
                    if (thread.compareAndSet(null, reader)) {
                        sink.onRequest(count -> LockSupport.unpark(reader));
                        sink.onCancel(() -> LockSupport.unpark(reader));
                        reader.start();
                    } else if (closed) {
                        sink.complete();
                    } else {
                        sink.error(new IllegalStateException(
                                "A broker's source can be read only once. Use share() on its Flux."));
                    }
                },
                FluxSink.OverflowStrategy.ERROR);
    }

    private void run(FluxSink<Sample> sink, boolean keyed) {
        try {
            try (feed) {
                pump(new Intake(plan, keyed, feed.starts()), sink);
            } finally {
                ended.countDown();
            }
            sink.complete();
        } catch (InterruptedException | RuntimeException | Error e) { // The subscriber must not wait for ever.
            if (!sink.isCancelled()) {
                sink.error(e);
            }
        }
    }

    private void pump(Intake intake, FluxSink<Sample> sink) throws InterruptedException {
        long listened = 0;
        while (!closed && !sink.isCancelled()) {
            acknowledge(intake);
            if (sink.requestedFromDownstream() == 0) {
                feed.rest();
                // The client may have used up the permit of a request that came meanwhile.
                if (sink.requestedFromDownstream() == 0) {
                    LockSupport.parkNanos(this, REST.toNanos());
                }
                continue;
            }
            Sample sample = intake.poll(listened);
            if (sample != null) {
                sink.next(sample);
                continue;
            }
            long before = System.nanoTime();
            Message message = feed.poll(POLL);
            if (feed.isCurrent()) { // Longer than was asked for is a stall of this process, not of the sensor.
                listened += Math.min(System.nanoTime() - before, 2 * POLL.toNanos());
            }
            if (message != null) {
                intake.offer(message, listened);
            }
        }
        acknowledge(intake);
    }

    private void acknowledge(Intake intake) {
        Position settled = intake.settled();
        Position covered = saved;
        if (!plan.checkpointed()) {
            // Waiting for the window too would stall MQTT brokers that allow few messages in flight.
            feed.acknowledge(intake.delivered(), settled.offsets());
        } else if (covered != null) {
            feed.acknowledge(covered.messages(), covered.offsets());
        }
    }
}
