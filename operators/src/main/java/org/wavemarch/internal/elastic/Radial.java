package org.wavemarch.internal.elastic;

/**
 * The radial functions of the elastic kernels, in one distance shell.
 *
 * <p>Lengths are in shear travel, so the shear wave is exp(-k r) and the pressure wave exp(-k ratio r). As Stokes wrote
 * it, all that lies between them is J = the integral of d exp(-k d) from ratio r to r, over r^2. So one family of
 * shells serves both waves, with no division by k to cancel. The names follow Kielhorn and Schanz, with chi = (G1 - G2)
 * / (k1^2 - k2^2) and its Hessian H; the factor 1 / (4 pi) is left out. For one thread.
 */
public final class Radial {
    /** L, the Laplacian of chi. */
    public double laplacian;

    /** k L. */
    double laplacianRate;

    /** H is {@code across I + (L - 3 across) e e}, with across = chi' / r. */
    public double across;

    double acrossRate;

    /** k^2 L, and k^2 chi' / r. */
    double laplacianSquare;

    double acrossSquare;

    /** k^3 chi' / r. */
    double acrossCube;

    /** L', and k L'. */
    double slope;

    double slopeRate;

    /** k^2 chi, times 1, k and k^2. */
    public double potential;

    double potentialRate;
    double potentialSquare;

    /** The Laplacian of L. */
    double twice;

    private final double ratio;
    private final double spacing;
    private final double perShell;
    private final Spline shear = new Spline();
    private final Spline pressure = new Spline();

    /** Functions for a ratio of the shear speed to the pressure speed. */
    public Radial(double ratio, double spacing) {
        this.ratio = ratio;
        this.spacing = spacing;
        this.perShell = 1 / spacing;
    }

    /**
     * Evaluates them all, and returns whether either wave front is in the shell. If not, only {@link #across} and its
     * rate differ from zero.
     *
     * @param centre of the shell
     */
    public boolean evaluate(double r, double inverse, double centre) {
        double early = ratio * r;
        boolean shearFront = shear.evaluate(r - centre);
        boolean pressureFront = pressure.evaluate(early - centre);
        double square = ratio * ratio;
        double single = inverse / (1 - square);
        double cubic = single * inverse * inverse;
        laplacian = single * (shear.value - square * pressure.value);
        laplacianRate = -single * (shear.slope - square * pressure.slope);
        laplacianSquare = single * (shear.bend - square * pressure.bend);
        twice = single * (shear.bend - square * square * pressure.bend);
        potential = single * (shear.value - pressure.value);
        potentialRate = -single * (shear.slope - pressure.slope);
        potentialSquare = single * (shear.bend - pressure.bend);
        slope = single * (shear.slope - square * ratio * pressure.slope) - laplacian * inverse;
        slopeRate = -single * (shear.bend - square * ratio * pressure.bend) - laplacianRate * inverse;
        // Each k^n J is an integral by parts.
        across = cubic * (r * shear.area - shear.moment - early * pressure.area + pressure.moment);
        acrossRate = -cubic * (r * shear.value - shear.area - early * pressure.value + pressure.area);
        acrossSquare = cubic * (r * shear.slope - shear.value - early * pressure.slope + pressure.value);
        acrossCube = -cubic * (r * shear.bend - shear.slope - early * pressure.bend + pressure.slope);
        return shearFront || pressureFront;
    }

    /** A cubic B-spline with two derivatives and two integrals. */
    private final class Spline {
        double value;
        double slope;
        double bend;
        double area;
        double moment;

        boolean evaluate(double offset) {
            double outer = 2 - Math.abs(offset) * perShell;
            area = offset > 0 ? spacing : 0;
            moment = area * offset;
            if (outer <= 0) {
                value = 0;
                slope = 0;
                bend = 0;
                return false;
            }
            double inner = outer > 1 ? outer - 1 : 0;
            double sign = offset > 0 ? -1 : 1;
            double outerPower = outer * outer;
            double innerPower = 4 * inner * inner;
            bend = (outer - 4 * inner) * perShell * perShell;
            slope = sign * (outerPower - innerPower) * 0.5 * perShell;
            outerPower *= outer;
            innerPower *= inner;
            value = (outerPower - innerPower) * (1.0 / 6);
            outerPower *= outer;
            innerPower *= inner;
            area += sign * (outerPower - innerPower) * (1.0 / 24) * spacing;
            moment += (outerPower * outer - innerPower * inner) * (1.0 / 120) * spacing * spacing;
            return true;
        }
    }
}
