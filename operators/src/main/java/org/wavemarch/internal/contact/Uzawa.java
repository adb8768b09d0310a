package org.wavemarch.internal.contact;

import java.util.Arrays;
import java.util.Locale;

/**
 * Uzawa's iteration within a step: Algorithm 2 of Gimperlein, Meyer, Özdemir and Stephan, "Time domain boundary elements
 * for dynamic contact problems". It finds the reactions y ≥ 0 for which the unknowns g = free + A y have g ≥ 0 and
 * y g = 0, by y ← max(0, y - ρ g).
 *
 * <p>The nodes take turns, each with the latest g and with ρ = 1/A_ii, which closes its own gap. So there is no ρ to
 * tune, triangles may differ in size, and a node that is settled costs nothing.
 */
final class Uzawa {
    /** Of the deepest that an unknown would fall without the reactions. */
    static final double TOLERANCE = 1e-10;

    /** Ordinary steps take tens. */
    static final int MOST_ROUNDS = 20_000;

    private Uzawa() {}

    /**
     * Solves one step.
     *
     * @param unknowns without any reaction before, and with them after
     * @param reactions a guess before, and the solution after
     * @param step names the step, if it does not converge
     */
    static void solve(Compliance compliance, double[] unknowns, double[] reactions, Object step) {
        double deepest = 0;
        for (double unknown : unknowns) {
            deepest = Math.max(deepest, -unknown);
        }
        if (deepest == 0) {
            Arrays.fill(reactions, 0);
            return;
        }
        double[] free = unknowns.clone();
        for (int node = 0; node < reactions.length; node++) {
            if (reactions[node] > 0) {
                compliance.add(node, reactions[node], unknowns);
            }
        }
        // A guess that is far too large would leave its rounding behind, above the tolerance.
        if (furthest(free, unknowns) > 1e3 * deepest) {
            Arrays.fill(reactions, 0);
            System.arraycopy(free, 0, unknowns, 0, free.length);
        }
        double residual = deepest;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(residual); round++) {
            residual = round(compliance, unknowns, reactions, TOLERANCE * deepest);
            if (residual <= TOLERANCE * deepest) {
                return;
            }
        }
        throw new IllegalStateException(String.format(
                Locale.ROOT,
                "Uzawa's iteration for the contact did not converge in %s: the residual is %.2g of the penetration,"
                        + " not %.0e. Take a shorter time.step, or mend the mesh where its triangles are very thin.",
                step,
                residual / deepest,
                TOLERANCE));
    }

    /** Gives every node a turn, and returns the largest gap that one of them had to close. */
    private static double round(Compliance compliance, double[] unknowns, double[] reactions, double negligible) {
        double largest = 0;
        for (int node = 0; node < unknowns.length; node++) {
            double own = compliance.diagonal(node);
            double next = Math.max(0, reactions[node] - unknowns[node] / own);
            double change = next - reactions[node];
            double gap = Math.abs(change * own);
            largest = Math.max(largest, gap);
            if (gap > negligible) {
                compliance.add(node, change, unknowns);
                reactions[node] = next;
            }
        }
        return largest;
    }

    private static double furthest(double[] from, double[] to) {
        double furthest = 0;
        for (int node = 0; node < from.length; node++) {
            furthest = Math.max(furthest, Math.abs(to[node] - from[node]));
        }
        return furthest;
    }
}
