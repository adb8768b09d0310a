package org.wavemarch.internal.lightcone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.lightcone.Operator.Layer;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;

class ConeTest {
    private static final Mesh ONE =
            new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0.2, 0.9, 0}, new int[] {0, 1, 2}, List.of());
    private static final double UNIT = 0.15;
    private static final TimeKernel CUBIC = new TimeKernel(-1, new double[][] {{1, 2, -3, 1}, {0.5, 0, 1, -2}});

    private static double entry(LagRow row, int column, int lag) {
        double[] sum = {0};
        row.forEach((own, ownLag, value) -> sum[0] += own == column && ownLag == lag ? value : 0);
        return sum[0];
    }

    /** The midpoint rule on small triangles, for the single and then the double layer. */
    private static double[] bruteForce(Triangle triangle, Vec3 point, TimeKernel kernel, int lag, int corner) {
        int parts = 150;
        TimeKernel slope = kernel.derivative();
        double[] sums = new double[2];
        for (int i = 0; i < parts; i++) {
            for (int j = 0; j < 2 * (parts - i) - 1; j++) {
                double shift = (1 + j % 2) / 3.0;
                double u = (i + shift) / parts;
                double v = ((j >> 1) + shift) / parts;
                double shape = corner == 0 ? 1 - u - v : corner == 1 ? u : v;
                double r = point.distance(triangle.at(u, v));
                double weight = shape * triangle.area() / (4 * Math.PI * parts * parts);
                sums[0] += weight * kernel.at(lag, r) / r;
                sums[1] += weight * point.z() * (kernel.at(lag, r) / r - slope.at(lag, r)) / (r * r);
            }
        }
        return sums;
    }

    @Test
    void potentialsAgreeWithBruteForce() {
        Cone cone = Cone.of(ONE, UNIT, OuterRule.SEVEN);
        Space space = Space.linears(ONE);
        for (Vec3 point : List.of(new Vec3(2, 2, 1.3), new Vec3(7, 5, -0.7), new Vec3(0, 0, 2), new Vec3(3, 0, 1))) {
            LagRow single = cone.potential(point, Layer.SINGLE, TimeKernel.C, space);
            LagRow dipole = cone.potential(point, Layer.DOUBLE, TimeKernel.C, space);
            LagRow cubic = cone.potential(point, Layer.SINGLE, CUBIC, space);
            for (int lag = 0; lag < 9; lag++) {
                Triangle triangle = cone.facet(0).triangle;
                double[] expected = bruteForce(triangle, point, TimeKernel.C, lag, lag % 3);
                assertEquals(expected[0], entry(single, lag % 3, lag), 2e-5);
                assertEquals(expected[1], entry(dipole, lag % 3, lag), 5e-5);
                assertEquals(bruteForce(triangle, point, CUBIC, lag, 1)[0], entry(cubic, 1, lag), 1e-3);
            }
        }
    }

    @Test
    void gradientAgreesWithDifferences() {
        Cone cone = Cone.of(ONE, UNIT, OuterRule.SEVEN);
        List<Vec3> axes = List.of(new Vec3(1e-5, 0, 0), new Vec3(0, 1e-5, 0), new Vec3(0, 0, 1e-5));
        for (Space space : List.of(Space.linears(ONE), Space.constants(ONE))) {
            for (Vec3 point : List.of(new Vec3(2.1, 1.7, 0), new Vec3(2, 2, 1.3), new Vec3(7, 5, -0.7))) {
                List<LagRow> gradient = cone.gradient(point, TimeKernel.C, space);
                for (int axis = 0; axis < 3; axis++) {
                    LagRow ahead = cone.potential(point.plus(axes.get(axis)), Layer.SINGLE, TimeKernel.C, space);
                    LagRow behind = cone.potential(point.minus(axes.get(axis)), Layer.SINGLE, TimeKernel.C, space);
                    for (int lag = 0; lag < 10; lag++) {
                        int column = lag % space.size();
                        double expected = (entry(ahead, column, lag) - entry(behind, column, lag)) / 2e-5;
                        assertEquals(expected, entry(gradient.get(axis), column, lag), 1e-7);
                    }
                }
            }
        }
    }

    @Test
    void steadyDoubleLayerOfOneIsMinusAHalf() {
        Mesh sphere = Shapes.sphere(1, 1, new Vec3(0, 0, 0));
        Cone cone = Cone.of(sphere, 0.1, new OuterRule(4, 2));
        for (Space test : List.of(Space.linears(sphere), Space.constants(sphere))) {
            LagMatrix dipole = cone.assemble(Layer.DOUBLE, TimeKernel.B, test, Space.linears(sphere));
            LagMatrix rest = dipole.plus(0.5, cone.mass(test, Space.linears(sphere)), 0)
                    .transposed()
                    .transposed();
            for (LagRow row : rest.rows()) {
                assertEquals(0, Arrays.stream(row.values()).sum(), 1e-8);
            }
        }
    }
}
