package org.wavemarch.internal.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Step;
import org.wavemarch.stream.Time;

/** The boundary data operator: turns samples into loaded frames, and decides where a run starts and ends. */
interface Loader extends Machine<Sample, Step> {
    static Loader of(Engine engine, Settings settings, Runnable wake) {
        return engine.takesEvents() ? new EventLoader(engine, settings, wake) : new Stepper(engine, settings, wake);
    }

    SampleInbox inbox();

    StageWork work();

    Frame nextFrame();

    /** Whether the end of the input frees frames that a longer input would have made differently. */
    boolean endsWithInput();

    /** The source's mark on the last sample that the saved state covers. */
    @Nullable
    Object origin();

    void exchange(State state);

    @Override
    default Step next() {
        Frame frame = nextFrame();
        frame.passed = Stage.BOUNDARY_DATA;
        return frame;
    }

    static void requireSize(Sample sample, List<Channel> channels) {
        if (sample.size() != channels.size()) {
            throw new InvalidInputException("The sample at t=" + sample.time() + " has " + sample.size()
                    + " values. Give one for each of the model's " + channels.size() + " channels.");
        }
    }

    static void requireLater(Sample sample, Time last) {
        if (sample.time().minus(last) <= 0) {
            throw new InvalidInputException("The sample at t=" + sample.time() + " follows one at t=" + last
                    + ". Sample times must rise: sort or filter them first.");
        }
    }

    static String behindCheckpoint(@Nullable Time resumedAt) {
        return "All the input lies before the checkpoint, which is at t=" + resumedAt
                + ", so none of it was used. If it is another recording, start afresh with another checkpoint.";
    }
}
