package org.wavemarch.internal.kernel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on all cores. The caller works too, and waits only for tasks that have begun, so a busy or slow
 * pool costs nothing. Parallel streams split their work in advance and wake too slowly for tasks of 50 microseconds.
 */
public final class Parallel {
    /** Below so many multiplications, waking a thread takes longer than the work. */
    private static final long WORTHWHILE = 400_000;

    private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;
    private static final ForkJoinPool POOL = new ForkJoinPool(Math.max(1, HELPERS));
    private static final int SPINS = 20_000;
    private static final ThreadLocal<Boolean> ALONE = ThreadLocal.withInitial(() -> false);

    private final int count;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    private Parallel(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
        this.unfinished = new AtomicInteger(count);
    }

    /** The threads that {@link #forEach} may use. */
    public static int threads() {
        return ALONE.get() ? 1 : HELPERS + 1;
    }

    /** Does the work without helpers, for a caller that has been given one core of a machine that others share. */
    public static <T> T alone(Supplier<T> work) {
        boolean before = ALONE.get();
        ALONE.set(true);
        try {
            return work.get();
        } finally {
            ALONE.set(before);
        }
    }

    /** Runs the tasks 0 to count - 1: on this thread alone if all their multiplications are few. */
    public static void forEach(int count, long multiplications, IntConsumer task) {
        if (multiplications < WORTHWHILE) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        } else {
            forEach(count, task);
        }
    }

    /** Runs the tasks 0 to count - 1, and throws what any of them threw. */
    public static void forEach(int count, IntConsumer task) {
        Parallel job = new Parallel(count, task);
        for (int i = Math.min(threads(), count) - 1; i > 0; i--) {
            POOL.execute(job::work);
        }
        job.work();
        for (int spin = 0; job.unfinished.get() > 0; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(job);
            }
        }
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (job.failure instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
                if (failure == null) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            if (unfinished.decrementAndGet() == 0) {
                LockSupport.unpark(caller);
            }
        }
    }
}
