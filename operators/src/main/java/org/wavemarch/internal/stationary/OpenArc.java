package org.wavemarch.internal.stationary;

import org.ejml.data.ZMatrixRMaj;
import org.wavemarch.internal.bessel.BesselK;
import org.wavemarch.internal.solve.ComplexLu;

/**
 * Helmholtz's equation around a smooth open arc, with given values, after Li, Huang and Zeng, "On the numerical solutions
 * of two-dimensional scattering problems for an open arc". A change of variable removes the singularities at the tips,
 * and the midpoint rule with a corrected diagonal leaves an error that starts with h^3.
 */
public final class OpenArc implements Solver {
    /** Sidi's changes of variable, whose derivative is a power of sin(pi tau). */
    public enum Crowding {
        /** The density is even about each tip, so that the field is right close to the arc too. */
        SINE,
        /** For the far field only. */
        SINE_CUBED;

        double of(double tau) {
            double square = Math.pow(Math.sin(Math.PI * tau / 2), 2);
            return this == SINE ? square : square * square * (3 - 2 * square);
        }

        double slope(double tau) {
            double sine = Math.sin(Math.PI * tau);
            return this == SINE ? Math.PI / 2 * sine : 0.75 * Math.PI * sine * sine * sine;
        }
    }

    private final double wavenumber;
    private final Layer layer;
    private final EvenRule rule;
    private final Nodes nodes;
    private final ComplexLu factors;

    public OpenArc(Path path, double wavenumber, int count, Crowding crowding) {
        this.wavenumber = wavenumber;
        layer = Layer.helmholtz(wavenumber);
        Path crowded = (tau, out) -> {
            path.at(crowding.of(tau), out);
            out[2] *= crowding.slope(tau);
            out[3] *= crowding.slope(tau);
        };
        rule = new EvenRule(crowded, count, false);
        double[] taus = rule.nodes.parameter;
        nodes = new Nodes(
                path, rule.nodes.map(j -> crowding.of(taus[j])), rule.nodes.map(j -> crowding.slope(taus[j]) / count));
        factors = new ComplexLu(matrix());
    }

    /** The matrix, which is complex symmetric. */
    public ZMatrixRMaj matrix() {
        int count = nodes.size();
        ZMatrixRMaj matrix = new ZMatrixRMaj(count, count);
        double[] pair = new double[4];
        for (int i = 0; i < count; i++) {
            double spacing = nodes.speed[i] * nodes.weight[i];
            double logarithm = Math.log(wavenumber * spacing / (4 * Math.PI)) + BesselK.GAMMA;
            matrix.set(i, i, -logarithm / (2 * Math.PI * count), 0.25 / count);
            for (int j = 0; j < i; j++) {
                layer.at(nodes.x[j] - nodes.x[i], nodes.y[j] - nodes.y[i], 0, 0, pair);
                matrix.set(i, j, pair[0] / count, pair[1] / count);
                matrix.set(j, i, pair[0] / count, pair[1] / count);
            }
        }
        return matrix;
    }

    /** The density for complex values at the nodes, in their place. */
    public double[] solve(double[] values) {
        factors.solve(values, 0);
        return values;
    }

    /** The row for the limit of u sqrt(r) exp(-i k r) along a unit direction, with r measured from the origin. */
    public double[] farRow(double towardsX, double towardsY) {
        double size = farUnit(wavenumber) / nodes.size();
        double[] row = new double[2 * nodes.size()];
        for (int j = 0; j < nodes.size(); j++) {
            double phase = Math.PI / 4 - wavenumber * (towardsX * nodes.x[j] + towardsY * nodes.y[j]);
            row[2 * j] = size * Math.cos(phase);
            row[2 * j + 1] = size * Math.sin(phase);
        }
        return row;
    }

    /** The size of the far field of a density whose integral is 1. */
    static double farUnit(double wavenumber) {
        return 1 / Math.sqrt(8 * Math.PI * wavenumber);
    }

    @Override
    public Nodes nodes() {
        return nodes;
    }

    @Override
    public double[] row(double x, double y) {
        return rule.weights(layer, x, y, false);
    }

    @Override
    public int unknowns() {
        return nodes.size();
    }

    @Override
    public long bytes() {
        return factors.bytes();
    }
}
