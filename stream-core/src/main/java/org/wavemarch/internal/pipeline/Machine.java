package org.wavemarch.internal.pipeline;

import org.jspecify.annotations.Nullable;

/** The work of an operator for one subscription, free of threads and demand. A {@link Pump} calls it serially. */
public interface Machine<I, O> {
    /** Whether {@link #next} has an output. Cheap: the computing belongs in {@code next}. */
    boolean ready();

    O next();

    /** Whether there will be no more output. */
    boolean finished();

    /** Takes an input. Called only when the machine is neither ready nor waiting. */
    void accept(I input);

    /** Learns that the input has completed. */
    void endInput();

    /** Whether it waits for something other than input, and will wake its pump when that comes. */
    default boolean waiting() {
        return false;
    }

    /** A chance to do chores between outputs. It comes at least once after each wake-up. */
    default void tick() {}

    /**
     * The last call before the subscriber hears of the end, unless the machine itself failed or was cancelled.
     *
     * @param upstreamError what ended the input, if it did not complete
     */
    default void settle(@Nullable Throwable upstreamError) {}

    /** Lets go of resources, however the subscription ended. */
    default void release() {}
}
