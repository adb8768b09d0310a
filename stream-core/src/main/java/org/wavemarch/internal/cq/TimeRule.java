package org.wavemarch.internal.cq;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.Scheme;

/**
 * A time scheme as convolution quadrature sees it. Its symbol is the matrix, one row for each stage, that stands for
 * d/dt when z is a delay of one step and the step is 1:
 *
 * <pre>symbol(z) = (D0 + D1 z + D2 z^2) / (1 + pole z)</pre>
 *
 * For a Runge-Kutta scheme with Butcher matrix A, D0 is the inverse of A, and D1 takes away the last stage of the
 * step before.
 */
public final class TimeRule {
    private static final double ROOT_6 = Math.sqrt(6);

    private final double[] stageTimes;
    private final double[][][] derivative;
    private final double pole;

    private TimeRule(double[] stageTimes, double[][][] derivative, double pole) {
        this.stageTimes = stageTimes;
        this.derivative = derivative;
        this.pole = pole;
    }

    public static TimeRule of(Scheme scheme) {
        return switch (scheme) {
            // A Galerkin march is a sum over lags, and (1 - symbol)^lag is a delay of so many steps.
            case BDF1, GALERKIN -> multistep(0, 1, -1);
            case BDF2 -> multistep(0, 1.5, -2, 0.5);
            case TRAPEZOID -> multistep(1, 2, -2);
            case RADAU2 -> rungeKutta(new double[][] {{5.0 / 12, -1.0 / 12}, {0.75, 0.25}});
            case RADAU3 ->
                rungeKutta(new double[][] {
                    {(88 - 7 * ROOT_6) / 360, (296 - 169 * ROOT_6) / 1800, (-2 + 3 * ROOT_6) / 225},
                    {(296 + 169 * ROOT_6) / 1800, (88 + 7 * ROOT_6) / 360, (-2 - 3 * ROOT_6) / 225},
                    {(16 - ROOT_6) / 36, (16 + ROOT_6) / 36, 1.0 / 9}
                });
        };
    }

    private static TimeRule multistep(double pole, double... coefficients) {
        double[][][] derivative = new double[coefficients.length][1][1];
        for (int lag = 0; lag < coefficients.length; lag++) {
            derivative[lag][0][0] = coefficients[lag];
        }
        return new TimeRule(new double[] {1}, derivative, pole);
    }

    private static TimeRule rungeKutta(double[][] butcher) {
        int stages = butcher.length;
        DMatrixRMaj inverse = new DMatrixRMaj(butcher);
        CommonOps_DDRM.invert(inverse);
        double[] times = new double[stages];
        double[][][] derivative = new double[2][stages][stages];
        for (int row = 0; row < stages; row++) {
            for (int column = 0; column < stages; column++) {
                times[row] += butcher[row][column];
                derivative[0][row][column] = inverse.get(row, column);
                derivative[1][row][stages - 1] -= inverse.get(row, column);
            }
        }
        times[stages - 1] = 1; // Exactly, whatever the sum's rounding.
        return new TimeRule(times, derivative, 0);
    }

    public int stages() {
        return stageTimes.length;
    }

    /** The stage times, as shares of a step. The last is 1. */
    public double[] stageTimes() {
        return stageTimes.clone();
    }

    /** The D of the symbol by lag, stage out and stage in. */
    public double[][][] derivative() {
        return derivative;
    }

    /** It is 0 unless the weights of d/dt never end, as with the trapezoidal rule. */
    public double pole() {
        return pole;
    }

    /** The first weight of the inverse of d/dt + decay. */
    public double[][] integral(double decay) {
        DMatrixRMaj inverse = new DMatrixRMaj(derivative[0]);
        CommonOps_DDRM.addEquals(inverse, decay, CommonOps_DDRM.identity(stages()));
        CommonOps_DDRM.invert(inverse);
        return inverse.get2DData();
    }

    /** The symbol at z, split into its eigenvalues. */
    public Spectrum spectrum(Complex z) {
        int stages = stages();
        Complex[][] symbol = new Complex[stages][stages];
        for (int row = 0; row < stages; row++) {
            for (int column = 0; column < stages; column++) {
                Complex sum = Complex.ZERO;
                for (int lag = derivative.length - 1; lag >= 0; lag--) {
                    sum = sum.multiply(z).add(derivative[lag][row][column]);
                }
                symbol[row][column] = sum.divide(z.multiply(pole).add(1));
            }
        }
        return Spectrum.of(symbol);
    }
}
