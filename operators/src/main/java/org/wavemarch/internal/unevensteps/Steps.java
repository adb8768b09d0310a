package org.wavemarch.internal.unevensteps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Spectrum;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.stream.Scheme;

/** A run's steps, of implicit Euler or of 2-stage Radau IIA. */
public final class Steps {
    private final double[] ends;
    private final double[] stageTimes;

    /** The inverse of the Butcher matrix, which is d/dt within a step of length 1 that starts from rest. */
    private final double[][] derivative;

    private final Complex eigenvalue;
    private final Complex[][] projector;

    /** What a step does to x' = s x + p: stage i of x is {@code carried[i]} times its old value, and it ends with {@code taken} . p more. */
    record Advance(Complex[] carried, Complex[] taken) {}

    /** Steps from 0 to these ends. */
    public Steps(Scheme scheme, double[] ends) {
        if (scheme != Scheme.BDF1 && scheme != Scheme.RADAU2) {
            throw new IllegalArgumentException(scheme + " has no uneven steps.");
        }
        this.ends = ends.clone();
        TimeRule rule = TimeRule.of(scheme);
        stageTimes = rule.stageTimes();
        derivative = rule.derivative()[0];
        Spectrum spectrum = rule.spectrum(Complex.ZERO);
        int mode = stages() == 2 && spectrum.eigenvalues()[0].getImaginary() < 0 ? 1 : 0;
        eigenvalue = stages() == 1 ? Complex.ONE : spectrum.eigenvalues()[mode];
        projector = spectrum.projectors()[mode];
    }

    public int count() {
        return ends.length;
    }

    public int stages() {
        return stageTimes.length;
    }

    /** Steps count from 0. */
    public double length(int step) {
        return ends[step] - (step == 0 ? 0 : ends[step - 1]);
    }

    public double time(int step, int stage) {
        return ends[step] - (1 - stageTimes[stage]) * length(step);
    }

    double[] sortedLengths() {
        return IntStream.range(0, count()).mapToDouble(this::length).sorted().toArray();
    }

    public double shortest() {
        return sortedLengths()[0];
    }

    public double longest() {
        return sortedLengths()[count() - 1];
    }

    /** Nothing comes from further away within the run, even through the scheme's spreading. */
    double horizon() {
        return 2 * ends[count() - 1] + 30 * longest();
    }

    /** The s at which a step's own equations are solved. With two stages its conjugate goes with it. */
    Complex frequency(int step) {
        return eigenvalue.divide(length(step));
    }

    /** The real part of this, times an operator at {@link #frequency}, takes one stage of a step to another. */
    Complex coupling(int out, int in) {
        return projector[out][in].multiply(stages());
    }

    /** The scheme's derivative of one step's stages, after the value at the step's start. */
    double[] differentiate(int step, double[] stages, double before) {
        double[] slopes = new double[stages.length];
        Arrays.setAll(
                slopes,
                out -> IntStream.range(0, stages.length)
                        .mapToDouble(in -> derivative[out][in] * (stages[in] - before) / length(step))
                        .sum());
        return slopes;
    }

    Advance advance(int step, Complex s) {
        double length = length(step);
        Complex z = s.multiply(-length);
        if (stages() == 1) {
            Complex inverse = z.add(1).reciprocal();
            return new Advance(new Complex[] {inverse}, new Complex[] {inverse.multiply(length)});
        }
        double[][] d = derivative;
        Complex first = z.add(d[0][0]);
        Complex second = z.add(d[1][1]);
        Complex inverse = first.multiply(second).subtract(d[0][1] * d[1][0]).reciprocal();
        double upper = d[0][0] + d[0][1];
        double lower = d[1][0] + d[1][1];
        return new Advance(
                new Complex[] {
                    second.multiply(upper).subtract(d[0][1] * lower).multiply(inverse),
                    first.multiply(lower).subtract(d[1][0] * upper).multiply(inverse)
                },
                new Complex[] {
                    inverse.multiply(-d[1][0] * length), first.multiply(length).multiply(inverse)
                });
    }
}
