package org.wavemarch.internal.contact;

import java.util.Arrays;
import java.util.function.Consumer;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/** A march with bounds, which {@link Uzawa} settles within each step. A step is then final, so it streams. */
public final class ContactMarch implements Engine {
    final March march;
    final Bounds bounds;
    final Compliance compliance;
    private final Facts facts;

    public ContactMarch(March march, Bounds bounds) {
        this.march = march;
        this.bounds = bounds;
        compliance = Compliance.of(march, bounds);
        facts = facts(march.facts().engine());
    }

    /** The facts of an engine of that name which works on this one's matrices. */
    Facts facts(String engine) {
        Facts linear = march.facts();
        return new Facts(
                engine,
                linear.kernel(),
                linear.step(),
                linear.usableHertz(),
                linear.channels(),
                linear.outputs(),
                linear.unknowns(),
                linear.storedBytes() + Compliance.bytes(bounds.nodes()),
                linear.fingerprint(),
                linear.timingStride());
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return new ContactRun();
    }

    private final class ContactRun implements Run {
        /** Those of the latest step, which are the next one's guess. */
        private final double[] reactions = new double[bounds.nodes()];

        private final Run linear = march.start(this::constrain);

        private void constrain(Frame frame, Consumer<Frame> solver) {
            solver.accept(frame);
            double[] unknowns = bounds.select(frame.values);
            Uzawa.solve(compliance, unknowns, reactions, frame);
            frame.reactions = reactions.clone();
            if (Arrays.stream(reactions).anyMatch(reaction -> reaction > 0)) {
                // The reactions move the unknowns that have no bounds too.
                Arrays.fill(frame.values, 0, facts.unknowns(), 0);
                bounds.apply(reactions, frame.past);
                solver.accept(frame);
            }
            // The iteration's values keep the bounds to more digits than a solve in floats does.
            for (int node = 0; node < unknowns.length; node++) {
                frame.values[bounds.unknowns()[node]] = March.flushed(unknowns[node]);
            }
        }

        @Override
        public void load(Frame frame) {
            linear.load(frame);
        }

        @Override
        public void history(Frame frame) {
            linear.history(frame);
        }

        @Override
        public void solve(Frame frame) {
            linear.solve(frame);
        }

        @Override
        public double[] probe(Frame frame) {
            double[] outputs = linear.probe(frame);
            bounds.report(frame.values, frame.reactions, outputs);
            return outputs;
        }

        @Override
        public void exchange(State state) {
            linear.exchange(state);
            state.exchange(reactions);
        }
    }
}
