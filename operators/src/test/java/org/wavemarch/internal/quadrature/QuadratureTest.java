package org.wavemarch.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;

class QuadratureTest {
    private static final Vec3 ORIGIN = new Vec3(0, 0, 0);

    private static double integrate(Points points, ToDoubleFunction<Vec3> function) {
        double[] data = points.data();
        double sum = 0;
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            double weight = data[at + 3] + data[at + 4] + data[at + 5];
            sum += weight * function.applyAsDouble(new Vec3(data[at], data[at + 1], data[at + 2]));
        }
        return sum;
    }

    @Test
    void eachLevelIsExactToItsDegree() {
        Triangle unit = new Triangle(ORIGIN, new Vec3(1, 0, 0), new Vec3(0, 1, 0));
        for (int level = 0; level < GaussRules.LEVELS; level++) {
            int degree = 2 * level + 2;
            for (int power = 0; power <= degree; power++) {
                int a = power;
                double exact = 1.0 / (CombinatoricsUtils.binomialCoefficient(degree, a) * (degree + 1) * (degree + 2));
                double found =
                        integrate(GaussRules.on(unit, level), p -> Math.pow(p.x(), a) * Math.pow(p.y(), degree - a));
                assertThat(found).isCloseTo(exact, withinPercentage(1e-9));
            }
        }
    }

    /** The double layer of a constant is a solid angle, which Van Oosterom and Strackee give in closed form. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3, 0.2, 1e-7",
        "1, 0.5, -1e-4, 1e-4",
        "1, 0, 0, 0.01",
        "1, 2, 2, 1",
        "1e-4, 0.4, 2e-5, 1e-5",
        "1e-4, 0.4, 0.01, 0.01"
    })
    void solidAnglesHoldNearEdgesAndOnSlivers(double width, double x, double y, double z) {
        Triangle triangle = new Triangle(ORIGIN, new Vec3(1, 0, 0), new Vec3(0.3, width, 0));
        Vec3 target = new Vec3(x, y, z);
        Vec3 a = target.minus(triangle.a()).unit();
        Vec3 b = target.minus(triangle.b()).unit();
        Vec3 c = target.minus(triangle.c()).unit();
        double exact = 2 * Math.atan2(Math.abs(a.dot(b.cross(c))), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        Points rule = new Quadrature(1).around(target, new Facet(0, triangle, 1));
        assertThat(integrate(rule, p -> z / Math.pow(p.distance(target), 3))).isCloseTo(exact, withinPercentage(0.05));
    }

    /** Over an equilateral triangle of side 1, twice, the integral of 1/r is (3/4) ln 3. */
    @Test
    void aTriangleWithItself() {
        Facet facet = new Facet(0, new Triangle(ORIGIN, new Vec3(1, 0, 0), new Vec3(0.5, Math.sqrt(0.75), 0)), 1);
        double[] sum = {0};
        new Quadrature(1).overPair(facet, facet, (outer, at, inner) -> {
            Vec3 target = new Vec3(outer[at], outer[at + 1], outer[at + 2]);
            sum[0] += (outer[at + 3] + outer[at + 4] + outer[at + 5]) * integrate(inner, p -> 1 / p.distance(target));
        });
        assertThat(sum[0]).isCloseTo(0.75 * Math.log(3), within(0.003));
    }
}
