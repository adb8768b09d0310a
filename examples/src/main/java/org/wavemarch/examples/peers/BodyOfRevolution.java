package org.wavemarch.examples.peers;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.solve.ComplexLu;

/**
 * A referee for both codes: the wave exp(i (omega t - k z)) on a rigid body that is round about z. The pressure is
 * constant on each ring of the outline, so the rings can be far finer than any mesh. It fails at the resonances of the
 * body's own inside, which lie high for a thin wall.
 *
 * @param outline in the plane y = 0, from the axis to the axis, with the air to the left as seen with x right and z up
 */
record BodyOfRevolution(List<Vec3> outline) {
    private static final double[][] ALONG = GaussRules.line(4);
    private static final double[][] AROUND = GaussRules.line(40);

    Complex pressure(double k, Vec3 point) {
        int rings = outline.size() - 1;
        ZMatrixRMaj matrix = new ZMatrixRMaj(rings, rings);
        double[] wall = new double[2 * rings];
        for (int row = 0; row < rings; row++) {
            Vec3 middle = outline.get(row).plus(outline.get(row + 1)).times(0.5);
            double own = 1; // The static integrals give the diagonal, and their errors cancel.
            for (int ring = 0; ring < rings; ring++) {
                Complex layer = doubleLayer(k, middle, ring);
                matrix.set(row, ring, -layer.getReal(), -layer.getImaginary());
                own += doubleLayer(0, middle, ring).getReal();
            }
            matrix.setReal(row, row, matrix.getReal(row, row) + own);
            wall[2 * row] = Math.cos(k * middle.z());
            wall[2 * row + 1] = -Math.sin(k * middle.z());
        }
        new ComplexLu(matrix).solve(wall, 0);
        Complex sum = new Complex(0, -k * point.z()).exp();
        for (int ring = 0; ring < rings; ring++) {
            sum = sum.add(doubleLayer(k, point, ring).multiply(new Complex(wall[2 * ring], wall[2 * ring + 1])));
        }
        return sum;
    }

    private Complex doubleLayer(double k, Vec3 target, int ring) {
        Vec3 along = outline.get(ring + 1).minus(outline.get(ring));
        double radius = Math.hypot(target.x(), target.y());
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < ALONG[0].length; i++) {
            Vec3 source = outline.get(ring).plus(along.times(ALONG[0][i]));
            double height = source.z() - target.z();
            for (int j = 0; j < AROUND[0].length; j++) {
                double u = AROUND[0][j]; // Its cube crowds the angles towards the target.
                double outwards = source.x() - radius * Math.cos(Math.PI * u * u * u);
                double sideways = radius * Math.sin(Math.PI * u * u * u);
                double distance = Math.sqrt(outwards * outwards + sideways * sideways + height * height);
                double weight = 1.5 * u * u * AROUND[1][j] * ALONG[1][i] * source.x();
                double share = weight * (outwards * along.z() - height * along.x()) / (distance * distance * distance);
                double phase = k * distance;
                real += share * (Math.cos(phase) + phase * Math.sin(phase));
                imaginary += share * (phase * Math.cos(phase) - Math.sin(phase));
            }
        }
        return new Complex(real, imaginary);
    }
}
