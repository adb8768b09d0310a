package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.formula.Law;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.scene.Conduction;

/** Conduction with a nonlinear loss, inside a smooth rim. */
final class LossMethod implements Method {
    /** Newton's method gets at most the modes below this. The sweeps do the rest more cheaply. */
    private static final int MOST_LOW = 32;

    private static final int LEAST_LOW = 16;
    private static final int MOST_SWEEPS = 100;

    /** The iterations go on to this share of the accuracy. */
    private static final double ITERATION_SHARE = 0.01;

    private final Rim rim;
    private final Conduction conduction;
    private final double tolerance;
    private final FourierPlan plan;

    LossMethod(Rim rim, Conduction conduction) {
        double accuracy = conduction.accuracy();
        this.rim = rim;
        this.conduction = conduction;
        tolerance = ITERATION_SHARE * accuracy;
        double length = rim.survey().length();
        plan = FourierPlan.of(
                Cross.width(rim, torus -> torus.laplace(length), true, FourierPlan.KERNEL_SHARE * accuracy),
                ". Round it off, or give a linear \"transfer\" in place of the loss, which takes any closed curve.");
    }

    @Override
    public int levels() {
        return plan.levels();
    }

    @Override
    public Rung rung(int level) {
        int low = Math.max(LEAST_LOW, Math.min(MOST_LOW, plan.width().whole() / 2));
        Multilevel solver = new Multilevel(rim, plan.cross(level), low);
        Patches patches = new Patches(rim, solver.nodes(), true);
        Sites sites =
                patches.points.sites(IntStream.range(0, patches.wallOf.length).toArray());
        Function<Event, double[]> inflow =
                patches.bind(wall -> conduction.exchanges().get(wall).inflow());
        Function<Event, double[]> ambient =
                patches.bind(wall -> conduction.exchanges().get(wall).ambient());
        double[] transfer = patches.bind(
                        wall -> conduction.exchanges().get(wall).transferTerms())
                .apply(new Event(0, new double[0]));
        return new Rung(solver, patches, event -> {
            double[] given = patches.atNodes(inflow.apply(event));
            Arrays.setAll(given, j -> given[j] / conduction.conductivity());
            Multilevel.Loss loss = loss(patches, laws(sites, event), transfer, ambient.apply(event));
            Multilevel.Result result = solver.solve(solver.load(given), loss, tolerance, MOST_SWEEPS);
            double size = Series.largest(Series.realSamples(result.boundaryValues(), solver.n - 1, 2 * solver.n));
            return new Solution(
                    result.values(), size, plan.width().tail() + (size > 0 ? result.unsettled() / size : 0));
        });
    }

    private Law.@Nullable Evaluator[] laws(Sites sites, Event event) {
        Law.@Nullable Evaluator[] laws =
                new Law.Evaluator[conduction.exchanges().size()];
        for (int wall = 0; wall < laws.length; wall++) {
            Law law = conduction.exchanges().get(wall).loss();
            laws[wall] = law == null ? null : law.evaluator(sites, event.t());
        }
        return laws;
    }

    private Multilevel.Loss loss(Patches patches, Law.@Nullable Evaluator[] laws, double[] transfer, double[] ambient) {
        double[] arguments = new double[2];
        return (node, u) -> {
            double sum = 0;
            for (int patch = patches.starts[node]; patch < patches.starts[node + 1]; patch++) {
                Law.Evaluator law = patches.wallOf[patch] < 0 ? null : laws[patches.wallOf[patch]];
                arguments[0] = u;
                arguments[1] = ambient[patch];
                double lost = law == null ? 0 : law.at(patch, arguments);
                sum += patches.points.weight[patch] * (lost + transfer[patch] * (u - ambient[patch]));
            }
            return sum / conduction.conductivity();
        };
    }
}
