package org.wavemarch.internal.pipeline;

import java.util.Queue;
import org.jspecify.annotations.Nullable;
import reactor.util.concurrent.Queues;

/** The bounded queue between an operator's upstream and its machine: one thread offers, and one polls. */
public interface Inbox<I> {
    /** How much to request ahead; {@code Integer.MAX_VALUE} if the inbox bounds itself by dropping. */
    int prefetch();

    boolean offer(I input);

    @Nullable
    I poll();

    /** An inbox that holds its source back. */
    static <I> Inbox<I> holding(int size) {
        Queue<I> queue = Queues.<I>get(size).get();
        return new Inbox<>() {
            @Override
            public int prefetch() {
                return size;
            }

            @Override
            public boolean offer(I input) {
                return queue.offer(input);
            }

            @Override
            public @Nullable I poll() {
                return queue.poll();
            }
        };
    }
}
