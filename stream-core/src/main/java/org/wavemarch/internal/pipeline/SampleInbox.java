package org.wavemarch.internal.pipeline;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;

/** The samples that wait for the engine, under either overload policy. */
final class SampleInbox implements Inbox<Sample> {
    private static final int HELD = 256;

    /** Bounds the memory of a skipping run whatever the times say: about 100 MB. */
    private static final int MOST_WHEN_SKIPPING = 1 << 20;

    private final Inbox<Sample> holding = Inbox.holding(HELD);
    private final ArrayDeque<Sample> waiting = new ArrayDeque<>();
    private final double maxLag;
    private final boolean skipping;
    private boolean dropped;
    private boolean skippedToLast;

    /** Only for the backlog gauge, which can do with a stale value. */
    private @Nullable Sample newest;

    SampleInbox(double maxLag) {
        this.maxLag = maxLag;
        this.skipping = Double.isFinite(maxLag);
    }

    @Override
    public int prefetch() {
        return skipping ? Integer.MAX_VALUE : HELD;
    }

    @Override
    public boolean offer(Sample sample) {
        newest = sample;
        if (!skipping) {
            return holding.offer(sample);
        }
        synchronized (waiting) {
            Sample oldest = waiting.peek();
            if (oldest != null
                    && (sample.time().minus(oldest.time()) > maxLag || waiting.size() >= MOST_WHEN_SKIPPING)) {
                waiting.clear();
                dropped = true;
            }
            return waiting.add(sample);
        }
    }

    @Override
    public @Nullable Sample poll() {
        if (!skipping) {
            return holding.poll();
        }
        synchronized (waiting) {
            skippedToLast = dropped;
            dropped = false;
            return waiting.poll();
        }
    }

    /** Whether samples were dropped just before the one that was polled last. */
    boolean skippedToLast() {
        return skippedToLast;
    }

    double secondsAfter(Sample taken) {
        Sample last = newest;
        return last == null ? 0 : Math.max(0, last.time().minus(taken.time()));
    }
}
