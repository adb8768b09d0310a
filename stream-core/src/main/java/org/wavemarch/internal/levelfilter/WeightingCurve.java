package org.wavemarch.internal.levelfilter;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wavemarch.internal.levelfilter.Filter.Section;

/**
 * The frequency weightings of IEC 61672-1 at any sample rate.
 *
 * <p>A march's usable band reaches a quarter of its rate, where the bilinear transform is 2 dB off. So the poles are
 * mapped by z = exp(s step), and the smooth error that remains is taken out by a symmetric moving sum, fitted by least
 * squares. That delays the signal by {@value #HALF} steps.
 */
public final class WeightingCurve {
    public static final WeightingCurve A =
            new WeightingCurve(List.of(20.598997, 20.598997, 107.65265, 737.86223), List.of(12194.217, 12194.217));
    public static final WeightingCurve C =
            new WeightingCurve(List.of(20.598997, 20.598997), List.of(12194.217, 12194.217));

    private static final int HALF = 6;
    private static final int FITTED_POINTS = 64;
    private static final double FITTED_SHARE_OF_RATE = 0.4;

    private final List<Double> highPasses;
    private final List<Double> lowPasses;

    private WeightingCurve(List<Double> highPasses, List<Double> lowPasses) {
        this.highPasses = highPasses;
        this.lowPasses = lowPasses;
    }

    public Filter filter(double step) {
        List<Section> sections = new ArrayList<>();
        highPasses.forEach(hertz -> sections.add(new Section(1, -1, 0, -Math.exp(-2 * Math.PI * hertz * step), 0)));
        lowPasses.forEach(hertz -> sections.add(new Section(1, 0, 0, -Math.exp(-2 * Math.PI * hertz * step), 0)));
        DMatrixRMaj cosines = new DMatrixRMaj(FITTED_POINTS, HALF + 1);
        DMatrixRMaj ones = new DMatrixRMaj(FITTED_POINTS, 1);
        for (int point = 0; point < FITTED_POINTS; point++) {
            double share = FITTED_SHARE_OF_RATE * (point + 0.5) / FITTED_POINTS;
            double angle = 2 * Math.PI * share;
            double ratio = gain(1000) / gain(share / step);
            for (Section section : sections) {
                ratio *= size(section.b1(), angle) / size(section.a1(), angle);
            }
            for (int lag = 0; lag <= HALF; lag++) {
                cosines.set(point, lag, ratio * (lag == 0 ? 1 : 2 * Math.cos(lag * angle)));
            }
            ones.set(point, 1);
        }
        DMatrixRMaj fitted = new DMatrixRMaj(HALF + 1, 1);
        CommonOps_DDRM.solve(cosines, ones, fitted);
        double[] taps = new double[2 * HALF + 1];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = fitted.get(Math.abs(i - HALF));
        }
        return new Filter(sections, taps);
    }

    /** The size of 1 + coefficient / z on the unit circle. */
    private static double size(double coefficient, double angle) {
        return Math.hypot(1 + coefficient * Math.cos(angle), coefficient * Math.sin(angle));
    }

    private double gain(double hertz) {
        double gain = 1;
        for (double corner : highPasses) {
            gain *= hertz / Math.hypot(hertz, corner);
        }
        for (double corner : lowPasses) {
            gain *= corner / Math.hypot(hertz, corner);
        }
        return gain;
    }
}
