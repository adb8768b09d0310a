package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import org.wavemarch.internal.cq.Spectrum;
import org.wavemarch.internal.cq.TimeRule;

/**
 * The scaled Fourier transform that decouples the steps (Banjai and Sauter). With P points z on the circle |z| = R, a
 * record g becomes the sums of g_n z^n, and the scheme's symbol splits each sum by its eigenvalues s into modes. A
 * convolution with K then multiplies each mode by K(s).
 *
 * <p>On the way back, what happens P steps later aliases in at R^P, and an error in a mode grows by R^-n.
 */
public final class Circle {
    private final int points;
    private final int stages;
    private final double decay;
    private final DoubleFFT_1D fft;

    /** The cosine and sine of each point's angle. */
    private final double[] turns;

    private final List<Mode> modes = new ArrayList<>();

    /**
     * One eigenvalue at one point. Real data need only those with no negative imaginary part.
     *
     * @param s times the step
     * @param projector pairs of doubles, by stage out and then stage in
     * @param weight 2 if it stands for its conjugate too, or else 1
     */
    public record Mode(int point, Complex s, double[] projector, int weight) {
        /** The weight of one stage of the data in one stage of this mode. */
        Complex share(int out, int in, int stages) {
            int at = 2 * (out * stages + in);
            return new Complex(projector[at], projector[at + 1]);
        }
    }

    /** A circle with R^P equal to {@code aliasing}. */
    public Circle(TimeRule rule, int points, double aliasing) {
        this.points = points;
        stages = rule.stages();
        decay = -Math.log(aliasing) / points;
        fft = new DoubleFFT_1D(points);
        turns = new double[2 * points];
        for (int point = 0; point < points; point++) {
            turns[2 * point] = Math.cos(2 * Math.PI * point / points);
            turns[2 * point + 1] = -Math.sin(2 * Math.PI * point / points);
        }
        for (int point = 0; 2 * point <= points; point++) {
            addModes(point, rule.spectrum(power(point, 1)));
        }
        modes.sort(Comparator.comparingDouble(mode -> mode.s.norm()));
    }

    private void addModes(int point, Spectrum spectrum) {
        boolean onAxis = point == 0 || 2 * point == points;
        for (int k = 0; k < stages; k++) {
            Complex s = spectrum.eigenvalues()[k];
            boolean real = onAxis && Math.abs(s.getImaginary()) < 1e-6 * s.norm();
            boolean mirrored = !real && s.getImaginary() < 0;
            if (mirrored && onAxis) {
                continue;
            }
            double[] projector = new double[2 * stages * stages];
            for (int entry = 0; entry < stages * stages; entry++) {
                Complex value = spectrum.projectors()[k][entry / stages][entry % stages];
                projector[2 * entry] = value.getReal();
                projector[2 * entry + 1] = mirrored ? -value.getImaginary() : value.getImaginary();
            }
            Complex upper = new Complex(s.getReal(), real ? 0 : Math.abs(s.getImaginary()));
            modes.add(new Mode(mirrored ? points - point : point, upper, projector, real ? 1 : 2));
        }
    }

    /** By rising |s|, which puts them in order along one curve: first the waves, then the scheme's damped modes. */
    public List<Mode> modes() {
        return modes;
    }

    int points() {
        return points;
    }

    int stages() {
        return stages;
    }

    /** R^n. */
    double scale(int steps) {
        return Math.exp(-decay * steps);
    }

    /** z^n at one point, which is a delay of n steps. */
    Complex power(int point, int steps) {
        int at = 2 * (int) ((long) point * steps % points);
        double scale = scale(steps);
        return new Complex(scale * turns[at], scale * turns[at + 1]);
    }

    /**
     * The last stage of one mode of a record, as a pair of doubles for each column.
     *
     * @param record by step, then stage, then column
     */
    public double[] forward(Mode mode, List<float[]> record) {
        int columns = record.get(0).length / stages;
        double[] sums = new double[2 * columns];
        for (int step = 0; step < record.size(); step++) {
            float[] values = record.get(step);
            Complex delay = power(mode.point, step);
            for (int stage = 0; stage < stages; stage++) {
                Complex factor = delay.multiply(mode.share(stages - 1, stage, stages));
                double real = factor.getReal();
                double imaginary = factor.getImaginary();
                for (int column = 0; column < columns; column++) {
                    sums[2 * column] += real * values[stage * columns + column];
                    sums[2 * column + 1] += imaginary * values[stage * columns + column];
                }
            }
        }
        return sums;
    }

    /** Every mode of one signal, by stage and then mode, from its values by stage and then step. */
    Complex[][] forward(double[][] signal) {
        double[][] sums = new double[stages][2 * points];
        for (int stage = 0; stage < stages; stage++) {
            for (int step = 0; step < signal[stage].length; step++) {
                sums[stage][2 * step] = scale(step) * signal[stage][step];
            }
            fft.complexForward(sums[stage]);
        }
        Complex[][] parts = new Complex[stages][modes.size()];
        for (int index = 0; index < modes.size(); index++) {
            Mode mode = modes.get(index);
            for (int out = 0; out < stages; out++) {
                Complex sum = Complex.ZERO;
                for (int in = 0; in < stages; in++) {
                    sum = sum.add(mode.share(out, in, stages)
                            .multiply(new Complex(sums[in][2 * mode.point], sums[in][2 * mode.point + 1])));
                }
                parts[out][index] = sum;
            }
        }
        return parts;
    }

    /** The P steps of the signal that has these amplitudes in the modes from {@code first} on, and none in the others. */
    public double[] back(int first, Complex[] amplitudes) {
        double[] sums = new double[2 * points];
        for (int i = 0; i < amplitudes.length; i++) {
            Mode mode = modes.get(first + i);
            sums[2 * mode.point] += mode.weight * amplitudes[i].getReal();
            sums[2 * mode.point + 1] += mode.weight * amplitudes[i].getImaginary();
        }
        fft.complexInverse(sums, true);
        double[] signal = new double[points];
        for (int step = 0; step < points; step++) {
            signal[step] = sums[2 * step] / scale(step);
        }
        return signal;
    }
}
