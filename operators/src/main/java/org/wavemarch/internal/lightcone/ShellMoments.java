package org.wavemarch.internal.lightcone;

import static org.wavemarch.internal.lightcone.EdgeSums.ALONG_U;
import static org.wavemarch.internal.lightcone.EdgeSums.ALONG_V;
import static org.wavemarch.internal.lightcone.EdgeSums.ANGLE;

/**
 * The inner integrals, in closed form: the layer potentials at one point of each shape on one triangle, for the time
 * kernels that are a power of z on one shell and zero elsewhere. The double layer includes the terms from the jumps of
 * such a kernel. An instance serves one thread, and allocates nothing once it has grown.
 */
public final class ShellMoments {
    private static final double SCALE = 1 / (4 * Math.PI);
    private static final double[] RECIPROCALS = {0, 1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5};

    /** By shell from the first, then power, then shape. */
    double[] singles = new double[0];

    double[] doubles = new double[0];

    private final int powers;
    private final int shapes;
    private final boolean doubleLayer;
    private final EdgeSums edges;

    /** What is wanted beside the single layer. Each kind includes the one before. */
    public enum Wanted {
        SINGLE,
        DOUBLE,
        GRADIENT
    }

    /** For kernels up to a degree, and for the three linear shapes or the constant one. */
    public ShellMoments(int degree, boolean linear, Wanted wanted) {
        powers = degree + 1;
        shapes = linear ? 3 : 1;
        doubleLayer = wanted != Wanted.SINGLE;
        edges = new EdgeSums(degree, linear, wanted == Wanted.GRADIENT);
    }

    /** Makes the moments of a triangle at a point. In the triangle's plane the double layer is 0, its principal value. */
    public void integrate(Panel panel, double x, double y, double z) {
        edges.integrate(panel, x, y, z);
        int shells = edges.shells;
        if (singles.length < shells * powers * shapes) {
            singles = new double[2 * shells * powers * shapes];
            doubles = new double[singles.length];
        }
        double[] sums = edges.sums;
        double beyond = 0;
        double beyondU = 0;
        double beyondV = 0;
        for (int index = shells - 1; index >= 0; index--) {
            int at = index * EdgeSums.STRIDE;
            int shell = edges.first + index;
            recentre(sums, at + ANGLE, powers, shell);
            if (shapes > 1) {
                recentre(sums, at + ALONG_U, powers, shell);
                recentre(sums, at + ALONG_V, powers, shell);
            }
            // The foot's own term, which only the shell that holds it has.
            double foot = Math.abs(edges.height) - shell;
            double turn = foot >= 0 ? beyond + sums[at + ANGLE] : 0;
            if (doubleLayer) {
                makeDoubles(panel, index, foot, turn);
            }
            for (int power = 1; power <= powers; power++) {
                turn *= foot;
                double scale = SCALE * reciprocal(power);
                store(
                        panel,
                        singles,
                        index * powers + power - 1,
                        scale * (sums[at + ANGLE + power] + beyond - turn),
                        scale * (sums[at + ALONG_U + power] + beyondU),
                        scale * (sums[at + ALONG_V + power] + beyondV));
            }
            beyond += sums[at + ANGLE];
            beyondU += sums[at + ALONG_U];
            beyondV += sums[at + ALONG_V];
        }
    }

    private void makeDoubles(Panel panel, int index, double foot, double turn) {
        double[] sums = edges.sums;
        int at = index * EdgeSums.STRIDE;
        int shell = edges.first + index;
        double height = edges.height;
        double side = Math.signum(height);
        double own = side * turn;
        double angle = side * sums[at + ANGLE - 1];
        double alongU = sums[at + ALONG_U - 1];
        double alongV = sums[at + ALONG_V - 1];
        for (int power = 0; power < powers; power++) {
            double scale = -SCALE * height;
            store(panel, doubles, index * powers + power, SCALE * (own - angle), scale * alongU, scale * alongV);
            own *= foot;
            angle = height * sums[at + ANGLE + power] - shell * angle;
            alongU = sums[at + ALONG_U + power] - shell * alongU;
            alongV = sums[at + ALONG_V + power] - shell * alongV;
        }
    }

    /** Stores the shapes' moments, from that of 1 and those of the offset from the foot. */
    private void store(Panel panel, double[] into, int slot, double constant, double alongU, double alongV) {
        if (shapes == 1) {
            into[slot] = constant;
            return;
        }
        double u = edges.footU * constant + alongU;
        double v = edges.footV * constant + alongV;
        double second = panel.slopeU[1] * u + panel.slopeV[1] * v;
        double third = panel.slopeU[2] * u + panel.slopeV[2] * v;
        into[3 * slot] = constant - second - third;
        into[3 * slot + 1] = second;
        into[3 * slot + 2] = third;
    }

    /** The first shell that meets the triangle. */
    public int firstShell() {
        return edges.first;
    }

    /** One past the last. */
    public int endShell() {
        return edges.first + edges.shells;
    }

    /** The integral over a shell of a shape times z^power/(4 pi r). */
    public double single(int shell, int power, int shape) {
        return singles[((shell - edges.first) * powers + power) * shapes + shape];
    }

    /** The same for the double layer. */
    public double dipole(int shell, int power, int shape) {
        return doubles[((shell - edges.first) * powers + power) * shapes + shape];
    }

    /** Sets x, y and z of the gradient of {@link #single} by the point, for the panel that was last integrated. */
    public void gradient(Panel panel, int shell, int power, int shape, double[] into) {
        int at = (shell - edges.first) * EdgeSums.RIM_STRIDE + 6 * power;
        double u = 0;
        double v = 0;
        for (int corner = 0; corner < 3; corner++) {
            if (shapes == 1 || corner == shape) {
                u -= SCALE * edges.rims[at + 2 * corner];
                v -= SCALE * edges.rims[at + 2 * corner + 1];
            }
            if (shapes > 1) {
                u += panel.slopeU[shape] * single(shell, power, corner);
                v += panel.slopeV[shape] * single(shell, power, corner);
            }
        }
        double across = -dipole(shell, power, shape);
        for (int axis = 0; axis < 3; axis++) {
            into[axis] = u * panel.alongU.along(axis)
                    + v * panel.alongV.along(axis)
                    + across * panel.facet.normal.along(axis);
        }
    }

    static double reciprocal(int number) {
        return RECIPROCALS[number];
    }

    /** Turns the moments of r^0 to r^top into those of the same powers of r - shell. */
    static void recentre(double[] moments, int at, int top, int shell) {
        for (int done = 0; done < top; done++) {
            for (int power = top; power > done; power--) {
                moments[at + power] -= shell * moments[at + power - 1];
            }
        }
    }
}
