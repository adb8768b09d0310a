package org.wavemarch.internal.smoothbasis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.GaussRules;

class DistanceRuleTest {
    private static final Facet FACET =
            new Facet(0, new Triangle(new Vec3(0, 0, 0), new Vec3(1, 0, 0), new Vec3(0.2, 0.9, 0)), -1);

    /** The references are the closed forms for 1/r, 1 and r over the part of the triangle within 0.75 of the target. */
    @Test
    void ringsGiveTheMomentsOfABall() {
        assertThat(moments(new Vec3(0.3, 0.3, 0.2)))
                .containsExactly(new double[] {1.3649608, 0.4493235, 0.1612010}, within(1e-6));
        assertThat(moments(new Vec3(1.1, 0.8, 0.1)))
                .containsExactly(new double[] {0.1153721, 0.0801796, 0.0558685}, within(1e-6));
    }

    private static double[] moments(Vec3 target) {
        double[] moments = new double[3];
        new Rings(target, FACET).integrate(new double[] {0, 0.75}, GaussRules.line(14), (distance, weight) -> {
            for (int power = 0; power < 3; power++) {
                moments[power] += weight * Math.pow(distance, power);
            }
        });
        return moments;
    }

    /** Wide cuts select the panel rules, and close ones the rings. */
    @Test
    void bothRulesGiveATrianglesOwnPotential() {
        Triangle equilateral = new Triangle(new Vec3(0, 0, 0), new Vec3(1, 0, 0), new Vec3(0.5, Math.sqrt(0.75), 0));
        Facet facet = new Facet(0, equilateral, 1);
        double exact = 0.75 * Math.log(3) / (4 * Math.PI);
        for (double width : new double[] {2, 0.05}) {
            double[] cuts =
                    IntStream.rangeClosed(0, 30).mapToDouble(n -> n * width).toArray();
            double[] sum = {0};
            new DistanceRule(cuts, 1).overPair(facet, facet, (distance, weight) -> sum[0] += weight);
            assertThat(sum[0]).isCloseTo(exact, within(3e-3 * exact));
        }
    }
}
