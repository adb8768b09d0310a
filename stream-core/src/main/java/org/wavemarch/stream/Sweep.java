package org.wavemarch.stream;

import java.util.List;
import java.util.function.DoubleConsumer;
import reactor.core.publisher.Flux;

/**
 * A problem to be solved for all its steps at once, by independent solves at complex frequencies. It gives the march's
 * numbers, but needs the whole input first. Immutable, and not yet assembled. Wavemarch makes the instances; later
 * releases may add methods.
 *
 * <pre>{@code
 * Sweep sweep = scenario.sweep();
 * Flux<Reading> readings = samples.transform(sweep.assemble().readings());
 *
 * Sweep.Plan<List<Reading>> plan = sweep.plan(samples);   // or in parts: this needs no assembly,
 * double[] part = plan.solve(model, frequency);           // this may run anywhere, in any order,
 * List<Reading> rows = plan.combine(parts);               // and this needs no assembly either
 * }</pre>
 */
public interface Sweep {
    /**
     * Runs of round(seconds / step) steps. Without an end a run ends with its input.
     *
     * @throws InvalidInputException if so long a run cannot be held
     */
    Sweep withEnd(double seconds);

    /** A sweep that reports there. */
    Sweep withDiagnostics(Diagnostics diagnostics);

    /** A sweep whose model's runs tell the share of their frequencies that is solved. */
    Sweep withProgress(DoubleConsumer progress);

    /** Computes the matrices, on all cores. It blocks, and refuses beforehand what would not fit in the heap. */
    default Model assemble() {
        return assemble(fraction -> {});
    }

    /**
     * The same as {@link #assemble()}, telling the fraction done to a receiver that any thread may call.
     *
     * <p>The model's {@link Model#readings()} collects the input, solves, and then emits every row. Its checkpoints hold
     * the frequencies that are solved, and a resumed run needs the same input again, from its start. It has no separate
     * stages or fields, and neither skips nor restarts.
     */
    Model assemble(DoubleConsumer progress);

    /**
     * Reads the input to its end, or to the run's, and chooses the frequencies. It blocks. The same scenario, samples
     * and end give the same plan in every JVM. {@link Responses#plan} plans the impulse responses instead.
     *
     * @throws InvalidInputException if the run has no end, or is too long to hold
     */
    Plan<List<Reading>> plan(Flux<Sample> samples);

    /**
     * The frequencies to solve, and the way from them to a result. Immutable and thread-safe.
     *
     * @param <T> the result
     */
    interface Plan<T> {
        /** How many frequencies have to be solved. */
        int frequencies();

        /** How many more there would be, if the data reached them all. */
        int skipped();

        /**
         * Solves one frequency, into a few numbers for each probe. They say which frequency of which plan they are.
         *
         * @param model from {@link Sweep#assemble()} for the same scenario
         * @param frequency from 0 to {@link #frequencies()} - 1
         * @throws IllegalStateException if the solve does not converge
         */
        double[] solve(Model model, int frequency);

        /**
         * The result, from what {@link #solve} gave for every frequency, in any order.
         *
         * @throws InvalidInputException if one is missing, or is from another plan
         */
        T combine(List<double[]> solved);
    }
}
