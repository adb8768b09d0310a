package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.model.Canvas;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Stationary;
import org.wavemarch.internal.scene.Tone;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** Picks the method that a stationary scene's equation and curve call for. */
public final class StationaryNumerics implements Numerics {
    private static final String NO_PAST = "each sample is solved by itself";
    private static final String MARCH = "or leave \"stationary\" out and march in time, which takes corners.";

    /**
     * Each method with the most that it can take, since the data choose the resolution: the bytes of all its levels, the
     * bytes of one probe's rows on them, and the seconds of one core for the set-up and for an event.
     */
    private enum Kind {
        CAVITY("the fast Fourier-Galerkin method", 2 * FourierPlan.MOST_DEGREE + 1, 260e6, 0.27e6, 30, 0.05),
        ARC("quadrature with extrapolation on an open arc", ArcMethod.MOST_NODES, 91e6, 0.07e6, 40, 0.03),
        ROBIN("the Chebyshev wavelet Galerkin method", RobinMethod.MOST_UNKNOWNS, 400e6, 0.4e6, 60, 0.1),
        LOSS("Fourier-Galerkin with multilevel augmentation", 2 * FourierPlan.MOST_DEGREE - 1, 170e6, 0.53e6, 5, 1);

        final String method;
        final int unknowns;
        final double bytes;
        final double rowBytes;
        final double setupSeconds;
        final double eventSeconds;

        Kind(String method, int unknowns, double bytes, double rowBytes, double setupSeconds, double eventSeconds) {
            this.method = method;
            this.unknowns = unknowns;
            this.bytes = bytes;
            this.rowBytes = rowBytes;
            this.setupSeconds = setupSeconds;
            this.eventSeconds = eventSeconds;
        }
    }

    /** What factoring the largest level needs for a while, beside the levels themselves. */
    private static final long WORKING_BYTES = 120_000_000;

    private final Scene scene;
    private final Stationary problem;
    private final Body body;
    private final Kind kind;

    public StationaryNumerics(Scene scene, Stationary problem) {
        this.scene = scene;
        this.problem = problem;
        body = scene.section().mesh().bodies().get(0);
        if (problem instanceof Conduction conduction) {
            kind = conduction.isLinear() ? Kind.ROBIN : Kind.LOSS;
        } else {
            kind = body.isClosed() ? Kind.CAVITY : Kind.ARC;
        }
    }

    @Override
    public Traits traits() {
        return new Traits(kind.method, 0, true);
    }

    @Override
    public void requireSolvable() {
        if (scene.storage().isForced()) {
            throw new InvalidInputException("compression: a stationary problem has none. Leave it out.");
        }
        if (kind == Kind.ROBIN) {
            new RobinMethod(new Rim(body, scene.wallOf()), (Conduction) problem).levels();
        } else if (!body.corners().isEmpty()) {
            throw new InvalidInputException("mesh: the curve has a corner at "
                    + body.corners().get(0).point().inPlane() + ", but " + kind.method
                    + " needs a smooth one. Round it off, "
                    + (kind == Kind.LOSS
                            ? "or give a linear \"transfer\" in place of the loss: the Chebyshev wavelet method for that"
                                    + " Robin condition takes corners."
                            : MARCH));
        }
    }

    @Override
    public Forecast forecast() {
        long stored = (long) (kind.bytes + kind.rowBytes * (scene.probes().size() + Survey.WITNESSES));
        Cost most = new Cost("none", stored, stored + WORKING_BYTES, kind.setupSeconds, kind.eventSeconds);
        return new Forecast(kind.unknowns, usableHertz(), Optional.of(most), Optional.empty(), 0);
    }

    @Override
    public double usableHertz() {
        return problem instanceof Tone tone ? tone.frequency() : 0.5 / scene.step();
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        Rim rim = new Rim(body, scene.wallOf());
        Method method = switch (kind) {
            case CAVITY -> new CavityMethod(rim, (Tone) problem);
            case ARC -> new ArcMethod(rim, (Tone) problem);
            case ROBIN -> new RobinMethod(rim, (Conduction) problem);
            case LOSS -> new LossMethod(rim, (Conduction) problem);
        };
        List<Target> targets = scene.probes().stream()
                .map(probe ->
                        new Target(probe.point().x(), probe.point().y(), probe.quantity() == Probe.Quantity.FAR_FIELD))
                .toList();
        Ladder ladder =
                new Ladder(method, targets, new Survey(rim, problem, scene.step()), trials(), problem.accuracy());
        Engine.Facts facts = new Engine.Facts(
                "stationary",
                "scalar",
                scene.step(),
                usableHertz(),
                scene.channels(),
                scene.outputs(),
                ladder.unknowns(),
                ladder.bytes(),
                Fingerprint.of(scene),
                1);
        Model model = new EngineModel(new StationaryEngine(facts, ladder, scene.probes(), problem.accuracy()));
        progress.accept(1);
        Double end = scene.end();
        return end == null ? model : model.withEnd(end);
    }

    /** The formulas alone, and with each channel at 1. */
    private List<Event> trials() {
        int channels = scene.channels().size();
        List<Event> trials = new ArrayList<>(List.of(new Event(scene.step(), new double[channels])));
        for (int channel = 0; channel < channels; channel++) {
            double[] inputs = new double[channels];
            inputs[channel] = 1;
            trials.add(new Event(scene.step(), inputs));
        }
        return trials;
    }

    @Override
    public Optional<String> compileObstacle() {
        return Optional.of(NO_PAST);
    }

    @Override
    public Optional<String> sweepObstacle() {
        return Optional.of(NO_PAST);
    }

    @Override
    public Optional<String> fieldObstacle() {
        return Optional.empty();
    }

    @Override
    public Fields fields(Canvas canvas, DoubleConsumer progress) {
        return new StationaryFields(canvas);
    }
}
