package org.wavemarch.internal.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Step;
import org.wavemarch.stream.Time;

/** A step, with the working data that one stage leaves for the next. */
public final class Frame implements Step {
    private static final float[] NOTHING = {};
    private static final double[] NO_DOUBLES = {};

    final Engine.Run run;
    final long index;
    private final Time time;
    private final double[] present;
    private final double[] ahead;
    private final boolean beforeStart;

    /**
     * The steps up to the start, which only a run's first frame has. Interpolation lets the first samples reach a
     * little way back, and marching through that keeps the run time-invariant, as the response engine needs.
     */
    List<Frame> leadIn = List.of();

    /** The position in the subscription, which tells a stage of a lost or doubled event. */
    long serial;

    /** The last stage that has done its part. */
    volatile @Nullable Stage passed;

    /** Tells the history stage that it may go on. */
    @Nullable
    Runnable onSolved;

    /** Whether an operator threw the step away between the history and the solve. */
    volatile boolean dropped;

    long nanos;

    /** The seconds since the run's first sample, if the frame is an event. */
    public double elapsed;

    /** The outputs of an event, once it is solved. */
    public double[] outputs = NO_DOUBLES;

    /** Why the outputs are less accurate than was asked, if they are. The run warns of it, and goes on. */
    public @Nullable String doubt;

    /** The engine's unknowns and data at the stage times. Fixed once the step is solved. */
    public float[] values = NOTHING;

    /** What an engine that works in doubles leaves for its next stage. */
    public double[] precise = NO_DOUBLES;

    /** What the past contributes to the step. */
    public float[] past = NOTHING;

    /** What holds the unknowns of a constrained step within their bounds. Fixed once the step is solved. */
    public double[] reactions = NO_DOUBLES;

    /**
     * A frame of a run.
     *
     * @param present the channels at the end of the step
     * @param ahead the channels {@link Engine#LEAD} steps later
     */
    public Frame(Engine.Run run, long index, Time time, double[] present, double[] ahead, boolean beforeStart) {
        this.run = run;
        this.index = index;
        this.time = time;
        this.present = present;
        this.ahead = ahead;
        this.beforeStart = beforeStart;
    }

    /** The history stage would wait for ever for the solution of this step, so it must hear that none will come. */
    void drop() {
        dropped = true;
        Runnable wake = onSolved;
        if (wake != null) {
            wake.run();
        }
    }

    /** Passes through all four stages at once. */
    public double[] compute() {
        run.load(this);
        run.history(this);
        run.solve(this);
        return run.probe(this);
    }

    /** The channels {@link Engine#LEAD} steps after this one. Not to be changed. */
    public double[] ahead() {
        return ahead;
    }

    /** Whether this step only leads in to the run, so that formulas of time do not apply yet. */
    public boolean beforeStart() {
        return beforeStart;
    }

    /** The steps that lead in to this one, if it starts a run. */
    public List<Frame> leadIn() {
        return leadIn;
    }

    /** Whether the run starts from rest with this step. */
    public boolean startsRun() {
        return !leadIn.isEmpty();
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public Time time() {
        return time;
    }

    @Override
    public double input(int channel) {
        return present[channel];
    }

    @Override
    public String toString() {
        return "step " + index + " at t=" + time;
    }
}
