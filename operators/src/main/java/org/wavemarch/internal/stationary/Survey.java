package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Stationary;

/** A close look at the rim and its data, for what comparing two coarse solutions could miss. */
final class Survey {
    /** Spread by the golden ratio, so that no symmetry of the data hides from all of them. */
    static final int WITNESSES = 6;

    private static final double GOLDEN = 0.6180339887498949;

    /** A rule that sees a term gets the integral of its square right to this share. */
    private static final double SEEN = 0.2;

    private final Nodes nodes;
    private final Event event;
    private final List<Term> terms = new ArrayList<>();

    private record Term(int wall, Drive formula, double energy) {}

    /** Formulas of time are looked at for one time. */
    Survey(Rim rim, Stationary problem, double t) {
        nodes = rim.survey();
        event = new Event(t, new double[0]);
        Patches patches = new Patches(rim, nodes, true);
        for (int wall : Arrays.stream(patches.wallOf)
                .filter(wall -> wall >= 0)
                .distinct()
                .toArray()) {
            for (Drive drive : problem.drives(wall)) {
                Drive formula = new Drive.OfFormula(Patches.formulaOf(drive));
                terms.add(new Term(wall, formula, energy(nodes, patches, wall, formula)));
            }
        }
    }

    private double energy(Nodes rule, Patches patches, int wall, Drive formula) {
        double[] values = patches.bind(other -> other == wall ? List.of(formula) : List.of())
                .apply(event);
        double[] squares = patches.atNodes(patches.points.map(patch -> values[patch] * values[patch]));
        return rule.integral(node -> squares[node]);
    }

    /** Whether no term of the data falls between a level's nodes, or passes for a slower one there. */
    boolean isSeenBy(Method.Rung rung) {
        return terms.stream().allMatch(term -> {
            double found = energy(rung.solver().nodes(), rung.patches(), term.wall, term.formula);
            return Math.abs(found - term.energy) <= SEEN * term.energy;
        });
    }

    /** Points well clear of the rim, on its inner side, at which the levels have to agree wherever the probes are. */
    List<Target> witnesses() {
        return IntStream.rangeClosed(1, WITNESSES)
                .mapToObj(i -> witness((int) (i * GOLDEN % 1 * nodes.size())))
                .toList();
    }

    private Target witness(int node) {
        for (double depth = nodes.length() / 16; ; depth /= 2) {
            double x = nodes.x[node] - depth * nodes.dy[node] / nodes.speed[node];
            double y = nodes.y[node] + depth * nodes.dx[node] / nodes.speed[node];
            double clearance = 0.9 * depth;
            if (IntStream.range(0, nodes.size()).noneMatch(j -> nodes.distance(j, x, y) < clearance)) {
                return new Target(x, y, false);
            }
        }
    }
}
