package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/** The tensor Chebyshev points of a box, with their Lagrange polynomials. */
public final class ChebyshevNodes implements Interpolation.Nodes {
    private final double[][] nodes = new double[3][];

    /** With so many points along each axis. The box must not be flat. */
    public ChebyshevNodes(Vec3 centre, Vec3 sides, int... counts) {
        for (int axis = 0; axis < 3; axis++) {
            nodes[axis] = new double[counts[axis]];
            for (int i = 0; i < counts[axis]; i++) {
                nodes[axis][i] = centre.along(axis)
                        + sides.along(axis) / 2 * Math.cos((2 * i + 1) * Math.PI / (2 * counts[axis]));
            }
        }
    }

    @Override
    public List<Vec3> points() {
        List<Vec3> points = new ArrayList<>();
        for (double x : nodes[0]) {
            for (double y : nodes[1]) {
                Arrays.stream(nodes[2]).forEach(z -> points.add(new Vec3(x, y, z)));
            }
        }
        return points;
    }

    @Override
    public void basisAt(double x, double y, double z, double[] values) {
        double[] alongY = lagrange(nodes[1], y);
        double[] alongZ = lagrange(nodes[2], z);
        int at = 0;
        for (double first : lagrange(nodes[0], x)) {
            for (double second : alongY) {
                for (double third : alongZ) {
                    values[at++] = first * second * third;
                }
            }
        }
    }

    private static double[] lagrange(double[] points, double at) {
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            values[i] = 1;
            for (int other = 0; other < points.length; other++) {
                values[i] *= other == i ? 1 : (at - points[other]) / (points[i] - points[other]);
            }
        }
        return values;
    }

    @Override
    public double[] weights(double[] onBasis) {
        return onBasis;
    }
}
