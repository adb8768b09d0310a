package org.wavemarch.internal.galerkin;

import java.util.Random;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.Operator;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.Panel;
import org.wavemarch.internal.lightcone.ShellMoments;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.solve.ApproximateInverse;

/** Predicts what a march will take, from the shells that a sample of its pairs reaches. */
public final class Sizing {
    private static final int SAMPLES = 500;
    private static final double BYTES_READ = 8e9;
    private static final int STEP_ITERATIONS = 5;
    private static final double SECONDS_PER_SHELL = 1.8e-7;
    private static final double JVM_BYTES = 4e7;

    /** The rows of a bundle all take the runs of any of them. */
    private static final double BUNDLE_FILL = 1.25;

    private final Surface surface;
    private final Cone cone;
    private final ShellMoments moments = new ShellMoments(0, false, ShellMoments.Wanted.DOUBLE);
    private final Random random = new Random(1);
    private double packedBytes;
    private double doubleBytes;
    private double shellsVisited;
    private double pairsVisited;

    private Sizing(Discretisation discretisation) {
        surface = discretisation.surface();
        cone = discretisation.cone();
    }

    public static Cost of(Discretisation discretisation) {
        Sizing sizing = new Sizing(discretisation);
        for (Operator operator : discretisation.operators()) {
            // The map holds both K and its transpose.
            sizing.add(
                    operator,
                    operator.layer() == Operator.Layer.DOUBLE && operator.test().isLinear() ? 2 : 1);
        }
        Surface surface = discretisation.surface();
        int unknowns = discretisation.unknowns();
        double edge = surface.mesh.meanEdge() / surface.unit;
        double area = surface.mesh.area() / (surface.unit * surface.unit);
        // A panel of rows holds every column that any of them reaches within a step.
        double reach = 1 + edge + Math.sqrt(Kernels.PANEL * area / (Math.PI * Math.max(1, unknowns)));
        double entries = unknowns * Math.min(1, Math.PI * reach * reach / area);
        double solver = (entries + ApproximateInverse.rowLength(unknowns, (long) entries)) * unknowns * Float.BYTES;
        double ring = 2 * (surface.diameter() + Kernels.PANEL) * discretisation.columns() * Float.BYTES;
        double stored = sizing.packedBytes + solver;
        double triangles = surface.mesh.triangleCount();
        double shells =
                sizing.shellsVisited / Math.max(1, sizing.pairsVisited) * triangles * triangles * surface.copies();
        return new Cost(
                "none",
                (long) stored,
                (long) (JVM_BYTES + ring + 1.15 * (sizing.doubleBytes + Math.max(sizing.doubleBytes, stored))),
                SECONDS_PER_SHELL * shells * (discretisation.equation().isLinear() ? 2 : 1),
                (sizing.packedBytes + STEP_ITERATIONS * solver) / BYTES_READ);
    }

    private void add(Operator operator, int times) {
        double weight =
                (double) times * operator.test().size() * operator.trial().size() / SAMPLES;
        for (int sample = 0; weight > 0 && sample < SAMPLES; sample++) {
            int[] tests = anySupport(operator.test());
            int[] sources = anySupport(operator.trial());
            int previous = 0;
            int previousFirst = 0;
            for (int copy = 0; copy < surface.copies(); copy++) {
                int[] shells = shells(tests, sources, copy, operator.layer() == Operator.Layer.DOUBLE);
                if (shells[1] > 0) {
                    int first = shells[0];
                    int end = shells[1] + operator.kernel().width() - 1;
                    if (previous > 0 && first < previousFirst + previous + Kernels.CHUNK) {
                        // The image's run joins the direct one.
                        count(previous, -weight);
                        first = previousFirst;
                    }
                    previous = end - first;
                    previousFirst = first;
                    count(previous, weight);
                }
            }
        }
    }

    private void count(int length, double weight) {
        packedBytes += weight * RowBlock.bytesOfRun(length, Kernels.BUNDLE) * BUNDLE_FILL;
        doubleBytes += weight * (3 * Integer.BYTES + length * Double.BYTES);
    }

    private int[] anySupport(Space space) {
        int site = space.site(random.nextInt(space.size()));
        return space.isLinear() ? surface.trianglesAround(site) : new int[] {site};
    }

    /** The first shell and one past the last, which is 0 for a double layer within a plane. */
    private int[] shells(int[] tests, int[] sources, int copy, boolean doubleLayer) {
        int[] range = {Integer.MAX_VALUE, 0};
        for (int test : tests) {
            double[] points = cone.rule().on(cone.facet(test).triangle);
            for (int source : sources) {
                Panel panel = cone.panels().get(copy * surface.mesh.triangleCount() + source);
                pairsVisited++;
                for (int at = 0; at < points.length; at += OuterRule.STRIDE) {
                    moments.integrate(panel, points[at], points[at + 1], points[at + 2]);
                    shellsVisited += moments.endShell() - moments.firstShell() + 1;
                    if (!doubleLayer || moments.dipole(moments.endShell() - 1, 0, 0) != 0) {
                        range[0] = Math.min(range[0], moments.firstShell());
                        range[1] = Math.max(range[1], moments.endShell());
                    }
                }
            }
        }
        return range;
    }
}
