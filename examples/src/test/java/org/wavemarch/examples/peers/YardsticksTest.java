package org.wavemarch.examples.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.mesh.Vec3;

/** What the comparisons with peers rest on. */
class YardsticksTest {
    /** Rayleigh's long-wave limit: k^2 / 3 r times (1 - 3/2 cos theta). */
    @Test
    void aSmallSphereScattersAsRayleighSays() {
        double k = 0.05;
        double r = 4000;
        assertThat(RigidSphere.scattered(k, new Vec3(0, 0, -r)).norm())
                .isCloseTo(2.5 * k * k / 3 / r, withinPercentage(1));
        assertThat(RigidSphere.scattered(k, new Vec3(0, 0, r)).norm())
                .isCloseTo(0.5 * k * k / 3 / r, withinPercentage(1));
    }

    @Test
    void ringsGiveTheSeriesOfTheSphere() {
        List<Vec3> outline = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> new Vec3(Math.sin(Math.PI * i / 60), 0, Math.cos(Math.PI * i / 60)))
                .toList();
        Vec3 point = new Vec3(1, 1, -1);
        Complex exact = RigidSphere.scattered(2, point).add(new Complex(0, 2).exp());
        assertThat(new BodyOfRevolution(outline)
                        .pressure(2, point)
                        .subtract(exact)
                        .norm())
                .isLessThan(1e-3);
    }

    @Test
    void theFewestFrequenciesGiveThePulseAndOneLessDoesNot() {
        Pulse pulse = new Pulse(0.5, 6);
        double[] signal = IntStream.range(0, 100)
                .mapToDouble(i -> pulse.at(0, 0.2 * (i + 1)))
                .toArray();
        SweepGrid grid = SweepGrid.fewest(new double[][] {signal}, 0.2, 1e-4);
        SweepGrid less = new SweepGrid(0.2, grid.window(), grid.starts(), grid.count() - 1);
        assertThat(misfit(grid, pulse, signal)).isLessThan(1e-4);
        assertThat(misfit(less, pulse, signal)).isGreaterThan(1e-4);
    }

    private static double misfit(SweepGrid grid, Pulse pulse, double[] signal) {
        double[] made = grid.signal(0, signal.length, i -> pulse.spectrum(grid.omega(i)));
        return IntStream.range(0, made.length)
                .mapToDouble(i -> Math.pow(made[i] - signal[i], 2))
                .sum();
    }

    @Test
    void theResonatorHasItsArea() {
        double outer = Math.sqrt(1 - Resonator.NECK * Resonator.NECK);
        double inner = Math.sqrt(Resonator.CAVITY * Resonator.CAVITY - Resonator.NECK * Resonator.NECK);
        double area = 2
                * Math.PI
                * (1 + outer + Resonator.CAVITY * (Resonator.CAVITY + inner) + Resonator.NECK * (outer - inner));
        assertThat(Resonator.mesh(0.1).area()).isCloseTo(area, within(0.005 * area));
    }
}
