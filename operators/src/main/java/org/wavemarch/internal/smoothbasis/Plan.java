package org.wavemarch.internal.smoothbasis;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;

/** A scene in units of its step, with the grids that its runs take and what they cost. Immutable. */
final class Plan {
    /** Beyond this even the smallest mesh takes many minutes. */
    static final int MOST_STEPS = 20_000;

    private static final double PAIR_SECONDS = 1e-4;
    private static final double CORRELATIONS_SECONDS = 3e-4;
    private static final double PRODUCT_SECONDS = 4e-10;

    /** The library's factorisation and solve take as long as so many products of blocks. */
    private static final double PRODUCTS_PER_SOLVE = 4;

    private static final double BASE_BYTES = 30e6;

    final Scene scene;
    final Surface surface;
    final List<Facet> tests;

    /** The triangles, and then their images in the ground. */
    final List<Facet> sources;

    Plan(Scene scene) {
        this.scene = scene;
        surface = new Surface(scene.boundary(), scene.medium().speed() * scene.step());
        tests = surface.facets(0);
        sources = IntStream.range(0, surface.copies())
                .mapToObj(surface::facets)
                .flatMap(List::stream)
                .toList();
    }

    /** Those of one patch. */
    int unknowns() {
        return tests.size() * (scene.timing().degree() + 1);
    }

    /** The steps of a run of so many seconds. */
    static long steps(Scene scene, double seconds) {
        return scene.timing().isUneven()
                ? scene.timing().times().stream()
                        .filter(time -> time <= seconds * (1 + 1e-12))
                        .count()
                : Math.round(seconds / scene.step());
    }

    static void requireFew(long steps) {
        if (steps > MOST_STEPS) {
            throw new InvalidInputException("time.basis: the smooth basis solves at most " + MOST_STEPS
                    + " steps at once. End the run sooner, take longer steps, or stream with the scheme radau3.");
        }
    }

    /** The basis on the first so many steps. */
    SmoothBasis basis(int steps) {
        List<Double> times = scene.timing().times();
        if (times.isEmpty()) {
            return SmoothBasis.even(steps, 1, scene.timing().degree());
        }
        DoubleStream ends = times.stream().limit(steps).mapToDouble(time -> time / scene.step());
        return new SmoothBasis(
                DoubleStream.concat(DoubleStream.of(0), ends).toArray(),
                scene.timing().degree());
    }

    /** That of the scene's own run. If it has no end, the shortest run whose lags serve all longer ones. */
    SmoothBasis plannedBasis() {
        Double end = scene.end();
        long steps = end == null ? (long) Math.ceil(surface.diameter()) : steps(scene, end);
        return basis((int) Math.max(1, Math.min(MOST_STEPS, steps)));
    }

    Lags lags(SmoothBasis basis) {
        return new Lags(basis, surface.diameter());
    }

    Moments moments(Lags lags, DoubleConsumer progress) {
        return Moments.of(lags, scene.timing().degree(), tests, sources, progress);
    }

    /** The memory that each step of a run keeps. */
    double stepBytes() {
        return (double) Double.BYTES * unknowns() * (unknowns() + 4);
    }

    Cost cost(SmoothBasis basis, Lags lags) {
        double stored = Moments.predictedBytes(lags, tests, sources);
        double heard = IntStream.rangeClosed(0, basis.steps())
                .map(patch -> patch - Elimination.firstHeard(basis, lags, patch))
                .average()
                .orElse(0);
        double product = PRODUCT_SECONDS * Math.pow(unknowns(), 3);
        double patch = (heard + PRODUCTS_PER_SOLVE) * product + (heard + 2) * CORRELATIONS_SECONDS;
        Double end = scene.end();
        return new Cost(
                "none",
                (long) stored,
                (long) (BASE_BYTES + stored + (basis.steps() + Elimination.WORKING_BLOCKS) * stepBytes()),
                PAIR_SECONDS * tests.size() * sources.size() / 2,
                end == null ? patch : patch * basis.steps() * scene.step() / end);
    }
}
