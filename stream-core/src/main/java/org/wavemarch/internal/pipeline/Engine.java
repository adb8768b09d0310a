package org.wavemarch.internal.pipeline;

import java.util.List;
import java.util.OptionalDouble;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;

/** A way to compute steps. It is immutable; all that changes lives in a {@link Run}. */
public interface Engine {
    /** How far a frame's input is ahead of its step, so that an engine can interpolate within the step. */
    int LEAD = 2;

    Facts facts();

    /** Whether each sample is one frame, at its own time. The step is then only the usual time between samples. */
    default boolean takesEvents() {
        return false;
    }

    /** A new run, at rest. */
    Run start();

    /**
     * What a model says of itself.
     *
     * @param fingerprint differs between problems whose saved states must not be mixed
     * @param timingStride one step in so many is timed, where the clock would cost as much as the step
     */
    record Facts(
            String engine,
            String kernel,
            double step,
            double usableHertz,
            List<Channel> channels,
            List<String> outputs,
            int unknowns,
            long storedBytes,
            String fingerprint,
            int timingStride) {}

    /**
     * The state of one run. Each method sees every frame in order, but the four may run on different threads at once,
     * on different frames. Only {@link #history} and {@link #solve} take strict turns, so only they may share state.
     */
    interface Run {
        void load(Frame frame);

        void history(Frame frame);

        void solve(Frame frame);

        /** The outputs, in a new array. */
        double[] probe(Frame frame);

        /** The error indicator as {@link #probe} has left it, if the run keeps one. */
        default OptionalDouble indicator() {
            return OptionalDouble.empty();
        }

        /** Saves or restores everything, between two steps. */
        void exchange(State state);
    }
}
