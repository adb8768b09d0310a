package org.wavemarch.stream;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wavemarch.internal.cq.Convolver;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.pipeline.Inbox;
import org.wavemarch.internal.pipeline.Pump;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Applies a transfer function K(s) to a stream by convolution quadrature, with no mesh: a delay, a filter, a
 * fractional derivative. Immutable; each subscription starts from rest.
 *
 * <p>Each event is one step: the signal at that step's {@link #stageTimes}. The last value of an event is at the end of
 * its step and is the most accurate. Output n is {@code W0 g(n) + W1 g(n-1) + ...}, with no look-ahead.
 *
 * <p><b>Memory and time.</b> If K's response dies out, a run keeps only that much of its past. If it has a long tail,
 * as a fractional derivative or an integral has, and as most functions have under {@link Scheme#TRAPEZOID}, <b>the
 * history grows with the run</b>. N steps then take O(N log&sup2; N) work, by the recursive solver of Banjai and Schanz.
 * That work comes in bursts: the longest follow the steps 64, 128, 256 and so on.
 */
public final class Convolution implements Function<Flux<double[]>, Flux<double[]>> {
    private static final int STEPS_HELD = 32;

    private final TransferFunction function;
    private final boolean undoes;
    private final TimeRule rule;
    private final double step;
    private final Scheduler scheduler;

    private Convolution(TransferFunction function, boolean undoes, TimeRule rule, double step, Scheduler scheduler) {
        this.function = Objects.requireNonNull(function, "function");
        this.undoes = undoes;
        this.rule = rule;
        this.step = step;
        this.scheduler = Objects.requireNonNull(scheduler, "scheduler");
    }

    /** The operator K(d/dt), for steps of so many seconds. */
    public static Convolution of(TransferFunction function, Scheme scheme, double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InvalidInputException("The step must be a positive number of seconds, not " + step + ".");
        }
        if (scheme == Scheme.GALERKIN) {
            throw new InvalidInputException(
                    "The scheme galerkin is no convolution quadrature. Use another, such as radau3.");
        }
        return new Convolution(function, false, TimeRule.of(scheme), step, Schedulers.boundedElastic());
    }

    /** The operator that undoes this one: given K(d/dt) u, it finds u. */
    public Convolution inverse() {
        return new Convolution(function, !undoes, rule, step, scheduler);
    }

    /** This operator, computing on another scheduler whose threads may block. */
    public Convolution withScheduler(Scheduler scheduler) {
        return new Convolution(function, undoes, rule, step, scheduler);
    }

    /** The times, in seconds, of the values in step {@code index}, which counts from 1. */
    public double[] stageTimes(long index) {
        return Arrays.stream(rule.stageTimes())
                .map(share -> ((double) (index - 1) + share) * step)
                .toArray();
    }

    /** An endless input made from a function of time. */
    public Flux<double[]> sample(DoubleUnaryOperator signal) {
        return Flux.generate(() -> 1L, (index, sink) -> {
            sink.next(Arrays.stream(stageTimes(index)).map(signal).toArray());
            return index + 1;
        });
    }

    /** The operator itself, for {@code Flux.transform}. It copies each input, and the receiver owns each output. */
    @Override
    public Flux<double[]> apply(Flux<double[]> input) {
        TransferFunction inSteps = s -> function.at(s.divide(step));
        return Pump.over(
                input.map(double[]::clone),
                scheduler,
                wake -> new Pump.Parts<>(
                        Inbox.holding(STEPS_HELD),
                        undoes ? Convolver.undoing(rule, inSteps) : Convolver.applying(rule, inSteps)));
    }
}
