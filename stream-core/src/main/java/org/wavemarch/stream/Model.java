package org.wavemarch.stream;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;

/**
 * An assembled problem, ready to stream. It is immutable: any number of runs share it, and each subscription starts
 * from rest with a state of its own. Wavemarch makes the instances; later releases may add methods.
 *
 * <pre>{@code
 * samples.transform(model.readings())          // the whole chain, or stage by stage:
 * samples.transform(model.boundaryData()).transform(model.history())
 *        .transform(model.solve()).transform(model.probes())
 * }</pre>
 *
 * <p>A run starts at the time t0 of its first sample, and step n ends at t0 + n {@link #step()}. That step depends on
 * the samples up to {@link #lookAheadSteps()} steps, or as many samples, after it. Sample times must rise. A model
 * without channels takes {@code Flux.empty()}, and runs from t0 = 0 to its end or for ever.
 *
 * <p>A stationary model has no steps. Each sample is an event, with one reading at its own time, and {@link #step()} is
 * only the usual time between them.
 *
 * <p>Every operator computes on the model's scheduler, holds a bounded number of events, and passes demand and
 * cancellation upstream. An error from upstream follows the steps that could be completed before it.
 */
public interface Model {
    /** The most that resampling looks ahead, in steps or in samples, whichever are longer. */
    static int lookAheadSteps() {
        return 8;
    }

    /** The whole chain in one operator, on one thread. It gives the same numbers as the four stages, sooner. */
    Function<Flux<Sample>, Flux<Reading>> readings();

    /** Stage 1: resamples the channels to the steps, and evaluates the boundary data. It holds up to 256 samples. */
    Function<Flux<Sample>, Flux<Step>> boundaryData();

    /**
     * Stage 2: convolves the past with the weights. Step n needs the solution of step n - 1, so this stage holds it
     * back until {@link #solve()} has seen that one. An operator between the two must therefore pass on each step
     * without waiting for the next.
     */
    Function<Flux<Step>, Flux<Step>> history();

    /** Stage 3: solves for this step's unknowns. */
    Function<Flux<Step>, Flux<Step>> solve();

    /** Stage 4: evaluates the field at the probes. */
    Function<Flux<Step>, Flux<Reading>> probes();

    /**
     * The ends of uneven steps, in seconds after t0, or none if the steps are equal. The readings fall at these times, and
     * {@link #step()} only says how finely the channels are sampled. Such a model has no separate stages and no
     * checkpoints, and refuses an end or an input that goes beyond the last time.
     */
    List<Double> stepTimes();

    /** The input signals, in the order of a {@link Sample}'s values. */
    List<Channel> channels();

    /** The names of a {@link Reading}'s values. */
    List<String> probeNames();

    /** The time step in seconds. */
    double step();

    /** The length of a run in seconds, if it has one. */
    OptionalDouble end();

    /** The highest frequency that the mesh and the step resolve. */
    double usableHertz();

    /** The name of the engine, such as "march". */
    String engine();

    /** The name of the inner loops in use: "scalar", or "vector" and a width in bits. */
    String kernel();

    /** The number of unknowns on the boundary. */
    int unknowns();

    /** The bytes of the matrices and weights that all runs share. */
    long storedBytes();

    /** Runs of round(seconds / step) steps. Channels are zero once the input has ended. */
    Model withEnd(double seconds);

    /** Runs that compute on this scheduler, whose threads must be allowed to block. The default is boundedElastic. */
    Model withScheduler(Scheduler scheduler);

    /** Runs that report there. Runs that share a {@link MeterRegistry} add up in its counters and timers. */
    Model withDiagnostics(Diagnostics diagnostics);

    /**
     * Runs that never hold their source back. Once the waiting samples span more than {@code maxLagSeconds} they are
     * dropped, and the run starts from rest at the newest. The steps between have no events; each gap is counted.
     */
    Model skippingBeyond(double maxLagSeconds);

    /** Runs that start from rest after a pause in the input of more than {@code gapSeconds}, rather than bridge it. */
    Model restartingAfter(double gapSeconds);

    /**
     * Runs that complete as soon as {@code signal} gives a value or completes. Unlike the end of the input, this
     * leaves the steps within the look-ahead undone, so that a resumed run continues exactly.
     */
    Model stoppingOn(Publisher<?> signal);

    /**
     * Runs of {@link #readings()} that hand over their state before the first step, then at each interval, and when
     * they stop for any reason but cancellation or their own failure. The receiver is called on the computing thread,
     * between two readings: a subscriber on that thread has then seen exactly the readings that the state covers.
     */
    Model checkpointing(Duration interval, Consumer<Checkpoint> receiver);

    /**
     * Runs of {@link #readings()} that continue from a checkpoint, and ignore the samples that it covers.
     *
     * @throws InvalidInputException if another scenario or engine made the checkpoint
     */
    Model resuming(Checkpoint checkpoint);
}
