package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.TransferFunction;

/**
 * One feed's data through a stand-in for the system, to see what leaving modes out would do. The true gains are unknown
 * before assembly, so the stand-ins span what they may be, from the most integrating to the most differentiating.
 */
final class Trial {
    private final Circle circle;
    private final int steps;
    private final List<Complex[][]> parts;
    private final Complex[] gains;
    private final double peak;

    private Trial(Circle circle, int steps, List<Complex[][]> parts, TransferFunction gain) {
        this.circle = circle;
        this.steps = steps;
        this.parts = parts;
        gains = circle.modes().stream().map(mode -> gain.at(mode.s())).toArray(Complex[]::new);
        peak = Math.max(Double.MIN_NORMAL, outside(new Band(0, 0, 0), 0));
    }

    /** The trials of a sketch that fills the circle, of which the first so many steps are the run. */
    static List<Trial> of(Outline outline, Sketch sketch, Circle circle, int steps) {
        List<Complex[][]> parts =
                Arrays.stream(sketch.signals()).map(circle::forward).toList();
        // Below this frequency the body is small to the waves, and radiates as a multipole.
        double corner = 2 / outline.size();
        // Data that were integrated on the way in are differentiated again by the equations.
        int derivatives = outline.derivatives() + (sketch.feed().derivatives() < 0 ? 1 : 0);
        List<Trial> trials = new ArrayList<>();
        for (TransferFunction gain : List.<TransferFunction>of(
                s -> (outline.accumulates() ? s.square() : s.add(corner)).reciprocal(),
                s -> Complex.ONE,
                s -> s.divide(s.add(corner)).multiply(s.pow(derivatives)))) {
            // Likewise a wall's velocity is integrated again, at least for waves that are shorter than a few steps.
            TransferFunction whole =
                    sketch.feed().derivatives() > 0 ? s -> gain.at(s).divide(s.add(1)) : gain;
            trials.add(new Trial(circle, steps, parts, whole));
        }
        return trials;
    }

    /** What is lost outside a band, as a share of the peak. */
    double loss(Band band) {
        return outside(band, circle.scale(circle.points())) / peak;
    }

    /** The most that one mode adds to a step of the run, as a share of the peak. */
    double strength(int mode) {
        double largest = parts.stream()
                .mapToDouble(part -> part[circle.stages() - 1][mode].norm())
                .max()
                .orElse(0);
        return largest * gains[mode].norm() * 2 / circle.points() / circle.scale(steps) / peak;
    }

    /** The peak of the signal outside a band. Past the run it counts only as much as it aliases back. */
    private double outside(Band band, double aliasing) {
        double largest = 0;
        Complex[] amplitudes = new Complex[gains.length];
        for (Complex[][] part : parts) {
            for (Complex[] stage : part) {
                Arrays.setAll(
                        amplitudes, mode -> stage[mode].multiply(gains[mode]).multiply(1 - band.share(mode)));
                double[] signal = circle.back(0, amplitudes);
                for (int step = 0; step < signal.length; step++) {
                    largest = Math.max(largest, Math.abs(signal[step]) * (step < steps ? 1 : aliasing));
                }
            }
        }
        return largest;
    }
}
