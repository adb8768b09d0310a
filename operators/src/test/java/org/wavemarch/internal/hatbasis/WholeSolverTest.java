package org.wavemarch.internal.hatbasis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.hatbasis.HatSystem.Closure;
import org.wavemarch.internal.hatbasis.WholeSolver.Preconditioner;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.solve.DoubleGmres;

class WholeSolverTest {
    private static Surface screen(double edge, double step) {
        return new Surface(
                Boundary.of(
                        Shapes.rectangle(new Vec3(0, 0, 0), new Vec3(1, 0, 0), new Vec3(0, 1, 0), edge), false, null),
                step);
    }

    private static HatSystem plain(Surface surface) {
        return new HatSystem(
                new PlainHats(surface, Cone.of(surface, OuterRule.SEVEN), Space.constants(surface.mesh)), share -> {});
    }

    private static double[][] noise(int steps, int size) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] values = new double[steps][];
        Arrays.setAll(values, step -> random.doubles(size, -1, 1).toArray());
        return values;
    }

    private static double error(double[][] found, double[][] wanted) {
        DoubleGmres.addScaled(found, -1, wanted);
        return DoubleGmres.norm(found) / DoubleGmres.norm(wanted);
    }

    @ParameterizedTest
    @EnumSource
    void everyPreconditionerFindsAKnownSolution(Preconditioner preconditioner) {
        HatSystem system = plain(screen(0.5, 0.15));
        double[][] wanted = noise(21, system.size());
        for (Closure closure : Closure.values()) {
            WholeSolver.Solution found =
                    new WholeSolver(system, closure, () -> {}).solve(system.times(wanted, closure), preconditioner);
            assertThat(error(found.unknowns(), wanted)).isLessThan(1e-5);
            if (preconditioner == Preconditioner.ELIMINATION) {
                assertThat(found.iterations()).isOne();
            }
        }
    }

    @Test
    void fallsBackWhereTheStepIsLong() {
        HatSystem system = plain(screen(0.25, 1));
        double[][] wanted = noise(40, system.size());
        WholeSolver.Solution found = new WholeSolver(system, Closure.EXTRAPOLATED, () -> {})
                .solve(system.times(wanted, Closure.EXTRAPOLATED), 1, List.of(Preconditioner.values()));
        assertThat(found.preconditioner()).isNotEqualTo(Preconditioner.MARCH);
        assertThat(error(found.unknowns(), wanted)).isLessThan(1e-4);
    }

    @Test
    void stopsWithTheResidualIfNothingConverges() {
        HatSystem system = plain(screen(0.5, 0.15));
        double[][] loads = noise(6, system.size());
        loads[3][0] = Double.NaN;
        assertThatThrownBy(() -> new WholeSolver(system, Closure.ZERO, () -> {})
                        .solve(loads, 1, List.of(Preconditioner.values())))
                .hasMessageContaining("did not converge");
    }

    /** The two have nothing in common but the definition: one integrates along edges exactly, and one along rays. */
    @Test
    void thePlainHatsAmongTheWavesHaveThePlainBlocks() {
        Surface surface = new Surface(Boundary.of(Shapes.sphere(1, 0, new Vec3(0, 0, 0)), false, null), 0.7);
        Vec3 point = surface.triangle(0, 3).at(0.1, 0.3).times(1.02);
        double[][] density = Rows.series(noise(8, 20));
        double[] exact = Rows.convolve(plain(surface).basis.value(point), density, 8);
        double[] byRays = Rows.convolve(new WaveHats(surface, List.of()).value(point), density, 8);
        assertThat(error(new double[][] {byRays}, new double[][] {exact})).isLessThan(1e-3);
    }

    @Test
    void aWaveAndItsMirrorImageAreOneFunctionOnAScreen() {
        Surface surface = screen(0.5, 0.1);
        assertThat(new WaveHats(surface, List.of(new Vec3(3, 0, 4), new Vec3(3, 0, -4), new Vec3(0, 0, 0))).size())
                .isEqualTo(3 * surface.mesh.triangleCount());
    }
}
