package org.wavemarch.internal.resample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** A model's channels on its grid of steps, in SI units, over one stretch of input. */
public final class Signals {
    private static final int REBASE_STEPS = 1 << 16;

    private final Channel[] channels;
    private final Clock clock;
    private final BandWatch bandWatch;
    private final Diagnostics diagnostics;
    private final Resampler resampler;
    private final @Nullable HighPass[] filters;
    private long baseStep;
    private Time baseTime;
    private boolean started;
    private double[] last;
    private double[] beforeLast;

    /** Signals whose first value is at the end of step {@code firstStep}. */
    public Signals(List<Channel> channels, Clock clock, long firstStep, BandWatch bandWatch, Diagnostics diagnostics) {
        this.channels = channels.toArray(new Channel[0]);
        this.clock = clock;
        this.bandWatch = bandWatch;
        this.diagnostics = diagnostics;
        resampler = new Resampler(channels.size());
        filters = new HighPass[channels.size()];
        for (int i = 0; i < filters.length; i++) {
            double corner = channels.get(i).highpass() * clock.step();
            filters[i] = corner > 0 ? new HighPass(corner) : null;
        }
        baseStep = firstStep;
        baseTime = clock.timeOf(firstStep);
        last = new double[channels.size()];
        beforeLast = last;
    }

    /** Takes a sample. Only while not {@link #ready}. */
    public void add(Sample sample) {
        double[] values = resampler.incoming();
        for (int i = 0; i < values.length; i++) {
            values[i] = sample.value(i) * channels[i].scale();
            if (!Double.isFinite(values[i])) {
                values[i] = Double.NaN;
                diagnostics.fault(
                        "missing",
                        "Channel \"" + channels[i].name() + "\" has no value at t=" + sample.time() + "; bridged.");
            }
        }
        resampler.add(sample.time().minus(baseTime) / clock.step());
    }

    public void end() {
        resampler.end();
    }

    public boolean ready() {
        return resampler.ready();
    }

    /**
     * The channels at the next step, in a new array.
     *
     * @param silent whether they are zero beyond the input, rather than continued in a straight line
     */
    public double[] next(boolean silent) {
        double[] values = new double[channels.length];
        if (resampler.isCovered()) {
            resampler.evaluate(values);
            condition(values);
        } else if (!silent) {
            for (int i = 0; i < values.length; i++) {
                values[i] = 2 * last[i] - beforeLast[i];
            }
        }
        beforeLast = last;
        last = values;
        resampler.advance();
        if (resampler.point() == REBASE_STEPS) {
            resampler.rebase();
            baseStep += REBASE_STEPS;
            baseTime = clock.timeOf(baseStep);
        }
        return values;
    }

    private void condition(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (bandWatch.isWatching()) {
                bandWatch.observe(i, resampler.unfiltered(i), values[i]);
            }
            HighPass filter = filters[i];
            if (filter != null) {
                values[i] = filter.filter(values[i]);
            }
            if (!started) {
                values[i] /= 2; // A jump from rest is worth its middle, or it would come half a step early.
            }
        }
        started = true;
        bandWatch.endStep();
    }

    public void exchange(State state) {
        resampler.exchange(state);
        for (HighPass filter : filters) {
            if (filter != null) {
                filter.exchange(state);
            }
        }
        baseStep = state.exchange(baseStep);
        baseTime = clock.timeOf(baseStep);
        started = state.exchange(started);
        last = state.resizable(last);
        beforeLast = state.resizable(beforeLast);
    }
}
