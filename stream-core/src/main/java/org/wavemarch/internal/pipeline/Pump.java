package org.wavemarch.internal.pipeline;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.CoreSubscriber;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxOperator;
import reactor.core.publisher.Operators;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;

/**
 * Drives a {@link Machine} between a publisher and a subscriber, on one worker of a scheduler.
 *
 * <p>This is the project's one hand-written operator. Composed ones fall short in two ways: a later request can move
 * their work to the requester's thread, which may be one that must not block; and an inner publisher for each sample
 * costs more than a whole step of the response engine.
 */
public final class Pump<I, O> implements CoreSubscriber<I>, Subscription {
    /** After so long a worker goes to the back of its thread's queue, so that runs which share a thread take turns. */
    private static final long SLICE_NANOS = 20_000_000;

    private static final int MOST_MOVES_UNTIMED = 256;

    private final CoreSubscriber<? super O> downstream;
    private final Scheduler.Worker worker;
    private final boolean takesTurns;
    private final AtomicInteger wakeUps = new AtomicInteger(1); // No draining until onSubscribe has returned.
    private final AtomicLong requested = new AtomicLong();
    private final Inbox<I> inbox;
    private final Machine<I, O> machine;
    private Subscription upstream = Operators.emptySubscription();
    private volatile boolean inputDone;
    private volatile @Nullable Throwable inputError;
    private volatile boolean cancelled;
    private boolean inputEnded;
    private boolean terminated;
    private long emitted;
    private int taken;
    private int movesUntimed = 1;

    /** The state of one subscription. */
    public record Parts<I, O>(Inbox<I> inbox, Machine<I, O> machine) {}

    private Pump(CoreSubscriber<? super O> downstream, Scheduler scheduler, Function<Runnable, Parts<I, O>> factory) {
        this.downstream = downstream;
        this.worker = scheduler.createWorker();
        this.takesTurns = !scheduler.equals(Schedulers.immediate()); // There, a new turn would deepen the stack.
        Parts<I, O> parts = factory.apply(this::wake);
        this.inbox = parts.inbox();
        this.machine = parts.machine();
    }

    /**
     * The operator.
     *
     * @param factory makes the parts for each subscription, given a call that wakes their pump from any thread
     */
    public static <I, O> Flux<O> over(Flux<I> source, Scheduler scheduler, Function<Runnable, Parts<I, O>> factory) {
        return new FluxOperator<I, O>(source) {
            @Override
            public void subscribe(CoreSubscriber<? super O> subscriber) {
                Pump<I, O> pump;
                try {
                    pump = new Pump<>(subscriber, scheduler, factory);
                } catch (RuntimeException failure) {
                    Operators.error(subscriber, failure);
                    return;
                }
                source.subscribe(pump);
            }
        };
    }

    @Override
    public Context currentContext() {
        return downstream.currentContext();
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        upstream = subscription;
        downstream.onSubscribe(this);
        wakeUps.set(0);
        if (!cancelled) {
            upstream.request(inbox.prefetch() == Integer.MAX_VALUE ? Long.MAX_VALUE : inbox.prefetch());
        }
        wake();
    }

    @Override
    public void onNext(I input) {
        if (inputDone) {
            return;
        }
        if (inbox.offer(input)) {
            wake();
        } else {
            upstream.cancel();
            onError(Exceptions.failWithOverflow("The source sent more than was requested, and the engine's buffer is"
                    + " full. Use a source that honours demand, or let the model skip."));
        }
    }

    @Override
    public void onError(Throwable error) {
        if (inputDone) {
            Operators.onErrorDropped(error, currentContext());
            return;
        }
        inputError = error;
        onComplete();
    }

    @Override
    public void onComplete() {
        inputDone = true;
        wake();
    }

    @Override
    public void request(long count) {
        if (Operators.validate(count)) {
            requested.accumulateAndGet(count, Operators::addCap);
            wake();
        }
    }

    @Override
    public void cancel() {
        cancelled = true;
        upstream.cancel();
        wake(); // The worker cleans up. Disposing of it from here would interrupt a sink in mid-write.
    }

    private void wake() {
        if (wakeUps.getAndIncrement() == 0) {
            schedule();
        }
    }

    private void schedule() {
        try {
            worker.schedule(this::drain);
        } catch (RejectedExecutionException rejection) {
            terminate(rejection);
        }
    }

    private void drain() {
        try {
            if (!cancelled && Schedulers.isInNonBlockingThread()) {
                throw new IllegalStateException("Wavemarch does not compute on "
                        + Thread.currentThread().getName()
                        + ", which must not block. Give the model a scheduler such as boundedElastic.");
            }
            int seen = wakeUps.get();
            long sliceStart = System.nanoTime();
            while (seen != 0) {
                if (!work(sliceStart)) {
                    return;
                }
                seen = wakeUps.addAndGet(-seen);
            }
        } catch (RuntimeException | Error failure) {
            terminate(failure); // Errors too: a run that ran out of memory must end, not hang.
        }
    }

    /** Moves events while it can. Returns false if this drain is over although wake-ups remain. */
    private boolean work(long sliceStart) {
        long lastLook = sliceStart;
        while (true) {
            machine.tick();
            for (int left = movesUntimed; left > 0; left--) {
                if (!move()) {
                    if (!terminated) {
                        machine.tick(); // What it reports now stands for as long as the pump sleeps.
                    }
                    return !terminated;
                }
            }
            // The clock is read often when steps are slow, and seldom when they take nanoseconds.
            long now = System.nanoTime();
            movesUntimed = now - lastLook < SLICE_NANOS / 1000 ? Math.min(2 * movesUntimed, MOST_MOVES_UNTIMED) : 1;
            lastLook = now;
            if (takesTurns && now - sliceStart > SLICE_NANOS) {
                schedule();
                return false;
            }
        }
    }

    /** Does one thing, or returns false if there is nothing to do. */
    private boolean move() {
        if (cancelled) {
            terminate(null);
            return false;
        }
        if (machine.finished()) {
            settle(null);
            return false;
        }
        if (machine.ready()) {
            if (emitted == requested.get()) {
                return false;
            }
            emitted++;
            downstream.onNext(machine.next());
            return true;
        }
        return !machine.waiting() && feed();
    }

    private boolean feed() {
        boolean done = inputDone;
        I input = inbox.poll();
        if (input != null) {
            int batch = inbox.prefetch() - inbox.prefetch() / 4;
            if (inbox.prefetch() != Integer.MAX_VALUE && ++taken == batch) {
                taken = 0;
                upstream.request(batch);
            }
            machine.accept(input);
            return true;
        }
        if (!done || inputEnded) {
            return false;
        }
        if (inputError != null) {
            settle(inputError);
            return false;
        }
        inputEnded = true;
        machine.endInput();
        return true;
    }

    private void settle(@Nullable Throwable error) {
        machine.settle(error);
        terminate(error);
    }

    private void terminate(@Nullable Throwable error) {
        if (terminated) {
            return;
        }
        terminated = true;
        upstream.cancel();
        machine.release();
        worker.dispose();
        if (cancelled) {
            return;
        }
        if (error == null) {
            downstream.onComplete();
        } else {
            downstream.onError(error);
        }
    }
}
