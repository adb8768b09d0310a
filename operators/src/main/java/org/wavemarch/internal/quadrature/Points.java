package org.wavemarch.internal.quadrature;

import java.util.Arrays;
import org.wavemarch.internal.mesh.Vec3;

/** Quadrature points on one triangle. Each is x, y, z, and then its weight times each corner's linear function. */
public final class Points {
    public static final int STRIDE = 6;

    private double[] data;
    private float[] weights;
    private int end;

    public Points(int capacity) {
        data = new double[capacity * STRIDE];
        weights = new float[3 * capacity];
    }

    /** A single point of weight 1, all on the first corner: what a probe is tested with. */
    public static Points at(Vec3 point) {
        Points points = new Points(1);
        points.add(point.x(), point.y(), point.z(), 1, 0, 0);
        return points;
    }

    public double[] data() {
        return data;
    }

    /** The three weights of each point again, as the floats that sums are made in. */
    public float[] weights() {
        return weights;
    }

    /** One past the last number in use. */
    public int end() {
        return end;
    }

    void clear() {
        end = 0;
    }

    /** Adds the point that has the share u of the second corner and v of the third. */
    void add(double x, double y, double z, double weight, double u, double v) {
        if (end == data.length) {
            data = Arrays.copyOf(data, 2 * end);
            weights = Arrays.copyOf(weights, end);
        }
        data[end] = x;
        data[end + 1] = y;
        data[end + 2] = z;
        data[end + 3] = weight * (1 - u - v);
        data[end + 4] = weight * u;
        data[end + 5] = weight * v;
        for (int corner = 0; corner < 3; corner++) {
            weights[end / 2 + corner] = (float) data[end + 3 + corner];
        }
        end += STRIDE;
    }
}
