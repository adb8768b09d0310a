package org.wavemarch.internal.smoothbasis;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.LoadingRun;
import org.wavemarch.internal.pipeline.RecordEngine;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.publisher.Flux;

/** Collects a run's channels, solves all its steps at once, and then gives a row for the end of each. */
final class SmoothEngine implements RecordEngine {
    /** Channels may be sampled more finely than uneven steps are long. */
    private static final int MOST_SAMPLES = 1_000_000;

    /** The share of their peak that the data may reach within the first step without a warning. */
    private static final double GENTLE_START = 0.1;

    private final Plan plan;
    private final Scene scene;
    private final Moments planned;
    private final Facts facts;

    SmoothEngine(Plan plan, Moments planned, double usableHertz) {
        this.plan = plan;
        this.planned = planned;
        scene = plan.scene;
        facts = new Facts(
                "whole",
                "scalar",
                scene.step(),
                usableHertz,
                scene.channels(),
                scene.outputs(),
                plan.unknowns(),
                planned.bytes(),
                Fingerprint.of(scene),
                1);
    }

    static void requireRoom(Plan plan, SmoothBasis basis, Lags lags) {
        plan.cost(basis, lags).requireRoom(plan.unknowns(), "A sooner end or a lower time.degree takes less. ");
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public List<Double> stepTimes() {
        return scene.timing().times();
    }

    @Override
    public Run start() {
        return new LoadingRun();
    }

    @Override
    public Flux<Reading> readings(Flux<Step> loaded, Settings settings) {
        return Flux.defer(() -> {
            requireRunnable(settings);
            return RecordEngine.afterRecord(
                    settings,
                    loaded.collect(ChannelRecord::new, this::keep),
                    (channels, halted) -> solve(channels, settings, halted).takeWhile(row -> !halted.getAsBoolean()));
        });
    }

    private void requireRunnable(Settings settings) {
        if (settings.checkpointReceiver != null || settings.resume != null) {
            throw new InvalidInputException(
                    "The smooth basis solves all steps at once, and has no checkpoints. Run it without, or use the scheme radau3.");
        }
        if (Double.isFinite(settings.end)) {
            Plan.requireFew(Plan.steps(scene, settings.end));
        } else if (scene.channels().isEmpty()) {
            throw new InvalidInputException("The smooth basis solves all steps at once, so it cannot take an endless"
                    + " run. Give it a time.end, or stream with the scheme radau3.");
        }
    }

    private void keep(ChannelRecord channels, Step step) {
        channels.add((Frame) step);
        if (!scene.timing().isUneven()) {
            Plan.requireFew(channels.steps());
        } else if (channels.steps() > MOST_SAMPLES) {
            throw new InvalidInputException(
                    "time.step: it samples the run more than " + MOST_SAMPLES + " times. Give a longer one.");
        }
    }

    private Flux<Reading> solve(ChannelRecord channels, Settings settings, BooleanSupplier stopped) {
        double end = settings.end;
        int steps = (int) Plan.steps(scene, Double.isFinite(end) ? end : channels.steps() * scene.step());
        if (steps == 0) {
            return Flux.empty();
        }
        if (channels.steps() == 0 && !scene.channels().isEmpty()) {
            throw new InvalidInputException(
                    "The run ends before its channels are first sampled. Give a later end, or a shorter time.step.");
        }
        SmoothBasis basis = plan.basis(steps);
        Lags lags = plan.lags(basis);
        requireRoom(plan, basis, lags);
        // A run that does not end as planned may need other cells.
        Moments moments = Arrays.equals(lags.edges, planned.lags().edges) ? planned : plan.moments(lags, share -> {});
        Excitation excitation = new Excitation(scene, plan.surface, channels);
        if (startsAbruptly(basis, excitation)) {
            settings.diagnostics.warn("The pressure on the surface is large within the first step. The smooth basis"
                    + " starts gently, and what it misses there stays in every row as an offset. Let the signal"
                    + " start later, or shorten the first steps with time.grading.");
        }
        double[][] load = basis.tested(plan.tests.size(), excitation::shortfall);
        return Elimination.solve(basis, moments, load, stopped)
                .map(density -> Flux.range(1, steps)
                        .map(node -> Reading.of(
                                channels.start().plus(seconds(node)),
                                facts.outputs(),
                                pressures(basis, density, excitation, node))))
                .orElse(Flux.empty());
    }

    /** The equation is differentiated in time, and only in the first step do the test functions not add up to 1. */
    private static boolean startsAbruptly(SmoothBasis basis, Excitation excitation) {
        double[] sizes = IntStream.rangeClosed(1, 2 * basis.steps())
                .mapToDouble(half -> (basis.node(half / 2) + basis.node((half + 1) / 2)) / 2)
                .map(time ->
                        Arrays.stream(excitation.shortfall(time)).map(Math::abs).sum())
                .toArray();
        return Math.max(sizes[0], sizes[1])
                > GENTLE_START * Arrays.stream(sizes).max().orElse(0);
    }

    private double seconds(int node) {
        return stepTimes().isEmpty() ? node * scene.step() : stepTimes().get(node - 1);
    }

    private double[] pressures(SmoothBasis basis, double[][] density, Excitation excitation, int node) {
        double time = basis.node(node);
        DoubleStream lags = IntStream.rangeClosed(0, node).mapToDouble(back -> time - basis.node(node - back));
        DistanceRule rule = new DistanceRule(lags.toArray(), basis.degree());
        double[] pressures = new double[scene.probes().size()];
        for (int index = 0; index < pressures.length; index++) {
            Vec3 probe = plan.surface.scaled(scene.probes().get(index).point());
            double[] sum = {excitation.incident(probe, time)};
            for (Facet source : plan.sources) {
                rule.around(
                        probe,
                        source,
                        (distance, weight) -> sum[0] += weight * basis.sum(density, source.index, time - distance));
            }
            pressures[index] = sum[0];
        }
        return pressures;
    }
}
