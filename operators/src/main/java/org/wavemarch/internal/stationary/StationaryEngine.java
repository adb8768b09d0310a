package org.wavemarch.internal.stationary;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;

/** Solves each event by itself. A run has no state, so one object serves them all. */
record StationaryEngine(Facts facts, Ladder ladder, List<Probe> probes, double accuracy) implements Engine, Engine.Run {
    @Override
    public boolean takesEvents() {
        return true;
    }

    @Override
    public Run start() {
        return this;
    }

    /** Where the data are wanted depends on the level that the solve needs. */
    @Override
    public void load(Frame frame) {}

    @Override
    public void history(Frame frame) {}

    @Override
    public void solve(Frame frame) {
        Ladder.Answer answer;
        try {
            answer = ladder.solve(eventOf(frame));
        } catch (NewtonFailure failure) {
            throw new InvalidInputException(failed(frame, failure), failure);
        }
        DoubleStream.Builder outputs = DoubleStream.builder();
        for (int i = 0; i < probes.size(); i++) {
            double[] all = {
                answer.values().get(i).getReal(), answer.values().get(i).getImaginary(), answer.errors()[i]
            };
            DoubleStream.of(all).limit(probes.get(i).outputs().size()).forEach(outputs);
        }
        frame.outputs = outputs.build().toArray();
        if (answer.error() > accuracy) {
            frame.doubt = String.format(
                    Locale.ROOT,
                    "Event %d, at t=%s, may be wrong by %.1e of the field's size, which is more than"
                            + " stationary.accuracy, even with %d unknowns. Smooth the data or the curve, give a jump"
                            + " as two conditions and keep probes away from it, or allow a larger error.",
                    frame.index(),
                    frame.time(),
                    answer.error(),
                    answer.fine().solver().unknowns());
        }
    }

    private String failed(Frame frame, NewtonFailure failure) {
        List<String> channels = IntStream.range(0, facts.channels().size())
                .mapToObj(i -> facts.channels().get(i).name() + " = " + (float) frame.input(i))
                .toList();
        return String.format(
                Locale.ROOT,
                "Newton's method did not converge at event %d, t=%s%s: the residual is %.3g after %d iterations. There"
                        + " may be no steady state. Check that the loss can balance what flows in, that it rises with"
                        + " u, and that it is defined for every u near the answer.",
                frame.index(),
                frame.time(),
                channels.isEmpty() ? "" : ", where " + String.join(", ", channels),
                failure.residual,
                failure.iterations);
    }

    static Event eventOf(Frame frame) {
        return new Event(frame.elapsed, frame.ahead());
    }

    @Override
    public double[] probe(Frame frame) {
        return frame.outputs;
    }

    @Override
    public void exchange(State state) {}
}
