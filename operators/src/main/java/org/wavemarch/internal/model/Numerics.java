package org.wavemarch.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/**
 * The seam for methods: all that a scenario asks of the numerics that solve its scene. Making one costs next to nothing.
 * An obstacle is a clause that reads well after "since", and what it bars is never called.
 */
public interface Numerics {
    /**
     * What a user has to know of a method.
     *
     * @param method its name, for people
     * @param extraLookAhead the steps that a row waits for, beyond the resampler's
     * @param bounded whether the memory stays the same however long a run is
     */
    record Traits(String method, int extraLookAhead, boolean bounded) {}

    Traits traits();

    /** Refuses, by name, whatever in the scene this method does not solve. */
    default void requireSolvable() {}

    Forecast forecast();

    /** The highest frequency that the mesh and the step resolve. */
    double usableHertz();

    /** The model on the march, or on the method's own engine. The progress goes from 0 to 1, and may come from any thread. */
    Model assemble(DoubleConsumer progress);

    default List<String> warnings() {
        return List.of();
    }

    /** Why only the sweep can take the scene. */
    default Optional<String> marchObstacle() {
        return Optional.empty();
    }

    /** Why no row comes before the whole input has been read. */
    default Optional<String> streamObstacle() {
        return Optional.empty();
    }

    /** Why the method gives no impulse responses, whatever the data. */
    default Optional<String> compileObstacle() {
        return Optional.of(traits().method() + " gives no impulse responses");
    }

    default Optional<String> sweepObstacle() {
        return Optional.of(traits().method() + " works in time");
    }

    default Sweep sweep() {
        throw new IllegalStateException(sweepObstacle().orElseThrow());
    }

    default Optional<String> fieldObstacle() {
        return Optional.of(traits().method() + " computes only the probes");
    }

    /** The pictures. A method on the march gives a {@link #fieldAssembler()}, and one on another engine overrides this. */
    default Fields fields(Canvas canvas, DoubleConsumer progress) {
        return canvas.of(fieldAssembler(), progress);
    }

    default FieldMaps fieldAssembler() {
        throw new IllegalStateException(fieldObstacle().orElseThrow());
    }
}
