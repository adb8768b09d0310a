package org.wavemarch.internal.cq;

import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/**
 * Finds convolution weights by scaled FFT. The weights of K are the Taylor coefficients of K(symbol(z)), so they
 * follow from its values on a circle |z| = R (Lubich; Banjai and Schanz for Runge-Kutta schemes). The step is 1.
 */
public final class Contour {
    /**
     * With P points, later weights alias in at R^P, and rounding grows by R^-n. Four points for each weight and this
     * R^P put both near 1e-13.
     */
    private static final double ALIASING = 1e-13;

    private static final int POINTS_PER_WEIGHT = 4;

    /** Fewer would shrink the circle towards the symbol's double eigenvalues. */
    private static final int FEWEST_POINTS = 128;

    private final int lags;
    private final int stages;
    private final int points;
    private final double radius;
    private final DoubleFFT_1D fft;

    /** For each point of the upper half circle and each eigenvalue: itself, then its projector, as pairs of doubles. */
    private final double[] spectra;

    /** A contour for the first {@code lags} weights of any number of functions. */
    public Contour(TimeRule rule, int lags) {
        this.lags = lags;
        stages = rule.stages();
        points = Math.max(FEWEST_POINTS, 2 * Integer.highestOneBit(POINTS_PER_WEIGHT * lags - 1));
        radius = Math.pow(ALIASING, 1.0 / points);
        fft = new DoubleFFT_1D(points);
        spectra = new double[(points / 2 + 1) * stages * 2 * (1 + stages * stages)];
        int at = 0;
        for (int point = 0; point <= points / 2; point++) {
            double angle = -2 * Math.PI * point / points;
            Spectrum spectrum = rule.spectrum(new Complex(radius * Math.cos(angle), radius * Math.sin(angle)));
            for (int mode = 0; mode < stages; mode++) {
                at = put(at, spectrum.eigenvalues()[mode]);
                for (Complex[] row : spectrum.projectors()[mode]) {
                    for (Complex entry : row) {
                        at = put(at, entry);
                    }
                }
            }
        }
    }

    private int put(int at, Complex value) {
        spectra[at] = value.getReal();
        spectra[at + 1] = value.getImaginary();
        return at + 2;
    }

    public Weights weights(TransferFunction function) {
        int entries = stages * stages;
        double[][] values = new double[entries][points + 2];
        int at = 0;
        for (int point = 0; point <= points / 2; point++) {
            for (int mode = 0; mode < stages; mode++, at += 2) {
                Complex value = function.at(new Complex(spectra[at], spectra[at + 1]));
                if (value.isNaN() || value.isInfinite()) {
                    throw new InvalidInputException("K(s) is not finite at s step = " + spectra[at] + " + "
                            + spectra[at + 1] + " i. It must be analytic wherever the real part of s is positive.");
                }
                for (int entry = 0; entry < entries; entry++) {
                    at += 2;
                    values[entry][2 * point] += value.getReal() * spectra[at] - value.getImaginary() * spectra[at + 1];
                    values[entry][2 * point + 1] +=
                            value.getReal() * spectra[at + 1] + value.getImaginary() * spectra[at];
                }
            }
        }
        double[] weights = new double[lags * entries];
        for (int entry = 0; entry < entries; entry++) {
            values[entry][1] = values[entry][points]; // JTransforms keeps the last, real, value in this slot.
            fft.realInverse(values[entry], true);
            for (int lag = 0; lag < lags; lag++) {
                weights[lag * entries + entry] = values[entry][lag] * Math.pow(radius, -lag);
            }
        }
        return new Weights(stages, 0, weights);
    }
}
