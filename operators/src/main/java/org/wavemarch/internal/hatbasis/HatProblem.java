package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.hatbasis.WholeSolver.Preconditioner;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.solve.DoubleGmres;

/** An assembled scene. The pressure is the incident one plus the single layer of the unknowns. Immutable. */
public final class HatProblem {
    /**
     * The last rows of the space-time system are wrong, and on small triangles their error reaches far back. So the data
     * go on past the end, fade out over so many steps, and rest for a few more.
     */
    private static final int FADE = 12;

    static final int TAIL = Engine.LEAD + FADE + 4;

    public final HatSystem system;
    final Scene scene;
    final Surface surface;
    final Cone cone;
    final Space space;
    final List<LagRow> probes;

    /** With a density that is constant on each triangle, or else linear and continuous, which takes no waves. */
    public HatProblem(Scene scene, boolean linear, DoubleConsumer progress) {
        this.scene = scene;
        surface = new Surface(scene.boundary(), scene.medium().speed() * scene.step());
        cone = Cone.of(surface, OuterRule.STANDARD);
        space = linear ? Space.linears(surface.mesh) : Space.constants(surface.mesh);
        List<Vec3> waves = scene.timing().waves();
        Basis basis = linear || waves.isEmpty() ? new PlainHats(surface, cone, space) : new WaveHats(surface, waves);
        system = new HatSystem(basis, progress);
        probes = probePoints().stream().map(basis::value).toList();
    }

    private List<Vec3> probePoints() {
        return scene.probes().stream()
                .map(probe -> surface.scaled(probe.point()))
                .toList();
    }

    /** Minus the incident pressure at the probes. */
    Pressures atProbes() {
        return new Pressures(scene, surface, probePoints());
    }

    Pressures data() {
        return Pressures.onSurface(scene, surface, system.basis.samples().points());
    }

    /** The loads of a record's steps, from its lead-in on, and of its tail. */
    public double[][] loads(Recorded record) {
        Signals signals = record.signals(scene);
        Loads loads = new Loads(system.basis, data());
        double[][] all = new double[record.steps() + TAIL][];
        for (int step = 0; step < all.length; step++) {
            int faded = step - (record.steps() - 1) - Engine.LEAD;
            all[step] = loads.next(signals, Recorded.FIRST + step, share -> window((faded + share) / FADE));
        }
        return all;
    }

    /** From 1 to 0, with three continuous derivatives. */
    private static double window(double share) {
        double x = Math.max(0, Math.min(1, share));
        return 1 - x * x * x * x * (35 - x * (84 - x * (70 - 20 * x)));
    }

    /** The unknowns of the steps that {@link #loads} has. */
    public WholeSolver.Solution solve(double[][] loads, Runnable heartbeat) {
        // Linear functions serve refinement, whose small triangles make the march the slower preconditioner.
        boolean refined =
                space.isLinear() && cone.panels().stream().anyMatch(panel -> panel.facet.triangle.longestEdge() < 1);
        List<Preconditioner> order = refined
                ? List.of(Preconditioner.PERIODIC, Preconditioner.MARCH, Preconditioner.ELIMINATION)
                : List.of(Preconditioner.values());
        return new WholeSolver(system, HatSystem.Closure.EXTRAPOLATED, heartbeat).solve(loads, Recorded.FIRST, order);
    }

    /** The integral of the data's rate times the density, over the surface and the record, by the trapezoidal rule. */
    public double energy(Recorded record, double[][] loads, double[][] unknowns) {
        int last = record.steps() - 1;
        double whole = DoubleGmres.dot(Arrays.copyOf(loads, last + 1), unknowns);
        return surface.unit
                * (whole - DoubleGmres.dot(new double[][] {loads[last]}, new double[][] {unknowns[last]}) / 2);
    }

    /** The pressure, by probe and then by step from the lead-in on. */
    public double[][] pressures(Recorded record, double[][] unknowns) {
        double[][] series = Rows.series(unknowns);
        double[][] pressures = probes.stream()
                .map(row -> Rows.convolve(row, series, record.steps()))
                .toArray(double[][]::new);
        Signals signals = record.signals(scene);
        Pressures incident = atProbes();
        for (int step = 0; step < record.steps(); step++) {
            double[] values = incident.at(signals, Recorded.FIRST + step, 0);
            for (int probe = 0; probe < values.length; probe++) {
                pressures[probe][step] -= values[probe];
            }
        }
        return pressures;
    }
}
